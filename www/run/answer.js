import { firstWhere } from './lists.js';

/** @import { Solution } from '#core' */

/**
 * A solution in flat arrays, which cross from the worker quickly. `partner` and `block` are indexed
 * by side (0 for A, 1 for B) and then by 1-based position; 0 means none. `kept` has a 1 at each
 * position of A whose duo is kept. For `layout` see `blockOf`.
 * @typedef {Omit<Solution, 'blocks' | 'matching'> & {
 *   blocks: number,
 *   reversedBlocks: number,
 *   partner: [Uint32Array, Uint32Array],
 *   block: [Uint32Array, Uint32Array],
 *   kept: Uint8Array,
 *   layout: Uint32Array,
 * }} Answer
 */

/**
 * @param {Solution} solution
 * @returns {Answer}
 */
export function answerOf({ blocks, matching, ...facts }) {
  const circles = facts.circles?.[0] ?? [];
  const lengthOfB = blocks.reduce((most, { b, length }) => Math.max(most, b + length), 0);
  /** @returns {[Uint32Array, Uint32Array]} */
  const arrays = () => [new Uint32Array(matching.length + 1), new Uint32Array(lengthOfB)];
  const [partner, block] = [arrays(), arrays()];
  const [kept, layout] = [new Uint8Array(matching.length + 1), new Uint32Array(4 * blocks.length)];
  let reversedBlocks = 0;
  blocks.forEach(({ a, b, length, reversed = false, closed = false }, index) => {
    const [first, last] = circles[firstWhere(0, circles.length, (at) => circles[at][1] >= a)] ?? [];
    for (let [q, i] = [0, a]; q < length; q++, i = i === last ? first : i + 1) {
      const j = /** @type {number} */ (matching[i - 1]);
      [partner[0][i], partner[1][j]] = [j, i];
      block[0][i] = block[1][j] = index + 1;
      kept[i] = Number(closed || q < length - 1);
    }
    layout.set([a, b, length, Number(reversed) + 2 * Number(closed)], 4 * index);
    reversedBlocks += Number(reversed);
  });
  return { ...facts, blocks: blocks.length, reversedBlocks, partner, block, kept, layout };
}

/**
 * A block as the core gives it: it covers `length` letters to the right of `a` and of `b`.
 * @param {Answer} answer
 * @param {number} number From 1, as in `answer.block`.
 */
export function blockOf({ layout }, number) {
  const [a, b, length, flags] = layout.subarray(4 * (number - 1));
  return { a, b, length, reversed: (flags & 1) === 1, closed: flags > 1 };
}

/**
 * Whether the answer keeps the vertex labelled (i, j).
 * @param {Answer} answer
 * @param {number} i
 * @param {number} j
 */
export function keeps({ partner, kept }, i, j) {
  return partner[0][i] === j && kept[i] === 1;
}
