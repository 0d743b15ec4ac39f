import { go, togglePlaying } from '../state/stepping.js';

/** @import { Move } from '../state/stepping.js' */

/** @type {Record<string, Move>} */
const KEYS = {
  ArrowLeft: 'previous',
  ArrowRight: 'next',
  'Shift+ArrowLeft': 'previousPhase',
  'Shift+ArrowRight': 'nextPhase',
  s: 'pastRoutine',
  S: 'pastRoutine',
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
 * Steps by keyboard, whenever the step controls are showing.
 * @param {HTMLElement} controls
 * @param {import('../state/app.js').App} app
 */
export function listenForKeys(controls, app) {
  document.addEventListener('keydown', (event) => {
    if (isClaimed(event) || controls.offsetParent === null) return;
    const move = KEYS[`${event.shiftKey ? 'Shift+' : ''}${event.key}`];
    if (move) go(app, move);
    else if (event.key === ' ' && event.target === document.body) togglePlaying(app);
    else return;
    event.preventDefault();
  });
}
