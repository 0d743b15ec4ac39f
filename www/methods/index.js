/** The methods that can be stepped through. All but Approx are fetched when they are first needed. */
import approx from './approx/index.js';

/** @import { Method as MethodId } from '#core' */
/** @import { Method } from '../run/method.js' */
/** @import { Settings } from '../state/app.js' */

/** @type {Partial<Record<MethodId, { load: () => Promise<{ default: Method }>, defaults?: Partial<Settings> }>>} */
const FOLDERS = {
  approx: { load: async () => ({ default: approx }) },
  streaks: { load: () => import('./streaks/index.js'), defaults: { t: 2, q: 3 } },
  greedy: { load: () => import('./greedy/index.js') },
  local: { load: () => import('./local/index.js') },
  'drop-degree-six': { load: () => import('./drop-degree-six/index.js') },
  'lp-rounding': { load: () => import('./lp-rounding/index.js') },
  'vector-rounding': { load: () => import('./vector-rounding/index.js') },
  triplets: { load: () => import('./triplets/index.js') },
  'five-for-six': { load: () => import('./five-for-six/index.js') },
  swaps: { load: () => import('./swaps/index.js') },
  parity: { load: () => import('./parity/index.js') },
  'hitting-set': { load: () => import('./hitting-set/index.js') },
  'colour-coding': { load: () => import('./colour-coding/index.js') },
};

export const METHOD_IDS = /** @type {MethodId[]} */ (Object.keys(FOLDERS));

/** @param {MethodId} [id] */
export async function loadMethod(id = 'approx') {
  const folder = FOLDERS[id];
  if (!folder) throw new Error(`The method ${id} has no steps.`);
  return (await folder.load()).default;
}

export const loadMethods = () => Promise.all(METHOD_IDS.map(loadMethod));

/**
 * A method as the command runs it when given no other setting.
 * @param {MethodId} [method]
 * @returns {Settings}
 */
export const settingsOf = (method = 'approx') => ({
  t: 3,
  epsilon: 0,
  ...(method !== 'approx' && { method }),
  ...FOLDERS[method]?.defaults,
});
