/** The methods that can be stepped through. All but Approx are fetched when they are picked. */
import approx from './approx/index.js';

/** @import { Method as MethodId } from '#core' */
/** @import { Method } from '../run/method.js' */

/** @type {Partial<Record<MethodId, () => Promise<{ default: Method }>>>} */
const FOLDERS = {
  approx: async () => ({ default: approx }),
};

export const METHOD_IDS = /** @type {MethodId[]} */ (Object.keys(FOLDERS));

/** @param {MethodId} [id] */
export async function loadMethod(id = 'approx') {
  const load = FOLDERS[id];
  if (!load) throw new Error(`The method ${id} has no steps.`);
  return (await load()).default;
}
