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
  for (const piece of phrase) {
    if (typeof piece === 'string') fragment.append(...(defined ? withTerms(piece, seen) : [piece]));
    else if ('letters' in piece) fragment.append(h('bdi', { class: 'letters', dir: 'ltr' }, piece.letters));
    else
      fragment.append(
        h(
          'span',
          { class: 'math' },
          piece.math,
          piece.sub && h('sub', {}, piece.sub),
          piece.sup && h('sup', {}, piece.sup),
        ),
      );
  }
  return fragment;
}
