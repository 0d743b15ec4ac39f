import { fill, h } from '../dom/element.js';
import { SPELLINGS, UNIFY, unifying } from './spellings.js';

/** @import { ReadOptions } from '#core' */
/** @import { App, State } from '../state/app.js' */

/**
 * What the strings still lack, in a few words.
 * @param {State} state
 */
function stillMissing({ source: { a, b }, failure }) {
  if (!a.trim()) return b.trim() ? 'Now type A: the same letters in another order.' : 'Type a string in A.';
  if (!b.trim()) return 'Now type B: the same letters in another order.';
  return `Not yet: ${failure?.reading?.surplus?.summary ?? failure?.message}.`;
}

/**
 * Stands in for the whole report while someone types. That follows once they leave the fields.
 * @param {HTMLElement} input Holds the fields and the report.
 * @param {App} app
 * @param {{ compareAnyway: () => unknown, makeB: () => unknown, setOptions: (options: ReadOptions) => void }} remedies
 */
export function calmLine(input, app, { compareAnyway, makeB, setOptions }) {
  const words = h('span', { role: 'status' });
  const offers = h('span', { class: 'calm-offers' });
  /** @type {(label: string, onclick: () => unknown) => HTMLElement} */
  const offer = (label, onclick) => h('button', { type: 'button', class: 'link', onclick }, label);

  app.watch(['typing', 'failure', 'reading'], (state) => {
    const { failure, reading, source } = state;
    // A question is no complaint, and is asked at once.
    const typing = state.typing && failure?.kind !== 'which-records';
    input.classList.toggle('typing', typing);
    // Between a key and its reading, the line stays as it is.
    if (typing && !failure && !reading) return;
    const kind = typing && failure?.kind;
    input.classList.toggle('unfinished', !!kind);
    const unified = kind === 'surplus' && unifying(failure?.reading, source.options);
    words.textContent = unified ? SPELLINGS : kind ? stillMissing(state) : '';
    // A surplus is told in the user's letters.
    words.translate = kind !== 'surplus' || !!unified;
    fill(
      offers,
      unified && offer(UNIFY, () => setOptions(unified.options)),
      kind === 'surplus' && offer('Compare anyway', compareAnyway),
      (kind === 'surplus' || kind === 'one-string') && source.a.trim() && offer('Make B from A', makeB),
    );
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
  return h('span', { class: 'calm-line' }, words, offers);
}
