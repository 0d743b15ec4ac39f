/** The two ways to match the copies of a series, as views of one step. */
import { neighboursNow, squareOf } from '../../run/frame.js';
import { CHOSEN } from '../../run/run.js';

/** @import { SeriesLabel } from '#core' */
/** @import { Frame, Role } from '../../run/frame.js' */
/** @typedef {'straight' | 'crossed'} Way */

/** @type {Way[]} */
export const WAYS = ['straight', 'crossed'];

/**
 * The vertices of the first and last squares of a series, the only ones with neighbours outside it.
 * @param {Frame} frame
 * @param {SeriesLabel} series
 */
const endsOf = ({ run }, series) => [...new Set([0, series.p - 1])].flatMap((q) => run.square(series, q));

/**
 * The vertices outside a series that conflict with some inside it, ascending.
 * @param {Frame} frame
 * @param {SeriesLabel} series
 * @param {(v: number) => boolean} [among] Which of those inside count.
 */
export function neighboursOfSeries(frame, series, among = () => true) {
  const marked = { ...frame, series };
  const around = endsOf(frame, series)
    .filter(among)
    .flatMap((v) => neighboursNow(frame, v));
  return [...new Set(around)].filter((v) => squareOf(marked, v) < 0).sort((u, v) => u - v);
}

/**
 * One way filled in, with the neighbours that object to it. Once the choice has been made, only chosen
 * neighbours can object.
 * @param {Frame} frame
 * @param {SeriesLabel} series
 * @param {Way} way
 * @param {(v: number) => boolean} inHalf Whether a vertex of the series belongs to that way.
 * @param {{ decided: boolean, cause?: number | null }} choice
 * @returns {Partial<Frame>}
 */
export function viewOfWay(frame, series, way, inHalf, { decided, cause }) {
  const marked = { ...frame, series };
  /** @param {number} v */
  const counts = (v) => !decided || frame.state(v) === CHOSEN;
  const objectors = neighboursOfSeries(frame, series, inHalf).filter(counts);
  /** @type {(v: number) => Role | undefined} */
  const role = (v) => {
    if (squareOf(marked, v) >= 0) return inHalf(v) ? way : 'spare';
    if (objectors.includes(v)) return decided ? 'blocker' : 'clash';
    return v === cause ? 'cause' : undefined;
  };
  const ends = endsOf(frame, series);
  // A long H slides to the first of these, so that is one with a ribbon.
  const focus = [
    ...ends.filter(inHalf),
    ...ends.filter((v) => !inHalf(v)),
    ...neighboursOfSeries(frame, series).filter(counts),
  ];
  return { series, role, focus, folded: frame.folded, state: frame.state, isNew: undefined };
}
