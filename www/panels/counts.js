import { fill, h } from '../dom/element.js';
import { graphSize } from '../run/frame.js';
import { numeral } from '../words/numbers.js';
import { say } from '../words/phrase.js';
import { render } from '../words/render.js';

/** @import { Run } from '../run/run.js' */

const UNKNOWN = '–';

/**
 * Each count as its former value, if the step changes it, and its value.
 * @param {Run} run
 * @param {number} step
 * @returns {[string, string][]}
 */
function countsAt(run, step) {
  const text = (/** @type {number | null | undefined} */ count) => (count == null ? UNKNOWN : numeral(count));
  const [drawn, last] = [step >= run.builtAt, step === run.steps - 1];
  const size = drawn ? graphSize(run, step) : null;
  const [before, after] = [step - 1, step].map((at) => run.countsAfter(at).duos);
  const bound = last ? run.answer.upper_bound : (run.method.bound?.(run, step) ?? null);
  return [
    ['', text(size?.vertices)],
    ['', text(size?.degree)],
    [
      drawn && !last && before !== after && before < 1000 ? `${before} → ` : '',
      text(last ? run.answer.duos : drawn ? after : null),
    ],
    ['', bound === null ? UNKNOWN : `≤ ${text(bound)}`],
  ];
}

/**
 * The size and maximum degree of the graph that is drawn, the duos so far, and the bound.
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
    const counts = countsAt(run, step);
    element.toggleAttribute(
      'hidden',
      counts.every(([, value]) => value === UNKNOWN),
    );
    for (const [at, [former, value]] of counts.entries()) {
      if (values[at].textContent !== former + value)
        fill(values[at], former && h('small', {}, former), value);
    }
  });
}
