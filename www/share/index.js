import { h, slot } from '../dom/element.js';
import { menu } from '../dom/menu.js';
import { followAddress, keepAddress } from './address.js';
import { mountEmbed } from './embed.js';

export { openAddress } from './address.js';
export { openingFragment } from './location.js';
export { openIfSaved } from './open.js';

const unloaded = () =>
  h(
    'p',
    { class: 'menu-field' },
    'This menu could not be loaded. Check the connection, and reload the page.',
  );

/**
 * @param {import('../state/app.js').App} app
 * @param {import('../figures/figures.js').Figures} figures
 */
export function mountSharing(app, figures) {
  followAddress(app);
  if (document.body.dataset.embed) return mountEmbed(app);
  keepAddress(app);
  slot('tools').append(
    menu('Share', (close) => import('./menus/share.js').then((code) => code.shareMenu(app, close), unloaded)),
    menu('Export', () => import('./menus/export.js').then((code) => code.exportMenu(app, figures), unloaded)),
  );
}
