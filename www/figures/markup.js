/** A mark as an SVG element's tag and attributes. */
import { SUBSCRIPT_SCALE } from '../layout/geometry.js';
import { mix } from './palette.js';

/** @import { Palette } from './palette.js' */
/** @import { Mark } from './scene.js' */

export const MATH_FONT = "'Maxduo Math', 'Times New Roman', serif";
export const PLAIN_FONT = 'system-ui, sans-serif';
export const SUBSCRIPT = { dy: '0.3em', 'font-size': `${100 * SUBSCRIPT_SCALE}%` };

/** @param {number} value */
const round = (value) => Math.round(value * 10) / 10;

/**
 * @param {Mark} mark
 * @param {number[]} [geo]
 * @returns {Record<string, string | number>}
 */
export function geometryOf({ shape, ops = '' }, geo = []) {
  if (shape !== 'path') {
    const [x, y, size, ...more] = geo.map(round);
    if (shape === 'circle') return { cx: x, cy: y, r: size };
    if (shape === 'rect') return { x, y, width: size, height: more[0], rx: more[1] };
    return { x: more.length > 0 ? [x, ...more].join(' ') : x, y, 'font-size': size };
  }
  let [d, at] = ['', 0];
  for (const op of ops) {
    d += op;
    for (let points = op === 'Z' ? 0 : op === 'Q' ? 2 : 1; points > 0; points--)
      d += `${round(geo[at++])} ${round(geo[at++])} `;
  }
  return { d: d.trimEnd() };
}

/**
 * A mark's fill, that fill's opacity, and its stroke.
 * @param {Mark} mark
 * @param {Palette} palette
 * @returns {[string | undefined, number, string | undefined]}
 */
function coloursOf({ fill, tint = 1, opaque, stroke, blend }, palette) {
  const colour = fill && (opaque ? mix(palette.paper, palette[fill], tint) : palette[fill]);
  const [alpha, line] = [!fill || opaque ? 1 : tint, stroke && palette[stroke]];
  if (!blend) return [colour, alpha, line];
  const [{ share }, [oldColour, oldAlpha, oldLine]] = [blend, coloursOf(blend.from, palette)];
  /** @type {(from: string | undefined, to: string | undefined, share: number) => string | undefined} */
  const between = (from, to, share) => (from && to ? mix(from, to, share) : (from ?? to));
  // Each fill counts by how much of it shows.
  const [fading, coming] = [oldColour ? (1 - share) * oldAlpha : 0, colour ? share * alpha : 0];
  const shown = between(oldColour, colour, coming / (fading + coming || 1));
  return [shown, Math.round(100 * (fading + coming)) / 100, between(oldLine, line, share)];
}

/**
 * The same attributes for every mark of a shape, so that an element never shows its history.
 * @param {Mark} mark
 * @param {Palette} palette
 * @returns {Record<string, string | number>}
 */
export function paintOf(mark, palette) {
  const { shape, width = 0, dashed, anchor = 'middle', plain } = mark;
  const [fill = 'none', opacity, stroke = 'none'] = coloursOf(mark, palette);
  const paint = { fill, 'fill-opacity': opacity, stroke, 'stroke-width': round(width) };
  if (shape === 'text')
    return {
      ...paint,
      'paint-order': 'stroke',
      'text-anchor': anchor,
      'font-family': plain ? PLAIN_FONT : MATH_FONT,
    };
  return { ...paint, 'stroke-dasharray': dashed ? `${round(2 + width)} ${round(2 + 1.8 * width)}` : 'none' };
}

/** For the root element. */
export const ROOT_ATTRIBUTES = {
  'stroke-linecap': 'round',
  'stroke-linejoin': 'round',
};
