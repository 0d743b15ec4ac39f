import { fill, h } from '../dom/element.js';

/** @import { OptimumPanel } from './panel.js' */

/**
 * At the last step, the method's result stands beside the best that a short search finds. "Find the
 * optimum" goes there and searches on. The panel is loaded on first use, and belongs to one run.
 * @param {HTMLElement} element
 * @param {import('../state/app.js').App} app
 */
export function mountOptimum(element, app) {
  /** @type {OptimumPanel | null} */
  let panel = null;
  const holder = h('div');
  const button = h('button', { type: 'button', onclick: find }, 'Find the optimum');
  element.append(holder, button);

  /** @returns {Promise<OptimumPanel | null>} None if the run has changed meanwhile. */
  async function load() {
    const { run } = app.state;
    const { OptimumPanel } = await import('./panel.js');
    if (!run || run !== app.state.run) return null;
    panel ??= new OptimumPanel(holder, app, run);
    refresh();
    return panel;
  }

  async function find() {
    app.set({ step: Infinity, playing: false });
    (await load())?.searchOn();
    refresh();
  }

  function refresh() {
    const { run, step, mode } = app.state;
    if (panel && panel.run !== run) {
      panel.close();
      panel = null;
      fill(holder);
    }
    const open = mode === 'watch' && step + 1 === run?.steps && !('embed' in document.body.dataset);
    element.classList.toggle('open', open);
    holder.toggleAttribute('hidden', !open);
    button.toggleAttribute('hidden', mode !== 'watch' || (open && (run.answer.optimal || !!panel?.asked)));
    button.disabled = !run;
    panel?.setVisible(open);
    if (open && !panel) load();
  }
  app.watch(['run', 'step', 'mode'], refresh);
}
