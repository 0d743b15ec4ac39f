/** Where G's vertices are: by structure, in a close-up of the step, or as a dot plot. */
import { closeUpOf, edgeKey, starAround } from '../../layout/choose.js';
import { labelHalfWidth } from '../../layout/drawing.js';
import { distance, RADIUS } from '../../layout/geometry.js';
import { firstWhere } from '../../run/lists.js';

/** @import { Layout } from '../../layout/choose.js' */
/** @import { Box, Point } from '../../layout/geometry.js' */
/** @import { Frame } from '../../run/frame.js' */
/** @import { Run } from '../../run/run.js' */
/** @import { LayoutChoice } from '../../state/app.js' */
/** @import { Size } from '../scene.js' */

/**
 * @typedef {object} Plan
 * @property {'structure' | 'close-up' | 'grid'} kind
 * @property {Box} extent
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

/**
 * The zoom that suits a figure of this size.
 * @param {Size} size
 */
export const naturalZoom = ({ height }) => Math.max(1, Math.min(2.2, height / 255));

/**
 * Of a vertex, in pixels. As names drop out, vertices grow into the room that they leave.
 * @param {number} k The zoom.
 */
export const radiusAt = (k) => Math.max(2.6, RADIUS * k, Math.min(9.5, 15.5 * k));

/** @type {(box: Box, point: Point) => boolean} */
export const contains = (box, { x, y }) => x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;

/** @type {WeakMap<Frame, Layout>} */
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
  if (run.layout && (run.k <= 2 || focus.length === 0 || fits(run.layout.extent, size)))
    return layoutPlan('structure', run.layout);
  if (run.k > 2) {
    const zoom = 0.8 * naturalZoom(size);
    const { layout, ...star } = starAround(frame, { x: size.width / zoom, y: size.height / zoom });
    return { ...layoutPlan('close-up', layout), star };
  }
  const layout = closeUps.get(frame) ?? closeUpOf(frame);
  closeUps.set(frame, layout);
  return layoutPlan('close-up', layout);
}

/** @type {(extent: Box, size: Size) => boolean} */
const fits = ({ left, top, right, bottom }, { width, height }) =>
  Math.min(width / (right - left), height / (bottom - top)) >= DENSE_FROM;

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
