/** Runs of steps that the method calls routine, and the steps that stand out from them. */

/** @import { Run } from '../run/run.js' */

/** @type {WeakMap<Run, [from: number, to: number]>} The last run of routine steps that was measured. */
const measured = new WeakMap();

/**
 * How many routine steps directly follow `step`.
 * @param {Run} run
 * @param {number} step
 */
export function routineAfter(run, step) {
  const [from, to] = measured.get(run) ?? [0, 0];
  if (from <= step && step < to) return to - step;
  let last = step;
  while (last + 1 < run.steps && run.method.routine?.(run, last + 1)) last++;
  measured.set(run, [step, last]);
  return last - step;
}

/**
 * The steps of the same kind as routine ones that are not routine: trades among additions.
 * @param {Run} run
 * @returns {Promise<number[]>} A long run is read a part at a time, so that the page stays quick.
 */
export async function tradesOf(run) {
  const { routine } = run.method;
  if (!routine) return [];
  const kinds = new Set();
  const trades = [];
  for (let step = 0; step < run.steps; step++) {
    const { kind } = run.event(step);
    if (routine(run, step)) kinds.add(kind);
    else if (kinds.has(kind)) trades.push(step);
    if (step % 2000 === 1999) await new Promise((resume) => setTimeout(resume));
  }
  return trades;
}
