/** Keeps edges clear of vertices: first by nudging vertices, then by bowing what is still too close. */
import { cross, directions, distance, distanceToSegment, norm, polyline, RADIUS } from './geometry.js';

/** @import { Drawing, Link, Node } from './drawing.js' */
/** @import { Point } from './geometry.js' */

const COMPASS = directions(8);
const COMFORT = { node: 58, edge: 26 };
/** From an edge to the centre of an unrelated vertex, at the least. */
const CLEARANCE = RADIUS + 5;

/** @type {(wanted: number, actual: number) => number} */
const lack = (wanted, actual) => (actual < wanted ? (1 - actual / wanted) ** 2 : 0);

/**
 * @param {Drawing} drawing
 * @param {number[]} reaches How far a node may go in each pass.
 */
export function nudge(drawing, reaches) {
  const free = drawing.nodes.filter((node) => !node.row);
  const homes = free.map(({ x, y }) => ({ x, y }));
  for (const reach of reaches) {
    for (const [at, node] of free.entries()) {
      const start = { x: node.x, y: node.y };
      let best = { ...start, cost: cost(drawing, node, homes[at]) };
      for (const direction of best.cost > 0.05 ? COMPASS : []) {
        node.x = start.x + reach * direction.x;
        node.y = start.y + reach * direction.y;
        const here = cost(drawing, node, homes[at]);
        if (here < best.cost) best = { x: node.x, y: node.y, cost: here };
      }
      [node.x, node.y] = [best.x, best.y];
    }
  }
}

/**
 * @param {Drawing} drawing
 * @param {Node} node
 * @param {Point} home
 */
function cost({ nodes, links }, node, home) {
  let sum = (distance(node, home) / 90) ** 2;
  for (const other of nodes) {
    if (other === node) continue;
    sum += 30 * lack(COMFORT.node, distance(node, other));
    for (const end of node.around) {
      if (end !== other) sum += 8 * lack(COMFORT.edge, distanceToSegment(other, node, end));
    }
  }
  for (const { a, b } of links) {
    if (a === node || b === node) continue;
    sum += 8 * lack(COMFORT.edge, distanceToSegment(node, a, b));
    for (const end of node.around) if (cross(a, b, node, end)) sum += 0.25;
  }
  return sum;
}

/**
 * Gives each edge the slightest bow that clears every other vertex.
 * @param {Drawing} drawing
 * @returns {boolean} Whether all edges are clear.
 */
export function bowEdges({ nodes, links }) {
  let clear = true;
  for (const link of links) {
    const { a, b } = link;
    const length = norm(b.x - a.x, b.y - a.y);
    let found = false;
    for (let attempt = 0; attempt < 41 && !found; attempt++) {
      const bow = (9 * Math.ceil(attempt / 2) * (attempt % 2 ? 1 : -1)) / length;
      link.control = bow
        ? { x: (a.x + b.x) / 2 + bow * (a.y - b.y), y: (a.y + b.y) / 2 + bow * (b.x - a.x) }
        : null;
      found = isClear(link, nodes);
    }
    if (!found) link.control = null;
    clear &&= found;
  }
  return clear;
}

/**
 * @param {Link} link
 * @param {Node[]} nodes
 */
function isClear({ a, b, control }, nodes) {
  const points = polyline(a, control, b);
  return nodes.every((node) => {
    if (node === a || node === b) return true;
    return points.every(
      (point, at) => at === 0 || distanceToSegment(node, points[at - 1], point) >= CLEARANCE,
    );
  });
}
