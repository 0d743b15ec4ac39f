/** The control that picks the method, and the offer of one that suits the strings better. */
import { fill, h } from '../dom/element.js';
import { menu } from '../dom/menu.js';
import { loadMethod } from '../methods/index.js';
import { pickMethod } from '../state/picking.js';

/** @import { App } from '../state/app.js' */

/**
 * @param {HTMLElement} element
 * @param {App} app
 */
export function mountMethodMenu(element, app) {
  const root = menu('Method', async (close) => (await import('./method-menu.js')).methodMenu(app, close));
  const name = h('b');
  fill(/** @type {HTMLElement} */ (root.firstElementChild), h('span', {}, 'Method '), name);
  element.append(root);
  app.watch(['settings'], async ({ settings }) => {
    const method = await loadMethod(settings.method).catch(() => null);
    if (settings === app.state.settings) name.textContent = method?.name ?? '';
  });
}

/**
 * @param {HTMLElement} element
 * @param {App} app
 */
export function mountStreaksOffer(element, app) {
  const onclick = () => {
    document.querySelector('#method')?.querySelector('button')?.focus();
    pickMethod(app, 'streaks');
  };
  /** @type {import('../run/run.js').Run | null} */
  let shown = null;
  app.watch(['run', 'mode', 'step', 'search'], ({ run, mode, step, search }) => {
    if (!run) return;
    // It is offered before the run and after it, unless no method could do better.
    const optimal = run.answer.duos === (search?.bound ?? run.answer.upper_bound);
    const timely = step === 0 || step === run.steps - 1;
    const offered = mode === 'watch' && !!run.method.facts.pairsOnly && run.k > 2 && timely && !optimal;
    if (run === shown && offered === element.hasChildNodes()) return;
    shown = run;
    fill(
      element,
      offered &&
        h(
          'p',
          {},
          `A letter occurs ${run.k.toLocaleString('en')} times, so ${run.method.name} has no guarantee. `,
          run.plain && 'Streaks comes within 8/3 of the best. ',
          h('button', { type: 'button', class: 'link', onclick }, 'Switch to Streaks'),
        ),
    );
  });
}
