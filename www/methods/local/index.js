/** Local improvement straight on G, without Approx's reductions. */
import { say } from '../../words/phrase.js';
import { defineMethod } from '../common/define.js';
import { improving, isPlainAddition } from '../common/improving.js';

/** @import { Definition } from '../common/define.js' */

const THEOREM = say`With degrees up to $Δ$, a set that neither trades nor the complement can enlarge is within ($Δ$ + 3)/5 + ε of the best, if very large trades are tried.`;

/** @type {Pick<Definition, 'phases' | 'code' | 'steps' | 'routine'>} */
export const SEARCH = {
  phases: [{ id: 'improve', name: 'Local improvement', kinds: ['improve', 'settled', 'complement'] }],
  code: [
    [0, say`repeat, while the set grows:`],
    [1, say`trade, up to $t$ in, while that gains`, 'improve', 'settled'],
    [1, say`try the complement`, 'complement'],
  ],
  steps: improving(THEOREM),
  routine: isPlainAddition,
};

export default defineMethod({
  ...SEARCH,
  id: 'local',
  name: 'Local',
  facts: {
    authors: 'Berman and Fujito',
    year: 1999,
    ratio: 1.8,
    promise: '1.8 + ε',
    pairsOnly: true,
    idea: 'Approx’s search, on all of G',
    about:
      'The search that Approx uses, without first removing squares and leaves. The ratio 1.8 + ε needs k ≤ 2 and enormous trades, so a run claims it only if its bound earns it.',
    settings: ['t'],
    trap: { a: 'abcbdecad', b: 'adecbcabd', duos: 3, optimum: 4 },
  },
  argument: say`${THEOREM} For $k$ = 2, $Δ$ ≤ 6 gives 1.8 + ε.`,
});
