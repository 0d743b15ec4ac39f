/** Present: the current mode with all else put away, for a projector and a clicker. */
import { h, slot } from '../../dom/element.js';
import { iconButton } from '../../dom/icons.js';
import { isClaimed } from '../../panels/keys.js';
import { go } from '../../state/stepping.js';

/** @import { App } from '../../state/app.js' */
/** @import { Move } from '../../state/stepping.js' */

/** @type {Record<string, Move>} Clickers send PageUp and PageDown, or else arrows. */
const KEYS = {
  PageDown: 'next',
  PageUp: 'previous',
  ArrowRight: 'next',
  ArrowLeft: 'previous',
  ArrowDown: 'next',
  ArrowUp: 'previous',
  ' ': 'next',
  'Shift+ ': 'previous',
  'Shift+ArrowRight': 'nextPhase',
  'Shift+ArrowLeft': 'previousPhase',
  Home: 'first',
  End: 'last',
};

/** The lesson turns its own pages, and the other modes have no steps. */
const isStepped = (/** @type {App} */ app) => ['watch', 'predict'].includes(app.state.mode);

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
  const steps = h('div', { class: 'steps' }, progress, where, ...steppers);
  const controls = h(
    'div',
    { id: 'presenter', role: 'group', 'aria-label': 'Presenting', tabindex: -1 },
    steps,
    iconButton('close', 'Stop presenting', leave),
  );
  document.querySelector('main')?.append(controls);
  document.body.dataset.presenting = '';
  controls.focus({ preventScroll: true });

  const unwatch = app.watch(['run', 'step', 'range', 'mode'], ({ run, step }) => {
    const [at, of] = [step + 1, run?.steps ?? 1].map((count) => count.toLocaleString('en'));
    steps.hidden = !isStepped(app);
    where.textContent = run ? `${run.phaseName(step)} · step ${at} of ${of}` : '';
    progress.style.width = `${run ? (100 * (step + 1)) / run.steps : 0}%`;
    for (const [side, end] of app.span().entries()) steppers[side].ariaDisabled = `${!run || step === end}`;
  });

  /** @param {KeyboardEvent} event */
  function onKey(event) {
    const inSlider = event.target instanceof HTMLInputElement && event.target.type === 'range';
    if (event.key === 'Escape' && inSlider) return leave();
    if (isClaimed(event) || (event.key === ' ' && event.target instanceof HTMLButtonElement)) return;
    const move = KEYS[`${event.shiftKey ? 'Shift+' : ''}${event.key}`];
    if (move && isStepped(app)) go(app, move);
    else if (event.key === 'Escape') leave();
    else if (event.key === 'f') document.documentElement.requestFullscreen?.().catch(() => {});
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
