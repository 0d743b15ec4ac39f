/** What the method's control opens: the list, the current method with its settings, and the map. */
import { h } from '../dom/element.js';
import { addStyles } from '../dom/styles.js';
import { loadMethods, settingsOf } from '../methods/index.js';
import { MAX_T } from '../state/app.js';
import { pickMethod } from '../state/picking.js';
import { counted } from '../words/phrase.js';
import { methodMap } from './method-map.js';
import styles from './method-menu.css' with { type: 'text' };

/** @import { Method } from '../run/method.js' */
/** @import { App } from '../state/app.js' */

addStyles(styles);

const SETTINGS = {
  q: {
    label: 'Shortest streak q',
    about: 'The fewest duos in a streak that is taken outright.',
    min: 1,
    max: MAX_T,
    step: 1,
  },
  t: {
    label: 'Improvement size t',
    about: 'The most vertices that one improvement may add.',
    min: 1,
    max: MAX_T,
    step: 1,
  },
  epsilon: {
    label: 'Slack ε',
    about: 'Approx works on until it has proven the ratio 1.4 + ε.',
    min: 0,
    max: 10,
    step: 'any',
  },
};

const CAVEAT =
  'All but Approx are reconstructed from abstracts and memory, not from the papers’ texts. Left out: Brubach’s 3.25, LP rounding for k ≥ 3, the semidefinite 1.1037 and the 4 for k = 3 in blocks, refined greedy, Cormode and Muthukrishnan’s estimate, and the algebraic exact method.';

/**
 * @param {App} app
 * @param {() => void} close
 */
export async function methodMenu(app, close) {
  const methods = await loadMethods();
  const current = methods.find(({ id }) => id === app.state.settings.method) ?? methods[0];
  /** @param {Method} method */
  const pick = ({ id }) => {
    close();
    pickMethod(app, id);
  };
  const rows = methods.map((method) =>
    h(
      'button',
      {
        type: 'button',
        class: 'menu-item',
        'aria-current': `${method === current}`,
        onclick: () => pick(method),
      },
      h('span', {}, method.name, ' '),
      h('small', {}, method.facts.idea, ' '),
      h('span', { class: 'promise' }, method.facts.promise),
    ),
  );
  return h(
    'div',
    { class: 'method-menu' },
    h(
      'div',
      {},
      h('p', { class: 'menu-heading' }, h('span', {}, 'Method'), h('span', {}, 'optimum ÷ answer, at worst')),
      ...rows,
    ),
    h('div', {}, card(app, current, close), methodMap(methods, current, pick)),
    h('small', {}, CAVEAT),
  );
}

/**
 * @param {App} app
 * @param {Method} method
 * @param {() => void} close
 */
function card(app, { id, name, facts: { authors, year, about, settings = [], trap } }, close) {
  const openTrap = () => {
    close();
    app.open({ a: trap.a, b: trap.b, options: {} }, { settings: settingsOf(id), step: Infinity });
  };
  return h(
    'div',
    { class: 'method-card' },
    h('p', {}, h('b', {}, name), h('small', {}, ` ${authors}, ${year}`)),
    h(
      'p',
      {},
      `${about} `,
      h(
        'button',
        { type: 'button', class: 'link', onclick: openTrap },
        `See it do badly: ${counted(trap.duos, 'duo')} of ${trap.optimum}`,
      ),
    ),
    settings.length > 0 &&
      h('div', { class: 'method-settings' }, ...settings.map((key) => setting(app, key))),
  );
}

/**
 * @param {App} app
 * @param {keyof typeof SETTINGS} key
 */
function setting(app, key) {
  const { label, about, ...limits } = SETTINGS[key];
  const onchange = () =>
    input.reportValidity() &&
    app.set({ settings: { ...app.state.settings, [key]: input.valueAsNumber }, step: 0 });
  /** @type {HTMLInputElement} */
  const input = h('input', {
    type: 'number',
    required: true,
    value: app.state.settings[key],
    onchange,
    ...limits,
  });
  return h('div', {}, h('label', {}, h('span', {}, label), input), h('small', {}, about));
}
