import { chordOf } from '../dom/keys.js';
import { toggleDetails, togglePseudocode } from '../state/preferences.js';
import { go, hasSteps, togglePlaying } from '../state/stepping.js';

/** @import { Move } from '../state/stepping.js' */

/** @type {Record<string, Move>} */
const KEYS = {
  ArrowLeft: 'previous',
  ArrowRight: 'next',
  'Shift+ArrowLeft': 'previousPhase',
  'Shift+ArrowRight': 'nextPhase',
  s: 'pastRoutine',
  Home: 'first',
  End: 'last',
};

/**
 * Whether the key belongs to the control that has the focus, or to the browser.
 * @param {KeyboardEvent} event
 */
export function isClaimed(event) {
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return true;
  return (
    event.target instanceof Element &&
    !!event.target.closest('input, textarea, select, dialog, [contenteditable]')
  );
}

/**
 * The keys of a step, whenever there are steps to take: in Watch and Predict, presented or not.
 * @param {import('../state/app.js').App} app
 * @param {() => void} replay
 */
export function listenForKeys(app, replay) {
  /** @type {Record<string, () => void>} */
  const actions = { r: replay };
  // An embed has no room for these, and remembers nothing.
  if (!document.body.dataset.embed) {
    actions.w = () => app.set({ why: !app.state.why });
    actions.c = () => togglePseudocode(app);
    actions.i = () => toggleDetails(app);
  }
  document.addEventListener('keydown', (event) => {
    if (isClaimed(event) || !hasSteps(app)) return;
    const chord = chordOf(event);
    if (KEYS[chord]) go(app, KEYS[chord]);
    else if (actions[chord]) actions[chord]();
    else if (chord === ' ' && event.target === document.body && !app.state.presenting) togglePlaying(app);
    else return;
    event.preventDefault();
  });
}
