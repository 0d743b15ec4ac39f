/** A legend is read off a scene, so it lists what is drawn and nothing else. */
import { badgeMarks, LOOKS, SPENT, vertexMarks } from './looks.js';
import { inBlackAndWhite } from './palette.js';
import { circle, path, rect, text } from './scene.js';

/** @import { Look } from './looks.js' */
/** @import { Mark, Paint, Scene } from './scene.js' */
/** @typedef {[name: string, marks: Mark[]]} Entry The marks are a sign in a square of 20. */

/** @type {Look[]} */
const KNOWN = Object.values(LOOKS);

/** @param {string} meaning */
const rankOf = (meaning) => KNOWN.findIndex(({ name, ofBlock }) => meaning === name || meaning === ofBlock);

/**
 * @param {Scene} scene
 * @returns {Entry[]}
 */
export function legendOf({ marks, paper }) {
  /** @type {Map<string, Mark>} */
  const samples = new Map();
  for (const mark of marks) if (mark.means && !samples.has(mark.means)) samples.set(mark.means, mark);
  // Looks come first, and always in the same order.
  const order = (/** @type {string} */ meaning) => (rankOf(meaning) + KNOWN.length + 1) % (KNOWN.length + 1);
  return [...samples]
    .sort(([one], [other]) => order(one) - order(other))
    .map(([meaning, mark]) => {
      const look = KNOWN[rankOf(meaning)];
      const sign = signOf(mark, look);
      // Without their colours, ribbons are told apart by the badges on their letters.
      const badged = look && mark.key.startsWith('ribbon') && look.colour !== 'series';
      if (!paper) return [meaning, sign];
      return [meaning, inBlackAndWhite([...sign, ...(badged ? badgeMarks('sign', look, 14, 14, 5.5) : [])])];
    });
}

/** What needs no name after the step that brings it in, and what matters only while a step marks nothing. */
const OBVIOUS = [LOOKS.open.name, LOOKS.alone.name, 'removed'];
const BACKGROUND = [
  ...[LOOKS.chosen.name, LOOKS.chosen.ofBlock, LOOKS.struck.name, 'set aside', 'square', 'degree, if > 4'],
  ...['conflict', 'equal letters', 'a gene’s direction', 'a chromosome', 'a circle closes', 'shorter blocks'],
  SPENT,
];

/**
 * The entries for what the step marks; or, if it marks nothing here, the first few of the others.
 * @param {Scene} scene
 */
export function briefLegendOf(scene) {
  const entries = legendOf(scene).filter(([meaning]) => !OBVIOUS.includes(meaning));
  const marked = entries.filter(([meaning]) => !BACKGROUND.includes(meaning));
  return marked.length > 0 ? marked : entries.slice(0, 4);
}

/**
 * A small mark of the same kind and paint.
 * @param {Mark} mark
 * @param {Look | undefined} look
 * @returns {Mark[]}
 */
function signOf(
  { key, means, shape, fill, tint, opaque, stroke, width = 0, dashed, opacity = 1, text: words = '', sign },
  look,
) {
  /** @type {Paint} */
  const paint = { fill, tint, stroke, dashed, width: Math.min(width, dashed ? 1.5 : 2.4) };
  if (sign) return [path('sign', sign.ops, sign.geo, fill ? { ...paint, stroke: fill, width: 1 } : paint)];
  if (shape === 'text') {
    return [
      circle('sign', 10, 10, 7, { stroke: fill, width: 1 }),
      text('words', words, 10, 10, 10, { fill, plain: true }),
    ];
  }
  if (key.startsWith('dots')) return [circle('sign', 10, 10, 3, { fill: stroke })];
  if (shape === 'rect') return [rect('sign', [2, 4, 16, 12, 3], paint)];
  if (shape === 'circle') {
    if (!look) return [circle('sign', 10, 10, 6, paint)];
    const coloured = { ...look, colour: stroke ?? look.colour, pale: opaque };
    // There is no room for a badge, so its sign goes inside.
    const inside = badgeMarks(
      'sign',
      { ...coloured, colour: look.filled ? 'paper' : look.colour },
      10,
      10,
      7,
    ).slice(1);
    return [...vertexMarks('sign', coloured, 10, 10, look.ringed ? 6.4 : 7), ...inside];
  }
  if (fill && look) {
    const edge = { stroke: fill, width: dashed ? 1.2 : 1.8, dashed };
    return [
      path('sign', 'MLLLZ', [2, 17, 8, 3, 18, 3, 12, 17], { fill, tint }),
      path('edges', 'MLML', [2, 17, 8, 3, 18, 3, 12, 17], edge),
    ];
  }
  if (fill) return [rect('sign', [3, 4, 14, 12, 1], paint)];
  // A broad, pale stroke is a shaded shape.
  if (opacity < 0.5 && width > 4)
    return [path('sign', 'ML', [6, 10, 14, 10], { stroke, width: 11, opacity })];
  return [path('sign', 'ML', [2, 15, 18, 5], means === SPENT ? { ...paint, opacity: 0.5 } : paint)];
}
