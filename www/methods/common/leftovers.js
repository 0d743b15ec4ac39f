/** The letters that the chosen duos leave over, worked out from the run. */
import { CHOSEN } from '../../run/run.js';

/** @import { Run } from '../../run/run.js' */

/** @type {WeakMap<Run, number>} */
const counted = new WeakMap();

/**
 * How many letters of A have a partner in the end. Every complete matching has as many.
 * @param {Run} run
 */
function matchedLetters(run) {
  const count =
    counted.get(run) ?? run.answer.partner[0].reduce((sum, partner) => sum + Number(partner > 0), 0);
  counted.set(run, count);
  return count;
}

/**
 * For A and for B, how many letters the other string has too few of.
 * @param {Run} run
 */
export const surplusOf = (run) => run.lengths.map((length) => length - matchedLetters(run));

/**
 * How many letters of A get their partner only when the matching is completed, at `step`.
 * @param {Run} run
 * @param {number} step
 */
export function matchedLast(run, step) {
  const covered = new Uint8Array(run.lengths[0] + 1);
  for (let v = 0; v < run.vertexCount; v++) {
    if (run.stateAfter(v, step - 1) !== CHOSEN) continue;
    const start = run.position(v, 0);
    covered[start] = covered[run.strands[0].moved(start, 1)] = 1;
  }
  return matchedLetters(run) - covered.reduce((sum, one) => sum + one, 0);
}
