/** Puts each label beside its vertex: clear of vertices and labels, and of edges where it can be. */
import { centreOf, LABEL_HALF_HEIGHT, labelBox } from './drawing.js';
import { boxAround, directions, overlap, polyline, RADIUS, segmentMeets } from './geometry.js';

/** @import { Drawing, Node } from './drawing.js' */
/** @import { Point } from './geometry.js' */

const COMPASS = directions(16);
const COLLISION = 1000;

/**
 * Where the label's centre goes for it to sit just off the vertex in a direction.
 * @param {number} halfWidth
 * @param {Point} direction
 * @returns {Point}
 */
export function labelOffset(halfWidth, { x, y }) {
  const toCorner = 1 / Math.max(Math.abs(x), Math.abs(y));
  const gap = RADIUS + 3;
  return { x: x * (gap + halfWidth * toCorner), y: y * (gap + LABEL_HALF_HEIGHT * toCorner) };
}

/**
 * @param {Drawing} drawing
 * @returns {boolean} Whether no label covers a vertex or another label.
 */
export function placeLabels({ nodes, links }) {
  const segments = links.flatMap(({ a, b, control }) => {
    const points = polyline(a, control, b);
    return points.slice(1).map((point, at) => [points[at], point]);
  });
  const choices = nodes.map((node) => {
    const zone = boxAround(node, 2 * node.halfWidth + 2 * RADIUS, 2 * LABEL_HALF_HEIGHT + 2 * RADIUS);
    const lines = segments.filter(([a, b]) => segmentMeets(zone, a, b));
    const near = nodes.filter(
      (other) => other !== node && overlap(zone, boxAround(other, 2 * other.halfWidth + 2 * RADIUS)),
    );
    const places = COMPASS.map((direction, at) => {
      const offset = labelOffset(node.halfWidth, direction);
      const box = labelBox(node, offset);
      const cost =
        COLLISION * near.filter((other) => overlap(box, boxAround(other, RADIUS + 2))).length +
        // A label next to another vertex could be taken for that one's.
        12 * near.filter((other) => overlap(box, boxAround(other, RADIUS + 10))).length +
        10 * lines.filter(([a, b]) => segmentMeets(box, a, b)).length +
        node.around.reduce((sum, other) => sum + facing(node, other, direction), 0) +
        (node.row && direction.y * (node.y - centreOf(node.row).y) < 0.1 ? 25 : 0) +
        [0, 1.5, 0.8, 1.5][at % 4] +
        0.2 * (direction.y + Math.abs(direction.x));
      return { offset, box, cost };
    });
    return { near, places };
  });

  let clear = true;
  for (let pass = 0; pass < 3; pass++) {
    clear = true;
    for (const [at, node] of nodes.entries()) {
      const taken = choices[at].near
        .filter((other) => pass > 0 || other.v < node.v)
        .map((other) => labelBox(other));
      let least = Infinity;
      for (const { offset, box, cost } of choices[at].places) {
        const total = cost + COLLISION * taken.filter((other) => overlap(box, other)).length;
        if (total < least) [least, node.label] = [total, offset];
      }
      clear &&= least < COLLISION / 2;
    }
  }
  return clear;
}

/**
 * Up to 1 as `direction` points from `node` at `other`.
 * @param {Node} node
 * @param {Node} other
 * @param {Point} direction
 */
function facing(node, other, direction) {
  const [dx, dy] = [other.x - node.x, other.y - node.y];
  return (direction.x * dx + direction.y * dy) / (Math.abs(dx) + Math.abs(dy) || 1);
}
