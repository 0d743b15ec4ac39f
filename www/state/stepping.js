import { motionTime } from '../figures/beats.js';
import { narrate, narrateIdle } from '../words/narrate.js';
import { plainText } from '../words/phrase.js';
import { idleAround } from './idle.js';
import { routineAfter } from './routine.js';

/** @import { App } from './app.js' */
/** @import { Run } from '../run/run.js' */

/** Where each command goes from a step. */
const MOVES = /** @satisfies {Record<string, (step: number, run: Run) => number>} */ ({
  first: () => 0,
  previousPhase(step, run) {
    const [first] = idleAround(run, step);
    return idleAround(run, run.phaseStarts.findLast((start) => start < first) ?? 0)[1];
  },
  previous: (step, run) => idleAround(run, step)[0] - 1,
  next: (step, run) => idleAround(run, step + 1)[1],
  pastRoutine: (step, run) => step + routineAfter(run, step) + 1,
  nextPhase(step, run) {
    const start = run.phaseStarts.find((start) => start > step && start < run.steps);
    return idleAround(run, start ?? run.steps - 1)[1];
  },
  last: (_, run) => run.steps - 1,
});

/** @typedef {keyof typeof MOVES} Move */

/** @param {App} app The lesson turns its own pages, and Play and Compare have no steps. */
export const hasSteps = (app) => ['watch', 'predict'].includes(app.state.mode);

/**
 * What the page says at a step: its own words, or at the last of several idle steps, theirs together.
 * @param {Run} run
 * @param {number} step
 */
export function wordsAt(run, step) {
  const [first, last] = idleAround(run, step);
  return first < last && step === last ? narrateIdle(run, first, last) : narrate(run, step);
}

/**
 * @param {App} app
 * @param {Move} move
 */
export function go(app, move) {
  const { run, step, busy } = app.state;
  if (run) app.set({ step: MOVES[move](step, run), playing: false });
  // The end is known before the run is.
  else if (busy && move === 'last') app.set({ step: Infinity });
}

/** @param {App} app */
export function togglePlaying(app) {
  const { run, step, playing } = app.state;
  if (run) app.set({ playing: !playing, step: !playing && step === app.span()[1] ? 0 : step });
}

/** In milliseconds: a look at the figures, and a word at 215 a minute. */
const [LOOK, WORD] = [1200, 280];
/** After this many steps of one kind in a row, the words are known, and a long phase speeds up. */
const FAMILIAR = 3;
/** In milliseconds: the time that a long phase's familiar steps share, and the least for each. */
const [LONG_PHASE, LEAST] = [60_000, 150];

/**
 * How long a step stays when playing at normal speed, in milliseconds.
 * @param {Run} run
 * @param {number} step
 */
export function readingTime(run, step) {
  const { title, text, aside } = wordsAt(run, step);
  const words = [title, text, aside || []].flatMap((phrase) => plainText(phrase).match(/\S+/g) ?? []);
  const full = Math.max(LOOK, motionTime(run, step)) + WORD * words.length;
  const { kind } = run.event(step);
  for (let back = 1; back <= FAMILIAR; back++)
    if (back > step || run.event(step - back).kind !== kind) return full;
  const [start, end] = run.phaseStarts.slice(run.phase(step));
  return Math.max(LEAST, Math.min(full, LONG_PHASE / (end - start)));
}

/**
 * Advances while `playing` is set.
 * @param {App} app
 */
export function keepPlaying(app) {
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let timer;
  app.watch(['playing', 'step', 'speed'], ({ playing, run, step, speed }) => {
    clearTimeout(timer);
    if (!playing || !run) return;
    if (step === app.span()[1]) return app.set({ playing: false });
    timer = setTimeout(() => app.set({ step: MOVES.next(step, run) }), readingTime(run, step) / speed);
  });
}
