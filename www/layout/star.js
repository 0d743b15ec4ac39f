/**
 * A close-up for dense graphs (k ≥ 3), where the edges among a vertex's neighbours would hide its own:
 * the step's vertices in the middle, and as many neighbours around them as there is room for.
 */
import { neighboursNow } from '../run/frame.js';
import { CHOSEN } from '../run/run.js';
import { nodeOf } from './drawing.js';
import { directions, distance } from './geometry.js';
import { placeLabels } from './labels.js';
import { bowEdges } from './tidy.js';

/** @import { Frame } from '../run/frame.js' */
/** @import { Drawing } from './drawing.js' */
/** @import { Point } from './geometry.js' */

const MOST_AROUND = 30;
const SPACING = { around: 64, middle: 84 };
/** Kept clear for the outer names. */
const MARGIN = { x: 62, y: 38 };
const OUTLINE = directions(240);

/**
 * @param {Frame} frame
 * @param {Point} room Its width and height, in layout units.
 * @returns {{ drawing: Drawing, shown: number, all: number }} With the numbers of neighbours.
 */
export function starOf(frame, room) {
  const { run, focus } = frame;
  const lists = focus.map((v) => neighboursNow(frame, v));
  // By turns, so that each vertex of the step has some; and chosen ones first, since they decide it.
  const around = new Set();
  for (let at = 0; lists.some((list) => at < list.length); at++)
    for (const list of lists) if (at < list.length && !focus.includes(list[at])) around.add(list[at]);
  const wanted = [...around].sort((u, v) => +(frame.state(v) === CHOSEN) - +(frame.state(u) === CHOSEN));

  const middle = inRows(frame);
  const reach = Math.max(...middle.map(({ x }) => Math.abs(x))) + 100;
  const widest = Math.max(reach, Math.min(room.x / 2 - MARGIN.x, reach + 16 * wanted.length));
  const radii = { x: widest, y: Math.max(focus.length > 1 ? 100 : 70, Math.min(room.y / 2 - MARGIN.y, 130)) };
  const spots = evenlyAround(radii, Math.min(wanted.length, MOST_AROUND));
  const outer = wanted.slice(0, spots.length).sort((u, v) => u - v);

  const nodes = [...focus, ...outer].map((v, at) => ({ ...nodeOf(run, v), ...[...middle, ...spots][at] }));
  const links = lists.flatMap((list, at) =>
    nodes
      .slice(at + 1)
      .flatMap((b) => (list.includes(b.v) ? [{ a: nodes[at], b, control: null, needs: 0 }] : [])),
  );
  for (const { a, b } of links) {
    a.around.push(b);
    b.around.push(a);
  }
  const drawing = { nodes, links };
  bowEdges(drawing);
  placeLabels(drawing);
  return { drawing, shown: outer.length, all: wanted.length };
}

/**
 * The step's vertices: those of its first role in one row, and the rest in a row below.
 * @param {Frame} frame
 * @returns {Point[]}
 */
function inRows({ focus, role }) {
  const upper = focus.filter((v) => role(v) === role(focus[0]));
  const lower = focus.filter((v) => !upper.includes(v));
  if (focus.length === 2) return [-1, 1].map((side) => ({ x: (side * SPACING.middle) / 2, y: 0 }));
  return focus.map((v) => {
    const row = upper.includes(v) ? upper : lower;
    const y = lower.length === 0 ? 0 : row === upper ? -28 : 28;
    return { x: SPACING.middle * (row.indexOf(v) - (row.length - 1) / 2), y };
  });
}

/**
 * Points at equal distances along an ellipse, from its left end: `most`, or as many as fit.
 * @param {Point} radii
 * @param {number} most
 */
function evenlyAround(radii, most) {
  const outline = OUTLINE.map(({ x, y }) => ({ x: -radii.x * x, y: -radii.y * y }));
  let length = 0;
  const along = outline.map((point, at) => {
    length += at > 0 ? distance(point, outline[at - 1]) : 0;
    return length;
  });
  const count = Math.min(most, Math.floor(length / SPACING.around));
  return Array.from(
    { length: count },
    (_, at) => outline[along.findIndex((gone) => gone >= (length * at) / count)],
  );
}
