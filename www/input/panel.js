import { h } from '../dom/element.js';

/**
 * @param {HTMLElement} element
 * @param {import('../state/app.js').App} app
 */
export function mountInput(element, app) {
  /** @type {() => void} */
  const oninput = () => app.open({ a: a.value, b: b.value, options: {} });
  const [a, b] = ['A', 'B'].map((name) => h('input', { 'aria-label': `String ${name}`, oninput }));
  const reading = h('p', { role: 'status' });
  element.append(a, b, reading);
  app.watch(['source'], ({ source }) => {
    [a.value, b.value] = [source.a.slice(0, 5000), source.b.slice(0, 5000)];
  });
  app.watch(['reading', 'failure'], (state) => {
    reading.textContent = state.failure?.message ?? state.reading?.description ?? '';
  });
}

/**
 * What was typed before the last reload, if anything.
 * @returns {Promise<import('#core').Source | null>}
 */
export async function restoreSource() {
  return null;
}
