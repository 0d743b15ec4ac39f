/** The control that picks the method. */
import { fill, h } from '../dom/element.js';
import { menu } from '../dom/menu.js';
import { loadMethod } from '../methods/index.js';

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
