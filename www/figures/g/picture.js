/** The picture of G: the camera, and the order of its layers. */
import { boxAround, grown, hull, RADIUS } from '../../layout/geometry.js';
import { inGraph, neighboursNow } from '../../run/frame.js';
import { FOLDED } from '../../run/run.js';
import { mannerOf } from '../looks.js';
import { clamp, rect, segments } from '../scene.js';
import { AXIS, axisMarks } from './axes.js';
import { edgeMarks } from './edges.js';
import { seriesCentre, seriesMarks } from './groups.js';
import { partMarks } from './parts.js';
import { contains, naturalZoom, planOf } from './plan.js';
import { dotMarks, nodeMarks } from './vertices.js';

/** @import { Box, Point } from '../../layout/geometry.js' */
/** @import { Frame } from '../../run/frame.js' */
/** @import { Inspection } from '../inspection.js' */
/** @import { Manner } from '../looks.js' */
/** @import { Picture, Style } from '../picture.js' */
/** @import { Mark, Scene, Size, Spot, View } from '../scene.js' */
/** @import { Plan } from './plan.js' */

/**
 * What each layer draws from.
 * @typedef {object} Stage
 * @property {Frame} frame
 * @property {Plan} plan
 * @property {Manner} manner
 * @property {Inspection | null} inspection
 * @property {Size} size
 * @property {number} k The zoom.
 * @property {Box} box What is in view, in layout units.
 * @property {boolean} whole Whether all of the graph is in view, in its own layout.
 * @property {number[]} vertices Those drawn one by one, ascending.
 * @property {[number, number] | null} centre The pixel that the current series folds into.
 * @property {(point: Point) => [number, number]} project
 */

/** Beyond this many in view, vertices are dots. */
const MOST_NODES = 420;
const PADDING = 6;
/** Down to this zoom G is shown whole, with the step's vertices enlarged where they stand. */
const WHOLE_FROM = 0.31;
/** The same for a dot plot, or a step with a series, whose vertices stand closer. */
const ROOMY_FROM = 0.4;

/**
 * @param {Frame} frame
 * @param {Size} size
 * @param {Style} style
 * @returns {Picture}
 */
export function pictureOfG(frame, size, style) {
  const plan = planOf(frame, style.layout, size);
  const { extent, scope = extent } = plan;
  const inset = plan.cell ? AXIS : { x: PADDING, y: PADDING };
  const room = { x: size.width - inset.x - PADDING, y: size.height - inset.y - PADDING };
  const natural = naturalZoom(size);
  /** @param {Box} box */
  const zoomFor = (box) =>
    Math.min(natural, room.x / (box.right - box.left), room.y / (box.bottom - box.top));
  /** @type {(box: Box, k: number) => View} */
  const centredOn = (box, k) => ({
    k,
    x: inset.x + (room.x - k * (box.left + box.right)) / 2,
    y: inset.y + (room.y - k * (box.top + box.bottom)) / 2,
    shift: 0,
  });
  /** @type {(offset: number, axis: 'x' | 'y', low: number, high: number) => number} */
  const held = (offset, axis, low, high) => {
    const [flush, spare] = [inset[axis] - low, room[axis] - (high - low)];
    return spare >= -0.01 ? flush + spare / 2 : clamp(offset, flush + spare, flush);
  };
  const fit = () => centredOn(extent, zoomFor(extent));
  return {
    zoomRange: [zoomFor(extent), 2 * natural],
    fit,
    follow() {
      const whole = centredOn(scope, zoomFor(scope));
      if (whole.k >= (plan.cell || frame.series ? ROOMY_FROM : WHOLE_FROM) || plan.kind === 'close-up')
        return whole;
      const around = plan.cell ? [] : frame.focus.flatMap((v) => neighboursNow(frame, v));
      const places = [...frame.focus, ...around].flatMap((v) => plan.place(v) ?? []);
      if (places.length === 0) return whole;
      const scene = hull(places.map((place) => boxAround(place, 60, 45)));
      const k = 0.63 * natural;
      if (zoomFor(scene) < k) return centredOn(scene, Math.max(zoomFor(extent), zoomFor(scene)));
      // The view moves by whole pages where the step still fits, so that neighbouring steps leave it still.
      const view = centredOn(scene, Math.max(zoomFor(extent), k));
      /** @type {(axis: 'x' | 'y', taken: number) => number} */
      const paged = (axis, taken) => {
        const page = (k * taken < 0.4 * room[axis] ? 0.6 : 0) * room[axis];
        return page ? page * Math.round(view[axis] / page) : view[axis];
      };
      return { ...view, x: paged('x', scene.right - scene.left), y: paged('y', scene.bottom - scene.top) };
    },
    constrain: ({ k, x, y }) => ({
      k,
      x: held(x, 'x', k * extent.left, k * extent.right),
      y: held(y, 'y', k * extent.top, k * extent.bottom),
      shift: 0,
    }),
    scene: (view, inspection) => sceneOfG(frame, plan, mannerOf(frame, style), view, size, inspection),
  };
}

/**
 * @param {Frame} frame
 * @param {Plan} plan
 * @param {Manner} manner
 * @param {View} view
 * @param {Size} size
 * @param {Inspection | null} inspection
 * @returns {Scene}
 */
