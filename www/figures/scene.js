/** A scene is plain geometry in pixels, y downwards. The page, SVG, PNG and TikZ all draw it. */

/** @import { Point } from '../layout/geometry.js' */
/** @import { Controls } from './figure.js' */
/** @import { Colour } from './palette.js' */

/**
 * @typedef {object} Paint
 * @property {Colour} [fill]
 * @property {number} [tint] The fill's opacity.
 * @property {boolean} [opaque] Whether the tint is mixed with the paper instead, and hides what lies under it.
 * @property {Colour} [stroke] On text, a halo behind it.
 * @property {number} [width] Of the stroke.
 * @property {boolean} [dashed]
 * @property {number} [opacity]
 * @property {string} [means] What the legend calls it. A legend lists the meanings of the marks in view.
 * @property {{ ops: string, geo: number[] }} [sign] Its shape in the legend, in a square of 20, if it needs one of its own.
 * @property {string} [name] What it stands for, as its element's `data-name`.
 */

/**
 * How a mark comes and goes, if not by fading.
 * @typedef {object} Motion
 * @property {number[]} [home] The geometry that it grows from and shrinks to.
 * @property {number[]} [origin] The geometry that it comes from, but doesn't go back to.
 * @property {number[]} [enter] When it comes: from and until, as shares of the motion's time.
 * @property {number[]} [exit] When it goes.
 * @property {string} [alias] The key of a mark of another figure that it turns into.
 * @property {{ from: Mark, share: number }} [blend] In motion, the mark whose paint it is changing from.
 */

/**
 * @typedef {object} Lettering
 * @property {string} [sub] A subscript.
 * @property {'start' | 'middle' | 'end'} [anchor] Middle by default.
 * @property {boolean} [plain] In the interface's font, not the math font.
 */

/**
 * `key` is the mark's identity from step to step. `geo` is [x, y, radius] for a circle,
 * [x, y, width, height, corner radius] for a rect, [x, baseline, size] for text, and for a path the
 * points that its `ops` use: one for M and L, two for Q, none for Z.
 * @typedef {Paint & Lettering & Motion & {
 *   key: string, shape: 'circle' | 'rect' | 'path' | 'text', geo: number[], ops?: string, text?: string,
 * }} Mark
 */

/**
 * Something to point at. Sides and positions are as in run.js. A frame's own figure may use any kind; a target
 * of the kind 'own' lights up the `vertices` that it names.
 * @typedef {{ kind: 'vertex', v: number } | { kind: 'letter', side: number, position: number }
 *   | { kind: 'edge', i: number, j: number } | { kind: 'own', id: string, vertices?: number[] }} Target
 */

/**
 * A point, a segment, or the `course` of a curve between those ends. Within `slack` pixels it is hit if nothing else is.
 * @typedef {{
 *   target: Target, from: [number, number], to?: [number, number], course?: () => Point[], slack?: number,
 * }} Spot
 */

/** @typedef {{ width: number, height: number }} Size */

/**
 * Marks are in painting order. `overlay` is the overview, which exports leave out. A `still` scene
 * has marks that can't glide with the rest, so none do when its view changes. A `paper` scene is in black and white.
 * @typedef {Size & Controls & {
 *   marks: Mark[], overlay: Mark[], spots: Spot[], note?: string, still?: boolean, paper?: boolean,
 * }} Scene
 */

/**
 * Layout units to pixels: multiply by `k` and add `x` and `y`. In H, B is `shift` units further on.
 * @typedef {{ k: number, x: number, y: number, shift: number }} View
 */

/** @type {(key: string, x: number, y: number, radius: number, paint: Paint & Motion) => Mark} */
export const circle = (key, x, y, radius, paint) => ({ key, shape: 'circle', geo: [x, y, radius], ...paint });

/** @type {(key: string, geo: number[], paint: Paint & Motion) => Mark} */
export const rect = (key, geo, paint) => ({ key, shape: 'rect', geo, ...paint });

/** @type {(key: string, ops: string, geo: number[], paint: Paint & Motion) => Mark} */
export const path = (key, ops, geo, paint) => ({ key, shape: 'path', ops, geo, ...paint });

/**
 * Many segments as one mark, four numbers each; nothing if there are none.
 * @type {(key: string, geo: number[], paint: Paint) => Mark[]}
 */
export const segments = (key, geo, paint) =>
  geo.length ? [path(key, 'ML'.repeat(geo.length / 4), geo, paint)] : [];

/**
 * Paths of the same paint as one mark each, which is less for a browser to keep.
 * @param {string} name
 * @param {Mark[]} paths
 */
export function merged(name, paths) {
  /** @type {Map<string, Mark & { ops: string }>} */
  const groups = new Map();
  for (const mark of paths) {
    const { stroke, fill, tint, width, dashed, opacity, means } = mark;
    const key = `${name} ${stroke} ${fill} ${tint} ${width} ${dashed} ${opacity} ${means}`;
    const group = groups.get(key) ?? { ...mark, key, ops: '', geo: [], home: undefined };
    group.ops += mark.ops;
    group.geo.push(...mark.geo);
    groups.set(key, group);
  }
  return [...groups.values()];
}

/**
 * Text whose lower-case letters are centred on `y`.
 * @type {(key: string, content: string, x: number, y: number, size: number, paint: Paint & Lettering & Motion) => Mark}
 */
export const text = (key, content, x, y, size, paint) => ({
  key,
  shape: 'text',
  text: content,
  geo: [x, y + (paint.plain ? 0.35 : 0.26) * size, size],
  ...paint,
});

/** @type {(mark: Mark, dx: number, dy: number) => Mark} */
export const moved = (mark, dx, dy) => ({
  ...mark,
  geo: mark.geo.map((value, at) => (mark.shape === 'path' || at < 2 ? value + (at % 2 ? dy : dx) : value)),
});

/** @type {(value: number, low: number, high: number) => number} */
export const clamp = (value, low, high) => Math.max(low, Math.min(high, value));

/**
 * The smallest of 1, 2, 5, 10, 20, … that is at least `least`.
 * @param {number} least
 */
export function roundStride(least) {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, least)));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}
