/** Colour coding: random colourings of B, and a table over the sets of colours. */
import { counted, say, tinted } from '../../words/phrase.js';
import { defineMethod } from '../common/define.js';

/** @import { Note } from '../../run/notes.js' */

/** @type {(chance: number, round: (odds: number) => number) => string} Rounded so that the sentence stays true. */
const oneIn = (chance, round) => `1 in ${round(1 / chance).toLocaleString('en')}`;

/**
 * A numbered tag for the colour of each letter of B. There can be more colours than hues, so the number decides.
 * @param {ArrayLike<number>} colours
 * @returns {Note[]}
 */
const tags = (colours) =>
  Array.from(colours, (colour, at) => ({
    shape: 'tag',
    start: at + 1,
    length: 1,
    colour: /** @type {Note['colour']} */ (`block${colour % 8}`),
    label: `${colour + 1}`,
    means: 'a letter’s colour',
  }));

export default defineMethod({
  id: 'colour-coding',
  name: 'Colour coding',
  facts: {
    authors: 'Beretta, Castelli and Dondi',
    year: 2016,
    ratio: 1,
    promise: 'exact, most likely',
    idea: 'colourful blocks; small answers',
    about:
      'Colours B at random, and looks for blocks that use no colour twice. Its time is exponential in the answer, so it gives up after a handful of duos.',
    trap: { a: 'AAGATAACATACAGGAGCAC', b: 'ACAAGTAACAATCACAAGGG', duos: 11, optimum: 12 },
  },
  phases: [{ id: 'search', name: 'Colour and search', kinds: ['target', 'colours-done'] }],
  code: [
    [0, say`for $d$ = 1, 2, 3, …:`, 'target'],
    [1, say`colour $B$ with 2$d$ colours, at random`, 'colouring'],
    [1, say`find the best colourful blocks`, 'colouring'],
    [1, say`if they keep too few, colour again`, 'given-up'],
    [0, say`keep the best that was found`, 'colours-done'],
  ],
  steps: {
    target: {
      words: ({ d, colours, chance, needed }) => ({
        title: say`Look for ${counted(d, 'duo')}, with ${colours} colours`,
        text: say`${counted(d, 'duo uses', 'duos use')} at most ${colours} letters of $B$. A random colouring gives those all different colours with a chance of
          ${oneIn(chance, Math.ceil)} or better, so try up to ${counted(needed, 'colouring')}.`,
      }),
      why: ({ colours, needed }) => ({
        claim: say`Remembering which letters of $B$ are used takes a table over all sets of letters. Remembering only their colours takes a far smaller one, whatever the length of $B$.`,
        here: say`Here it has ${2 ** colours} sets, and is filled up to ${needed} times.`,
      }),
    },
    colouring: {
      done: true,
      marks: ({ colours, best }, run) => ({
        notes: { alone: true, rows: [[], tags(colours)] },
        focus: best.slice(0, 1).flatMap(({ a, b }) => run.vertexAt(a, b) ?? []),
      }),
      words: ({ d, attempt, duos, found }) => ({
        title: say`Colouring ${attempt} ${found ? 'shows' : 'shows only'} ${counted(duos, 'duo')}`,
        text: say`Each letter of $B$ has a numbered colour. ${duos === 0 ? 'No block can avoid using a colour twice' : say`${tinted('accent', 'These blocks')} keep the most duos that can be kept without using a colour twice`}.
          ${found ? say`That reaches the target of ${d}.` : say`That is short of the target of ${d}, so colour again.`}`,
      }),
      why: ({ colourful, duos }) => ({
        claim: say`Blocks with no colour in common can’t overlap in $B$. So one pass along $A$, keeping the best for each set of colours, finds a valid answer.`,
        here: say`Here it picks from ${counted(colourful.length, 'longest colourful stretch', 'longest colourful stretches')}, and keeps ${duos}.`,
      }),
    },
    'given-up': {
      words: ({ d, tried, risk, finished }) => ({
        title: say`After ${counted(tried, 'colouring')}, none has shown ${counted(d, 'duo')}`,
        text: finished
          ? say`If that many could be kept, so many failures would have a chance of ${oneIn(risk, Math.floor)} at most. So there is most likely no such answer, though this proves nothing.`
          : say`The budget of work is spent, before enough colourings were tried. A larger answer may well exist.`,
      }),
      why: ({ tried, risk }) => ({
        claim: say`Colourings are independent, so their chances of failing multiply.`,
        here: say`Here ${tried} of them all fail with a chance of at most ${Number(risk.toPrecision(2))}, if the duos exist.`,
      }),
    },
    'colours-done': {
      done: true,
      words: ({ duos, optimal }) => ({
        title: say`Keep the best found: ${counted(duos, 'duo')}`,
        text: optimal
          ? say`That meets the upper bound, so there is no need to look for more.`
          : say`The colours have done their work, and are dropped.`,
      }),
      why: ({ duos }) => ({
        claim: say`Chance can make the search miss an answer, but never accept a wrong one.`,
        here: say`Here ${counted(duos, 'duo')} can certainly be kept.`,
      }),
    },
  },
  argument: say`If $d$ duos can be kept, some colouring soon gives their letters different colours, and the table then finds them. A failed search makes a larger answer unlikely, but proves nothing.`,
});
