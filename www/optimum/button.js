import { fill, h } from '../dom/element.js';

/**
 * "Find the optimum". The search's panel is loaded on first use, and belongs to one run.
 * @param {HTMLElement} element
 * @param {import('../state/app.js').App} app
 */
export function mountOptimum(element, app) {
  /** @type {import('./panel.js').OptimumPanel | null} */
  let panel = null;
  const holder = h('div');
  const button = h('button', { type: 'button', onclick: find }, 'Find the optimum');
  element.append(button, holder);

  async function find() {
    const { run } = app.state;
    const { OptimumPanel } = await import('./panel.js');
    if (!run || run !== app.state.run) return;
    panel ??= new OptimumPanel(holder, app, run);
    app.set({ step: run.steps - 1, playing: false });
    refresh();
    panel.focus();
  }

  function refresh() {
    const { run, step, mode } = app.state;
    if (panel && panel.run !== run) {
      panel.close();
      panel = null;
      fill(holder);
    }
    const open = !!panel && mode === 'watch' && step === panel.run.steps - 1;
    element.classList.toggle('open', open);
    holder.hidden = !open;
    button.hidden = open || mode !== 'watch';
    button.disabled = !run;
    panel?.setVisible(open);
  }
  app.watch(['run', 'step', 'mode'], refresh);
}
