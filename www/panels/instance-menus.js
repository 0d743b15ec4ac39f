/** What the Examples and Random menus hold. */
import { h } from '../dom/element.js';
import { settingsOf } from '../methods/index.js';
import { Solver } from '../solver/client.js';
import { DEFAULT_SETTINGS, isDefault } from '../state/app.js';
import { EXAMPLES, exampleSource } from '../state/examples.js';
import { FAMILIES } from '../words/families.js';

/** @import { App } from '../state/app.js' */

const MOST_LETTERS = 1_000_000;
const solver = new Solver();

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
export function examples(app, close) {
  const own = EXAMPLES.filter(({ method }) => method && method === app.state.settings.method);
  const listed = [...new Set([...own, ...EXAMPLES])];
  const rows = listed.flatMap(({ id, group, name, step, options, method }, at) => [
    group !== listed[at - 1]?.group && h('p', { class: 'menu-heading' }, group),
    item(name, '', () => {
      const { settings, mode } = app.state;
      // What there is to see belongs to the example's method, and would give a quiz away. Not every method takes genomes.
      const chosen =
        !method && !options?.signed && !isDefault({ ...DEFAULT_SETTINGS, method: settings.method });
      const source = exampleSource(id);
      const there = { settings: settingsOf(method), step: mode === 'watch' ? step - 1 : 0, example: source };
      app.open(source, chosen ? {} : there);
      close();
    }),
  ]);
  return h('div', {}, ...rows);
}

/**
 * @param {App} app
 * @param {() => void} close
 */
export function random(app, close) {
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
