/** A step in words. Each method has its own. */
import { say } from './phrase.js';

/** @import { Run } from '../run/run.js' */
/** @import { Phrase } from './phrase.js' */

/**
 * @typedef {object} Narration
 * @property {Phrase} title One line, which can stand alone.
 * @property {Phrase} text
 * @property {Phrase | false} [aside] Where this differs from the paper.
 * @property {Phrase} [tip] Something to try, which makes no sense on paper.
 * @property {number[]} lines Of the pseudocode.
 * @property {number[]} [inner] Of the lines that it opens into, from 1.
 */

/**
 * @param {Run} run
 * @param {number} step
 * @returns {Narration}
 */
export const narrate = (run, step) => run.method.narrate(run, step);

/**
 * Several steps with nothing to do, told as one. Each one's title becomes a sentence.
 * @param {Run} run
 * @param {number} first
 * @param {number} last
 * @returns {Narration}
 */
export function narrateIdle(run, first, last) {
  const steps = Array.from({ length: last - first + 1 }, (_, at) => narrate(run, first + at));
  return {
    title: say`Steps ${first + 1} ${steps.length === 2 ? 'and' : 'to'} ${last + 1} have nothing to do`,
    text: steps.flatMap(({ title }, at) => say`${at > 0 && ' '}${title}.`),
    lines: steps.flatMap(({ lines }) => lines),
  };
}

/**
 * A function for each kind of event.
 * @template {{ kind: string }} Event
 * @template Result
 * @typedef {{ [Kind in Event['kind']]?: (event: Extract<Event, { kind: Kind }>, run: Run, step: number) => Result }} ByKind
 */

/**
 * Answers for a step by the kind of its event.
 * @template Result
 * @param {Record<string, ((event: any, run: Run, step: number) => Result) | undefined>} table
 * @returns {(run: Run, step: number) => Result}
 */
export const byKind = (table) => (run, step) => {
  const event = run.event(step);
  const entry = table[event.kind];
  if (!entry) throw new Error(`${run.method.name} has no words for a step of kind ${event.kind}.`);
  return entry(event, run, step);
};

/**
 * The narration, with more text after its own.
 * @param {Narration} narration
 * @param {Phrase | false} more
 * @returns {Narration}
 */
export const continued = (narration, more) =>
  more ? { ...narration, text: [...narration.text, ' ', ...more] } : narration;
