/** Steps that have nothing to do. Those in a row make one stop, at the last of them. */

/** @import { Run } from '../run/run.js' */

/**
 * The first and the last of the idle steps around `step`; or that step twice, if it has work.
 * @param {Run} run
 * @param {number} step
 * @returns {[first: number, last: number]}
 */
export function idleAround(run, step) {
  const isIdle = (/** @type {number} */ at) => at >= 0 && at < run.steps && run.method.idle?.(run, at);
  let [first, last] = [step, step];
  if (!isIdle(step)) return [first, last];
  while (isIdle(first - 1)) first--;
  while (isIdle(last + 1)) last++;
  return [first, last];
}
