/** What can be shown on demand, and the look of the figures. */
import { h, update } from '../dom/element.js';
import { menu } from '../dom/menu.js';
import { toggleDetails } from '../state/preferences.js';

/** @import { App } from '../state/app.js' */

/**
 * @param {string} name
 * @param {string} about
 * @param {boolean} checked
 * @param {() => void} onchange
 */
function choice(name, about, checked, onchange) {
  const input = h('input', { type: 'checkbox', role: 'switch', checked, onchange });
  return h(
    'div',
    { class: 'menu-field menu-switch' },
    h('label', {}, h('span', {}, name), input),
    h('small', {}, about),
  );
}

/**
 * @param {HTMLElement} tools
 * @param {App} app
 * @param {() => void} showKeys
 */
export function mountViewMenu(tools, app, showKeys) {
  app.watch(['details', 'look'], ({ details, look }) => {
    document.body.toggleAttribute('data-indices', details || look === 'paper');
    document.body.toggleAttribute('data-tools', details);
    update(document.body, 'data-style', look);
  });

  /** @param {() => void} close */
  function content(close) {
    function listKeys() {
      close();
      showKeys();
    }
    return h(
      'div',
      {},
      choice(
        'Indices and tools',
        'Numbers the letters, names the vertices, and shows every button and the whole legend.',
        app.state.details,
        () => toggleDetails(app),
      ),
      choice(
        'Paper look',
        'Draws black on white, as the paper does, and opens the pseudocode. Links, embeds and exports keep it.',
        app.state.look === 'paper',
        () => app.set({ look: app.state.look === 'paper' ? 'colour' : 'paper' }),
      ),
      h('button', { type: 'button', id: 'keys', class: 'menu-item', onclick: listKeys }, 'Keys (?)'),
    );
  }
  tools.append(menu('View', content));
}
