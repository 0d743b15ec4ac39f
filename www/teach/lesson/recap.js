/** The lesson's last page: Approx in the order that it runs, the paper, and what to try next. */
import { h, slot } from '../../dom/element.js';
import { DEFAULT_SETTINGS } from '../../state/app.js';
import { say } from '../../words/phrase.js';
import { render } from '../../words/render.js';
import { action, actions } from '../common/parts.js';
import { STRINGS } from './strings.js';

/** @import { App, State } from '../../state/app.js' */
/** @import { Phrase } from '../../words/phrase.js' */

const PAPER = 'https://drops.dagstuhl.de/entities/document/10.4230/LIPIcs.ISAAC.2017.66';

/** @type {[chapter: string, does: Phrase, how: Phrase, gains: string][]} */
export const STEPS = [
  ['conflicts', say`Build $G$`, say`Make a vertex for each way to keep a duo.`, 'degree ≤ 6'],
  ['squares', say`Contract squares`, say`Shrink each series to a single switch.`, 'degree ≤ 5'],
  ['leaves', say`Strip leaves`, say`Take each leaf, and strike its neighbour out.`, 'degree ≤ 4'],
  ['trades', say`Search`, say`Trade, and try the complement step.`, 'ratio 1.4 + ε'],
  ['expand', say`Re-expand`, say`Set each series as its switch is set.`, 'nothing lost'],
];

/** @param {(chapter: string) => void} open */
export function recap(open) {
  const rows = STEPS.map(([chapter, does, how, gains]) =>
    h(
      'li',
      {},
      h(
        'button',
        { type: 'button', onclick: () => open(chapter) },
        h('b', {}, render(does, false)),
        h('span', {}, render(how, false)),
        h('em', {}, gains),
      ),
    ),
  );
  return h('ol', { class: 'recap', 'aria-label': 'Approx, with a way back to each chapter' }, ...rows);
}

/**
 * Leaves the lesson for another mode, whose tab takes the focus.
 * @param {App} app
 * @param {Partial<State>} change
 */
export function leaveFor(app, change) {
  app.set({ step: 0, ...change });
  /** @type {HTMLElement | null} */ (slot('modes').querySelector('[aria-current="true"]'))?.focus();
}

/** @param {App} app */
export function onward(app) {
  const [a, b] = STRINGS.beatable;
  /** @type {(label: string, change: Partial<State>) => HTMLElement} */
  const to = (label, change) =>
    action(label, () => {
      // The reader's own settings stay, unless they name another method.
      const { settings } = app.state;
      leaveFor(app, { settings: settings.method ? DEFAULT_SETTINGS : settings, ...change });
    });
  const paper = h(
    'a',
    { href: PAPER, target: '_blank', rel: 'noopener' },
    'A (1.4 + ε)-approximation algorithm for the 2-Max-Duo problem',
  );
  return h(
    'div',
    { class: 'onward' },
    actions(
      to('Watch it run', { mode: 'watch' }),
      to('Test yourself', { mode: 'predict' }),
      to('Try to beat it', {
        mode: 'play',
        source: { a, b, options: {} },
        random: null,
        settings: DEFAULT_SETTINGS,
      }),
    ),
    h('p', {}, 'The paper: ', paper, ', by Xu, Chen, Lin, Liu, Luo and Zhang (ISAAC 2017).'),
  );
}
