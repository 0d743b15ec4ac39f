import { h } from '../dom/element.js';

/** The user's own text, which a page translator must leave alone. */
export const verbatim = (/** @type {string} */ text) => h('span', { translate: 'no' }, text);

/**
 * A sentence of the reader's, in which what stands in “quotes” is the user's.
 * @param {string} sentence
 */
export const quoting = (sentence) =>
  sentence.split(/(“.*?”)/).map((piece, at) => (at % 2 ? verbatim(piece) : piece));
