/** How far marks reach, and cutting off what lies far outside a box. */
import { grown, hull, overlap, polyline, SUBSCRIPT_SCALE } from '../../layout/geometry.js';
import { emWidth } from '../../layout/text.js';

/** @import { Mark } from '../../figures/scene.js' */
/** @import { Box, Point } from '../../layout/geometry.js' */

/** How far outside its box a mark may reach. A zoomed view has edges longer than TeX's largest length. */
const SLACK = 200;

/**
 * A generous estimate of the width of a text mark.
 * @param {Mark} mark
 */
export function textWidth({ text = '', sub = '', plain, geo }) {
  if (plain) return geo[2] * (0.64 * text.length - 0.3 * (text.match(/[ ,:fijlrt]/g)?.length ?? 0));
  return geo[2] * (emWidth(text) + SUBSCRIPT_SCALE * emWidth(sub));
}

/**
 * A path's pieces, each with the points that it adds.
 * @param {Mark} mark
 * @returns {{ op: string, points: Point[] }[]}
 */
export function piecesOf({ ops = '', geo }) {
  let at = 0;
  const point = () => ({ x: geo[at++], y: geo[at++] });
  return [...ops].map((op) => ({
    op,
    points: op === 'Z' ? [] : op === 'Q' ? [point(), point()] : [point()],
  }));
}

/**
 * A path as straight segments, without the one that closes it.
 * @param {Mark} mark
 */
function segmentsOf(mark) {
  let from = { x: 0, y: 0 };
  return piecesOf(mark).flatMap(({ op, points }) => {
    const to = points.at(-1) ?? from;
    const line = op === 'M' || op === 'Z' ? [] : polyline(from, op === 'Q' ? points[0] : null, to);
    from = to;
    return line.slice(1).map((end, at) => [line[at], end]);
  });
}

/**
 * @param {Mark} mark
 * @returns {Box}
 */
export function boundsOf(mark) {
  const [x, y, size, height] = mark.geo;
  const edge = mark.stroke ? (mark.width ?? 0) / 2 : 0;
  /** @type {(left: number, top: number, right: number, bottom: number) => Box} */
  const box = (left, top, right, bottom) => grown({ left, top, right, bottom }, edge);
  if (mark.shape === 'circle') return box(x - size, y - size, x + size, y + size);
  if (mark.shape === 'rect') return box(x, y, x + size, y + height);
  if (mark.shape === 'path')
    return hull(segmentsOf(mark).flatMap((ends) => ends.map(({ x, y }) => box(x, y, x, y))));
  const width = textWidth(mark);
  const left = x - width * { start: 0, middle: 0.5, end: 1 }[mark.anchor ?? 'middle'];
  return box(left, y - (mark.sub ? 0.6 : 0.85) * size, left + width, y + (mark.sub ? 0.36 : 0.25) * size);
}

/** @type {(a: Box, b: Box) => Box} */
export const common = (a, b) => ({
  left: Math.max(a.left, b.left),
  top: Math.max(a.top, b.top),
  right: Math.min(a.right, b.right),
  bottom: Math.min(a.bottom, b.bottom),
});

/** @type {(outer: Box, inner: Box) => boolean} */
export const encloses = (outer, inner) =>
  inner.left >= outer.left &&
  inner.top >= outer.top &&
  inner.right <= outer.right &&
  inner.bottom <= outer.bottom;

/**
 * The marks that show in `box`. They look the same there, and none reaches far outside.
 * @param {Mark[]} marks
 * @param {Box} box
 * @returns {Mark[]}
 */
export function trimmed(marks, box) {
  const limit = grown(box, SLACK);
  return marks.flatMap((mark) => {
    const bounds = boundsOf(mark);
    if (!overlap(bounds, box)) return [];
    if (encloses(limit, bounds) || mark.shape === 'text' || mark.shape === 'circle') return [mark];
    if (mark.shape === 'rect') {
      const [x, y, width, height, corner] = mark.geo;
      const { left, top, right, bottom } = common(limit, {
        left: x,
        top: y,
        right: x + width,
        bottom: y + height,
      });
      return [{ ...mark, geo: [left, top, right - left, bottom - top, corner] }];
    }
    // Filled paths join neighbouring vertices or letters, so they are never long.
    if (mark.fill) return [mark];
    const geo = segmentsOf(mark).flatMap(([from, to]) => clipped(from, to, limit));
    return geo.length > 0 ? [{ ...mark, ops: 'ML'.repeat(geo.length / 4), geo }] : [];
  });
}

/**
 * The part of a segment inside a box, by Liang and Barsky's method: four numbers, or none.
 * @param {Point} from
 * @param {Point} to
 * @param {Box} box
 */
function clipped(from, to, { left, top, right, bottom }) {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  let [enter, leave] = [0, 1];
  for (const [speed, room] of [
    [-dx, from.x - left],
    [dx, right - from.x],
    [-dy, from.y - top],
    [dy, bottom - from.y],
  ]) {
    if (speed < 0) enter = Math.max(enter, room / speed);
    else if (speed > 0) leave = Math.min(leave, room / speed);
    else if (room < 0) return [];
  }
  return enter > leave ? [] : [enter, leave].flatMap((t) => [from.x + t * dx, from.y + t * dy]);
}
