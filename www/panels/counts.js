import { fill, h } from '../dom/element.js';
import { say } from '../words/phrase.js';
import { render } from '../words/render.js';

/**
 * The current graph's size and maximum degree, the duos so far and the bound, with what this step changes.
 * @param {HTMLElement} element
 * @param {import('../state/app.js').App} app
 */
export function mountCounts(element, app) {
  const values = [say`vertices`, say`max degree`, say`duos`, say`bound`].map((name) => {
    const value = h('dd');
    element.append(h('div', {}, h('dt', {}, render(name)), value));
    return value;
  });

  app.watch(['run', 'step'], ({ run, step }) => {
    if (!run) return;
    for (const value of values) value.textContent = '–';
    const event = run.event(step);
    const [before, after] = [run.countsAfter(step - 1), run.countsAfter(step)];
    const drawn = step >= run.builtAt;
    for (const [at, key] of /** @type {const} */ (['vertices', 'degree', 'duos']).entries()) {
      if (!drawn && (key !== 'duos' || event.kind !== 'result')) continue;
      const changed = drawn && before[key] !== after[key] && before[key] < 1000 && event.kind !== 'union';
      fill(values[at], changed && h('small', {}, `${before[key]} → `), after[key].toLocaleString('en'));
    }
    const bound = step === run.steps - 1 ? run.answer.upper_bound : (run.method.bound?.(run, step) ?? null);
    if (bound !== null) values[3].textContent = `≤ ${bound.toLocaleString('en')}`;
    element.hidden = values.every(({ textContent }) => textContent === '–');
  });
}
