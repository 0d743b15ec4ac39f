/** What the stage asks of a method. Each folder of www/methods/ supplies one. */

/** @import { Method as MethodId, Source } from '#core' */
/** @import { Core } from '../figures/figure.js' */
/** @import { Narration } from '../words/narrate.js' */
/** @import { Phrase } from '../words/phrase.js' */
/** @import { Frame } from './frame.js' */
/** @import { Question } from './question.js' */
/** @import { Run } from './run.js' */

/**
 * @typedef {object} Method
 * @property {MethodId} id
 * @property {string} name
 * @property {string} credit One line, for a title page.
 * @property {Facts} facts
 * @property {Phase[]} phases In order.
 * @property {Line[]} pseudocode A narration's `lines` count these from 1.
 * @property {(run: Run, step: number) => Frame} frame
 * @property {(run: Run, step: number) => Narration} narrate
 * @property {(run: Run, step: number) => Frame['stage']} [stage] Which graph a step starts from, if not G.
 * @property {(run: Run, step: number) => number} [drawnAfter] The step that left the graph as this one draws it, if not the one before.
 * @property {(run: Run, step: number) => number | null} [bound] The bound known by a step, if before the last.
 * @property {(run: Run, step: number) => boolean} [routine] Whether a run of such steps may be taken in one press.
 * @property {(run: Run, step: number) => boolean} [idle] Whether a step only finds that there is nothing to do.
 * @property {() => Promise<Teaching>} teaching
 */

/**
 * @typedef {object} Facts
 * @property {string} authors
 * @property {number} year
 * @property {number} ratio In duos, for the map; `Infinity` if it has none.
 * @property {string} promise Its ratio, as it is written.
 * @property {boolean} [pairsOnly] Whether that needs k ≤ 2.
 * @property {boolean} [refuted]
 * @property {string} idea A few words.
 * @property {string} about
 * @property {('q' | 't' | 'epsilon')[]} [settings] Those that it reads.
 * @property {{ a: string, b: string, duos: number, optimum: number }} trap Strings on which it does badly.
 */

/**
 * A phase starts at the first event of one of its kinds. A kind may name a round too: 'triplet-round 2'.
 * @typedef {{ id: string, name: string, kinds: string[] }} Phase
 */

/**
 * @typedef {object} Reason
 * @property {string} source
 * @property {Phrase} claim
 * @property {Phrase} here The claim, with this instance's values.
 * @property {string} [chapter] Of the lesson, where it is explained at length.
 * @property {(core: Core, source: Source) => Promise<Frame>} [figure] Shown in place of the step's frame.
 */

/** @typedef {{ depth: number, words: Phrase, inner?: Phrase[] }} Line It opens into its `inner` lines. */

/**
 * What only the teaching modes need.
 * @typedef {object} Teaching
 * @property {(run: Run, step: number) => Reason} reasonFor
 * @property {(run: Run) => HTMLElement} [accounting] For the last step of a run that keeps a duo.
 * @property {(run: Run) => number[]} [questionSteps] The steps that Predict stops before, ascending.
 * @property {(run: Run, step: number) => Question} [questionAt]
 */

/**
 * The first step of each phase, and then the number of steps. A phase without steps starts where
 * the next one does.
 * @param {Phase[]} phases
 * @param {Record<string, number>} firstSteps The first step of each kind of event.
 * @param {number} steps
 */
export function phaseStarts(phases, firstSteps, steps) {
  const starts = [steps];
  for (const { kinds } of phases.toReversed())
    starts.unshift(Math.min(starts[0], ...kinds.map((kind) => firstSteps[kind] ?? steps)));
  return starts;
}
