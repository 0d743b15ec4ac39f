/** @import { Run } from '../../run/run.js' */

/**
 * Where Approx's duos came from, and how many more each source could hold.
 * @param {Run} run Its G must not be too large to follow.
 */
export function ledgerOf(run) {
  const union = run.event(run.start('expand'));
  if (union.kind !== 'union') throw new Error('Re-expansion must start with the union.');
  const { duos, chosen, upper_bound: bound } = run.answer;
  const { stripped: leaves, improved: found } = union;
  const squares = chosen - leaves - found;
  return { squares, leaves, found, extra: duos - chosen, duos, room: bound - squares - leaves, bound };
}
