/** @import { Solution } from '#core' */

/**
 * A solution in flat arrays, which cross from the worker quickly. Both arrays are indexed by side
 * (0 for A, 1 for B) and then by 1-based position; 0 means none.
 * @typedef {Omit<Solution, 'blocks' | 'matching'> & {
 *   blocks: number,
 *   partner: [Uint32Array, Uint32Array],
 *   block: [Uint32Array, Uint32Array],
 * }} Answer
 */

/**
 * @param {Solution} solution
 * @returns {Answer}
 */
export function answerOf({ blocks, matching, ...facts }) {
  const lengthOfB = blocks.reduce((most, { b, length }) => Math.max(most, b + length), 0);
  /** @returns {[Uint32Array, Uint32Array]} */
  const arrays = () => [new Uint32Array(matching.length + 1), new Uint32Array(lengthOfB)];
  const [partner, block] = [arrays(), arrays()];
  blocks.forEach(({ a, b, length }, index) => {
    for (let q = 0; q < length; q++) {
      partner[0][a + q] = b + q;
      partner[1][b + q] = a + q;
      block[0][a + q] = block[1][b + q] = index + 1;
    }
  });
  return { ...facts, blocks: blocks.length, partner, block };
}

/**
 * Whether the answer keeps the duo at `i` in A at `j` in B.
 * @param {Answer} answer
 * @param {number} i
 * @param {number} j
 */
export function keeps({ partner, block }, i, j) {
  return partner[0][i] === j && block[0][i] === block[0][i + 1];
}
