/** Which letters are switches, and how a matching sets them. A switch is named by its first position in A. */

/** @import { Answer } from '../../run/answer.js' */
/** @import { Run } from '../../run/run.js' */

/**
 * The switch of the letter at a position, or 0 if that letter can't be matched in two ways.
 * @param {Run} run Its k must be at most 2.
 * @param {number} side
 * @param {number} position
 */
export function switchAt(run, side, position) {
  const there = run.equals(side, position);
  const here = there.length > 0 ? run.equals(1 - side, there[0]) : [];
  return there.length + here.length > 2 ? (side === 0 ? here : there)[0] : 0;
}

/** @type {(run: Run) => number[]} */
export const switchesOf = (run) =>
  run.k > 2
    ? []
    : Array.from({ length: run.lengths[0] }, (_, at) => at + 1).filter((i) => switchAt(run, 0, i) === i);

/** @type {(run: Run, answer: Answer, i: number) => boolean} */
export const isCrossed = (run, answer, i) => answer.partner[0][i] !== run.equals(0, i)[0];
