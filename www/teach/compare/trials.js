/** The experiment's data: running one trial, summing up many, and writing them as CSV. */
import { METHODS } from './methods.js';

/** @import { Family, Method } from '#core' */
/** @import { Solver } from '../../solver/client.js' */
/** @import { Settings } from '../../state/app.js' */

/** @typedef {{ family: Family, n: number, seed: number }} Seeded */

/**
 * `bound` is the lowest of the methods' upper bounds; it is the optimum if `proven`.
 * @typedef {Seeded & Settings & {
 *   bound: number, proven: boolean, results: { method: Method, duos: number, chosen: number }[],
 * }} Trial
 */

export const SECONDS_FOR_EXACT = 1;

/**
 * @param {Pick<Solver, 'call' | 'solve'>} solver
 * @param {Seeded} seeded
 * @param {Settings} settings
 * @returns {Promise<Trial>}
 */
export async function runTrial(solver, seeded, settings) {
  const source = await solver.call('generate', seeded.family, seeded.n, seeded.seed);
  const results = [];
  let bound = Infinity;
  for (const { method } of METHODS) {
    const seconds = method === 'exact' ? SECONDS_FOR_EXACT : undefined;
    const { duos, chosen, upper_bound } = await solver.solve(source, { ...settings, method }, { seconds });
    results.push({ method, duos, chosen });
    bound = Math.min(bound, upper_bound);
  }
  return { ...seeded, ...settings, bound, proven: results.some(({ duos }) => duos === bound), results };
}

/**
 * The ratio of the method at `index`; at most this, unless the trial is `proven`.
 * @param {Trial} trial
 * @param {number} index
 */
export function ratioOf({ bound, results }, index) {
  return bound === results[index].duos ? 1 : bound / results[index].duos;
}

/**
 * @param {Trial[]} trials At least one.
 * @param {number} index Of a method.
 */
export function summaryOf(trials, index) {
  const ratios = trials.map((trial) => ratioOf(trial, index));
  const worst = Math.max(...ratios);
  return {
    mean: ratios.reduce((sum, ratio) => sum + ratio) / ratios.length,
    worst,
    worstTrial: trials[ratios.indexOf(worst)],
    optimal: ratios.filter((ratio) => ratio === 1).length,
  };
}

/**
 * A row for each trial and method. No field is the user's text, so none needs quoting.
 * @param {Trial[]} trials
 */
export function csvOf(trials) {
  const rows = trials.flatMap((trial) =>
    trial.results.map(({ method, duos, chosen }, index) => {
      const { family, n, seed, t, epsilon, bound, proven } = trial;
      return [
        family,
        n,
        seed,
        t,
        epsilon,
        method,
        duos,
        chosen,
        bound,
        proven,
        ratioOf(trial, index).toFixed(4),
      ];
    }),
  );
  const header = 'family,n,seed,t,epsilon,method,duos,chosen,upper_bound,bound_is_optimum,ratio';
  return [header, ...rows, ''].join('\r\n');
}
