/** Greedy: the longest common substring first. */
import { say } from '../../words/phrase.js';
import { defineMethod } from '../common/define.js';
import { TAKING } from './steps.js';

export default defineMethod({
  id: 'greedy',
  name: 'Greedy',
  facts: {
    authors: 'Chrobak, Kolman and Sgall',
    year: 2004,
    ratio: 3,
    promise: '3',
    idea: 'longest common stretch first',
    about:
      'Makes the longest common substring a block, and repeats on what is left. It never goes back on a choice.',
    trap: { a: 'abbcda', b: 'dabcab', duos: 1, optimum: 3 },
  },
  phases: [{ id: 'streaks', name: 'Take streaks', kinds: ['streak', 'streaks-taken'] }],
  code: [
    [0, say`while some duo is still free:`, 'streaks-taken'],
    [1, say`take a longest streak`, 'streak'],
    [1, say`rule out what needs its letters`, 'streak'],
  ],
  steps: TAKING,
  argument: say`Each streak of $s$ ≥ 2 duos costs the optimum at most 2$s$ + 2 ≤ 3$s$. A streak of one costs at most 3, because the leftmost is taken.`,
});
