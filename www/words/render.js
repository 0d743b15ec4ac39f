import { h } from '../dom/element.js';
import { forPointer } from './pointer.js';
import { withTerms } from './terms.js';

/** @import { Phrase } from './phrase.js' */

/**
 * @param {Phrase} phrase
 * @param {boolean} [defined] Whether terms offer their definitions.
 * @param {Set<string>} [seen] The terms that have offered theirs already.
 * @returns {DocumentFragment}
 */
export function render(phrase, defined = true, seen = new Set()) {
  const fragment = document.createDocumentFragment();
  /** @param {string} words */
  const prose = (words) => (defined ? withTerms(forPointer(words), seen) : [forPointer(words)]);
  for (const piece of phrase) {
    if (typeof piece === 'string') {
      fragment.append(...prose(piece));
      continue;
    }
    const marks = { 'data-hue': piece.colour, 'data-detail': piece.detail };
    if ('words' in piece)
      fragment.append(piece.defined ? h('dfn', marks, piece.words) : h('span', marks, ...prose(piece.words)));
    else if ('letters' in piece)
      fragment.append(h('bdi', { class: 'letters', dir: 'ltr', translate: 'no', ...marks }, piece.letters));
    else {
      const { math, sub, sup } = piece;
      fragment.append(
        h(
          'span',
          { class: 'math', translate: 'no', ...marks },
          math,
          sub && h('sub', {}, sub),
          sup && h('sup', {}, sup),
        ),
      );
    }
  }
  return fragment;
}
