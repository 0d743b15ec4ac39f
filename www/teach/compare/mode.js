/** Compare: every method on the current strings, or on many seeded ones. */
import { fill, h, slot } from '../../dom/element.js';
import { action } from '../common/parts.js';
import { Experiment } from './experiment.js';
import { contenders } from './methods.js';
import { showTable } from './table.js';

/** @type {Experiment | undefined} Its results outlast a look at another mode. */
let experiment;

/** @type {import('../index.js').Start} */
export function start(app, _, signal) {
  /** @param {boolean} many */
  function turnTo(many) {
    tabs.forEach((tab, at) => {
      tab.setAttribute('aria-current', `${at === Number(many)}`);
    });
    experiment?.setVisible(many);
    document.body.toggleAttribute('data-experiment', many);
  }
  const tabs = [action('These strings', () => turnTo(false)), action('Experiment', () => turnTo(true))];
  experiment ??= new Experiment(app);
  experiment.onOpen = () => {
    turnTo(false);
    tabs[0].focus();
  };
  const page = experiment.element;
  fill(slot('mode-page'), h('nav', { class: 'tabs', 'aria-label': 'Comparisons' }, ...tabs), page);
  turnTo(false);

  let end = () => {};
  const unwatch = app.watch(['run'], async ({ run, settings }) => {
    end();
    fill(slot('mode-panel'));
    const all = run && (await contenders(settings));
    if (all && run === app.state.run && !signal.aborted) end = showTable(app, run, all);
  });
  const unwatchSource = app.watch(['source'], () => turnTo(false));
  return () => {
    unwatch();
    unwatchSource();
    end();
    experiment?.cancel();
    experiment?.setVisible(false);
    document.body.removeAttribute('data-experiment');
  };
}
