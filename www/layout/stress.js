/**
 * Stress majorization (Gansner, Koren and North 2004), with rows of squares held rigid: distances
 * on the page should match distances in the graph. Several seeded starts are tried.
 */
import { bodiesOf, centreOf, move, stretch } from './drawing.js';
import { boxAround, cross, hull, norm } from './geometry.js';

/** @import { Drawing } from './drawing.js' */

const EDGE_LENGTH = 80;
const ROOM_PER_NODE = 80 * 80;
const ASPECT = 2.3;

/**
 * @param {Drawing} drawing
 * @param {number} effort The most starts to try.
 */
export function placeByStress(drawing, effort) {
  const { nodes } = drawing;
  const bodies = bodiesOf(drawing);
  if (bodies.length < 2) return;
  const wanted = graphDistances(drawing);
  const indexed = bodies.map((body) => body.map((node) => nodes.indexOf(node)));
  let seed = 1;
  const random = () => {
    seed = (seed * 48271) % 2147483647;
    return (seed / 2147483647 - 0.5) * EDGE_LENGTH * Math.sqrt(nodes.length);
  };

  let best = { score: Infinity, places: nodes.map(({ x, y }) => ({ x, y })) };
  const starts = Math.min(effort, nodes.length - 1, Math.ceil(80_000 / nodes.length ** 2));
  for (let start = 0; start < (nodes.length > 4 && effort > 1 ? Math.max(starts, 3) : starts); start++) {
    for (const body of bodies) {
      const { x, y } = centreOf(body);
      move(body, random() - x, random() - y);
    }
    let stress = 0;
    for (let round = 0; round < (effort > 1 ? 70 : 30); round++) stress = relax(drawing, indexed, wanted);
    const score = stress + 0.4 * crossings(drawing);
    if (score < best.score) best = { score, places: nodes.map(({ x, y }) => ({ x, y })) };
  }
  for (const [at, node] of nodes.entries()) Object.assign(node, best.places[at]);
  if (bodies.length === nodes.length) layFlat(drawing);
  widen(drawing);
}

/** @param {Drawing} drawing */
function graphDistances({ nodes }) {
  return nodes.map((start) => {
    const hops = new Map([[start, 0]]);
    for (const [node, count] of hops) {
      for (const next of node.around) if (!hops.has(next)) hops.set(next, count + 1);
    }
    return Float64Array.from(nodes, (node) => EDGE_LENGTH * (hops.get(node) ?? 0));
  });
}

/**
 * Moves each body to where the others would have it.
 * @param {Drawing} drawing
 * @param {number[][]} bodies
 * @param {Float64Array[]} wanted
 * @returns {number} The stress.
 */
function relax({ nodes }, bodies, wanted) {
  let stress = 0;
  for (const body of bodies) {
    let [shiftX, shiftY, weights] = [0, 0, 0];
    for (const at of body) {
      const node = nodes[at];
      for (let to = 0; to < nodes.length; to++) {
        const other = nodes[to];
        if (to === at || (node.row && node.row === other.row)) continue;
        const dx = node.x - other.x;
        const dy = node.y - other.y;
        const length = norm(dx, dy) || 1;
        const error = wanted[at][to] - length;
        const weight = 1 / (wanted[at][to] * wanted[at][to]);
        shiftX += (weight * error * dx) / length;
        shiftY += (weight * error * dy) / length;
        weights += weight;
        stress += weight * error * error;
      }
    }
    for (const at of body) {
      nodes[at].x += (1.5 * shiftX) / weights;
      nodes[at].y += (1.5 * shiftY) / weights;
    }
  }
  return stress;
}

/** @param {Drawing} drawing */
function crossings({ links }) {
  let count = 0;
  for (const [at, { a, b }] of links.entries()) {
    for (let other = 0; other < at; other++) if (cross(a, b, links[other].a, links[other].b)) count++;
  }
  return count;
}

/**
 * Turns the longest axis level, with the first vertex on the left.
 * @param {Drawing} drawing
 */
function layFlat({ nodes }) {
  const centre = centreOf(nodes);
  move(nodes, -centre.x, -centre.y);
  let axis = { x: nodes[0].x || 1, y: nodes[0].y };
  for (let round = 0; round < 40; round++) {
    const next = { x: 0, y: 0 };
    for (const { x, y } of nodes) move([next], x * (x * axis.x + y * axis.y), y * (x * axis.x + y * axis.y));
    const length = norm(next.x, next.y) || 1;
    axis = { x: next.x / length, y: next.y / length };
  }
  for (const node of nodes) {
    [node.x, node.y] = [-(node.x * axis.x + node.y * axis.y), node.x * axis.y - node.y * axis.x];
  }
}

/**
 * Screens are wider than they are tall, and labels need room.
 * @param {Drawing} drawing
 */
function widen(drawing) {
  if (drawing.nodes.length < 7) return;
  const box = hull(drawing.nodes.map((node) => boxAround(node, EDGE_LENGTH / 2)));
  const [width, height] = [box.right - box.left, box.bottom - box.top];
  const skew = Math.sqrt(
    Math.max(1, Math.min(drawing.nodes.length < 16 ? 1.5 : 2.2, (ASPECT * height) / width)),
  );
  const growth = Math.max(1, Math.sqrt((1.3 * ROOM_PER_NODE * drawing.nodes.length) / (width * height)));
  stretch(drawing, growth * skew, growth / skew);
}
