/** Compare: every method on the current strings, on many seeded ones, or by its promise. */
import { fill, h, slot } from '../../dom/element.js';
import { action } from '../common/parts.js';
import { Experiment } from './experiment.js';
import { guarantees } from './guarantees.js';
import { contenders } from './methods.js';
import { showTable } from './table.js';

/** @type {Experiment | undefined} Its results outlast a look at another mode. */
let experiment;

const TABS = /** @type {const} */ ([
  ['strings', 'These strings'],
  ['experiment', 'Experiment'],
  ['guarantees', 'Guarantees'],
]);

/** @type {import('../index.js').Start} */
export function start(app, _, signal) {
  const tabs = TABS.map(([tab, name]) => action(name, () => app.set({ tab })));
  const promised = guarantees(app);
  experiment ??= new Experiment(app);
  experiment.onOpen = () => tabs[0].focus();
  const bar = h('nav', { class: 'tabs', 'aria-label': 'Comparisons' }, ...tabs);
  fill(slot('mode-page'), bar, experiment.element, promised.element);

  let before = app.state;
  const unwatchTab = app.watch(['source', 'tab', 'experiment'], (state) => {
    // New strings are there to be looked at, unless a link has brought them along with a tab.
    const onlyStrings = state.tab === before.tab && state.experiment === before.experiment;
    const tab = state.source !== before.source && onlyStrings ? 'strings' : state.tab;
    before = state;
    if (tab !== state.tab) return app.set({ tab });
    for (const [at, [name]] of TABS.entries()) tabs[at].setAttribute('aria-current', `${name === tab}`);
    document.body.toggleAttribute('data-experiment', tab !== 'strings');
    promised.element.hidden = tab !== 'guarantees';
    if (tab === 'guarantees') promised.draw();
    experiment?.setVisible(tab === 'experiment');
    if (tab === 'experiment' && state.experiment) experiment?.follow(state.experiment);
  });

  let end = () => {};
  const unwatch = app.watch(['run'], async ({ run, settings }) => {
    end();
    fill(slot('mode-panel'));
    const all = run && (await contenders(settings));
    if (all && run === app.state.run && !signal.aborted) end = showTable(app, run, all);
  });
  return () => {
    unwatch();
    unwatchTab();
    end();
    experiment?.cancel();
    experiment?.setVisible(false);
    document.body.removeAttribute('data-experiment');
  };
}
