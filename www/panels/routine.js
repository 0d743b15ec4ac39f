/** What the step controls add where a method has routine steps. */
import { fill, h, retext } from '../dom/element.js';
import { routineAfter, tradesOf } from '../state/routine.js';
import { go } from '../state/stepping.js';
import { numeral } from '../words/numbers.js';

/** @import { App } from '../state/app.js' */

/** How many marks fit side by side on the slider. */
const MOST_MARKS = 45;

/**
 * A button that takes a run of additions in one press.
 * @param {App} app
 * @param {HTMLElement} next Gets the focus when the button goes.
 */
export function shortcut(app, next) {
  const button = h('button', {
    type: 'button',
    class: 'shortcut',
    title: 'Key: S',
    onclick: () => go(app, 'pastRoutine'),
  });
  app.watch(['run', 'step', 'mode', 'range'], ({ run, step, mode }) => {
    const count = run && mode === 'watch' ? Math.min(routineAfter(run, step), app.span()[1] - step) : 0;
    if (count < 2 && document.activeElement === button) next.focus();
    button.toggleAttribute('hidden', count < 2);
    if (count >= 2) retext(button, `Take ${numeral(count)} plain additions at once`);
    button.parentElement?.classList.toggle('with-shortcut', count >= 2);
  });
  return button;
}

/**
 * A mark on the slider for each trade, if they are few enough to be told apart. The first says what they are.
 * @param {App} app
 */
export function tradeMarks(app) {
  const marks = h('div', { class: 'trades', 'aria-hidden': 'true' });
  app.watch(['run', 'mode', 'range'], async ({ run, mode, range }) => {
    fill(marks);
    if (!run || mode !== 'watch') return;
    const all = await tradesOf(run);
    if (run !== app.state.run || mode !== app.state.mode || range !== app.state.range) return;
    const [first, last] = app.span();
    const trades = all.filter((step) => first <= step && step <= last);
    const crowded = trades.some((step, at) => at > 0 && step - trades[at - 1] < (last - first) / MOST_MARKS);
    if (crowded || first === last) return;
    for (const step of trades) {
      const mark = h('i', {}, step === trades[0] && h('span', {}, trades.length > 1 ? 'trades' : 'trade'));
      mark.style.left = `${(100 * (step - first)) / (last - first)}%`;
      marks.append(mark);
    }
  });
  return marks;
}
