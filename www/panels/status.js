import { fill, h } from '../dom/element.js';
import { iconButton } from '../dom/icons.js';
import { pickMethod } from '../state/picking.js';

/** @import { App } from '../state/app.js' */

/** Work that ends sooner than this is not announced. */
const PATIENCE = 250;

/**
 * Over the figures: progress with Cancel, or why there is no run.
 * @param {HTMLElement} element
 * @param {App} app
 * @param {{ cancel: () => void, retry: () => void }} solving
 */
export function mountStatus(element, app, { cancel, retry }) {
  const progress = h('span', { 'aria-hidden': 'true' });
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let timer;
  let shown = '';
  let drawn = false;
  app.watch(['run'], ({ run }) => {
    drawn ||= !!run;
  });

  app.watch(['busy', 'stopped', 'failure', 'refusal'], ({ busy, stopped, crash, failure, refusal }) => {
    progress.textContent = busy?.duos ? `${busy.duos.toLocaleString('en')} duos so far` : '';
    const state = busy ? 'busy' : (stopped ?? refusal ?? (failure ? 'unread' : ''));
    if (state === shown) return;
    shown = state;
    clearTimeout(timer);
    fill(element);
    if (busy) {
      const content = [
        h('progress', { 'aria-label': 'Solving' }),
        h('p', {}, 'Solving… ', progress),
        h('button', { type: 'button', onclick: cancel }, 'Cancel'),
      ];
      timer = setTimeout(() => fill(element, h('div', {}, ...content)), PATIENCE);
    } else if (stopped) {
      const why = stopped === 'cancelled' ? 'Cancelled.' : `${crash} Your strings are kept.`;
      fill(
        element,
        h('div', {}, h('p', {}, why), h('button', { type: 'button', onclick: retry }, 'Solve again')),
      );
    } else if (refusal) {
      const onclick = () => pickMethod(app, 'streaks');
      fill(
        element,
        h('div', {}, h('p', {}, refusal), h('button', { type: 'button', onclick }, 'Switch to Streaks')),
      );
    } else if (failure && !drawn)
      fill(element, h('p', {}, 'The figures will appear once the two strings can be read.'));
  });
}

/**
 * While there is no run, the last one's figures and words stay, dimmed and out of reach.
 * @param {HTMLElement} stage
 * @param {App} app
 */
export function dimWithoutRun(stage, app) {
  app.watch(['run'], ({ run }) => {
    stage.classList.toggle('stale', !run);
    if (run) stage.classList.add('drawn');
    for (const part of stage.querySelectorAll('#figures > :not(#status), #side > :not(#mode-panel, a)')) {
      part.toggleAttribute('inert', !run);
    }
  });
}

/**
 * @param {HTMLElement} element
 * @param {App} app
 */
export function mountNotice(element, app) {
  app.watch(['notice'], ({ notice }) => {
    fill(
      element,
      notice && h('p', {}, notice),
      notice && iconButton('close', 'Dismiss', () => app.set({ notice: null })),
    );
  });
}
