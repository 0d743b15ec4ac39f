/** The ways to learn from the page. Each is fetched when it is first asked for. */
import { fill, h, slot } from '../dom/element.js';
import { isClaimed } from '../panels/keys.js';
import { styled, UNLOADED } from './loading.js';
import { mountWhy } from './why/button.js';

/** @import { Figures } from '../figures/figures.js' */
/** @import { App } from '../state/app.js' */

/**
 * Starts a mode, and returns what ends it. `signal` ends the listeners that it adds.
 * @typedef {(app: App, figures: Figures, signal: AbortSignal) => () => void} Start
 */

/** @type {Map<string, () => Promise<{ start: Start }>>} */
const MODES = new Map([
  ['lesson', () => import('./lesson/mode.js')],
  ['predict', () => import('./predict/mode.js')],
  ['play', () => import('./play/mode.js')],
  ['compare', () => import('./compare/mode.js')],
]);

const TABS = [
  ['Watch', 'Step through the algorithm'],
  ['Lesson', 'A guided tour, in about fifty minutes'],
  ['Predict', 'Answer questions before the algorithm does'],
  ['Play', 'Build an answer of your own'],
  ['Compare', 'All the methods side by side'],
];

/**
 * @param {App} app
 * @param {Figures} figures
 * @param {import('../figures/figure.js').Core} core
 */
export function mountTeaching(app, figures, core) {
  mountWhy(app, core);
  if ('embed' in document.body.dataset) return app.set({ mode: 'watch' });
  mountButtons(app);
  keepModeRunning(app, figures);
  keepPresenting(app);
}

/** @param {App} app */
function mountButtons(app) {
  for (const [name, title] of TABS) {
    const mode = name.toLowerCase();
    const tab = h('button', { type: 'button', title, onclick: () => app.set({ mode }) }, name);
    slot('modes').append(tab);
    app.watch(['mode'], (state) => tab.setAttribute('aria-current', `${state.mode === mode}`));
  }

  function present() {
    // Browsers grant this only during the click. Refused, the mode fills the window instead.
    document.documentElement.requestFullscreen?.().catch(() => {});
    app.set({ presenting: true });
  }
  slot('tools').append(h('button', { type: 'button', id: 'present', onclick: present }, 'Present'));
  document.addEventListener('keydown', (event) => {
    if (event.key === '?' && !isClaimed(event)) showKeys(app);
  });
}

/** @param {App} app */
export function showKeys(app) {
  styled(import('./keys/dialog.js')).then(
    (keys) => keys.showKeys(),
    () => app.set({ notice: UNLOADED }),
  );
}

/**
 * @param {App} app
 * @param {Figures} figures
 */
function keepModeRunning(app, figures) {
  let current = new AbortController();
  app.watch(['mode'], async ({ mode }) => {
    const ending = current;
    current = new AbortController();
    const { signal } = current;
    ending.abort();
    const load = MODES.get(mode);
    if (!load) return app.set({ mode: 'watch' });
    const loaded = await styled(load()).catch(() => null);
    if (signal.aborted) return;
    if (!loaded) return app.set({ mode: 'watch', notice: UNLOADED });
    app.set({ playing: false });
    const stop = loaded.start(app, figures, signal);
    signal.addEventListener('abort', () => {
      stop();
      Object.assign(figures, { onPick: null, revealing: true });
      fill(slot('mode-panel'));
      fill(slot('mode-page'));
      app.set({ frame: null, range: null });
    });
  });
}

/** @param {App} app */
function keepPresenting(app) {
  let current = new AbortController();
  app.watch(['presenting'], async ({ presenting }) => {
    current.abort();
    current = new AbortController();
    const { signal } = current;
    if (!presenting) return;
    const loaded = await styled(import('./present/mode.js')).catch(() => null);
    if (signal.aborted) return;
    if (!loaded) return app.set({ presenting: false, notice: UNLOADED });
    app.set({ playing: false });
    loaded.start(app, signal);
  });
}
