/**
 * A clicker steps through an embed, and past either end moves the slide deck around it.
 *
 * While the deck has the focus, it sends the embed `{ maxduo: 'next' }` or `{ maxduo: 'prev' }`. A press
 * that the embed has no step for goes to the host as reveal.js's own message, `'{"method":"next"}'`.
 */
import { go } from '../state/stepping.js';
import { keepCopiesInStep } from './copies.js';

/** @typedef {'next' | 'prev'} Press */

/** @type {Record<string, Press>} */
const KEYS = { PageDown: 'next', ArrowRight: 'next', PageUp: 'prev', ArrowLeft: 'prev' };

/** @param {import('../state/app.js').App} app */
export function listenForClicker(app) {
  const noteDeck = keepCopiesInStep(app);

  /** @param {Press} press @returns {boolean} Whether the embed took it. */
  function take(press) {
    const { run, busy, step } = app.state;
    const [first, last] = app.span();
    const taken = run ? step !== (press === 'next' ? last : first) : Boolean(busy);
    if (taken) go(app, press === 'next' ? 'next' : 'previous');
    else parent.postMessage(JSON.stringify({ method: press }), '*');
    return taken;
  }

  // On the body, it hears keys after the figures and before the page's own listener.
  document.body.addEventListener('keydown', (event) => {
    const modified = event.shiftKey || event.ctrlKey || event.metaKey || event.altKey;
    if (!KEYS[event.key] || modified || event.target instanceof HTMLSelectElement) return;
    event.stopPropagation();
    // Past the end, a host that scrolls gets its PageDown.
    if (take(KEYS[event.key])) event.preventDefault();
  });
  // The figures keep a click from moving the focus, which would leave it outside the frame.
  addEventListener('pointerdown', () => focus(), { capture: true });

  addEventListener('message', ({ source, data }) => {
    if (source !== parent) return;
    const pressed = data?.maxduo === 'next' || data?.maxduo === 'prev';
    if (pressed || data === 'slide:start') noteDeck();
    if (pressed) take(data.maxduo);
    // reveal.js has left the slide.
    else if (data === 'slide:stop') {
      app.set({ playing: false });
      if (document.hasFocus()) parent.focus();
    }
  });
}
