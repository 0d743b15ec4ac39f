/** For dense graphs (k ≥ 3): vertices on an ellipse, labels outside and edges bowed inwards, so nothing collides. */
import { directions, distance } from './geometry.js';
import { labelOffset } from './labels.js';

/** @import { Drawing } from './drawing.js' */

const WIDENING = 2.8;
const SPACING = 34;

/** @param {Drawing} drawing */
export function placeOnRing({ nodes, links }) {
  const radius = Math.max(110, (SPACING * nodes.length) / (2 * Math.PI));
  const spokes = directions(nodes.length);
  for (const [at, node] of nodes.entries()) {
    const outwards = { x: -spokes[at].x, y: -spokes[at].y };
    node.x = WIDENING * radius * outwards.x;
    node.y = radius * outwards.y;
    const normal = { x: outwards.x / WIDENING, y: outwards.y };
    const length = distance(normal, { x: 0, y: 0 });
    node.label = labelOffset(node.halfWidth, { x: normal.x / length, y: normal.y / length });
  }
  for (const link of links) {
    const { a, b } = link;
    const pull = Math.max(0.3, 1 - Math.max(70, 0.45 * distance(a, b)) / radius);
    link.control = { x: (pull * (a.x + b.x)) / 2, y: (pull * (a.y + b.y)) / 2 };
  }
}
