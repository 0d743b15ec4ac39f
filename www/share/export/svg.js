/** A sheet as SVG text. */
import { geometryOf, paintOf, ROOT_ATTRIBUTES } from '../../figures/markup.js';
import { PALETTES } from '../../figures/palette.js';
import { SUBSCRIPT_SCALE } from '../../layout/geometry.js';

/** @import { Mark } from '../../figures/scene.js' */
/** @import { Layer, Sheet } from './sheet.js' */

/** @type {Record<string, string>} */
const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
/** @type {Record<string, string | number>} */
const DEFAULTS = {
  'fill-opacity': 1,
  stroke: 'none',
  'stroke-width': 0,
  'stroke-dasharray': 'none',
  opacity: 1,
};

/**
 * Text for XML or HTML. Characters that XML can't hold become U+FFFD.
 * @param {string} text
 */
export const escaped = (text) =>
  text.replace(/[&<>"]/g, (sign) => ENTITIES[sign]).replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd');

/**
 * The math font's letters are italic already, so they must not be slanted again.
 * @param {string} font Its `data:` address.
 */
export const fontRules = (font) =>
  `@font-face { font-family: "Maxduo Math"; src: url(${font}); }\ntext { font-synthesis: none; }`;

/** @type {(name: string, attributes: Record<string, string | number | undefined>, content?: string) => string} */
function tag(name, attributes, content) {
  const written = Object.entries(attributes)
    .filter(([key, value]) => value !== undefined && value !== DEFAULTS[key])
    .map(([key, value]) => ` ${key}="${escaped(`${value}`)}"`);
  return `<${name}${written.join('')}${content === undefined ? '/>' : `>${content}</${name}>`}`;
}

/** @param {Mark} mark */
function element(mark) {
  const { shape, geo, text = '', sub, plain, opacity, stroke } = mark;
  const attributes = { ...geometryOf(mark, geo), ...paintOf(mark, PALETTES.light), opacity };
  if (shape !== 'text') return tag(shape, attributes);
  // Editors that ignore the embedded font should still show letters in italic.
  const style = !plain && /^[\p{sc=Latin}′]+$/u.test(text) ? 'italic' : undefined;
  const low = {
    dy: (0.3 * SUBSCRIPT_SCALE * geo[2]).toFixed(1),
    'font-size': (SUBSCRIPT_SCALE * geo[2]).toFixed(1),
  };
  const content = escaped(text) + (sub ? tag('tspan', { ...low, 'font-style': 'normal' }, escaped(sub)) : '');
  const lettering = { ...attributes, 'font-style': style, 'paint-order': undefined };
  const letters = tag('text', { ...lettering, stroke: undefined, 'stroke-width': undefined }, content);
  // The halo is a copy underneath, as few programs but browsers know `paint-order`.
  return stroke ? `${tag('text', { ...lettering, 'aria-hidden': 'true' }, content)}\n${letters}` : letters;
}

/** @param {Layer} layer */
function group({ name, marks, clip }) {
  const content = `\n${marks.map(element).join('\n')}\n`;
  if (!clip) return tag('g', { 'data-layer': name }, content);
  const sides = [clip.left, clip.top, clip.right - clip.left, clip.bottom - clip.top].map((side) =>
    side.toFixed(1),
  );
  const [x, y, width, height] = sides;
  // Not a nested <svg>, which Inkscape leaves unclipped. In a handout, equal ids then stand for equal boxes.
  const id = `clip_${sides.join('_')}`;
  const outline = tag('clipPath', { id }, tag('rect', { x, y, width, height }));
  return `${outline}\n${tag('g', { 'data-layer': name, 'clip-path': `url(#${id})` }, content)}`;
}

/**
 * @param {Sheet} sheet
 * @param {string[]} [first] Elements to go before the marks.
 */
export function svgElement({ title, width, height, layers }, first = []) {
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: 'img',
  };
  const parts = [tag('title', {}, escaped(title)), ...first, ...layers.map(group)];
  return tag('svg', { ...root, ...ROOT_ATTRIBUTES }, `\n${parts.join('\n')}\n`);
}

/**
 * @param {Sheet} sheet
 * @param {string} font The math font's `data:` address.
 */
export function svgFile(sheet, font) {
  const paper = tag('rect', { width: sheet.width, height: sheet.height, fill: PALETTES.light.paper });
  return `<?xml version="1.0" encoding="UTF-8"?>\n${svgElement(sheet, [tag('style', {}, fontRules(font)), paper])}\n`;
}
