/** G's structural layout: of all of it where that can be read, and otherwise around a step. */
import { neighboursNow, squareOf } from '../run/frame.js';
import { chipsOf } from './chips.js';
import { drawingsOf, extentOf, stretch } from './drawing.js';
import { hull } from './geometry.js';
import { placeLabels } from './labels.js';
import { packDrawings } from './packing.js';
import { placeOnRing } from './ring.js';
import { starOf } from './star.js';
import { placeByStress } from './stress.js';
import { bowEdges, nudge } from './tidy.js';

/** @import { SeriesLabel } from '#core' */
/** @import { Frame } from '../run/frame.js' */
/** @import { Run } from '../run/run.js' */
/** @import { Drawing } from './drawing.js' */
/** @import { Box, Point } from './geometry.js' */

/**
 * @typedef {object} Layout
 * @property {Map<number, Point & { label: Point }>} places By vertex; `label` is an offset.
 * @property {Map<string, Point>} controls For bowed edges, by `edgeKey`.
 * @property {Map<number, Point>} chips Where each series is noted while it is set aside.
 * @property {Box} extent
 */

const MAX_VERTICES = 1600;
const MAX_COMPONENT = 160;
const MAX_RING = 130;
const CLOSE_UP = 14;

/** @type {(u: number, v: number) => string} */
export const edgeKey = (u, v) => (u < v ? `${u}-${v}` : `${v}-${u}`);

/**
 * @param {Run} run
 * @param {SeriesLabel} series
 * @param {number} [most]
 */
function squaresOf(run, series, most = series.p) {
  return Array.from({ length: Math.min(series.p, most) }, (_, q) => run.square(series, q));
}

/**
 * G's squares in rows, for a method that contracts none: its G should look like any other's.
 * @param {Run} run
 */
function rowsOfSquares(run) {
  /** @type {number[][][]} */
  const rows = [];
  /** @type {(u: number, v: number) => boolean} */
  const follows = (u, v) => [0, 1].every((side) => run.position(v, side) === run.position(u, side) + 1);
  for (let v = 0; run.k <= 2 && run.plain && v < run.vertexCount; v++) {
    const [square, row] = [run.squareFrom(v), rows.at(-1)];
    if (square.length === 0) continue;
    if (row?.at(-1)?.every((corner, at) => follows(corner, square[at]))) row.push(square);
    else rows.push([square]);
  }
  return rows;
}

/**
 * @param {Run} run
 * @returns {Layout | null}
 */
export function layoutOf(run) {
  if (run.vertexCount === 0 || run.vertexCount > MAX_VERTICES) return null;
  const contracted = Array.from({ length: run.seriesCount }, (_, index) => squaresOf(run, run.series(index)));
  const rows = new Map((run.seriesCount > 0 ? contracted : rowsOfSquares(run)).entries());
  const drawings = drawingsOf(run, [...Array(run.vertexCount).keys()], rows, 0);
  const readable = (/** @type {Drawing} */ drawing) =>
    drawing.nodes.length <= (isDense(run, drawing) ? MAX_RING : MAX_COMPONENT);
  if (Math.max(...run.lengths) > 40 && !drawings.every(readable)) return null;
  return { ...arrange(run, drawings, true), chips: new Map(drawings.flatMap(chipsOf)) };
}

/**
 * The vertices of a step, all their neighbours, and the nearest few around those. For k ≤ 2.
 * @param {Frame} frame
 * @returns {Layout}
 */
export function closeUpOf(frame) {
  const { run, focus, series, folded } = frame;
  const squares = series ? squaresOf(run, series, 4) : [];
  const outside = (/** @type {number} */ v) => squareOf(frame, v) < 0;
  const vertices = new Set([...squares.flat(), ...focus.filter(outside)]);
  for (const v of [...vertices]) for (const w of neighboursNow(frame, v).filter(outside)) vertices.add(w);
  for (const v of vertices) {
    for (const w of neighboursNow(frame, v)) if (vertices.size < CLOSE_UP && outside(w)) vertices.add(w);
  }
  return arrange(run, drawingsOf(run, [...vertices], new Map([[folded, squares]]), folded), false);
}

/**
 * The vertices of a step amid their neighbours, for any k.
 * @param {Frame} frame
 * @param {Point} room
 */
export function starAround(frame, room) {
  const { drawing, shown, all } = starOf(frame, room);
  return { layout: gathered([drawing]), shown, all };
}

/** @type {(run: Run, drawing: Drawing) => boolean} */
const isDense = (run, { nodes, links }) => run.k > 2 && links.length > 2.6 * nodes.length;

/**
 * @param {Run} run
 * @param {Drawing[]} drawings
 * @param {boolean} thorough
 * @returns {Layout}
 */
function arrange(run, drawings, thorough) {
  for (const drawing of drawings) {
    if (isDense(run, drawing) || !placeByStructure(drawing, thorough)) placeOnRing(drawing);
  }
  packDrawings(drawings);
  return gathered(drawings);
}

/**
 * @param {Drawing[]} drawings
 * @returns {Layout}
 */
function gathered(drawings) {
  const nodes = drawings.flatMap((drawing) => drawing.nodes).sort((a, b) => a.v - b.v);
  const links = drawings.flatMap((drawing) => drawing.links);
  return {
    places: new Map(nodes.map(({ v, x, y, label }) => [v, { x, y, label }])),
    controls: new Map(links.flatMap(({ a, b, control }) => (control ? [[edgeKey(a.v, b.v), control]] : []))),
    chips: new Map(),
    extent: hull(drawings.map(extentOf)),
  };
}

/**
 * @param {Drawing} drawing
 * @param {boolean} thorough
 * @returns {boolean} Whether nothing collides.
 */
function placeByStructure(drawing, thorough) {
  placeByStress(drawing, thorough ? 24 : 1);
  nudge(drawing, thorough ? [40, 28, 20, 14, 9, 5] : [24, 10]);
  for (let attempt = 0; attempt < 12; attempt++) {
    if (bowEdges(drawing) && placeLabels(drawing)) return true;
    stretch(drawing, 1.1, 1.1);
    nudge(drawing, [12]);
  }
  return false;
}
