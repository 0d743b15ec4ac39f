/** Parity: the best of four ways to lay dominoes on the two strings. */
import { counted, listed, say, tinted } from '../../words/phrase.js';
import { defineMethod } from '../common/define.js';

/** @import { Frame } from '../../run/frame.js' */
/** @import { Note } from '../../run/notes.js' */
/** @import { Run } from '../../run/run.js' */

const CLASSES = ['odd/odd', 'odd/even', 'even/odd', 'even/even'];

/** @param {boolean} odd */
const parity = (odd) => (odd ? 'odd' : 'even');

/**
 * @param {ArrayLike<number>} starts
 * @param {boolean} odd
 * @returns {Note[]}
 */
const dominoes = (starts, odd) =>
  Array.from(starts, (start) => ({
    shape: odd ? 'box' : 'bracket',
    start,
    length: 2,
    colour: 'cause',
    means: `${parity(odd)} domino`,
  }));

/**
 * @param {{ odd_a: boolean, odd_b: boolean, vertices: number[] }} event
 * @param {Run} run
 * @returns {Partial<Frame>}
 */
function ofClass({ odd_a, odd_b, vertices }, run) {
  const all = run.event(run.start('dominoes'));
  if (all.kind !== 'dominoes') throw new Error('The dominoes must come before their classes.');
  const rows = [dominoes(all.a[odd_a ? 0 : 1], odd_a), dominoes(all.b[odd_b ? 0 : 1], odd_b)];
  return { notes: { rows, alone: true }, focus: vertices.slice(0, 1) };
}

/** @type {(scores: number[], current: number) => import('../../words/phrase.js').Phrase} */
const scoreboard = (scores, current) =>
  listed([...scores.keys()], (at) => {
    const score = say`${CLASSES[at]}${'\u00a0'}${scores[at]}`;
    return at === current ? tinted('accent', score) : score;
  });

export default defineMethod({
  id: 'parity',
  name: 'Parity',
  facts: {
    authors: 'Boria, Kurpisz, Leppänen and Mastrolilli',
    year: 2014,
    ratio: 4,
    promise: '4',
    idea: 'dominoes in two offsets',
    about:
      'Cuts each string into dominoes, starting at odd or at even positions, and pairs equal ones. It keeps the best of the four ways.',
    trap: { a: 'abccbda', b: 'daccbab', duos: 1, optimum: 4 },
  },
  phases: [
    { id: 'dominoes', name: 'Dominoes', kinds: ['dominoes'] },
    { id: 'classes', name: 'Four ways', kinds: ['parity-class'] },
    { id: 'best', name: 'The best way', kinds: ['parity-best'] },
  ],
  code: [
    [0, say`sort the duos into odd and even`, 'dominoes'],
    [0, say`for each parity in $A$ and in $B$:`],
    [1, say`pair equal dominoes from the left`, 'parity-class'],
    [0, say`keep the largest of the four sets`, 'parity-best'],
  ],
  steps: {
    dominoes: {
      marks: ({ a, b }) => ({
        notes: {
          rows: [a, b].map(([odd, even]) => [...dominoes(odd, true), ...dominoes(even, false)]),
          alone: true,
        },
      }),
      words: () => ({
        title: say`Lay dominoes, in two offsets`,
        text: say`Duos that start at odd positions are ${tinted('cause', 'boxed')}, and those at even positions have ${tinted('cause', 'brackets')}. Dominoes of the same
          kind share no letter, so they don’t get in each other’s way.`,
      }),
      why: ({ a }) => ({
        claim: say`Two vertices conflict only if their duos overlap in $A$ or in $B$. With one parity in each string, two duos either coincide or are apart.`,
        here: say`Here $A$ has ${a[0].length} odd and ${a[1].length} even.`,
      }),
    },
    'parity-class': {
      done: true,
      marks: ofClass,
      words: ({ odd_a, odd_b, vertices, scores }) => ({
        title: say`${odd_a ? 'Odd' : 'Even'} in $A$, ${parity(odd_b)} in $B$: ${counted(vertices.length, 'duo')}`,
        text: say`Each domino of $A$ takes the first equal one of $B$ that is still free${vertices.length === 0 && ', but here none has a match'}.${scores.length > 1 && say` The scores so far are ${scoreboard(scores, scores.length - 1)}.`}`,
      }),
      why: ({ vertices }) => ({
        claim: say`Within one class, each word of two letters is kept as often as the poorer string has it. No answer can keep more of that class.`,
        here: say`Here that is ${vertices.length}.`,
      }),
    },
    'parity-best': {
      done: true,
      marks: ofClass,
      words: ({ scores, winner }) => ({
        title: say`Keep the best way: ${CLASSES[winner]}`,
        text: say`The four ways kept ${scoreboard(scores, winner)}. The other three are thrown away.`,
      }),
      why: ({ scores, winner }) => ({
        claim: say`Every duo of the optimum lies in one of the four classes, so the optimum is at most the four scores together.`,
        here: say`Here that is ${scores.join(' + ')} = ${scores.reduce((sum, score) => sum + score)}, and ${scores[winner]} ${scores[winner] === 1 ? 'is' : 'are'} kept.`,
      }),
    },
  },
  argument: say`Some class holds a quarter of the optimum, and the method keeps the most that each class can hold.`,
});
