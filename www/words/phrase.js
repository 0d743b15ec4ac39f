/** Sentences as data, so that the page, slides and handouts can each typeset them. */
import { spelled } from '../layout/text.js';
import { lettersIn } from '../run/series.js';
import { numeral } from './numbers.js';

/** @import { SeriesLabel } from '#core' */
/** @import { Run } from '../run/run.js' */

/**
 * A string is our own prose, and so are `words`. `letters` is the user's text. `math` is our own notation.
 * A `colour` is that of the marks that the piece speaks of. Words are `defined` where they are first explained.
 * A `detail` is notation that the sentence can do without; a step shows it only on demand.
 * @typedef {string | (({ words: string, defined?: boolean } | { letters: string } | { math: string, sub?: string, sup?: string })
 *   & { colour?: Hue, detail?: boolean })} Piece
 */
/** @typedef {'accent' | 'good' | 'bad' | 'series' | 'cause'} Hue As in figures/palette.js. */
/** @typedef {Piece[]} Phrase */

/**
 * A template tag. In the literal text, `$G_2$` is math with a subscript. Numbers get separators.
 * User text must come through `letters`.
 * @param {TemplateStringsArray} literals
 * @param {...(Phrase | string | number | false | null | undefined)} values
 * @returns {Phrase}
 */
export function say(literals, ...values) {
  return literals.flatMap((literal, at) => {
    const pieces = literal
      .replace(/\s+/g, ' ')
      .split('$')
      .map((part, index) => {
        const [math, sub] = part.split('_');
        return index % 2 ? { math, sub } : part;
      });
    const value = values[at];
    return [
      ...pieces,
      ...(typeof value === 'number' ? [numeral(value)] : Array.isArray(value) ? value : [value || '']),
    ].filter(Boolean);
  });
}

/**
 * Words in the colour of their marks in the figures.
 * @param {Hue} colour
 * @param {Phrase | string} phrase
 * @returns {Phrase}
 */
export const tinted = (colour, phrase) =>
  [phrase]
    .flat()
    .map((piece) => (typeof piece === 'string' ? { words: piece, colour } : { ...piece, colour }));

/** @type {(phrase: Phrase) => Phrase} */
export const asDetail = (phrase) =>
  phrase.map((piece) => ({ ...(typeof piece === 'string' ? { words: piece } : piece), detail: true }));

/** @type {(words: string) => Phrase} A term, at the place where it gets its meaning. */
export const defined = (words) => [{ words, defined: true }];

/** @type {(count: number, one: string, many?: string) => string} */
export const counted = (count, one, many = `${one}s`) => `${numeral(count)} ${count === 1 ? one : many}`;

/**
 * A substring of A or B, with its middle left out if it is long.
 * @param {Run} run
 * @param {number} side
 * @param {number} start
 * @param {number} [length]
 * @returns {Phrase}
 */
export function letters(run, side, start, length = 1) {
  const shown =
    length <= 16
      ? run.letters(side, start, length)
      : [
          ...run.letters(side, start, 8),
          '…',
          ...run.letters(side, run.strands[side].moved(start, length - 3), 3),
        ];
  return [{ letters: spelled(shown, run.words) }];
}

/** @type {(run: Run, series: SeriesLabel) => Phrase} */
export const seriesLetters = (run, series) => letters(run, 0, series.a[0], lettersIn(series));

/** @type {(run: Run, v: number) => Phrase} */
export const vertex = (run, v) => [{ math: 'v', sub: run.subscript(v) }];

/** @type {(run: Run, v: number) => Phrase} */
export const duo = (run, v) => letters(run, 0, run.position(v, 0), 2);

/**
 * A vertex by its duo first, and then by its name.
 * @type {(run: Run, v: number, colour?: Hue) => Phrase}
 */
export function named(run, v, colour) {
  const [letters, name] = [duo(run, v), vertex(run, v)].map((part) => (colour ? tinted(colour, part) : part));
  return [...letters, ...asDetail(['\u00a0', ...name])];
}

/**
 * A position, as A[3] or B[7]. The paper's a₃ and b₇ could be taken for the letters a and b.
 * @type {(side: number, position: number) => Phrase}
 */
export const place = (side, position) => [{ math: `${'AB'[side]}[${position}]` }];

/**
 * A letter as it can be found without positions: "the second n of A". One of many copies needs its position.
 * @param {Run} run
 * @param {number} side
 * @param {number} position It must have an equal in the other string.
 * @param {Phrase} [letter] What the figure shows there.
 */
export function whichLetter(run, side, position, letter = letters(run, side, position)) {
  const copies = run.equals(1 - side, run.equals(side, position)[0]);
  if (copies.length > 2) return say`the ${letter} at ${place(side, position)}`;
  const rank = copies.length === 2 && (position === Math.min(...copies) ? 'first ' : 'second ');
  return say`the ${rank}${letter} of ${[{ math: 'AB'[side] }]}`;
}

/** @type {(series: SeriesLabel) => Phrase} */
export const seriesName = ({ a, b, p }) => [
  { math: 'S', sup: `${p}` },
  { math: `(${a.join(',')}; ${b.join(',')})` },
];

/**
 * "x, y and z"; past `most`, "x, y and 7 more".
 * @template Item
 * @param {ArrayLike<Item>} items
 * @param {(item: Item) => Phrase} word
 * @param {number} [most]
 * @returns {Phrase}
 */
export function listed(items, word, most = 6) {
  const shown = Array.from({ length: items.length > most ? most - 1 : items.length }, (_, at) =>
    word(items[at]),
  );
  if (items.length > most) shown.push(say`${items.length - shown.length} more`);
  return shown.flatMap((phrase, at) =>
    at === 0 ? phrase : [at === shown.length - 1 ? ' and ' : ', ', ...phrase],
  );
}

/** @type {(run: Run, list: ArrayLike<number>, most?: number) => Phrase} */
export const vertices = (run, list, most) => listed(list, (v) => vertex(run, v), most);

/** @type {(run: Run, list: ArrayLike<number>, colour?: Hue, most?: number) => Phrase} */
export const allNamed = (run, list, colour, most) => listed(list, (v) => named(run, v, colour), most);

/**
 * A ratio, rounded up so that it stays true.
 * @type {(bound: number, duos: number) => string}
 */
export const ratio = (bound, duos) => `${Math.ceil((100 * bound) / duos) / 100}`;

/** @param {Phrase} phrase */
export function plainText(phrase) {
  const text = (/** @type {Piece} */ piece) => {
    if (typeof piece === 'string') return piece;
    if ('words' in piece) return piece.words;
    if ('letters' in piece) return piece.letters;
    return `${piece.math}${(piece.sup ?? '').replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)])}${piece.sub?.includes(',') ? `(${piece.sub})` : (piece.sub ?? '')}`;
  };
  return phrase.map(text).join('');
}
