/** What each method promises, by the year of its paper. */
import { fill, h } from '../../dom/element.js';
import { loadMethods } from '../../methods/index.js';
import { pickMethod } from '../../state/picking.js';
import { say } from '../../words/phrase.js';
import { heading, paragraph } from '../common/parts.js';
import { methodMap } from './method-map.js';

const CAVEAT = say`All but Approx are reconstructed from abstracts and memory, not from the papers’ texts. Left out: Brubach’s 3.25,
  LP rounding for $k$ ≥ 3, the semidefinite 1.1037 and the 4 for $k$ = 3 in blocks, refined greedy, Cormode and Muthukrishnan’s estimate,
  and the algebraic exact method.`;

/** @param {import('../../state/app.js').App} app */
export function guarantees(app) {
  const chart = h('div', { class: 'map', tabindex: 0, role: 'group', 'aria-label': 'Chart' });
  const element = h(
    'section',
    { class: 'experiment card', 'aria-label': 'Guarantees' },
    heading(say`What does each method promise?`),
    paragraph(
      say`Each method stands at the year of its paper, and at the worst ratio that it allows. Lower is better. Click one to see how it does on your strings.`,
    ),
    chart,
    paragraph(CAVEAT, 'caveat'),
  );

  async function draw() {
    const methods = await loadMethods();
    const current = methods.find(({ id }) => id === app.state.settings.method) ?? methods[0];
    const map = methodMap(methods, current, ({ id }) => {
      pickMethod(app, id);
      app.set({ tab: 'strings' });
    });
    fill(chart, map);
  }
  return { element, draw };
}
