/** G's structural layout: of all of it where that can be read, and otherwise around a step. */
import { drawingsOf, extentOf, stretch } from './drawing.js';
import { hull } from './geometry.js';
import { placeLabels } from './labels.js';
import { packDrawings } from './packing.js';
import { placeOnRing } from './ring.js';
import { placeByStress } from './stress.js';
import { bowEdges, nudge } from './tidy.js';

/** @import { SeriesLabel } from '#core' */
/** @import { Run } from '../run/run.js' */
/** @import { Drawing } from './drawing.js' */
/** @import { Box, Point } from './geometry.js' */

/**
 * @typedef {object} Layout
 * @property {Map<number, Point & { label: Point }>} places By vertex; `label` is an offset.
 * @property {Map<string, Point>} controls For bowed edges, by `edgeKey`.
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
 * @param {Run} run
 * @returns {Layout | null}
 */
export function layoutOf(run) {
  if (run.vertexCount === 0 || run.vertexCount > MAX_VERTICES) return null;
  const rows = Array.from({ length: run.seriesCount }, (_, index) => squaresOf(run, run.series(index)));
  const drawings = drawingsOf(run, [...Array(run.vertexCount).keys()], rows);
  const readable = (/** @type {Drawing} */ drawing) =>
    drawing.nodes.length <= (isDense(run, drawing) ? MAX_RING : MAX_COMPONENT);
  return Math.max(...run.lengths) <= 40 || drawings.every(readable) ? arrange(run, drawings, true) : null;
}

/**
 * The vertices of a step and the nearest few around them.
 * @param {Run} run
 * @param {number[]} focus
 * @param {SeriesLabel | null} series
 * @param {(v: number) => number[]} neighbours
 * @returns {Layout}
 */
export function closeUpOf(run, focus, series, neighbours) {
  const rows = series ? [squaresOf(run, series, 4)] : [];
  const vertices = new Set(series ? rows.flat(2) : focus);
  const inSeries = (/** @type {number} */ v) =>
    series?.a.some((i) => run.position(v, 0) - i >= 0 && run.position(v, 0) - i < series.p);
  for (const v of focus) if (!inSeries(v)) vertices.add(v);
  const room = Math.max(CLOSE_UP, vertices.size + 6);
  for (const v of vertices) {
    for (const w of neighbours(v)) if (vertices.size < room && !inSeries(w)) vertices.add(w);
  }
  return arrange(run, drawingsOf(run, [...vertices], rows), false);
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
  const nodes = drawings.flatMap((drawing) => drawing.nodes).sort((a, b) => a.v - b.v);
  const links = drawings.flatMap((drawing) => drawing.links);
  return {
    places: new Map(nodes.map(({ v, x, y, label }) => [v, { x, y, label }])),
    controls: new Map(links.flatMap(({ a, b, control }) => (control ? [[edgeKey(a.v, b.v), control]] : []))),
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
