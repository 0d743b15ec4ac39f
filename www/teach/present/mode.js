/** Present: the current mode with all else put away, for a projector and a clicker. */
import { fill, h, slot } from '../../dom/element.js';
import { iconButton } from '../../dom/icons.js';
import { chordOf } from '../../dom/keys.js';
import { isClaimed } from '../../panels/keys.js';
import { togglePseudocode } from '../../state/preferences.js';
import { go, hasSteps } from '../../state/stepping.js';

/** @import { App } from '../../state/app.js' */
/** @import { Move } from '../../state/stepping.js' */

/** @type {Record<string, Move>} What clickers send, besides the page's own keys. */
const KEYS = {
  PageDown: 'next',
  PageUp: 'previous',
  ArrowDown: 'next',
  ArrowUp: 'previous',
  ' ': 'next',
  'Shift+ ': 'previous',
};

/**
 * A button that shows its key. A click leaves the focus alone, so that Space goes on stepping.
 * @param {string} name
 * @param {string} key
 * @param {() => void} onclick
 */
function ask(name, key, onclick) {
  const onmousedown = (/** @type {Event} */ event) => event.preventDefault();
  const attributes = { type: 'button', class: 'ask', 'aria-keyshortcuts': key, onclick, onmousedown };
  return h('button', attributes, h('kbd', { 'aria-hidden': 'true' }, key), name);
}

/**
 * @param {App} app
 * @param {AbortSignal} signal Ends it.
 */
export function start(app, signal) {
  const leave = () => app.set({ presenting: false });
  const where = h('span', { class: 'where' });
  const progress = h('span', { class: 'progress' });
  const steppers = [
    iconButton('previous', 'Previous step', () => go(app, 'previous')),
    iconButton('next', 'Next step', () => go(app, 'next')),
  ];
  const asks = [
    ask('Why?', 'W', () => app.set({ why: !app.state.why })),
    ask('Pseudocode', 'C', () => togglePseudocode(app)),
  ];
  const steps = h('div', { class: 'steps' }, progress, where, ...asks, ...steppers);
  const controls = h(
    'div',
    { id: 'presenter', role: 'group', 'aria-label': 'Presenting', tabindex: -1 },
    steps,
    iconButton('close', 'Stop presenting', leave),
  );
  document.querySelector('main')?.append(controls);
  document.body.dataset.presenting = '';
  controls.focus({ preventScroll: true });

  const unwatch = app.watch(['run', 'step', 'range', 'mode', 'why', 'pseudocode'], (state) => {
    const { run, step, mode, why, pseudocode } = state;
    const [at, of] = [step + 1, run?.steps ?? 1].map((count) => count.toLocaleString('en'));
    steps.hidden = !hasSteps(app);
    for (const [index, open] of [why, pseudocode && !why].entries()) {
      asks[index].ariaExpanded = `${open}`;
      asks[index].hidden = mode !== 'watch';
    }
    fill(where, run && h('span', {}, `${run.phaseName(step)} · `), run && `step ${at} of ${of}`);
    progress.style.width = `${run ? (100 * (step + 1)) / run.steps : 0}%`;
    for (const [side, end] of app.span().entries()) steppers[side].ariaDisabled = `${!run || step === end}`;
  });

  /** @param {KeyboardEvent} event */
  function onKey(event) {
    const inSlider = event.target instanceof HTMLInputElement && event.target.type === 'range';
    if (event.key === 'Escape' && inSlider) return leave();
    if (isClaimed(event) || (event.key === ' ' && event.target instanceof HTMLButtonElement)) return;
    const chord = chordOf(event);
    if (KEYS[chord] && hasSteps(app)) go(app, KEYS[chord]);
    else if (chord === 'Escape') leave();
    else if (chord === 'f') document.documentElement.requestFullscreen?.().catch(() => {});
    else return;
    event.preventDefault();
  }
  document.addEventListener('keydown', onKey, { signal });
  // In full screen the browser keeps Escape for itself, and only reports that it has left.
  document.addEventListener('fullscreenchange', () => document.fullscreenElement || leave(), { signal });

  signal.addEventListener('abort', () => {
    unwatch();
    controls.remove();
    delete document.body.dataset.presenting;
    if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
    slot('present').focus();
  });
}
