/** Present: the figures and one line of narration, for a projector and a clicker. */
import { h, slot } from '../../dom/element.js';
import { iconButton } from '../../dom/icons.js';
import { isClaimed } from '../../panels/keys.js';
import { go } from '../../state/stepping.js';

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

/** @type {import('../index.js').Start} */
export function start(app, _figures, signal) {
  const leave = () => app.set({ mode: 'watch' });
  const where = h('span');
  const progress = h('span', { class: 'progress' });
  const controls = h(
    'div',
    { id: 'presenter', role: 'group', 'aria-label': 'Presenting', tabindex: -1 },
    progress,
    where,
    iconButton('previous', 'Previous step', () => go(app, 'previous')),
    iconButton('next', 'Next step', () => go(app, 'next')),
    iconButton('close', 'Stop presenting', leave),
  );
  slot('stage').append(controls);
  controls.focus({ preventScroll: true });

  const unwatch = app.watch(['run', 'step'], ({ run, step }) => {
    const [at, of] = [step + 1, run?.steps ?? 1].map((count) => count.toLocaleString('en'));
    where.textContent = run ? `${run.phaseName(step)} · ${at} of ${of}` : '';
    progress.style.width = `${run ? (100 * (step + 1)) / run.steps : 0}%`;
  });

  /** @param {KeyboardEvent} event */
  function onKey(event) {
    if (isClaimed(event) || (event.key === ' ' && event.target instanceof HTMLButtonElement)) return;
    const move = KEYS[`${event.shiftKey ? 'Shift+' : ''}${event.key}`];
    if (move) go(app, move);
    else if (event.key === 'Escape') leave();
    else if (event.key === 'f') document.documentElement.requestFullscreen?.().catch(() => {});
    else return;
    event.preventDefault();
  }
  document.addEventListener('keydown', onKey, { signal });
  // In full screen the browser keeps Escape for itself, and only reports that it has left.
  document.addEventListener('fullscreenchange', () => document.fullscreenElement || leave(), { signal });

  return () => {
    unwatch();
    controls.remove();
    if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
    slot('present').focus();
  };
}
