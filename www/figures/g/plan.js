/** Where G's vertices are: by structure, in a close-up of the step, or as a dot plot. */
import { closeUpOf, edgeKey, starAround } from '../../layout/choose.js';
import { labelHalfWidth } from '../../layout/drawing.js';
import { boxAround, distance, hull, RADIUS } from '../../layout/geometry.js';
import { inGraph } from '../../run/frame.js';
import { firstWhere } from '../../run/lists.js';

/** @import { Layout } from '../../layout/choose.js' */
/** @import { Box, Point } from '../../layout/geometry.js' */
/** @import { Frame } from '../../run/frame.js' */
/** @import { Run } from '../../run/run.js' */
/** @import { LayoutChoice } from '../../state/app.js' */
/** @import { Manner } from '../looks.js' */
/** @import { Size } from '../scene.js' */

/**
 * @typedef {object} Plan
 * @property {'structure' | 'close-up' | 'grid'} kind
 * @property {Box} extent
 * @property {Box} [scope] The part that the view keeps to, if not all.
 * @property {(v: number) => (Point & { label: Point }) | undefined} place
 * @property {(u: number, v: number) => Point | undefined} control For a bowed edge.
 * @property {(box: Box) => number[]} within The vertices in a box, ascending; an even sample of very many.
 * @property {(series: number) => Point | undefined} [chip] Where a series is noted while it is set aside.
 * @property {{ shown: number, all: number }} [star] Of a close-up that has only the step's own edges: its neighbours.
 * @property {Point} [cell] Of the dot plot.
 */

const MOST_DOTS = 1500;
const MOST_SCANNED = 20_000;
/** A dense graph that would be smaller than this is a tangle, so a step gets a close-up instead. */
const DENSE_FROM = 0.6;
/** How far a drawing may be drawn out to fill the room. That only widens its gaps, so it stays tidy. */
const MOST_STRETCH = 2.2;

/**
 * The zoom that suits a figure of this size.
 * @param {Size} size
 */
export const naturalZoom = ({ height }) => Math.max(1.1, Math.min(2.4, height / 200));

/**
 * Of a vertex, in pixels. As names drop out, vertices grow into the room that they leave.
 * @param {number} k The zoom.
 * @param {Manner} manner
 */
export function radiusAt(k, { paper, indices }) {
  if (paper) return Math.max(2.6, 7.5 * k, Math.min(4.5, 15 * k));
  return Math.max(2.6, (indices ? RADIUS : RADIUS + 4) * k, Math.min(9.5, 25 * k));
}

/** @type {(box: Box, point: Point) => boolean} */
export const contains = (box, { x, y }) => x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;

/** @type {WeakMap<Frame['focus'], Layout>} A step's beats share their focus, and so their close-up. */
const closeUps = new WeakMap();

/**
 * @param {Frame} frame
 * @param {LayoutChoice | null} choice
 * @param {Size} size
 * @returns {Plan}
 */
export function planOf(frame, choice, size) {
  const { run, focus } = frame;
  if (choice === 'grid' || (!run.layout && focus.length === 0)) return gridPlan(run);
  if (run.layout && (run.k <= 2 || focus.length === 0 || fits(run.layout.extent, size))) {
    const plan = layoutPlan('structure', run.layout);
    return frame.closeIn ? closedIn(plan, frame, size) : plan;
  }
  if (run.k > 2) {
    const zoom = 0.8 * naturalZoom(size);
    const { layout, ...star } = starAround(frame, { x: size.width / zoom, y: size.height / zoom });
    return { ...layoutPlan('close-up', layout), star };
  }
  const layout = closeUps.get(focus) ?? closeUpOf(frame);
  closeUps.set(focus, layout);
  return layoutPlan('close-up', layout);
}

/**
 * The same plan, drawn out along one axis so that the vertices that are still in the graph fill the room.
 * @param {Plan} plan
 * @param {Frame} frame
 * @param {Size} size
 * @returns {Plan}
 */
