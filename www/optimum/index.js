import { fill } from '../dom/element.js';

/** @import { OptimumPanel } from './panel.js' */

/**
 * At the last step, the method's result stands beside the best that a search finds. The panel is
 * loaded on first use, and belongs to one run.
 * @param {HTMLElement} element
 * @param {import('../state/app.js').App} app
 */
export function mountOptimum(element, app) {
  /** @type {OptimumPanel | null} */
  let panel = null;

  async function load() {
    const { run } = app.state;
    const { OptimumPanel } = await import('./panel.js');
    if (!run || run !== app.state.run) return;
    panel ??= new OptimumPanel(element, app, run);
    refresh();
  }

  function refresh() {
    const { run, step, mode } = app.state;
    if (panel && panel.run !== run) {
      panel.close();
      panel = null;
      fill(element);
    }
    // Where the method has proven its answer optimal, the step's own words say so.
    const wanted = mode === 'watch' && step + 1 === run?.steps && !run.answer.optimal;
    const open = wanted && !('embed' in document.body.dataset);
    element.toggleAttribute('hidden', !open);
    panel?.setVisible(open);
    if (open && !panel) load();
  }
  app.watch(['run', 'step', 'mode'], refresh);
}
