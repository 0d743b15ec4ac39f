/** What the method's control opens: the list, and behind it the current method with its settings. */
import { h } from '../dom/element.js';
import { addStyles } from '../dom/styles.js';
import { loadMethods, settingsOf } from '../methods/index.js';
import { MAX_T } from '../state/app.js';
import { pickMethod } from '../state/picking.js';
import { counted } from '../words/phrase.js';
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
  const heading = h(
    'p',
    { class: 'menu-heading' },
    h('span', {}, 'Method'),
    h('span', {}, 'optimum ÷ answer, at worst'),
  );
  const list = h('div', { class: 'method-list' }, heading, ...rows);
  const about = card(app, current, close);
  const turn = h('button', { type: 'button', class: 'menu-item turn', onclick: () => show(!about.hidden) });
  /** @param {boolean} listed */
  function show(listed) {
    [list.hidden, about.hidden] = [!listed, !!listed];
    const settings = current.facts.settings ? ', and its settings' : '';
    turn.textContent = listed ? `About ${current.name}${settings}` : 'Back to the methods';
  }
  show(true);
  return h('div', { class: 'method-menu' }, list, about, turn);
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
    h(
      'p',
      {},
      h('b', {}, name),
      h('small', {}, ` ${authors}, ${year}${id === 'approx' ? '' : '; reconstructed here'}`),
    ),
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
