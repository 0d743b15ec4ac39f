/** Who takes part in a comparison: every method that has steps, and the exact one. */
import { loadMethods, settingsOf } from '../../methods/index.js';
import { Refused } from '../../solver/client.js';

/** @import { Method, Source } from '#core' */
/** @import { Facts } from '../../run/method.js' */
/** @import { Solver } from '../../solver/client.js' */
/** @import { Settings } from '../../state/app.js' */

/**
 * @typedef {Pick<Facts, 'about' | 'promise' | 'pairsOnly'> & { method: Method, name: string, settings: Settings }} Contender
 */

/**
 * The method on show runs with the page's settings, and so do those that share Approx's search. The
 * rest run as they do by default.
 * @param {Settings} settings
 * @returns {Promise<Contender[]>}
 */
export async function contenders(settings) {
  const stepped = (await loadMethods()).map(({ id: method, name, facts }) => {
    const usual = settingsOf(method);
    const shared = !settings.method && !usual.q && facts.settings;
    const own =
      method === settings.method
        ? settings
        : shared
          ? { ...usual, t: settings.t, epsilon: settings.epsilon }
          : usual;
    return { ...facts, method, name, settings: own };
  });
  const about = 'Searches until the optimum is proven, which can take time exponential in the length.';
  return [
    ...stepped,
    { method: 'exact', name: 'Exact', about, promise: '1, if it finishes', settings: settingsOf('exact') },
  ];
}

/**
 * A method's answer, or why it can't take the strings.
 * @param {Pick<Solver, 'solve'>} solver
 * @param {Source} source
 * @param {Contender} contender
 * @param {number} seconds
 */
export function answerOrRefusal(solver, source, { settings }, seconds) {
  return solver.solve(source, settings, { seconds }).catch((error) => {
    if (error instanceof Refused) return error;
    throw error;
  });
}
