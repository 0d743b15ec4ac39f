import { h } from '../dom/element.js';
import { exampleOf } from '../state/examples.js';
import { restoreSource, storeSource } from './storage.js';

/** @import { App, State } from '../state/app.js' */

const NAME = 'maxduo-replaced';

/** Whether the strings would be lost if they were replaced: the page can't make them again. */
const isOwn = (/** @type {State} */ { source, random, mode }) =>
  !random && mode !== 'lesson' && !exampleOf(source) && (source.a + source.b).trim() !== '';

/** @type {(x: State['source'], y: State['source']) => boolean} */
const alike = (x, y) => x.a === y.a && x.b === y.b;

/**
 * A button that restores the user's last strings, after anything but typing has replaced them.
 * @param {App} app
 */
export function bringBack(app) {
  /** @type {(Pick<State, 'source'> & Partial<State>) | null} */
  let replaced = null;
  /** The strings that are showing. Those that arrive whole and can't be read are often half of a paste. */
  let current = { state: app.state, own: isOwn(app.state), settled: true };
  const button = h(
    'button',
    { type: 'button', class: 'link bring-back', hidden: true, onclick },
    'Bring back your strings',
  );

  function onclick() {
    if (replaced) app.open(replaced.source, replaced);
  }
  function refresh() {
    const { source } = replaced ?? app.state;
    button.hidden = alike(source, app.state.source);
    button.title = `A: ${source.a.slice(0, 40)}\nB: ${source.b.slice(0, 40)}`;
  }

  app.watch(['source', 'settings', 'step', 'reading'], (state) => {
    if (alike(state.source, current.state.source)) {
      current = { ...current, state, settled: current.settled || !!state.reading };
      return;
    }
    const own = isOwn(state);
    if (current.own && !state.typing && (current.settled || !own)) {
      const { source, settings, step } = current.state;
      replaced = { source, settings, step };
      storeSource(source, NAME);
    }
    current = { state, own, settled: state.typing };
    refresh();
  });
  restoreSource(NAME).then((source) => {
    replaced ??= source && { source };
    refresh();
  });
  return button;
}
