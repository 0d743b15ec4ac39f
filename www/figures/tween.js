/** The marks at each instant between two lists of them. It needs no browser. */
import { easeQuadInOut } from 'd3-ease';
import { GROUNDS, isBlackOrWhite } from './palette.js';
import { clamp } from './scene.js';

/** @import { Mark } from './scene.js' */

/** @typedef {{ from: Mark, to: Mark, span: number[], change: 'none' | 'glide' | 'enter' | 'exit' }} Track */

/** Shares of the time. What goes makes way early, and what comes waits for whatever is travelling. */
const [WHOLE, EARLY, LATE] = [
  [0, 1],
  [0, 0.45],
  [0.6, 1],
];
/** In pixels: lettering that goes farther is travelling. */
const FAR = 10;
/** With more marks changing, motion only blurs. */
const MOST_CHANGING = 600;
/** How deep the ground under a letter must be for it to turn from its own hue to ink, and from ink to paper. */
const [INK_FROM, PAPER_FROM] = [0.25, 0.68];
/** A ground of ink is deeper than one of any hue. */
const INK_DEPTH = 1.25;

/** @type {(from: number, to: number, share: number) => number} */
const mixed = (from, to, share) => from + share * (to - from);

/** @type {(a: Mark, b: Mark) => boolean} */
export const samePaint = (a, b) =>
  a.fill === b.fill &&
  a.tint === b.tint &&
  a.opaque === b.opaque &&
  a.stroke === b.stroke &&
  a.width === b.width &&
  a.dashed === b.dashed &&
  a.anchor === b.anchor &&
  a.plain === b.plain &&
  a.blend === b.blend;

/** @type {(a: Mark, b: Mark) => boolean} */
export const samePlace = (a, b) =>
  a.ops === b.ops &&
  a.geo.length === b.geo.length &&
  (a.geo === b.geo || a.geo.every((value, at) => value === b.geo[at]));

/**
 * A track for each mark, in painting order. One that goes stays under the mark that it was under.
 * @param {Mark[]} before
 * @param {Mark[]} after
 * @returns {Track[]}
 */
function tracksOf(before, after) {
  const byKey = new Map(before.map((mark) => [mark.key, mark]));
  const byAlias = new Map(before.flatMap((mark) => (mark.alias ? [[mark.alias, mark]] : [])));
  const sources = after.map(({ key, alias = '' }) => byKey.get(key) ?? byAlias.get(key) ?? byKey.get(alias));
  const travelling = after.some(({ shape, geo: [x, y] }, at) => {
    const from = sources[at]?.geo;
    return shape === 'text' && from && Math.hypot(x - from[0], y - from[1]) > FAR;
  });

  const staying = new Set(sources);
  /** @type {Map<Mark, Track[]>} */
  const leavingUnder = new Map();
  /** @type {Track[]} */
  const leaving = [];
  for (const from of before) {
    if (staying.has(from)) leavingUnder.set(from, leaving.splice(0));
    else {
      const to = { ...from, geo: from.home ?? from.geo };
      leaving.push({ from, to, span: from.exit ?? (from.home ? WHOLE : EARLY), change: 'exit' });
    }
  }

  const tracks = after.flatMap((to, at) => {
    const from = sources[at];
    if (!from) {
      const geo = to.origin ?? to.home;
      const span = to.enter ?? (geo ? WHOLE : travelling ? LATE : EARLY);
      return [{ from: { ...to, geo: geo ?? to.geo }, to, span, change: 'enter' }];
    }
    const same = samePlace(from, to) && samePaint(from, to) && from.opacity === to.opacity;
    return [...(leavingUnder.get(from) ?? []), { from, to, span: WHOLE, change: same ? 'none' : 'glide' }];
  });
  return /** @type {Track[]} */ ([...tracks, ...leaving]);
}

/**
 * @param {Track} track
 * @param {number} time From 0 to 1.
 * @returns {Mark}
 */
