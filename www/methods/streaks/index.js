/** Streaks: greedy while streaks are long, and then a finer method on what is still free. */
import { counted, say } from '../../words/phrase.js';
import { defineMethod } from '../common/define.js';
import { GROUPS } from '../common/groups.js';
import { improving, isPlainAddition } from '../common/improving.js';
import { TAKING } from '../greedy/steps.js';

export default defineMethod({
  id: 'streaks',
  name: 'Streaks',
  facts: {
    authors: 'Dudek, Gawrychowski and Ostropolski-Nalewaja',
    year: 2017,
    ratio: 2,
    promise: '8/3, towards 2 + ε',
    idea: 'long streaks, then swaps',
    about:
      'Takes streaks of q duos or more, and searches among the rest. The ratio 8/3 is proved for q = 3 and t ≥ 2; its authors reach 2 + ε with larger q and t.',
    settings: ['q', 't'],
    trap: { a: 'abcbbcda', b: 'cdabbabc', duos: 2, optimum: 5 },
  },
  phases: [
    { id: 'streaks', name: 'Take streaks', kinds: ['streak', 'streaks-taken'] },
    { id: 'rest', name: 'Choose among the rest', kinds: ['live'] },
  ],
  code: [
    [0, say`while a streak has $q$ duos or more:`, 'streaks-taken'],
    [1, say`take a longest one`, 'streak'],
    [1, say`rule out what needs its letters`, 'streak'],
    [0, say`keep only the live vertices`, 'live'],
    [0, say`if $q$ = 2:`],
    [1, say`match groups of two duos`, 'groups', 'group-matching'],
    [1, say`keep half of any that clash`, 'clashes', 'halve'],
    [0, say`if $q$ ≥ 3:`],
    [1, say`trade, up to $t$ in, while that gains`, 'improve', 'settled'],
  ],
  steps: {
    ...TAKING,
    ...GROUPS,
    ...improving(
      say`With no streak of 3 left, a chosen vertex conflicts with at most 4 of the best live set, and is the only conflict of at most one. So trading one for two comes within 2.5.`,
    ),
    live: {
      idle: ({ vertices }) => vertices.length === 0,
      words: ({ vertices, at_most }) =>
        vertices.length === 0
          ? {
              title: say`No vertex is still live`,
              text: say`The letters that are still free can keep no duo, so the second phase has nothing to do.`,
            }
          : {
              title: say`${counted(vertices.length, 'vertex is', 'vertices are')} still live`,
              text: say`A vertex is live, and drawn hollow, while all its letters are free. The second phase chooses among these, and can keep at most ${at_most}.`,
            },
      why: ({ vertices, at_most }) => ({
        claim: say`Long streaks are what makes a vertex conflict with many of the optimum at once. With those gone, a simple search does better than it would on all of $G$.`,
        here: say`Here it has ${counted(vertices.length, 'vertex', 'vertices')} to search, which hold at most ${at_most}.`,
      }),
    },
  },
  routine: isPlainAddition,
  argument: say`The first phase loses a factor of at most 2 + 2/$q$, which is 8/3 at $q$ = 3. The second loses at most 2.5 there, or 2 at $q$ = 2. The worse of the two phases holds for the whole.`,
});
