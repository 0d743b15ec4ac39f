/** @import { Mark } from './scene.js' */

/** The paper look's colours, which are the same in the dark. `wash` is a ground. */
const PRINT = { white: '#ffffff', black: '#000000', grey: '#6e6e6e', wash: '#ededed' };

/**
 * The figures' colours. Hues follow Okabe and Ito's colour-blind-safe set, darkened or lightened
 * for contrast with `paper`: 4.5:1 for all that are used as text, 3:1 for `thin`. `faint` and `card` are grounds.
 *
 * Each has one meaning: `accent` is the answer so far, `good` what joins it now, `bad` what conflicts,
 * `series` the squares, and `cause` the evidence for a step. Blocks have hues of their own, which
 * appear only on a finished answer.
 */
const light = {
  ...PRINT,
  paper: '#ffffff',
  ink: '#1c2230',
  muted: '#596273',
  thin: '#8a92a1',
  faint: '#e4e7ec',
  card: '#f6ebf6',
  accent: '#0b62ad',
  series: '#8e3b8f',
  good: '#00795a',
  bad: '#bf4300',
  cause: '#916400',
  block0: '#2563c4',
  block1: '#c43a6b',
  block2: '#0a7d8c',
  block3: '#96690a',
  block4: '#6a4fd0',
  block5: '#587a12',
  block6: '#31577d',
  block7: '#8f5440',
};

/** @typedef {keyof typeof light} Colour */
/** @typedef {Record<Colour, string>} Palette */

/** @type {Palette} */
const dark = {
  ...PRINT,
  paper: '#181c24',
  ink: '#e9ecf2',
  muted: '#a3acbc',
  thin: '#6f798b',
  faint: '#2b313d',
  card: '#35283b',
  accent: '#6db8f5',
  series: '#df9fdc',
  good: '#47cfa5',
  bad: '#ff955c',
  cause: '#eec84d',
  block0: '#7db1ff',
  block1: '#ff8fb3',
  block2: '#55cfdd',
  block3: '#ecc555',
  block4: '#b6a2ff',
  block5: '#aed05c',
  block6: '#a3bfdb',
  block7: '#dba894',
};

export const PALETTES = { light, dark };

/** @type {Colour[]} The colours that dark letters can be read on. */
export const GROUNDS = ['paper', 'faint', 'card', 'white', 'wash'];

/** @param {Colour} colour */
export const isBlackOrWhite = (colour) => colour in PRINT;

/** @type {Partial<Record<Colour, Colour>>} All others become black. */
const IN_PRINT = { paper: 'white', faint: 'wash', card: 'wash', thin: 'grey' };

/** @param {Colour} [colour] */
const printed = (colour) => (!colour || isBlackOrWhite(colour) ? colour : (IN_PRINT[colour] ?? 'black'));

/**
 * The colours for the words around an exported figure.
 * @param {{ look?: string } | null} style
 * @returns {Palette}
 */
export function paletteForWords(style) {
  if (style?.look !== 'paper') return light;
  const names = /** @type {Colour[]} */ (Object.keys(light));
  return /** @type {Palette} */ (
    Object.fromEntries(names.map((name) => [name, light[printed(name) ?? name]]))
  );
}

/** @type {(marks: Mark[]) => Mark[]} */
export const inBlackAndWhite = (marks) =>
  marks.map((mark) => ({ ...mark, fill: printed(mark.fill), stroke: printed(mark.stroke) }));

/**
 * @param {string} from A colour of CSS.
 * @param {string} to
 * @param {number} share Of the way from the one to the other.
 */
export function mix(from, to, share) {
  if (from === to) return to;
  if (from[0] !== '#' || to[0] !== '#')
    return `color-mix(in srgb, ${from}, ${to} ${Math.round(100 * share)}%)`;
  const channels = [1, 3, 5].map((at) => {
    const [start, end] = [from, to].map((hex) => Number.parseInt(hex.slice(at, at + 2), 16));
    return Math.round(start + share * (end - start));
  });
  return `#${channels.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}

/**
 * @param {number} index Of a block, from 0.
 * @returns {Colour}
 */
export function colourOf(index) {
  return /** @type {Colour} */ (`block${index % 8}`);
}
