/** Hitting set: cut every word that the two strings have unequally often. */
import { spelled } from '../../layout/text.js';
import { counted, listed, say, tinted } from '../../words/phrase.js';
import { defineMethod } from '../common/define.js';

/** @import { Note } from '../../run/notes.js' */
/** @import { Run } from '../../run/run.js' */

/** @type {(places: ArrayLike<number>, colour: Note['colour'], means: string) => Note[]} */
const cutsAt = (places, colour, means) =>
  Array.from(places, (start) => ({ shape: 'cut', start, length: 1, colour, means }));

/**
 * The cuts that earlier steps made in one string.
 * @param {Run} run
 * @param {number} step
 * @param {number} side
 */
function earlierCuts(run, step, side) {
  const notes = [];
  for (let earlier = step - 1; earlier >= run.start('cut'); earlier--) {
    const event = run.event(earlier);
    if (event.kind === 'balanced') return cutsAt(event.cuts[side], 'ink', 'a cut');
    if (event.kind === 'unbalanced') notes.push(cutsAt(event.cuts[side], 'ink', 'a cut'));
  }
  return notes.flat();
}

/** @type {(run: Run, word: string[]) => import('../../words/phrase.js').Phrase} */
const written = (run, word) => [
  { letters: spelled(word.length > 16 ? [...word.slice(0, 8), '…', ...word.slice(-3)] : word, run.words) },
];

/** @param {number} count */
const has = (count) =>
  ['lacks it', 'has it once', 'has it twice'][count] ?? `has it ${count.toLocaleString('en')} times`;

export default defineMethod({
  id: 'hitting-set',
  name: 'Hitting set',
  facts: {
    authors: 'Kolman and Waleń',
    year: 2007,
    ratio: Infinity,
    promise: '4k in blocks',
    idea: 'cut every unbalanced word',
    about:
      'Finds a word that the strings have unequally often, and cuts its first and last duo everywhere. It bounds the blocks, but may keep no duo at all.',
    trap: { a: 'ababab', b: 'bababa', duos: 0, optimum: 4 },
  },
  phases: [
    { id: 'cut', name: 'Cut unbalanced words', kinds: ['unbalanced', 'balanced'] },
    { id: 'pieces', name: 'Pair the pieces', kinds: ['pieces'] },
  ],
  code: [
    [0, say`while an uncut word is unbalanced:`, 'balanced'],
    [1, say`take a shortest one`, 'unbalanced'],
    [1, say`cut its end duos, everywhere`, 'unbalanced'],
    [0, say`pair equal pieces from the left`, 'pieces'],
  ],
  steps: {
    unbalanced: {
      marks: ({ word, places, cuts }, run, step) => ({
        notes: {
          alone: true,
          at: [0, 1].map((side) => places[side][0] ?? places[1 - side][0]),
          rows: [0, 1].map((side) => [
            ...places[side].map(
              /** @returns {Note} */
              (start) => ({ shape: 'box', start, length: word.length, colour: 'cause', means: 'the word' }),
            ),
            ...earlierCuts(run, step, side),
            ...cutsAt(cuts[side], 'bad', 'a new cut'),
          ]),
        },
      }),
      words: ({ word, places, duos, cuts }, run) => ({
        title: say`${tinted('cause', written(run, word))} is unbalanced`,
        text: say`$A$ ${has(places[0].length)} and $B$ ${has(places[1].length)}, so any answer must cut it somewhere. Not knowing
          where, cut every ${listed(duos, (duo) => written(run, duo))} in both strings: ${tinted('bad', counted(cuts[0].length + cuts[1].length, 'new cut'))}.`,
      }),
      why: ({ cuts }, run) => ({
        claim: say`If no copy of a word were cut, the blocks would carry every copy across, and the counts would agree. So the optimum has a cut in it, and we pay at most 2$k$ cuts in each string for that one.`,
        here: say`Here $k$ = ${run.k}, and we pay ${cuts[0].length} in $A$ and ${cuts[1].length} in $B$.`,
      }),
    },
    balanced: {
      done: true,
      marks: ({ cuts }) => ({
        notes: { alone: true, rows: cuts.map((side) => cutsAt(side, 'ink', 'a cut')) },
      }),
      words: ({ charged, cuts, finished }) => ({
        title: finished ? say`Every uncut word is balanced` : say`The search was stopped`,
        text:
          charged === 0
            ? say`The strings have every word of two or more letters equally often, so nothing is cut.`
            : say`${counted(charged, 'word')} led to ${counted(cuts[0].length, 'cut')} in $A$ and ${cuts[1].length} in $B$.`,
      }),
      why: ({ charged }) => ({
        claim: say`No two of these words overlap in a duo, so each has a cut of the optimum to itself, in $A$ or in $B$.`,
        here: say`Here the optimum must make at least ${counted(charged, 'cut')} in the two strings together.`,
      }),
    },
    pieces: {
      marks: (_, run, step) => ({
        notes: { alone: true, rows: [0, 1].map((side) => earlierCuts(run, step, side)) },
      }),
      words: ({ blocks, chosen }) =>
        blocks.length === 0
          ? {
              title: say`Only single letters can be paired`,
              text: say`No duo that both strings have is left uncut.`,
            }
          : {
              title: say`Pair equal pieces`,
              text: say`The cuts have left ${tinted('good', counted(blocks.length, 'piece'))} of two or more letters in $A$, and the same in $B$. Pairing them off keeps ${counted(chosen.length, 'duo')}.`,
            },
      why: ({ blocks }) => ({
        claim: say`A longest piece is a word that both strings have equally often, and only as a whole piece. Pair those off, and the same holds for the next longest.`,
        here: say`Here that pairs ${counted(blocks.length, 'longer piece')}.`,
      }),
    },
  },
  argument: say`If the optimum makes $c$ cuts in each string, at most 2$c$ words are found, and each adds at most 2$k$ cuts. That bounds the blocks, and says nothing of the duos.`,
});