function markAt({ from, to, span: [start, end], change }, time) {
  if (change === 'none') return to;
  const share = easeQuadInOut(clamp((time - start) / (end - start), 0, 1));
  const nearer = share < 0.5 ? from : to;
  const alike = from.ops === to.ops && from.geo.length === to.geo.length;
  const geo =
    alike && from.geo !== to.geo ? to.geo.map((value, at) => mixed(from.geo[at], value, share)) : nearer.geo;
  if (change !== 'glide') {
    // A mark that moves as it comes or goes is in sight for most of its way.
    const presence = Math.min(1, (from.geo === to.geo ? 1 : 4) * (change === 'enter' ? share : 1 - share));
    return { ...to, geo, opacity: presence * (to.opacity ?? 1) };
  }
  const [key, opacity] = [to.key, mixed(from.opacity ?? 1, to.opacity ?? 1, share)];
  if (to.shape === 'text' || samePaint(from, to)) return { ...nearer, key, geo, opacity };
  const [width, blend] = [mixed(from.width ?? 0, to.width ?? 0, share), { from, share }];
  return { ...to, ops: nearer.ops, dashed: nearer.dashed, geo, opacity, width, blend };
}

/**
 * How much of a mark's fill is colour, and how much of what lies under it is hidden.
 * @param {Mark} mark
 * @returns {number[]}
 */
function coverOf({ fill, tint = 1, opaque, blend }) {
  const depth = fill === 'ink' || fill === 'black' ? INK_DEPTH : 1;
  const own = fill ? [GROUNDS.includes(fill) ? 0 : depth * tint, opaque ? 1 : tint] : [0, 0];
  return blend ? coverOf(blend.from).map((value, at) => mixed(value, own[at], blend.share)) : own;
}

/** @param {Mark} mark */
function boxOf({ shape, geo }) {
  const [x, y, size, height] = geo;
  if (shape === 'circle') return [x - 0.9 * size, y - 0.9 * size, x + 0.9 * size, y + 0.9 * size];
  if (shape === 'rect') return [x, y, x + size, y + height];
  const [xs, ys] = [0, 1].map((axis) => geo.filter((_, at) => at % 2 === axis));
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
}

/**
 * Gives each letter the colour that can be read on whatever lies under it just now.
 * @param {Mark[]} marks
 */
function legible(marks) {
  /** @type {{ box: number[], colour: number, hidden: number }[]} */
  const grounds = [];
  return marks.map((mark) => {
    const { shape, fill, stroke, geo, opacity = 1 } = mark;
    if (shape !== 'text') {
      // Of the paths, only small polygons lie under letters.
      if (shape === 'path' && (!fill || !/^ML{2,5}Z$/.test(mark.ops ?? ''))) return mark;
      const [colour, hidden] = coverOf(mark).map((share) => share * opacity);
      if (hidden > 0) grounds.push({ box: boxOf(mark), colour, hidden });
      return mark;
    }
    if (!fill || stroke) return mark;
    const [x, y] = [geo[0], geo[1] - 0.25 * geo[2]];
    let depth = 0;
    for (const { box, colour, hidden } of grounds)
      if (x >= box[0] && y >= box[1] && x <= box[2] && y <= box[3]) depth = colour + depth * (1 - hidden);
    const [paper, ink] = /** @type {(typeof fill)[]} */ (
      isBlackOrWhite(fill) ? ['white', 'black'] : ['paper', 'ink']
    );
    const colour = depth >= PAPER_FROM ? paper : depth >= INK_FROM || fill === paper ? ink : fill;
    return colour === fill ? mark : { ...mark, fill: colour };
  });
}

/**
 * A mark glides while it keeps its key; others fade, or grow from their homes.
 * @param {Mark[]} before
 * @param {Mark[]} after
 * @returns {((time: number) => Mark[]) | null} For a time from 0 to 1; `null` if there is no motion worth showing.
 */
export function tween(before, after) {
  const tracks = tracksOf(before, after);
  const changing = tracks.filter(({ change }) => change !== 'none').length;
  if (changing === 0 || changing > MOST_CHANGING) return null;
  return (time) => (time < 1 ? legible(tracks.map((track) => markAt(track, time))) : after);
}
