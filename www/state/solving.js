import { Cancelled, Crashed, Refused, Solver } from '../solver/client.js';

/** @import { ReadFailure } from '#core' */
/** @import { App } from './app.js' */

/**
 * Keeps `reading`, `failure` and `run` in step with the source and the settings.
 * @param {App} app
 * @param {Solver} [solver]
 * @returns {{ cancel: () => void, retry: () => void }}
 */
export function keepSolved(app, solver = new Solver()) {
  let latest = 0;

  async function solve() {
    const { source, settings } = app.state;
    const mine = ++latest;
    /** @type {App['set']} */
    const set = (patch) => {
      if (mine === latest) app.set(patch);
    };
    solver.cancel();
    set({ busy: {}, stopped: null });
    try {
      set({ reading: await solver.ask(source, 'reading') });
      if (mine !== latest) return;
      set({ run: await solver.run(source, settings, (busy) => set({ busy })), busy: null });
    } catch (error) {
      if (error instanceof Cancelled) set({ busy: null, stopped: 'cancelled' });
      else if (error instanceof Crashed) set({ busy: null, stopped: 'crashed', crash: error.message });
      else if (error instanceof Refused) set({ busy: null, refusal: error.message });
      else if (error instanceof Error) throw error;
      else set({ busy: null, failure: /** @type {ReadFailure} */ (error) });
    }
  }

  app.watch(['source', 'settings'], solve);
  return { cancel: () => solver.cancel(), retry: solve };
}
