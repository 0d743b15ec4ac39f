/** What Predict and the lesson need of a question. A method supplies them, in its `Teaching`. */

/** @import { Verdict } from '#core' */
/** @import { Phrase } from '../words/phrase.js' */
/** @import { Frame, Marks } from './frame.js' */

/**
 * @typedef {object} Question
 * @property {Phrase} title
 * @property {Phrase} prompt
 * @property {(picks: number[]) => Frame} frame
 * @property {(picks: number[]) => Hint[]} hints Each tells more than the last, and none names a vertex to pick.
 * @property {(verdict: Verdict, picks: number[], told: number) => [Phrase, Frame]} explain `told` counts the
 *   wrong answers and hints so far: what the picks lack is revealed by degrees.
 * @property {number[]} solution The solver's own answer, which is one of the right ones.
 * @property {boolean} [several] Whether picks are collected and then checked, not judged at once.
 * @property {(v: number) => Phrase | false} [refuse] Why a vertex can't be picked, at no cost in score.
 * @property {[name: string, pick: number][]} [choices] Answers that also have a button.
 * @property {boolean} [anyAtLetter] Whether all the vertices at a letter of H mean the same answer.
 * @property {boolean} [concealed] Whether pointing at a vertex would give the answer away.
 */

/** @typedef {{ words: Phrase, marks?: Marks }} Hint */

export {};
