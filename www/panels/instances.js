import { menu } from '../dom/menu.js';

/**
 * The Examples and Random menus.
 * @param {HTMLElement} element
 * @param {import('../state/app.js').App} app
 */
export function mountInstanceMenus(element, app) {
  const menus = () => import('./instance-menus.js');
  element.append(
    menu('Examples', async (close) => (await menus()).examples(app, close)),
    menu('Random', async (close) => (await menus()).random(app, close)),
  );
}
