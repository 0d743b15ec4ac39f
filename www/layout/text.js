/** Sizes of text, estimated without a browser so that layout is the same everywhere. */

const MAX_SHOWN = 16;
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
const segmenter = new Intl.Segmenter('en');

/** @param {string} text */
export function graphemes(text) {
  if (/^[ -~·]*$/.test(text)) return [...text];
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

/**
 * A letter as figures show it: cut short if it is very long, and visible if it is a space.
 * @param {string} letter
 */
export function shown(letter) {
  if (letter.trim() === '') return '␣';
  if (letter.length <= MAX_SHOWN) return letter;
  const parts = graphemes(letter.slice(0, 400));
  return parts.length <= MAX_SHOWN ? parts.join('') : `${parts.slice(0, MAX_SHOWN - 1).join('')}…`;
}

/**
 * Several letters as one text that runs left to right, with spaces if any letter is a word.
 * @param {string[]} letters
 * @param {boolean} [words] Whether other letters of the alphabet are words, so that 7 8 is not 78.
 */
export function spelled(letters, words = false) {
  const parts = letters.map(shown);
  const gap = words || parts.some((part) => graphemes(part).length > 1) ? ' ' : '';
  return parts.map((part) => (RIGHT_TO_LEFT.test(part) ? `\u2068${part}\u2069\u200e` : part)).join(gap);
}

/**
 * Whether some letters are words or wide signs, which need more room than the Latin alphabet does.
 * @param {{ words: boolean, widestLetter: number }} run
 */
export const hasWideLetters = ({ words, widestLetter }) => words || widestLetter > 1.1;

/**
 * At least the width of `text` in the math font or its fallbacks, in ems.
 * @param {string} text
 */
export function emWidth(text) {
  return graphemes(text).reduce((sum, grapheme) => sum + graphemeWidth(grapheme), 0);
}

/** @param {string} grapheme */
function graphemeWidth(grapheme) {
  if (/^[,.:;'· ]$/.test(grapheme)) return 0.3;
  if (/^[\d-]$/.test(grapheme)) return 0.5;
  if (/^[a-ln-vx-z]$/.test(grapheme)) return 0.58;
  if (/^[\u2068\u2069\u200e]$/.test(grapheme)) return 0;
  if (/^[MW]$/.test(grapheme)) return 1.1;
  return /^[^\u0900-\uffff]$/.test(grapheme) ? 0.88 : 1.28;
}
