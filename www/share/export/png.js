import { svgFile } from './svg.js';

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
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svgFile(sheet, font))}`;
  await image.decode();
  const scale = Math.min(SCALE, Math.sqrt(MOST_PIXELS / (sheet.width * sheet.height)));
  const [width, height] = [sheet.width, sheet.height].map((side) => Math.floor(scale * side));
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d')?.drawImage(image, 0, 0, width, height);
  const blob = await new Promise((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new Error('The browser could not make the PNG. Try SVG instead.');
  return blob;
}
