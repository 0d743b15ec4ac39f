/** What a step's figure shows, gathered from the run's events. The core has worked all of it out. */

/** @import { Arrows, Cast, Step } from '#core' */
/** @import { Run } from '../../run/run.js' */

/**
 * @typedef {object} View
 * @property {Run} run
 * @property {number[]} places For each switch, its first position in A. Switch s has arrow s, counted from 1.
 * @property {number[][]} needs For each vertex: s for switch s straight, −s for it crossed, and 0 for none.
 * @property {Arrows} arrows Arrow 0 stands for straight.
 * @property {number[]} worths For each vertex, in hundredths of a duo.
 * @property {number} worth In all.
 * @property {number[][]} [angles] For each vertex, once the arrows have settled.
 * @property {number} [expected] The duos that a random line keeps on average, at the step that shows the chances.
 * @property {number} [bound] Once it is known.
 * @property {number} [pulling] The vertex whose pull is drawn, at the first round of pulling.
 * @property {Cast} [cast] The shadow, at the steps that have a line.
 */

/** The lines through a shadow, one for each degree of half a turn. */
export const LINES = 180;

/**
 * The run's one event of a kind.
 * @template {Step['kind']} Kind
 * @param {Run} run
 * @param {Kind} kind
 */
export const eventOf = (run, kind) =>
  /** @type {Extract<Step, { kind: Kind }>} */ (run.event(run.first(kind)));

/**
 * @param {Run} run
 * @param {number} step From the step that brings in the arrows to the last line.
 * @returns {View}
 */
export function viewAt(run, step) {
  const event = run.event(step);
  const { places, needs } = eventOf(run, 'switches');
  const { arrows, worths, worth } = 'state' in event ? event.state : eventOf(run, 'arrows-settled').state;
  const { angles, expected } = eventOf(run, 'chances');
  const cast = 'line' in event ? ('cast' in event ? event : eventOf(run, 'random-line')).cast : undefined;
  return {
    run,
    places,
    needs,
    arrows: cast?.arrows ?? arrows,
    worths,
    worth,
    cast,
    ...(step >= run.first('arrows-settled') && { angles }),
    ...(step >= run.first('dual-bound') && { bound: run.answer.upper_bound }),
    ...(event.kind === 'chances' && { expected }),
  };
}

/**
 * The positions of a switch's letter in A and in B.
 * @param {Run} run
 * @param {number} place
 */
export function copiesOf(run, place) {
  const inB = Array.from(run.equals(0, place));
  return [Array.from(run.equals(1, inB[0])), inB];
}

/** @param {number[]} needs Of a vertex. Whether it pulls its arrows together, or its only one towards straight. */
export const pullsTogether = ([first, second]) => first < 0 === second < 0;

/** @type {(range: number[], line: number) => boolean} */
export const includes = ([start, end], line) => start <= line && line < end;

/** @param {number[]} angles The three of a vertex, in degrees. */
export const chanceFrom = ([first, second, third]) => Math.max(0, 1 - (first + second + third) / 360);

/** @param {number} value It is written with two decimals, or with one from 100 on. */
export const decimal = (value) =>
  value
    .toLocaleString('en', { maximumFractionDigits: value < 100 ? 2 : 1, signDisplay: 'negative' })
    .replace('-', '−');
