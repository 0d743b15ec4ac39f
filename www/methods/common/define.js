/** Makes a method of its facts and of an entry for each kind of step. What all methods share is added here. */
import { frameBefore } from '../../run/frame.js';
import { indexIn } from '../../run/lists.js';
import { CHOSEN } from '../../run/run.js';
import { byKind, continued } from '../../words/narrate.js';
import { counted, say, tinted } from '../../words/phrase.js';
import { claimed } from './claims.js';
import { sharedFrame } from './frames.js';
import { SHARED } from './narration.js';
import { phasesAround } from './phases.js';
import { SHARED_REASONS } from './reasons.js';

/** @import { Step, StepCount } from '#core' */
/** @import { Frame } from '../../run/frame.js' */
/** @import { Line, Method, Reason } from '../../run/method.js' */
/** @import { Run } from '../../run/run.js' */
/** @import { Narration } from '../../words/narrate.js' */
/** @import { Phrase } from '../../words/phrase.js' */

/**
 * One kind of step.
 * @template Event
 * @typedef {object} Entry
 * @property {boolean} [done] Whether the picture shows the step's outcome, rather than marking what changes.
 * @property {(event: Event) => boolean} [idle] Whether it finds nothing to do. Its title must then say so in a sentence.
 * @property {(event: Event, run: Run, step: number) => Partial<Frame>} [marks]
 * @property {(event: Event, run: Run, step: number) => Omit<Narration, 'lines'>} words
 * @property {(event: Event, run: Run, step: number) => Omit<Reason, 'source'>} why
 */

/** @typedef {{ [Kind in Step['kind']]?: Entry<Extract<Step, { kind: Kind }>> }} Entries */

/**
 * @typedef {Pick<Method, 'id' | 'name' | 'facts' | 'phases' | 'routine' | 'bound'> & {
 *   code: [depth: number, words: Phrase, ...kinds: Step['kind'][]][],
 *   steps: Entries,
 *   argument: Phrase,
 * }} Definition `code` lacks its first and last line, and names the steps that light each. `argument` is for its ratio.
 */

/** @type {(list: ArrayLike<number>, v: number) => boolean} For an ascending list. */
export const has = (list, v) => indexIn(list, v) >= 0;

/** @type {Record<string, [one: string, many?: string]>} */
const MERGED_STEPS = {
  streak: ['streak'],
  improve: ['improvement'],
  replace: ['trade'],
  reduce: ['exchange'],
  coin: ['coin'],
  'shared-coin': ['series', 'series'],
  unbalanced: ['unbalanced word'],
};

/** @param {StepCount} steps */
const moreOf = ({ of, count }) => counted(count, ...MERGED_STEPS[of]).replace(' ', ' more ');

/** @type {Entries} */
const COMMON = {
  more: {
    words: ({ of, count, others = [], chosen }) => ({
      title: say`And ${[{ of, count }, ...others].map(moreOf).join(' and ')}`,
      text: say`The same rule goes on, so the rest is shown as a single step.${chosen.length > 0 && say` Altogether, ${tinted('good', counted(chosen.length, 'vertex comes in', 'vertices come in'))}.`}`,
    }),
    why: ({ count, others = [] }) => ({
      claim: say`Nothing is left out of the run. Only the telling is shortened, once a kind of step has been seen often.`,
      here: say`Here that saves ${counted(
        others.reduce((sum, other) => sum + other.count, count - 1),
        'step',
      )}.`,
    }),
  },
  best: {
    words: ({ duos }) => ({
      title: say`Keep the best found: ${counted(duos, 'duo')}`,
      text: say`The method could not run to its end, so the best set that it had is taken.`,
    }),
    why: ({ duos }) => ({
      claim: say`Every set that the method holds is free of conflicts, so it can stop at any moment with a valid answer.`,
      here: say`Here that set has ${counted(duos, 'vertex', 'vertices')}.`,
    }),
  },
};

/**
 * What a step is about to change.
 * @param {Step} event
 * @param {Frame} before
 * @returns {Pick<Frame, 'role' | 'focus'>}
 */
function changes({ chosen, struck, opened }, before) {
  return {
    role(v) {
      if (has(chosen, v)) return 'enter';
      if (before.state(v) === CHOSEN) return has(struck, v) || has(opened, v) ? 'leave' : undefined;
      return has(struck, v) ? 'killed' : undefined;
    },
    focus: (chosen.length > 0 ? chosen : struck).slice(0, 12),
  };
}

/**
 * @param {Definition} definition
 * @returns {Method}
 */
export function defineMethod({ code, steps, argument, phases, ...rest }) {
  const entries = /** @type {Record<string, Entry<Step> | undefined>} */ ({ ...COMMON, ...steps });
  const source = `${rest.facts.authors} (${rest.facts.year}), reconstructed`;
  /** @type {Line[]} */
  const pseudocode = [
    { depth: 0, words: say`list the ways to keep a duo` },
    ...code.map(([depth, words]) => ({ depth, words })),
    { depth: 0, words: say`match the letters left over` },
  ];
  /** @param {Step} event */
  const linesOf = (event) => {
    const shown = event.kind === 'more' ? [event, ...(event.others ?? [])].map(({ of }) => of) : [event.kind];
    return code.flatMap(([, , ...kinds], at) => (kinds.some((kind) => shown.includes(kind)) ? [at + 2] : []));
  };
  const sharedWords = byKind({
    ...SHARED,
    result: (event, run) => continued(SHARED.result(event, run), claimed(run)),
  });
  const sharedReason = byKind({
    ...SHARED_REASONS,
    result: (_, run) => ({
      source,
      claim: argument,
      here: say`Here it keeps ${counted(run.answer.duos, 'duo')}, against its own bound of ${run.answer.upper_bound}.`,
    }),
  });

  return {
    ...rest,
    credit: `${rest.name}, after ${source}`,
    phases: phasesAround(phases),
    pseudocode,
    frame(run, step) {
      const event = run.event(step);
      const entry = entries[event.kind];
      // Squares are Approx's concern.
      if (!entry) return { ...sharedFrame(run, step), plainSquares: true };
      const frame = frameBefore(run, entry.done ? step + 1 : step);
      return {
        ...frame,
        ...(!entry.done && changes(event, frame)),
        ...entry.marks?.(event, run, step),
        plainSquares: true,
      };
    },
    drawnAfter(run, step) {
      // An answer is drawn on all of G.
      if (step === run.builtAt || step >= run.start('result')) return run.builtAt;
      return entries[run.event(step).kind]?.done ? step : step - 1;
    },
    idle(run, step) {
      const event = run.event(step);
      return entries[event.kind]?.idle?.(event) ?? false;
    },
    narrate(run, step) {
      const event = run.event(step);
      const entry = entries[event.kind];
      return entry ? { ...entry.words(event, run, step), lines: linesOf(event) } : sharedWords(run, step);
    },
    teaching: async () => ({
      reasonFor(run, step) {
        const event = run.event(step);
        const entry = entries[event.kind];
        return entry ? { source, ...entry.why(event, run, step) } : sharedReason(run, step);
      },
    }),
  };
}
