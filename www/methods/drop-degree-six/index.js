/** The refuted 1.6 claim: local improvement after deleting the vertices of degree 6. */
import { counted, say, tinted } from '../../words/phrase.js';
import { defineMethod } from '../common/define.js';
import { SEARCH } from '../local/index.js';

export default defineMethod({
  ...SEARCH,
  id: 'drop-degree-six',
  name: 'Without degree 6',
  facts: {
    authors: 'Boria, Kurpisz, Leppänen and Mastrolilli',
    year: 2014,
    ratio: 1.6,
    promise: 'refuted',
    pairsOnly: true,
    refuted: true,
    idea: 'a shortcut that fails',
    about:
      'Deletes the vertices of degree 6, then searches. That was claimed to give 1.6 + ε, but it can lose every optimum, so no ratio is claimed.',
    settings: ['t'],
    trap: { a: 'abcdefbcde', b: 'fbcdeabcde', duos: 6, optimum: 8 },
  },
  phases: [{ id: 'drop', name: 'Delete degree 6', kinds: ['drop-degree-six'] }, ...SEARCH.phases],
  code: [[0, say`delete each vertex of degree 6`, 'drop-degree-six'], ...SEARCH.code],
  steps: {
    ...SEARCH.steps,
    'drop-degree-six': {
      idle: ({ count }) => count === 0,
      marks: () => ({ degrees: true }),
      words: ({ count }) =>
        count === 0
          ? {
              title: say`No vertex has degree 6`,
              text: say`So nothing is deleted, and this is plain local improvement.`,
            }
          : {
              title: say`Delete ${counted(count, 'vertex', 'vertices')} of degree 6`,
              text: say`For $k$ = 2, what is left after ${tinted('bad', 'deleting')} has degree 5 at most, where the search promises 1.6 + ε. But the optimum may need what was deleted.`,
            },
      why: ({ count }) => ({
        claim: say`This step is not sound. It was claimed that some optimum avoids these vertices, and Figure 2.1 of Xu et al. has strings where none does.`,
        here: say`Here it deletes ${count}.`,
      }),
    },
  },
  argument: say`The search is within 1.6 + ε of the best set that avoids the deleted vertices. That set can be smaller than the optimum, so nothing follows.`,
});
