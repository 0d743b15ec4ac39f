import { h } from '../dom/element.js';

/** @import { ShownLetter } from '#core' */

/**
 * A string as it was read, or the parts of a long one that matter, with some letters marked.
 * @param {ShownLetter[]} letters
 * @param {number} length Of the whole string.
 * @param {'surplus' | 'repeated'} kind Surplus letters show their positions too.
 */
export function strip(letters, length, kind) {
  const gap = () => h('span', { class: 'gap' }, '…');
  const spaced = letters.some(({ text }) => text.length > 2);
  const element = h('p', {
    class: `strip ${kind}${spaced ? ' spaced' : ''}`,
    'aria-hidden': 'true',
    translate: 'no',
  });
  let last = 0;
  for (const { text, position, marked } of letters) {
    if (position > last + 1) element.append(gap());
    last = position;
    element.append(
      marked ? h('mark', { 'data-position': position.toLocaleString('en') }, text) : h('span', {}, text),
    );
  }
  if (last < length) element.append(gap());
  return element;
}
