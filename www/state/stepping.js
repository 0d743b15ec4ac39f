import { routineAfter } from './routine.js';

/** @import { App } from './app.js' */
/** @import { Run } from '../run/run.js' */

/** Where each command goes from a step. */
const MOVES = /** @satisfies {Record<string, (step: number, run: Run) => number>} */ ({
  first: () => 0,
  previousPhase: (step, run) => run.phaseStarts.findLast((start) => start < step) ?? 0,
  previous: (step) => step - 1,
  next: (step) => step + 1,
  pastRoutine: (step, run) => step + routineAfter(run, step) + 1,
  nextPhase: (step, run) =>
    run.phaseStarts.find((start) => start > step && start < run.steps) ?? run.steps - 1,
  last: (_, run) => run.steps - 1,
});

/** @typedef {keyof typeof MOVES} Move */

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

/**
 * Advances while `playing` is set, slowly enough to read, and faster through a long phase.
 * @param {App} app
 */
export function keepPlaying(app) {
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let timer;
  app.watch(['playing', 'step', 'speed'], ({ playing, run, step, speed }) => {
    clearTimeout(timer);
    if (!playing || !run) return;
    if (step === app.span()[1]) return app.set({ playing: false });
    const [start, end] = run.phaseStarts.slice(run.phase(step));
    const pause = Math.max(150, Math.min(2200, 25_000 / (end - start)));
    timer = setTimeout(() => app.set({ step: step + 1 }), pause / speed);
  });
}