function sceneOfG(frame, plan, manner, { k, x, y }, size, inspection) {
  if (frame.built === 'letters' || frame.built === 'h' || frame.run.vertexCount === 0) {
    return { ...size, marks: [], overlay: [], spots: [] };
  }
  const box = { left: -x / k, top: -y / k, right: (size.width - x) / k, bottom: (size.height - y) / k };
  const near = { left: box.left - 60, top: box.top - 40, right: box.right + 60, bottom: box.bottom + 40 };
  // Around a scope, what has left the graph is not worth showing in part.
  const inner = new Set(plan.scope ? plan.within(grown(box, -2 * RADIUS)) : []);
  const shown = (/** @type {number} */ v) =>
    frame.state(v) !== FOLDED && (!plan.scope || inGraph(frame, v) || inner.has(v));
  const inView = frame.built === 'one-vertex' ? [] : plan.within(near).filter(shown);
  const crowded = inView.length > MOST_NODES || k < 0.04;
  const noted = [...frame.focus, ...(inspection?.vertices ?? []), ...(inspection?.rivals.slice(0, 60) ?? [])];
  const vertices = [...new Set([...(crowded ? [] : inView), ...noted.filter((v) => plan.place(v))])].sort(
    (u, v) => u - v,
  );
  /** @type {Stage['project']} */
  const project = (point) => [x + k * point.x, y + k * point.y];
  const centre = seriesCentre(frame, plan);
  /** @type {Stage} */
  const stage = {
    frame,
    plan,
    manner,
    inspection,
    size,
    k,
    box,
    whole: plan.kind === 'structure' && holds(box, plan.scope ?? plan.extent),
    vertices,
    centre: centre && project(centre),
    project,
  };

  const [axes, edges] = [axisMarks(stage, size), edgeMarks(stage)];
  const parts = crowded ? { under: [], over: [] } : partMarks(stage);
  const marks = [
    ...axes.under,
    ...(crowded ? dotMarks(stage, inView) : [...seriesMarks(stage), ...parts.under]),
    ...edges.marks,
    ...nodeMarks(stage),
    ...parts.over,
    ...axes.over,
  ];
  /** @type {Spot[]} */
  const spots = (crowded ? inView : vertices).map((v) => ({
    target: { kind: 'vertex', v },
    from: stage.project(/** @type {Point} */ (plan.place(v))),
  }));
  const note = noteOn(plan, crowded);
  return {
    ...size,
    marks,
    overlay: overview(stage, size),
    spots,
    note,
    still: edges.merged,
  };
}

/** @type {(outer: Box, inner: Box) => boolean} */
const holds = (outer, { left, top, right, bottom }) =>
  contains(outer, { x: left, y: top }) && contains(outer, { x: right, y: bottom });

/**
 * What to say if this is not the usual picture.
 * @param {Plan} plan
 * @param {boolean} crowded
 */
function noteOn({ kind, star, cell }, crowded) {
  if (star && star.shown < star.all) return `close-up, with ${star.shown} of ${star.all} neighbours`;
  if (kind === 'close-up') return 'close-up of this step';
  return crowded && cell ? 'dot plot; zoom in for detail' : undefined;
}

/**
 * A small map with the view marked, when part of G is out of view.
 * @param {Stage} stage
 * @param {Size} size
 * @returns {Mark[]}
 */
function overview({ frame, plan, box }, size) {
  const closeUp = plan.kind === 'close-up';
  // A small figure has no corner to spare.
  if (size.width < 500) return [];
  const whole = closeUp ? planOf(frame, 'grid', size) : plan;
  const { left, top, right, bottom } = whole.extent;
  if (!closeUp && holds(box, whole.scope ?? whole.extent)) return [];
  const scale = Math.min(Math.min(110, size.width / 5) / (right - left), 56 / (bottom - top));
  const [width, height] = [scale * (right - left), scale * (bottom - top)];
  /** @type {(x: number, y: number) => number[]} */
  const at = (x, y) => [
    size.width - 10 - width + clamp(scale * (x - left), 0, width),
    size.height - 10 - height + clamp(scale * (y - top), 0, height),
  ];
  /** @type {(vertices: number[]) => number[]} */
  const dots = (vertices) =>
    vertices.flatMap((v) => whole.place(v) ?? []).flatMap(({ x, y }) => [...at(x, y), ...at(x, y)]);
  const { vertexCount } = frame.run;
  const count = Math.min(vertexCount, 160);
  const sample = Array.from({ length: count }, (_, index) => Math.floor((index * vertexCount) / count));
  const [[x0, y0], [x1, y1]] = [at(box.left, box.top), at(box.right, box.bottom)];
  return [
    rect('map', [size.width - 14 - width, size.height - 14 - height, width + 8, height + 8, 4], {
      fill: 'paper',
      stroke: 'thin',
      width: 1,
    }),
    ...segments('map dots', dots(sample), { stroke: 'thin', width: 1.6 }),
    ...(closeUp
      ? segments('map focus', dots(frame.focus), { stroke: 'ink', width: 5 })
      : [
          rect('map view', [x0 - 1, y0 - 1, x1 - x0 + 2, y1 - y0 + 2, 1], {
            fill: 'muted',
            tint: 0.14,
            stroke: 'muted',
            width: 1.5,
          }),
        ]),
  ];
}
