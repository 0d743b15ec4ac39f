/** Sheets as pixels. */
import { text } from '../../figures/scene.js';
import { svgFile } from './svg.js';

/** @import { Sheet } from './sheet.js' */

/** @type {Sheet} */
const PROBE = {
  title: '',
  width: 20,
  height: 20,
  layers: [{ name: '', marks: [text('', 'm', 10, 10, 20, { fill: 'ink' })] }],
};
/** In milliseconds. */
const [PATIENCE, PAUSE] = [2000, 20];

/** @type {Promise<void> | undefined} */
let fontShown;

/**
 * @param {number} width
 * @param {number} height
 */
export function penOf(width, height) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const pen = canvas.getContext('2d', { willReadFrequently: true });
  if (!pen) throw new Error('The browser could not make a picture of this size. Try SVG instead.');
  return pen;
}

/**
 * A sheet, ready for `drawImage`.
 * @param {Sheet} sheet
 * @param {string} font The math font's `data:` address.
 */
export async function imageOf(sheet, font) {
  fontShown ??= waitForFont(font);
  await fontShown;
  return decoded(sheet, font);
}

/** @type {(sheet: Sheet, font: string) => Promise<HTMLImageElement>} */
async function decoded(sheet, font) {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svgFile(sheet, font))}`;
  await image.decode();
  return image;
}

/**
 * Safari may call an SVG image ready before its font is, and then leaves its letters out.
 * @param {string} font
 */
async function waitForFont(font) {
  const [image, pen] = [await decoded(PROBE, font), penOf(PROBE.width, PROBE.height)];
  for (let waited = 0; waited < PATIENCE; waited += PAUSE) {
    pen.drawImage(image, 0, 0);
    if (pen.getImageData(0, 0, PROBE.width, PROBE.height).data.some((value) => value < 128)) return;
    await new Promise((resume) => setTimeout(resume, PAUSE));
  }
}
