/** The Examples, Random and Settings menus. */
import { h } from '../dom/element.js';
import { menu } from '../dom/menu.js';
import { Solver } from '../solver/client.js';
import { DEFAULT_SETTINGS, MAX_T } from '../state/app.js';
import { EXAMPLES, exampleSource } from '../state/examples.js';
import { FAMILIES } from '../words/families.js';

/** @import { App } from '../state/app.js' */

const MOST_LETTERS = 1_000_000;

/**
 * @param {HTMLElement} element
 * @param {App} app
 */
export function mountInstanceMenus(element, app) {
  const solver = new Solver();
  element.append(
    menu('Examples', (close) => examples(app, close)),
    menu('Random', (close) => random(app, solver, close)),
    menu('Settings', () => settings(app)),
  );
}

/**
 * @param {string} name
 * @param {string} about
 * @param {() => unknown} onclick
 */
function item(name, about, onclick) {
  return h('button', { type: 'button', class: 'menu-item', onclick }, name, about && h('small', {}, about));
}

/**
 * @param {string} label
 * @param {HTMLElement} input
 * @param {string} [about]
 */
function field(label, input, about) {
  return h(
    'div',
    { class: 'menu-field' },
    h('label', {}, h('span', {}, label), input),
    about && h('small', {}, about),
  );
}

/**
 * @param {App} app
 * @param {() => void} close
 */
function examples(app, close) {
  const rows = EXAMPLES.flatMap(({ id, group, name }, at) => [
    group !== EXAMPLES[at - 1]?.group && h('p', { class: 'menu-heading' }, group),
    item(name, '', () => {
      app.open(exampleSource(id), { settings: DEFAULT_SETTINGS });
      close();
    }),
  ]);
  return h('div', {}, ...rows);
}

/**
 * @param {App} app
 * @param {Solver} solver
 * @param {() => void} close
 */
function random(app, solver, close) {
  const last = app.state.random;
  const length = h('input', {
    type: 'number',
    required: true,
    min: 2,
    max: MOST_LETTERS,
    value: last?.n ?? 24,
  });
  const seed = h('input', {
    type: 'number',
    required: true,
    min: 0,
    max: 2 ** 32 - 1,
    value: ((last?.seed ?? 0) + 1) % 2 ** 32,
  });
  const rows = FAMILIES.map(({ family, name, about }) =>
    item(name, about, async () => {
      if (!length.reportValidity() || !seed.reportValidity()) return;
      const recipe = { family, n: length.valueAsNumber, seed: seed.valueAsNumber };
      const before = app.state.source;
      close();
      try {
        const source = await solver.call('generate', family, recipe.n, recipe.seed);
        if (app.state.source === before) app.open(source, { random: recipe });
      } catch {
        app.set({ notice: 'The strings could not be generated. Try fewer letters.' });
      }
    }),
  );
  const now = last && `Now showing seed ${last.seed}.`;
  return h(
    'div',
    {},
    field('Letters', length),
    field('Seed', seed, `The same seed gives the same strings. ${now ?? ''}`),
    ...rows,
  );
}

/** @param {App} app */
function settings(app) {
  /** @type {(key: 't' | 'epsilon', limits: Record<string, number | string>) => HTMLInputElement} */
  const number = (key, limits) => {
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
    return input;
  };
  return h(
    'div',
    {},
    field(
      'Improvement size t',
      number('t', { min: 1, max: MAX_T }),
      'The most vertices that one improvement may add.',
    ),
    field(
      'Slack ε',
      number('epsilon', { min: 0, max: 10, step: 'any' }),
      'Approx works on until it has proven the ratio 1.4 + ε.',
    ),
  );
}
