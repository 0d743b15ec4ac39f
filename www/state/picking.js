import { settingsOf } from '../methods/index.js';

/** @import { Method as MethodId } from '#core' */
/** @import { App } from './app.js' */

/**
 * Another method on the same strings. All begin with the same steps, so those stay, and so does the result.
 * @param {App} app
 * @param {MethodId} id
 */
export function pickMethod(app, id) {
  const { run, step, settings } = app.state;
  if (run && id === (settings.method ?? 'approx')) return;
  const ended = step === Infinity || step + 1 === run?.steps;
  app.set({ settings: settingsOf(id), step: ended ? Infinity : Math.min(step, run?.builtAt ?? 0) });
}
