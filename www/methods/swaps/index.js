/** One-for-two swaps. */
import { say } from '../../words/phrase.js';
import { defineMethod } from '../common/define.js';
import { improving, isPlainAddition } from '../common/improving.js';

const argument = say`A chosen vertex conflicts with at most 6 of the optimum. It is the only conflict of at most one of those, or it would be swapped for two. So twice the optimum is at most 7 times the answer.`;

export default defineMethod({
  id: 'swaps',
  name: 'Swaps',
  facts: {
    authors: 'Boria, Cabodi, Camurati, Palena, Pasini and Quer',
    year: 2016,
    ratio: 3.5,
    promise: '3.5',
    idea: 'add one, or trade one for two',
    about:
      'Adds any duo that fits. When none does, it gives up one duo for two, and it stops when neither works.',
    trap: { a: 'abcdabe', b: 'dabeabc', duos: 2, optimum: 5 },
  },
  phases: [{ id: 'improve', name: 'Add and swap', kinds: ['improve', 'settled'] }],
  code: [
    [0, say`repeat, until neither works:`, 'settled'],
    [1, say`add a vertex, or else swap 1 for 2`, 'improve'],
  ],
  steps: improving(argument),
  routine: isPlainAddition,
  argument,
});
