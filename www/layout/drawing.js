import { boxAround, hull, LABEL_SIZE, RADIUS, SUBSCRIPT_SCALE } from './geometry.js';
import { emWidth } from './text.js';

/** @import { Run } from '../run/run.js' */
/** @import { Box, Point } from './geometry.js' */

/**
 * A connected piece of G while it is being laid out.
 * @typedef {object} Drawing
 * @property {Node[]} nodes
 * @property {Link[]} links
 */

/**
 * @typedef {object} Node
 * @property {number} v
 * @property {number} x
 * @property {number} y
 * @property {Node[]} around Its neighbours in G.
 * @property {Node[] | null} row The nodes of its series, which move as one.
 * @property {number} series Its series' index, or Infinity.
 * @property {number} halfWidth Of its label.
 * @property {Point} label The label's centre, from the node.
 */

/** @typedef {{ a: Node, b: Node, control: Point | null, needs: number }} Link `needs` is as in run.js. */

export const LABEL_HALF_HEIGHT = 0.5 * LABEL_SIZE;

const SQUARE = { half: 34, pitch: 146 };

/**
 * @param {Run} run
 * @param {number} v
 */
export function labelHalfWidth(run, v) {
  return (LABEL_SIZE * (0.5 + SUBSCRIPT_SCALE * emWidth(run.subscript(v)))) / 2 + 1;
}

/**
 * @param {Run} run
 * @param {number} v
 * @returns {Node}
 */
export function nodeOf(run, v) {
  const halfWidth = labelHalfWidth(run, v);
  return { v, x: 0, y: 0, around: [], row: null, series: Infinity, halfWidth, label: { x: 0, y: 0 } };
}

/**
 * The components of G on `vertices`, with the edges that contraction adds. The nodes of each row of
 * squares have their places relative to each other.
 * @param {Run} run
 * @param {number[]} vertices
 * @param {Map<number, number[][]>} rows The squares of series, by index.
 * @param {number} folded For a close-up: the series that are gone, and whose new edges count as G's.
 * @returns {Drawing[]}
 */
export function drawingsOf(run, vertices, rows, folded) {
  const nodes = new Map(vertices.map((v) => [v, nodeOf(run, v)]));
  /** @type {(node: Node, folded: number) => Node[]} */
  const neighbours = (node, folded) => run.neighbours(node.v, folded).flatMap((w) => nodes.get(w) ?? []);
  for (const node of nodes.values()) node.around = neighbours(node, folded);
  for (const [series, squares] of rows) {
    const row = squares.flat().flatMap((v) => nodes.get(v) ?? []);
    for (const [at, node] of row.entries()) {
      const x = SQUARE.pitch * (at >> 2) + SQUARE.half * [-1, 1, 1, -1][at & 3];
      Object.assign(node, { row, series, x, y: SQUARE.half * [-1, -1, 1, 1][at & 3] });
    }
  }

  const unplaced = new Set(nodes.values());
  const drawings = [];
  for (const start of unplaced) {
    const members = [start];
    unplaced.delete(start);
    for (const node of members) members.push(...node.around.filter((other) => unplaced.delete(other)));
    members.sort((a, b) => a.v - b.v);
    const links = members.flatMap((a) => {
      const later = neighbours(a, run.seriesCount).filter(
        (b) => a.v < b.v && (run.k > 2 || members.includes(b)),
      );
      return later.map((b) => ({ a, b, control: null, needs: run.needs(a.v, b.v) }));
    });
    drawings.push({ nodes: members, links });
  }
  return drawings;
}

/**
 * Whether a link must keep clear of a node: it isn't one of its ends, nor gone before it appears.
 * @param {Link} link
 * @param {Node} node
 */
export const inTheWay = ({ a, b, needs }, node) => node !== a && node !== b && node.series >= needs;

/**
 * The groups that move as one: each row of squares, and each other node.
 * @param {Drawing} drawing
 */
export function bodiesOf({ nodes }) {
  return [...new Set(nodes.map((node) => node.row ?? [node]))];
}

/**
 * Spreads the bodies out from the origin, each keeping its shape.
 * @param {Drawing} drawing
 * @param {number} xFactor
 * @param {number} yFactor
 */
export function stretch(drawing, xFactor, yFactor) {
  for (const body of bodiesOf(drawing)) {
    const { x, y } = centreOf(body);
    move(body, x * (xFactor - 1), y * (yFactor - 1));
  }
}

/**
 * @param {Point[]} points
 * @param {number} dx
 * @param {number} dy
 */
export function move(points, dx, dy) {
  for (const point of points) {
    point.x += dx;
    point.y += dy;
  }
}

/** @param {Point[]} points */
export function centreOf(points) {
  /** @param {'x' | 'y'} axis */
  const mean = (axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  return { x: mean('x'), y: mean('y') };
}

/**
 * @param {Node} node
 * @param {Point} [offset]
 */
export function labelBox(node, offset = node.label) {
  return boxAround({ x: node.x + offset.x, y: node.y + offset.y }, node.halfWidth, LABEL_HALF_HEIGHT);
}

/**
 * @param {Drawing} drawing
 * @returns {Box}
 */
export function extentOf({ nodes, links }) {
  const bows = links.flatMap(({ a, b, control }) => (control ? [centreOf([a, b, control, control])] : []));
  return hull([
    ...[...nodes, ...bows].map((point) => boxAround(point, RADIUS + 5)),
    ...nodes.map((node) => labelBox(node)),
  ]);
}
