import { update } from '../dom/element.js';
import { Figures } from '../figures/figures.js';
import { frameAt } from '../run/frame.js';

/** @import { Frame } from '../run/frame.js' */

/**
 * Keeps the figures showing the page's step, in the page's style.
 * @param {HTMLElement} element
 * @param {import('../state/app.js').App} app
 * @param {import('../figures/figure.js').Core} core
 */
export function mountFigures(element, app, core) {
  const { embed } = document.body.dataset;
  const only = embed === 'H' || embed === 'G' ? embed : undefined;
  const figures = new Figures(element, { core, only, onLayout: (layout) => app.set({ layout }) });

  /** @type {Frame | null} What the user last made of a step's own figure. It survives a look at other steps. */
  let changed = null;
  figures.onChange = (frame) => {
    if (frame.handle && !app.state.frame) app.set({ handle: frame.handle.at });
    else changed = frame;
  };
  app.watch(['layout', 'look', 'details'], ({ layout, look, details }) =>
    figures.restyle({ layout, look, details }),
  );
  app.watch(['run', 'step', 'handle', 'frame'], ({ run, step, handle, frame }) => {
    // Without a run, whatever was showing stays, dimmed.
    for (const picture of element.querySelectorAll('.canvas, .figure-bar, .figure-foot'))
      picture.toggleAttribute('inert', !run);
    if (!run) return;
    // The figures have moved their handle already.
    const now = figures.frame;
    if (!frame && now?.run === run && now.step === step && now.handle?.at === handle) return;
    if (changed?.run !== run) changed = null;
    const shown = frame ?? (changed?.step === step ? changed : frameAt(run, step, handle));
    update(document.body, 'data-at', shown.built === 'letters' && only !== 'G' ? 'opening' : '');
    figures.show(shown);
  });
  return figures;
}
