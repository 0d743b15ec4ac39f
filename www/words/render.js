import { h } from '../dom/element.js';
import { withTerms } from './terms.js';

/** @import { Phrase } from './phrase.js' */

/**
 * @param {Phrase} phrase
 * @param {boolean} [defined] Whether terms offer their definitions.
 * @returns {DocumentFragment}
 */
export function render(phrase, defined = true) {
  const fragment = document.createDocumentFragment();
  const seen = new Set();
  /** @param {string} words */
  const prose = (words) => (defined ? withTerms(words, seen) : [words]);
  for (const piece of phrase) {
    if (typeof piece === 'string') {
      fragment.append(...prose(piece));
      continue;
    }
    const hue = { 'data-hue': piece.colour };
    if ('words' in piece) fragment.append(h('span', hue, ...prose(piece.words)));
    else if ('letters' in piece)
      fragment.append(h('bdi', { class: 'letters', dir: 'ltr', ...hue }, piece.letters));
    else {
      const { math, sub, sup } = piece;
      fragment.append(
        h('span', { class: 'math', ...hue }, math, sub && h('sub', {}, sub), sup && h('sup', {}, sup)),
      );
    }
  }
  return fragment;
}
