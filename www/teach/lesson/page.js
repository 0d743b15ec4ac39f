/** What a chapter of the lesson is made of. Chapters are data; mode.js shows them. */
import { frameAt } from '../../run/frame.js';
import { DEFAULT_SETTINGS } from '../../state/app.js';

/** @import { Source, Event as TraceEvent } from '#core' */
/** @import { Frame } from '../../run/frame.js' */
/** @import { Run } from '../../run/run.js' */
/** @import { Solver } from '../../solver/client.js' */
/** @import { Phrase } from '../../words/phrase.js' */

/** @typedef {Pick<Solver, 'run' | 'solve'>} Solving */
/** @typedef {{ source: Source, run: Run }} Case Two strings, and Approx's run on them. */

/**
 * One turn of the page: a figure with a note, a question at a step, or a board to play on.
 * @typedef {{ frame: Frame, note: Phrase, extra?: 'accounting' | 'onward' }
 *   | { on: Case, question: number }
 *   | { on: Case, goal: Phrase }} Page
 */

/**
 * @typedef {object} Chapter
 * @property {string} name For the list of chapters.
 * @property {string} title
 * @property {boolean} [onlyH]
 * @property {(solver: Solving) => Promise<{ prose: Phrase[], pages: Page[] }>} write Every number that
 *   it states about an instance comes from the solver.
 */

/**
 * @param {Solving} solver
 * @param {Source} source
 * @returns {Promise<Case>}
 */
export async function caseOf(solver, source) {
  return { source, run: await solver.run(source, DEFAULT_SETTINGS) };
}

/**
 * The first step of a kind, with its event and its frame.
 * @template {TraceEvent['kind']} Kind
 * @param {Run} run
 * @param {Kind} kind
 * @param {(event: Extract<TraceEvent, { kind: Kind }>) => boolean} [test]
 */
export function firstStep(run, kind, test = () => true) {
  for (let step = 0; step < run.steps; step++) {
    const event = /** @type {Extract<TraceEvent, { kind: Kind }>} */ (run.event(step));
    if (event.kind === kind && test(event))
      return { ...event, step, frame: frameAt(run, step), counts: run.countsAfter(step) };
  }
  throw new Error(`The lesson needs a step of kind ${kind}, and this run has none.`);
}
