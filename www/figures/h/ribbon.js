/** The shapes between H's rows: an edge is an S-curve, and a block is a ribbon of them. */
import { clamp, path } from '../scene.js';
import { spanOf } from './blocks.js';

/** @import { Mark, Paint } from '../scene.js' */
/** @import { Block } from './blocks.js' */
/** @import { Row } from './rows.js' */

/** The ops of an edge. Its five points are its ends, its middle and a control point for each half. */
export const CURVE = 'MQQ';
export const RIBBON = 'MQQLQQZ';

/** The share of the way at which a stub ends. */
const STUB = 0.2;
/** How far beyond the view a ribbon may reach, in pixels. */
const BEYOND = 60;
/** The pixels between the edges that can be pointed at from afar. */
const POINTING = 8;
const TWISTED = { means: 'reversed', sign: { ops: 'MLLLZ', geo: [3, 3, 17, 3, 3, 17, 17, 17] } };

/**
 * @param {number[]} start
 * @param {number[]} end
 * @param {{ sag?: number, straight?: boolean }} shape `sag` lowers its middle.
 */
export function curve([x0, y0], [x1, y1], { sag = 0, straight }) {
  if (straight) return [0, 0.25, 0.5, 0.75, 1].flatMap((t) => [x0 + t * (x1 - x0), y0 + t * (y1 - y0)]);
  const [x, y, rise] = [(x0 + x1) / 2, (y0 + y1) / 2 + sag, 0.27 * (y1 - y0)];
  return [x0, y0, x0, y - rise, x, y, x1, y + rise, x1, y1];
}

/** @type {(left: number[], right: number[]) => number[]} The points of a ribbon between two curves. */
export const ribbonBetween = (left, right) => [
  ...left,
  ...[8, 6, 4, 2, 0].flatMap((at) => right.slice(at, at + 2)),
];

/**
 * The curve between two places. If only one side is `shown`, it is a stub that leans towards the other.
 * @param {Row[]} rows
 * @param {number[]} xs In A and in B.
 * @param {boolean[]} shown
 * @param {number} [sag]
 */
export function curveBetween([a, b], [from, to], shown, sag = 0) {
  const straight = a.manner.paper;
  if (shown[0] && shown[1]) return curve([from, a.dotY], [to, b.dotY], { sag, straight });
  const [lean, drop] = [Math.sign(to - from) * Math.min(9, 0.4 * a.pitch), STUB * (b.dotY - a.dotY)];
  if (shown[0]) return curve([from, a.dotY], [from + lean, a.dotY + drop], { straight });
  return curve([to - lean, b.dotY - drop], [to, b.dotY], { straight });
}

/**
 * A block's ribbon, twisted if the block is reversed, and the curves of its edges.
 * @param {Block} block
 * @param {Row[]} rows
 * @returns {{ name: string, ribbon: Mark[], edges: { places: number[], geo: number[] }[] }}
 */
export function ribbonOf(block, rows) {
  const { a, b, length, reversed, look } = block;
  const { font, pitch, manner } = rows[0];
  const shown = rows.map((row) => {
    const [first, last] = spanOf(block, row.side);
    return last >= row.first - 1 && first <= row.last + 1;
  });
  const [i, j] = [a, b].map((place, side) => rows[side].folding.positionAt(place));
  const name = `${look.name} ${i}-${j} ${length} ${reversed}`;
  if (!shown[0] && !shown[1]) return { name, ribbon: [], edges: [] };

  /** @param {number} q From 0 to `length` - 1, along the block. */
  const placesAt = (q) => [a + q, reversed ? b - q : b + q];
  /** @param {number} q */
  const xsAt = (q) => placesAt(q).map((place, side) => rows[side].xAt(place));
  // A ribbon that runs nearly level would close up to a line, so its edges part vertically instead.
  const [[from, to], height] = [xsAt((length - 1) / 2), rows[1].dotY - rows[0].dotY];
  const slant = reversed ? 0 : clamp((to - from) / (2.5 * height), -1, 1);
  const spread = slant * Math.min(0.2 * height, 0.25 * (length - 1) * pitch, 2 + 3.5 * length);
  /** @param {number} q */
  const curveAt = (q) => {
    const xs = xsAt(q).map((x, side) => (shown[side] ? clamp(x, -BEYOND, rows[side].right + BEYOND) : x));
    return curveBetween(rows, xs, shown, length > 1 ? spread * (0.5 - clamp(q / (length - 1), 0, 1)) : 0);
  };

  // From afar edges aren't drawn, and a few are enough to point at.
  const offsets = offsetsInView(block, rows, shown, font ? 1 : Math.ceil(POINTING / pitch));
  const edges = offsets.map((q) => ({ places: placesAt(q), geo: curveAt(q) }));
  if (font && (length === 1 || (manner.paper && (look.settled || look.inH === 'dashed'))))
    return { name, ribbon: [], edges };

  const margin = font ? 0 : 0.5;
  const [left, right] = [curveAt(-margin), curveAt(length - 1 + margin)];
  const dashed = look.inH === 'dashed';
  /** @type {(kind: string, paint: Paint) => Mark} */
  const shape = (kind, paint) => path(`${kind} ${name}`, RIBBON, ribbonBetween(left, right), paint);
  const shade = look.pale ? 0.09 : manner.paper ? 0.14 : look.settled ? 0.26 : 0.38;
  const tint = dashed ? 0.08 : font ? shade : 1.5 * Math.max(shade, look.pale ? 0 : 0.36);
  const outline = font ? {} : { stroke: look.colour, width: block.noted ? 1.6 : look.pale ? 0.2 : 0.6 };
  const ribbon = shape('ribbon', {
    fill: look.colour,
    tint,
    dashed,
    ...(reversed && !dashed ? TWISTED : { means: look.ofBlock ?? look.name }),
    ...outline,
  });
  // A ribbon veils those under it, so that the eye can follow it through a crowd.
  const veiled = font && !dashed && !look.pale && !manner.paper && shown[0] && shown[1];
  return { name, ribbon: veiled ? [shape('veil', { fill: 'paper', tint: 0.82 }), ribbon] : [ribbon], edges };
}

/**
 * The offsets along a block of the edges that can be seen.
 * @param {Block} block
 * @param {Row[]} rows
 * @param {boolean[]} shown
 * @param {number} stride
 */
function offsetsInView({ a, b, length, reversed }, [rowA, rowB], shown, stride) {
  const ranges = [
    [rowA.first - a, rowA.last - a],
    reversed ? [b - rowB.last, b - rowB.first] : [rowB.first - b, rowB.last - b],
  ].filter((_, side) => shown[side]);
  const low = Math.max(0, ...ranges.map(([from]) => from - 1));
  const high = Math.min(length - 1, ...ranges.map(([, to]) => to + 1));
  const count = Math.max(0, Math.ceil((high - low + 1) / stride));
  return Array.from({ length: count }, (_, at) => low + Math.floor(((at + 0.5) * (high - low + 1)) / count));
}
