import { h } from '../dom/element.js';
import { exampleOf } from '../state/examples.js';
import { restoreSource, storeSource } from './storage.js';

/** @import { App, State } from '../state/app.js' */

const NAME = 'maxduo-replaced';

/** Whether the strings would be lost if they were replaced: the page can't make them again. */
const isOwn = (/** @type {State} */ { source, random, mode }) =>
  !random && mode !== 'lesson' && !exampleOf(source) && /\S/.test(source.a + source.b);

/** @type {(x: State['source'], y: State['source']) => boolean} */
const alike = (x, y) => x.a === y.a && x.b === y.b;

/**
 * Whether an edit took away more of a text than one key does.
 * @param {string} old
 * @param {string} now
 */
function loses(old, now) {
  const shorter = Math.min(old.length, now.length);
  let [head, tail] = [0, 0];
  while (head < shorter && old[head] === now[head]) head++;
  while (head + tail < shorter && old.at(-1 - tail) === now.at(-1 - tail)) tail++;
  return old.length - head - tail > 1;
}

/**
 * A button that restores the user's last strings, once something has replaced them.
 * @param {App} app
 */
export function bringBack(app) {
  /** @type {(Pick<State, 'source'> & Partial<State>) | null} */
  let replaced = null;
  /** The strings that are showing, whether they could be read, and whether they grew key by key. */
  let current = { state: app.state, own: isOwn(app.state), read: false, keyed: true };
  const onclick = () => replaced && app.open(replaced.source, replaced);
  const button = h(
    'button',
    { type: 'button', class: 'link bring-back', hidden: true, onclick },
    'Bring back previous strings',
  );

  function refresh() {
    const { source } = replaced ?? app.state;
    button.hidden = alike(source, app.state.source);
    button.title = `A: ${source.a.slice(0, 40)}\nB: ${source.b.slice(0, 40)}`;
  }

  app.watch(['source', 'settings', 'step', 'reading'], (state) => {
    const [{ source, settings, step }, now] = [current.state, state.source];
    if (source === now || alike(source, now)) {
      current = { ...current, state, read: current.read || !!state.reading };
      return;
    }
    const own = isOwn(state);
    const [lostA, lostB] = [loses(source.a, now.a), loses(source.b, now.b)];
    // Strings that can't be read are mostly halfway to new ones, and must not push out the old.
    const worthKeeping =
      current.read ||
      (!own && !state.typing) ||
      (current.keyed && !state.typing && source.a !== now.a && source.b !== now.b);
    if (current.own && (lostA || lostB) && worthKeeping) {
      replaced = { source, settings, step };
      storeSource(source, NAME);
    }
    current = {
      state,
      own,
      read: false,
      keyed: state.typing && !loses(now.a, source.a) && !loses(now.b, source.b),
    };
    refresh();
  });
  restoreSource(NAME).then((source) => {
    replaced ??= source && { source };
    refresh();
  });
  return button;
}
