/**
 * The figures' colours. Hues follow Okabe and Ito's colour-blind-safe set, darkened or lightened
 * for contrast with `paper`: 4.5:1 for all that are used as text, 3:1 for `thin`.
 */
const light = {
  paper: '#ffffff',
  ink: '#1c2230',
  muted: '#596273',
  thin: '#8a92a1',
  faint: '#e4e7ec',
  accent: '#0b62ad',
  series: '#8e3b8f',
  good: '#00795a',
  bad: '#bf4300',
  cause: '#916400',
  block0: '#0b62ad',
  block1: '#bf4300',
  block2: '#00795a',
  block3: '#8e3b8f',
  block4: '#916400',
  block5: '#0b7490',
  block6: '#b3305f',
  block7: '#566b12',
};

/** @typedef {keyof typeof light} Colour */
/** @typedef {Record<Colour, string>} Palette */

/** @type {Palette} */
const dark = {
  paper: '#181c24',
  ink: '#e9ecf2',
  muted: '#a3acbc',
  thin: '#6f798b',
  faint: '#2b313d',
  accent: '#6db8f5',
  series: '#df9fdc',
  good: '#47cfa5',
  bad: '#ff955c',
  cause: '#eec84d',
  block0: '#6db8f5',
  block1: '#ff955c',
  block2: '#47cfa5',
  block3: '#df9fdc',
  block4: '#eec84d',
  block5: '#63d0e6',
  block6: '#f78fb0',
  block7: '#b3cc62',
};

export const PALETTES = { light, dark };

/**
 * @param {number} index Of a block or a part.
 * @returns {Colour}
 */
export function colourOf(index) {
  return /** @type {Colour} */ (`block${index % 8}`);
}
