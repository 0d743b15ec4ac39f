/** The experiment's data: running one trial, summing up many, and writing them as CSV. */
import { answerOrRefusal } from './methods.js';

/** @import { Family, Method } from '#core' */
/** @import { Solver } from '../../solver/client.js' */
/** @import { Settings } from '../../state/app.js' */
/** @import { Contender } from './methods.js' */

/** @typedef {{ family: Family, n: number, seed: number }} Seeded */
/** @typedef {{ method: Method, settings: Settings, duos: number, chosen: number }} Result */

/**
 * `bound` is the lowest of the methods' upper bounds; it is the optimum if `proven`. A method that
 * can't take the strings has no result.
 * @typedef {Seeded & { bound: number, proven: boolean, results: Result[] }} Trial
 */

/** For each method on each instance. */
export const SECONDS = 1;

/**
 * @param {Pick<Solver, 'call' | 'solve'>} solver
 * @param {Seeded} seeded
 * @param {Contender[]} contenders
 * @returns {Promise<Trial>}
 */
export async function runTrial(solver, seeded, contenders) {
  const source = await solver.call('generate', seeded.family, seeded.n, seeded.seed);
  const results = [];
  let bound = Infinity;
  for (const contender of contenders) {
    const answer = await answerOrRefusal(solver, source, contender, SECONDS);
    if (answer instanceof Error) continue;
    results.push({
      method: contender.method,
      settings: contender.settings,
      duos: answer.duos,
      chosen: answer.chosen,
    });
    bound = Math.min(bound, answer.upper_bound);
  }
  return { ...seeded, bound, proven: results.some(({ duos }) => duos === bound), results };
}

/** @type {(trial: Trial, result: Result) => number} At most this, unless the trial is `proven`. */
const ratioOf = ({ bound }, { duos }) => (bound === duos ? 1 : bound / duos);

/**
 * @param {Trial[]} trials
 * @param {Method} method
 * @returns `null` if the method took none of them.
 */
export function summaryOf(trials, method) {
  const dots = trials.flatMap((trial) =>
    trial.results.flatMap((result) =>
      result.method === method ? [{ trial, result, ratio: ratioOf(trial, result) }] : [],
    ),
  );
  if (dots.length === 0) return null;
  return {
    dots,
    mean: dots.reduce((sum, { ratio }) => sum + ratio, 0) / dots.length,
    worst: dots.reduce((worst, dot) => (dot.ratio > worst.ratio ? dot : worst)),
    optimal: dots.filter(({ ratio }) => ratio === 1).length,
  };
}

/**
 * A row for each trial and method. No field is the user's text, so none needs quoting.
 * @param {Trial[]} trials
 */
export function csvOf(trials) {
  const rows = trials.flatMap((trial) =>
    trial.results.map((result) => {
      const [{ family, n, seed, bound, proven }, { method, settings, duos, chosen }] = [trial, result];
      const ratio = ratioOf(trial, result).toFixed(4);
      return [
        family,
        n,
        seed,
        settings.t,
        settings.epsilon,
        method,
        duos,
        chosen,
        bound,
        proven,
        ratio,
        settings.q,
      ];
    }),
  );
  const header = 'family,n,seed,t,epsilon,method,duos,chosen,upper_bound,bound_is_optimum,ratio,q';
  return [header, ...rows, ''].join('\r\n');
}
