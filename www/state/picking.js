import { settingsOf } from '../methods/index.js';

/** @import { Method as MethodId } from '#core' */
/** @import { App } from './app.js' */

/**
 * Another method on the same strings. All begin with the same steps, so those stay. From a later step,
 * it starts at the first step of its own.
 * @param {App} app
 * @param {MethodId} id
 * @param {{ keepResult?: boolean }} [how] With `keepResult`, the result leads to the other method's result.
 */
export function pickMethod(app, id, { keepResult = false } = {}) {
  const { run, step, settings } = app.state;
  if (run && id === (settings.method ?? 'approx')) return;
  const ended = step === Infinity || (keepResult && step + 1 === run?.steps);
  app.set({ settings: settingsOf(id), step: ended ? Infinity : Math.min(step, run ? run.builtAt + 1 : 0) });
}
