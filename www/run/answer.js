import { firstWhere } from './lists.js';

/** @import { Solution } from '#core' */
/** @import { Run } from './run.js' */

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
 * Letters that lie side by side in both strings, from the positions `a` and `b` on.
 * @typedef {{ a: number, b: number, length: number, reversed: boolean, wraps: boolean }} Stretch
 */

/**
 * A block as it is drawn: one stretch, or several if it `wraps` round the end of a circle.
 * @param {Run} run
 * @param {Answer} answer
 * @param {number} number From 1, as in `answer.block`.
 * @returns {Stretch[]}
 */
export function stretchesOf({ strands }, answer, number) {
  const { a, b, length, reversed, closed } = blockOf(answer, number);
  if (!answer.circles) return [{ a, b, length, reversed, wraps: false }];
  const [inA, inB] = [a, b].map((start, side) => strands[side].chromosomeAt(start).end - start + 1);
  const breaks = [inA, reversed ? length - inB : inB].filter((offset) => offset > 0 && offset < length);
  const starts = [...new Set([0, ...breaks])].sort((x, y) => x - y);
  return starts.map((start, at) => {
    const [first, count] = [strands[0].moved(a, start), (starts[at + 1] ?? length) - start];
    const leftmost = answer.partner[0][reversed ? first + count - 1 : first];
    return { a: first, b: leftmost, length: count, reversed, wraps: closed || starts.length > 1 };
  });
}

/** @type {WeakMap<Answer, Uint32Array>} */
const ranks = new WeakMap();

/**
 * How many blocks before this one keep a duo.
 * @param {Answer} answer
 * @param {number} number From 1, as in `answer.block`.
 */
export function rankOfBlock(answer, number) {
  let known = ranks.get(answer);
  if (!known) {
    known = new Uint32Array(answer.blocks + 1);
    for (let at = 1; at < answer.blocks; at++)
      known[at + 1] = known[at] + answer.kept[answer.layout[4 * (at - 1)]];
    ranks.set(answer, known);
  }
  return known[number];
}

const MOST_LONG = 150;
/** @type {WeakMap<Answer, number[]>} */
const longest = new WeakMap();

/**
 * The numbers of an answer's longest blocks, longest first. The blocks are read once for each answer.
 * @param {Answer} answer
 */
export function longestBlocks(answer) {
  const known = longest.get(answer);
  if (known) return known;
  /** @type {number[]} */
  const found = [];
  const lengthOf = (/** @type {number} */ number) => answer.layout[4 * number - 2] ?? 1;
  for (let number = 1; number <= answer.blocks; number++) {
    if (lengthOf(number) <= lengthOf(found[MOST_LONG - 1] ?? 0)) continue;
    found.splice(found.findLastIndex((other) => lengthOf(other) >= lengthOf(number)) + 1, 0, number);
    found.length = Math.min(found.length, MOST_LONG);
  }
  longest.set(answer, found);
  return found;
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
