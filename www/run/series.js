/** Where the letters and squares of a series lie. A copy may be reversed, and may run on round a circle. */

/** @import { SeriesLabel } from '#core' */
/** @import { Run } from './run.js' */

/** @param {SeriesLabel} series The number of letters in one of its copies. */
export const lettersIn = ({ p, closed }) => (closed ? p : p + 1);

/**
 * Where letter `q` of a copy stands. Letters count from 0, as the first copy in A has them.
 * @param {Run} run
 * @param {SeriesLabel} series
 * @param {number} side
 * @param {number} copy
 * @param {number} q
 */
export function positionIn(run, series, side, copy, q) {
  const start = (side === 0 ? series.a : series.b)[copy];
  return run.strands[side].moved(start, series.reversed?.[side][copy] ? lettersIn(series) - 1 - q : q);
}

/**
 * The vertex of square `q` that matches copy `x` in A with copy `y` in B.
 * @param {Run} run
 * @param {SeriesLabel} series
 * @param {number} q
 * @param {number[]} copies
 */
export function cornerOf(run, series, q, [x, y]) {
  const letter = series.reversed?.[0][x] ? q + 1 : q;
  const [i, j] = [x, y].map((copy, side) => positionIn(run, series, side, copy, letter));
  return /** @type {number} */ (run.vertexAt(i, j));
}

/**
 * Which square of the series holds `v`, or -1.
 * @param {Run} run
 * @param {SeriesLabel} series
 * @param {number} v
 */
export function squareIn(run, series, v) {
  const { a, p, reversed, closed } = series;
  for (const copy of [0, 1]) {
    const offset = run.strands[0].distance(a[copy], run.position(v, 0));
    if (offset < 0 || offset >= p) continue;
    return reversed?.[0][copy] ? (2 * p - (closed ? 2 : 1) - offset) % p : offset;
  }
  return -1;
}

/**
 * @param {Uint32Array} table Six numbers for each series: i, i′, j, j′, p, and a bit for each flag.
 * @param {number} index
 * @returns {SeriesLabel}
 */
export function unpackSeries(table, index) {
  const [i, i2, j, j2, p, bits] = table.subarray(6 * index);
  /** @type {SeriesLabel} */
  const series = { a: [i, i2], b: [j, j2], p };
  /** @type {(at: number) => [boolean, boolean]} */
  const pair = (at) => [((bits >> at) & 1) === 1, ((bits >> at) & 2) === 2];
  if (bits > 1) series.reversed = [pair(1), pair(3)];
  if (bits & 1) series.closed = true;
  return series;
}
