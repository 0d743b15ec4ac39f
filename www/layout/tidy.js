/** Keeps edges clear of vertices: first by nudging vertices, then by bowing what is still too close. */
import { bodiesOf, centreOf, inTheWay, move } from './drawing.js';
import { cross, directions, distance, distanceToSegment, norm, polyline, RADIUS } from './geometry.js';

/** @import { Drawing, Link, Node } from './drawing.js' */
/** @import { Point } from './geometry.js' */

const COMPASS = directions(8);
const COMFORT = { node: 62, edge: 26, row: 84 };
/** Longer rows of squares stay where they are. */
const LARGEST_BODY = 16;
/** From an edge to the centre of an unrelated vertex, at the least. */
const CLEARANCE = RADIUS + 4;

/** @type {(wanted: number, actual: number) => number} */
const lack = (wanted, actual) => (actual < wanted ? (1 - actual / wanted) ** 2 : 0);

/**
 * @param {Drawing} drawing
 * @param {number[]} reaches How far a node may go in each pass.
 */
export function nudge(drawing, reaches) {
  const bodies = bodiesOf(drawing);
  const rows = bodies.filter((body) => body.length > 1);
  const movable = bodies.filter((body) => bodies.length > 1 && body.length <= LARGEST_BODY);
  const homes = movable.map(centreOf);
  for (const reach of reaches) {
    for (const [at, body] of movable.entries()) {
      const costHere = () => {
        const { x, y } = centreOf(body);
        const strayed = ((x - homes[at].x) / 100) ** 2 + ((y - homes[at].y) / 55) ** 2;
        return body.reduce(
          (sum, node) => sum + strayed + clutter(drawing, node),
          rowsCrowding(drawing, rows, body),
        );
      };
      let best = { x: 0, y: 0, cost: costHere() };
      for (const { x, y } of best.cost > 0.05 ? COMPASS : []) {
        move(body, reach * x, reach * y);
        const cost = costHere();
        if (cost < best.cost - 1e-6) best = { x, y, cost };
        move(body, -reach * x, -reach * y);
      }
      move(body, reach * best.x, reach * best.y);
    }
  }
}

/**
 * Other vertices should keep off a row of squares and its labels.
 * @param {Drawing} drawing
 * @param {Node[][]} rows
 * @param {Node[]} body
 */
function rowsCrowding({ nodes }, rows, body) {
  let sum = 0;
  for (const row of rows) {
    const y = (row[0].y + row[2].y) / 2;
    const [left, right] = [
      { x: row[0].x + 20, y },
      { x: row[row.length - 2].x - 20, y },
    ];
    for (const node of row === body ? nodes : body) {
      if (node.row !== row) sum += 60 * lack(COMFORT.row, distanceToSegment(node, left, right));
    }
  }
  return sum;
}

/**
 * @param {Drawing} drawing
 * @param {Node} node
 */
function clutter({ nodes, links }, node) {
  const ends = node.row ? node.around.filter((end) => end.row !== node.row) : node.around;
  let sum = 0;
  for (const other of nodes) {
    if (other === node) continue;
    sum += 30 * lack(COMFORT.node, distance(node, other));
    for (const end of ends) {
      if (other.row && !node.row)
        sum += 3 * lack(COMFORT.edge, distanceToSegment(labelSpot(other, other.row), node, end));
      if (end !== other) sum += 8 * lack(COMFORT.edge, distanceToSegment(other, node, end));
    }
  }
  for (const link of links) {
    const { a, b } = link;
    if (!inTheWay(link, node)) continue;
    sum += 8 * lack(COMFORT.edge, distanceToSegment(node, a, b));
    for (const end of ends) if (link.needs === 0 && cross(a, b, node, end)) sum += 0.25;
  }
  return sum;
}

/**
 * Where a square's corner would like its label: straight above or below the row.
 * @param {Node} node
 * @param {Node[]} row
 */
const labelSpot = ({ x, y }, row) => ({ x, y: y + (y > row[0].y + 1 ? 24 : -24) });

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
    // Along a row of squares, bow inwards first: the labels are outside.
    const first = a.row && a.row === b.row && (b.x - a.x) * (centreOf(a.row).y - a.y) < 0 ? -1 : 1;
    let found = false;
    for (let attempt = 0; attempt < 41 && !found; attempt++) {
      const bow = (9 * Math.ceil(attempt / 2) * (attempt % 2 ? first : -first)) / length;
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
function isClear(link, nodes) {
  const points = polyline(link.a, link.control, link.b);
  return nodes.every((node) => {
    if (!inTheWay(link, node)) return true;
    return points.every(
      (point, at) => at === 0 || distanceToSegment(node, points[at - 1], point) >= CLEARANCE,
    );
  });
}
