/** What the step controls add where a method has routine steps. */
import { fill, h, retext } from '../dom/element.js';
import { routineAfter, tradesOf } from '../state/routine.js';
import { go } from '../state/stepping.js';
import { numeral } from '../words/numbers.js';

/** @import { App } from '../state/app.js' */

/** Trades closer than one part in this many share a mark. */
const MOST_MARKS = 120;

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
 * A mark on the slider for each trade.
 * @param {App} app
 */
export function tradeMarks(app) {
  const marks = h('div', { class: 'trades', 'aria-hidden': 'true' });
  app.watch(['run', 'mode', 'range'], async ({ run, mode, range }) => {
    fill(marks);
    if (!run || mode !== 'watch') return;
    const trades = await tradesOf(run);
    if (run !== app.state.run || mode !== app.state.mode || range !== app.state.range) return;
    const [first, last] = app.span();
    const parts = new Map(
      trades.map((step) => [Math.round((MOST_MARKS * (step - first)) / (last - first)), step]),
    );
    for (const step of parts.values()) {
      if (step < first || step > last) continue;
      const title = `A trade, at step ${numeral(step + 1)}`;
      const mark = h('i', { title, onclick: () => app.set({ step, playing: false }) });
      mark.style.left = `${(100 * (step - first)) / (last - first)}%`;
      marks.append(mark);
    }
  });
  return marks;
}
