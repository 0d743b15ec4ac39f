/** Compare: five methods on the current strings, or on many seeded ones. */
import { fill, h, slot } from '../../dom/element.js';
import { action } from '../common/parts.js';
import { Experiment } from './experiment.js';
import { showTable } from './table.js';

/** @type {Experiment | undefined} Its results outlast a look at another mode. */
let experiment;

/** @type {import('../index.js').Start} */
export function start(app) {
  /** @param {boolean} many */
  function turnTo(many) {
    tabs.forEach((tab, at) => {
      tab.setAttribute('aria-current', `${at === Number(many)}`);
    });
    page.hidden = !many;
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
  const unwatch = app.watch(['run'], ({ run }) => {
    end();
    fill(slot('mode-panel'));
    end = run ? showTable(app, run) : () => {};
  });
  const unwatchSource = app.watch(['source'], () => turnTo(false));
  return () => {
    unwatch();
    unwatchSource();
    end();
    experiment?.cancel();
    document.body.removeAttribute('data-experiment');
  };
}
