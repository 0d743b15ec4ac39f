/** @import { Phase } from '../../run/method.js' */

/** @type {Phase[]} */
const OPENING = [
  { id: 'strings', name: 'Strings', kinds: ['strings'] },
  { id: 'h', name: 'H', kinds: ['bipartite'] },
  { id: 'g', name: 'G', kinds: ['too-large', 'pair', 'vertices', 'conflict', 'conflicts'] },
];

/**
 * A method's own phases, between those that all have.
 * @param {Phase[]} own
 * @returns {Phase[]}
 */
export const phasesAround = (own) => [
  ...OPENING,
  ...own,
  { id: 'result', name: 'Result', kinds: ['complete', 'result'] },
];
