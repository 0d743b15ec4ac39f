import { imageOf, penOf } from './raster.js';

/** A figure as wide as a paper's line then has about 500 dots an inch. */
const SCALE = 4;
/** The largest canvas that every browser provides. */
const MOST_PIXELS = 16_000_000;

/**
 * @param {import('./sheet.js').Sheet} sheet
 * @param {string} font The math font's `data:` address.
 * @returns {Promise<Blob>}
 */
export async function pngOf(sheet, font) {
  const scale = Math.min(SCALE, Math.sqrt(MOST_PIXELS / (sheet.width * sheet.height)));
  const [width, height] = [sheet.width, sheet.height].map((side) => Math.floor(scale * side));
  const pen = penOf(width, height);
  pen.drawImage(await imageOf(sheet, font), 0, 0, width, height);
  const blob = await new Promise((resolve) => pen.canvas.toBlob(resolve));
  if (!blob) throw new Error('The browser could not make the PNG. Try SVG instead.');
  return blob;
}
