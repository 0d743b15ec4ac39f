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
 * @property {Node[]} around Its neighbours.
 * @property {Node[] | null} row The nodes of its series, which move as one.
 * @property {number} halfWidth Of its label.
 * @property {Point} label The label's centre, from the node.
 */

/** @typedef {{ a: Node, b: Node, control: Point | null }} Link */

export const LABEL_HALF_HEIGHT = 0.5 * LABEL_SIZE;

/** A square is drawn on its corner, so that no edge to the next square meets a vertex. */
const SQUARE = { half: 38, pitch: 124 };

/**
 * @param {Run} run
 * @param {number} v
 */
export function labelHalfWidth(run, v) {
  return (LABEL_SIZE * (0.5 + SUBSCRIPT_SCALE * emWidth(run.label(v).join(',')))) / 2 + 1;
}

/**
 * The components of G on `vertices`, counting the edges that contraction adds. The nodes of each
 * row of squares have their places relative to each other.
 * @param {Run} run
 * @param {number[]} vertices
 * @param {number[][][]} rows For each series, its squares.
 * @returns {Drawing[]}
 */
export function drawingsOf(run, vertices, rows) {
  /** @type {Map<number, Node>} */
  const nodes = new Map();
  for (const v of vertices) {
    nodes.set(v, {
      v,
      x: 0,
      y: 0,
      around: [],
      row: null,
      halfWidth: labelHalfWidth(run, v),
      label: { x: 0, y: 0 },
    });
  }
  for (const node of nodes.values()) {
    node.around = run.neighbours(node.v, run.seriesCount).flatMap((w) => nodes.get(w) ?? []);
  }
  for (const squares of rows) {
    const row = squares.flat().flatMap((v) => nodes.get(v) ?? []);
    row.forEach((node, at) => {
      node.row = row;
      node.x = SQUARE.pitch * (at >> 2) + SQUARE.half * [0, 1, 0, -1][at & 3];
      node.y = SQUARE.half * [-1, 0, 1, 0][at & 3];
    });
  }

  const unplaced = new Set(nodes.values());
  const drawings = [];
  for (const start of unplaced) {
    const members = [start];
    unplaced.delete(start);
    for (const node of members) members.push(...node.around.filter((other) => unplaced.delete(other)));
    members.sort((a, b) => a.v - b.v);
    const links = members.flatMap((a) =>
      a.around.filter((b) => a.v < b.v).map((b) => ({ a, b, control: null })),
    );
    drawings.push({ nodes: members, links });
  }
  return drawings;
}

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
