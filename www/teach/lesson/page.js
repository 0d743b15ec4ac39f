/** What a chapter of the lesson is made of. Chapters are data; mode.js shows them. */
import { frameAt } from '../../run/frame.js';
import { DEFAULT_SETTINGS } from '../../state/app.js';

/** @import { Source, Step } from '#core' */
/** @import { Frame } from '../../run/frame.js' */
/** @import { Run } from '../../run/run.js' */
/** @import { Solver } from '../../solver/client.js' */
/** @import { Phrase } from '../../words/phrase.js' */

/** @typedef {Pick<Solver, 'run' | 'solve' | 'ask' | 'call'>} Solving */
/** @typedef {{ source: Source, run: Run }} Case Two strings, and Approx's run on them. */

/**
 * One idea, in a title, a few paragraphs and a figure. A frame with a figure of its own needs no strings.
 * @typedef {{ title: Phrase, text: Phrase[], tip?: string, extra?: (app: import('../../state/app.js').App) => HTMLElement } & (
 *   | { on?: Case, frame: Frame }
 *   | { on: Case, blocks: 'uncut' | 'answer' }
 *   | { on?: undefined, picture: (open: (chapter: string) => void) => HTMLElement }
 * )} Telling
 */
/** @typedef {{ on: Case, question: number, text: Phrase[] }} Asked Predict's question before this step. */
/**
 * An answer to build by keeping duos in H, or by setting switches, until it is optimal; or switches just to flip.
 * @typedef {{ on: Case, title: Phrase, text: Phrase[], game: 'duos' | 'switches' | 'flips' }} Played
 */
/** @typedef {{ label: Phrase, reply: Phrase, right?: boolean, frame?: Frame }} Choice */
/** @typedef {{ on: Case, title: Phrase, text: Phrase[], frame: Frame, choices: Choice[] }} Chosen */
/** @typedef {Telling | Asked | Played | Chosen} Page */

/**
 * @typedef {object} Chapter
 * @property {string} id In links, so it must not change.
 * @property {string} name For the list of chapters.
 * @property {(solver: Solving) => Promise<Page[]>} write Every number that it states about an instance
 *   comes from the solver.
 */

/**
 * The lesson runs Approx at its default settings, whatever the page has picked.
 * @param {Solving} solver
 * @param {[a: string, b: string]} strings
 * @returns {Promise<Case>}
 */
export async function caseOf(solver, [a, b]) {
  const source = { a, b, options: {} };
  return { source, run: await solver.run(source, DEFAULT_SETTINGS) };
}

/** @type {(text: string) => Phrase} Letters of the lesson's own strings. */
export const written = (text) => [{ letters: text }];

/**
 * The first step of a kind, with its event and its frame.
 * @template {Step['kind']} Kind
 * @param {Run} run
 * @param {Kind} kind
 * @param {(event: Extract<Step, { kind: Kind }>) => boolean} [test]
 */
export function firstStep(run, kind, test = () => true) {
  for (let step = 0; step < run.steps; step++) {
    const event = /** @type {Extract<Step, { kind: Kind }>} */ (run.event(step));
    if (event.kind === kind && test(event))
      return { ...event, step, frame: frameAt(run, step), counts: run.countsAfter(step) };
  }
  throw new Error(`The lesson needs a step of kind ${kind}, and this run has none.`);
}