function closedIn(plan, frame, size) {
  const places = plan.within(plan.extent).flatMap((v) => (inGraph(frame, v) && plan.place(v)) || []);
  if (places.length === 0 || fits(plan.extent, size, naturalZoom(size))) return plan;
  const core = hull(places.map((place) => boxAround(place, 0)));
  const margin = { x: 70, y: 32 };
  const [width, height] = [core.right - core.left, core.bottom - core.top];
  const k = Math.min(
    naturalZoom(size),
    size.width / (width + 2 * margin.x),
    size.height / (height + 2 * margin.y),
  );
  const spread = (/** @type {number} */ room, /** @type {number} */ used) =>
    Math.min(MOST_STRETCH, room / (used || 1));
  const [sx, sy] = [
    spread(size.width / k - 2 * margin.x, width),
    spread(size.height / k - 2 * margin.y, height),
  ].map((factor) => Math.max(1, 0.92 * factor));
  /** @type {<Place extends Point>(point: Place | undefined) => Place | undefined} */
  const out = (point) => point && { ...point, x: sx * point.x, y: sy * point.y };
  /** @type {(box: Box, sx: number, sy: number, by?: Point) => Box} */
  const scaled = ({ left, top, right, bottom }, sx, sy, by = { x: 0, y: 0 }) => ({
    left: sx * left - by.x,
    top: sy * top - by.y,
    right: sx * right + by.x,
    bottom: sy * bottom + by.y,
  });
  const scope = scaled(core, sx, sy, margin);
  return {
    kind: plan.kind,
    extent: hull([scaled(plan.extent, sx, sy), scope]),
    scope,
    place: (v) => out(plan.place(v)),
    chip: (series) => out(plan.chip?.(series)),
    control: (u, v) => out(plan.control(u, v)),
    within: (box) => plan.within(scaled(box, 1 / sx, 1 / sy)),
  };
}

/** @type {(extent: Box, size: Size, zoom?: number) => boolean} */
const fits = ({ left, top, right, bottom }, { width, height }, zoom = DENSE_FROM) =>
  Math.min(width / (right - left), height / (bottom - top)) >= zoom;

/**
 * @param {Plan['kind']} kind
 * @param {Layout} layout
 * @returns {Plan}
 */
function layoutPlan(kind, { places, controls, chips, extent }) {
  return {
    kind,
    extent,
    place: (v) => places.get(v),
    chip: (series) => chips.get(series),
    control: (u, v) => controls.get(edgeKey(u, v)),
    within: (box) => [...places].filter(([, place]) => contains(box, place)).map(([v]) => v),
  };
}

/**
 * v(i, j) at column i and row j, so that a common substring is a diagonal.
 * @param {Run} run
 * @returns {Plan}
 */
function gridPlan(run) {
  const [columns, rows] = run.lengths;
  const cell = { x: 38 + 13 * `${Math.max(columns, rows)}`.length, y: 38 };
  /** @param {number} v */
  const point = (v) => ({ x: cell.x * run.position(v, 0), y: cell.y * run.label(v)[1] });
  /** @param {number} x */
  const firstFrom = (x) => firstWhere(0, run.vertexCount, (v) => cell.x * run.position(v, 0) >= x);
  return {
    kind: 'grid',
    cell,
    extent: { left: cell.x / 2, top: 0, right: cell.x * (columns + 0.5), bottom: cell.y * (rows + 0.5) },
    place: (v) => ({ ...point(v), label: { x: labelHalfWidth(run, v) + 11, y: -17 } }),
    control(u, v) {
      const [a, b] = [point(Math.min(u, v)), point(Math.max(u, v))];
      const bow = Math.min(0.22, 70 / distance(a, b));
      return { x: (a.x + b.x) / 2 + bow * (a.y - b.y), y: (a.y + b.y) / 2 + bow * (b.x - a.x) };
    },
    within(box) {
      const [first, end] = [firstFrom(box.left), firstFrom(box.right)];
      const share = Math.min(1, (box.bottom - box.top) / (cell.y * rows));
      const stride = Math.ceil((end - first) * Math.max(share / MOST_DOTS, 1 / MOST_SCANNED));
      const found = [];
      for (let v = Math.ceil(first / stride) * stride; v < end; v += stride) {
        const y = cell.y * run.label(v)[1];
        if (y >= box.top && y <= box.bottom) found.push(v);
      }
      return found;
    },
  };
}
