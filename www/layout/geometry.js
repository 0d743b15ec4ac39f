/** Shared sizes, in layout units (pixels at zoom 1), and plane geometry. */

/** @typedef {{ x: number, y: number }} Point */
/** @typedef {{ left: number, top: number, right: number, bottom: number }} Box */

/** Width over height, of the room that G has on a laptop or a projector. */
export const ASPECT = 3;
export const RADIUS = 12;
export const LABEL_SIZE = 16.5;
export const SUBSCRIPT_SCALE = 0.78;

/**
 * @param {number} dx
 * @param {number} dy
 */
export const norm = (dx, dy) => Math.sqrt(dx * dx + dy * dy);

/**
 * @param {Point} p
 * @param {Point} q
 */
export const distance = (p, q) => norm(p.x - q.x, p.y - q.y);

/**
 * @param {Point} p
 * @param {Point} a
 * @param {Point} b
 */
export function distanceToSegment(p, a, b) {
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  const along = ((p.x - a.x) * dx + (p.y - a.y) * dy) / (dx * dx + dy * dy || 1);
  const t = Math.max(0, Math.min(along, 1));
  return norm(a.x + t * dx - p.x, a.y + t * dy - p.y);
}

/** @type {(a: Point, b: Point, c: Point) => number} */
const turn = (a, b, c) => (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);

/**
 * Whether segments ab and cd cross. A shared end is no crossing.
 * @type {(a: Point, b: Point, c: Point, d: Point) => boolean}
 */
export const cross = (a, b, c, d) => turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;

/**
 * Points along the quadratic curve from `a` to `b`, ends included.
 * @param {Point} a
 * @param {Point | null} control
 * @param {Point} b
 * @returns {Point[]}
 */
export function polyline(a, control, b) {
  if (!control) return [a, b];
  return Array.from({ length: 13 }, (_, at) => {
    const [t, s] = [at / 12, 1 - at / 12];
    /** @param {'x' | 'y'} axis */
    const mix = (axis) => s * s * a[axis] + 2 * s * t * control[axis] + t * t * b[axis];
    return { x: mix('x'), y: mix('y') };
  });
}

/**
 * @param {Point} centre
 * @param {number} halfWidth
 * @param {number} [halfHeight]
 * @returns {Box}
 */
export function boxAround({ x, y }, halfWidth, halfHeight = halfWidth) {
  return { left: x - halfWidth, top: y - halfHeight, right: x + halfWidth, bottom: y + halfHeight };
}

/** @type {(box: Box, by: number) => Box} */
export const grown = ({ left, top, right, bottom }, by) => ({
  left: left - by,
  top: top - by,
  right: right + by,
  bottom: bottom + by,
});

/**
 * @param {Box[]} boxes
 * @returns {Box}
 */
export function hull(boxes) {
  const all = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const box of boxes) {
    all.left = Math.min(all.left, box.left);
    all.top = Math.min(all.top, box.top);
    all.right = Math.max(all.right, box.right);
    all.bottom = Math.max(all.bottom, box.bottom);
  }
  return all;
}

/** @type {(a: Box, b: Box) => boolean} */
export const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/** @type {(box: Box, a: Point, b: Point) => boolean} */
export function segmentMeets(box, a, b) {
  if (Math.max(a.x, b.x) < box.left || Math.min(a.x, b.x) > box.right) return false;
  if (Math.max(a.y, b.y) < box.top || Math.min(a.y, b.y) > box.bottom) return false;
  const centre = { x: (box.left + box.right) / 2, y: (box.top + box.bottom) / 2 };
  const reach = Math.abs(b.x - a.x) * (box.bottom - box.top) + Math.abs(b.y - a.y) * (box.right - box.left);
  return 2 * Math.abs(turn(a, b, centre)) <= reach;
}

/**
 * `count` unit vectors, evenly around the circle from the right.
 * @param {number} count
 * @returns {Point[]}
 */
export function directions(count) {
  // Rounded, since engines differ in the last digits of sines.
  const round = (/** @type {number} */ value) => Math.round(value * 1e6) / 1e6;
  const angles = Array.from({ length: count }, (_, at) => (2 * Math.PI * at) / count);
  return angles.map((angle) => ({ x: round(Math.cos(angle)), y: round(Math.sin(angle)) }));
}
