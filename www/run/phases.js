/** @import { Event as TraceEvent } from '#core' */

/** @type {{ id: string, name: string, kinds: TraceEvent['kind'][] }[]} */
export const PHASES = [
  { id: 'strings', name: 'Strings', kinds: ['strings'] },
  { id: 'h', name: 'H', kinds: ['bipartite'] },
  { id: 'g', name: 'G', kinds: ['too-large', 'pair', 'vertices', 'conflict', 'conflicts'] },
  { id: 'contract', name: 'Contract squares', kinds: ['contract', 'contracted'] },
  { id: 'strip', name: 'Strip leaves', kinds: ['singletons', 'leaf', 'stripped'] },
  {
    id: 'improve',
    name: 'Local improvement',
    kinds: ['improve', 'settled', 'complement', 'bound', 'deepen'],
  },
  { id: 'expand', name: 'Re-expand', kinds: ['union', 'expand'] },
  { id: 'result', name: 'Result', kinds: ['complete', 'result'] },
];

/** @param {TraceEvent['kind']} kind */
export function phaseOfKind(kind) {
  return PHASES.findIndex(({ kinds }) => kinds.includes(kind));
}
