/**
 * Stress majorization (Gansner, Koren and North 2004), with rows of squares held rigid: distances
 * on the page should match distances in the graph. Several seeded starts are tried.
 */
import { bodiesOf, centreOf, move, stretch } from './drawing.js';
import { ASPECT, boxAround, cross, hull, norm } from './geometry.js';

/** @import { Drawing } from './drawing.js' */

const EDGE_LENGTH = 76;
const ROOM_PER_NODE = 80 * 80;
/** Smaller graphs keep their natural shape; larger ones are flattened to suit a wide screen. */
const FLATTEN_FROM = 7;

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
  const flat = nodes.length >= FLATTEN_FROM;
  let seed = 1;
  const random = () => {
    seed = (seed * 48271) % 2147483647;
    return (seed / 2147483647 - 0.5) * EDGE_LENGTH * Math.sqrt(nodes.length);
  };

  let best = { score: Infinity, places: nodes.map(({ x, y }) => ({ x, y })) };
  const starts = Math.min(effort, 3 * (nodes.length - 2) + 1, Math.ceil(60_000 / nodes.length ** 2) + 1);
  for (let start = 0; start < starts; start++) {
    for (const body of bodies) {
      const { x, y } = centreOf(body);
      move(body, random() - x, random() - y);
    }
    let stress = 0;
    for (let round = 0; round < (effort > 1 ? 70 : 24); round++) {
      stress = relax(drawing, indexed, wanted, flat ? 1.35 : 1, flat ? 0.05 : 0);
    }
    const score = stress + 0.4 * crossings(drawing);
    if (score < best.score) best = { score, places: nodes.map(({ x, y }) => ({ x, y })) };
  }
  for (const [at, node] of nodes.entries()) Object.assign(node, best.places[at]);
  if (flat) fitToScreen(drawing);
  else if (bodies.length === nodes.length) layFlat(drawing);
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
 * @param {number} widening How much longer a level edge should be than an upright one.
 * @param {number} gravity The pull towards the middle line.
 * @returns {number} The stress.
 */
function relax({ nodes }, bodies, wanted, widening, gravity) {
  let stress = 0;
  for (const body of bodies) {
    let [shiftX, shiftY, weights] = [0, 0, 0];
    for (const at of body) {
      const node = nodes[at];
      for (let to = 0; to < nodes.length; to++) {
        const other = nodes[to];
        if (to === at || (node.row && node.row === other.row)) continue;
        const dx = (node.x - other.x) / widening;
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
    const height = body.reduce((sum, at) => sum + nodes[at].y, 0) / body.length;
    stress += gravity * weights * height * height;
    for (const at of body) {
      nodes[at].x += (1.5 * widening * shiftX) / weights;
      nodes[at].y += 1.5 * (shiftY / weights - gravity * height);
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
 * Gives every label room, in a box of nearly the screen's shape.
 * @param {Drawing} drawing
 */
function fitToScreen(drawing) {
  const box = hull(drawing.nodes.map((node) => boxAround(node, 1)));
  const [width, height] = [box.right - box.left, box.bottom - box.top];
  const area = ROOM_PER_NODE * drawing.nodes.length;
  const yFactor = Math.max(0.7, Math.min(1.3, Math.sqrt(area / (1.2 * ASPECT)) / height));
  stretch(drawing, Math.max(1, Math.min(1.9, area / (height * yFactor + 60) / width)), yFactor);
}
