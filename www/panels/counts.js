import { fill, h, retext } from '../dom/element.js';
import { frameAt, graphSize } from '../run/frame.js';
import { numeral } from '../words/numbers.js';
import { say } from '../words/phrase.js';
import { render } from '../words/render.js';

/** @import { Run } from '../run/run.js' */
/** @import { Searched } from '../words/searched.js' */

const NAMES = { duos: say`duos`, degree: say`max degree`, bound: say`bound`, vertices: say`vertices` };

/**
 * The counts that are known by a step. They describe what the figures show: from the step that completes
 * the matching on, that is the whole answer, or the one that the search has put in its place.
 * @param {Run} run
 * @param {number} step
 * @param {Searched | null} [search]
 * @returns {{ before?: number, duos?: number, degree?: number, bound?: number, vertices?: number }}
 */
export function countsAt(run, step, search) {
  const size = step >= run.builtAt ? graphSize(run, step) : {};
  const bound = run.method.bound?.(run, step) ?? undefined;
  if (step === run.steps - 1) {
    const { duos } = search && search.showing !== 'own' ? search.best : run.answer;
    return { ...size, duos, bound: search?.bound ?? run.answer.upper_bound };
  }
  if (step < run.builtAt) return {};
  const duos = step >= run.start('result') ? run.answer.duos : run.countsAfter(step).duos;
  return { ...size, before: run.countsAfter(step - 1).duos, duos, bound };
}

/**
 * The duos so far, the maximum degree of the graph that is drawn, the bound once there is one, and among the
 * details the graph's size.
 * @param {HTMLElement} element
 * @param {import('../state/app.js').App} app
 */
export function mountCounts(element, app) {
  const rows = /** @type {(keyof typeof NAMES)[]} */ (Object.keys(NAMES)).map((name) => {
    const value = h('dd');
    const row = h('div', { 'data-count': name, hidden: true }, h('dt', {}, render(NAMES[name])), value);
    element.append(row);
    return { name, row, value };
  });

  app.watch(['run', 'step', 'search', 'handle'], ({ run, step, search, handle }) => {
    if (!run) return;
    const moved = handle === null ? undefined : frameAt(run, step, handle).handle;
    const counts = { ...countsAt(run, step, search), ...(moved && { before: moved.duos, duos: moved.duos }) };
    for (const { name, row, value } of rows) {
      const count = counts[name];
      row.toggleAttribute('hidden', count === undefined);
      if (count === undefined) {
        retext(value, '');
        continue;
      }
      const { before = count } = name === 'duos' ? counts : {};
      const lead = before !== count && before < 1000 ? `${before} → ` : '';
      if (value.textContent !== lead + numeral(count))
        fill(value, lead && h('small', {}, lead), numeral(count));
    }
  });
}
