import { h } from '../dom/element.js';

/** @import { App, State } from '../state/app.js' */

/**
 * What the strings still lack, in a few words.
 * @param {Pick<State, 'source' | 'failure'>} state
 */
export function stillMissing({ source: { a, b }, failure }) {
  const surplus = failure?.reading?.surplus;
  if (!a.trim()) return b.trim() ? 'Now type A: the same letters in another order.' : 'Type a string in A.';
  if (!b.trim()) return 'Now type B: the same letters in another order.';
  return `Not yet: ${surplus?.summary ?? failure?.message}.`;
}

/**
 * Stands in for the whole report while someone types. That follows once they leave the fields.
 * @param {HTMLElement} input Holds the fields and the report.
 * @param {App} app
 */
export function calmLine(input, app) {
  const words = h('span', { role: 'status' });
  const more = h(
    'button',
    { type: 'button', class: 'link', hidden: true, onclick: () => app.set({ typing: false }) },
    'What can I do?',
  );
  app.watch(['typing', 'failure', 'reading'], (state) => {
    const { typing, failure, reading } = state;
    input.classList.toggle('typing', typing);
    // Between a key and its reading, the line stays as it is.
    if (typing && !failure && !reading) return;
    const unfinished = typing && !!failure;
    input.classList.toggle('unfinished', unfinished);
    words.textContent = unfinished ? stillMissing(state) : '';
    more.hidden = !unfinished;
  });

  // The report may move the page, so it waits for the end of the click that took the focus away.
  let pressed = false;
  const settle = () =>
    setTimeout(() => {
      const inFields = document.activeElement?.matches('.field textarea');
      if (app.state.typing && !pressed && !inFields) app.set({ typing: false });
    });
  input.addEventListener('focusout', settle);
  for (const type of ['pointerdown', 'pointerup', 'pointercancel']) {
    document.addEventListener(type, () => {
      pressed = type === 'pointerdown';
      if (!pressed) settle();
    });
  }
  return h('span', { class: 'calm-line' }, words, more);
}
