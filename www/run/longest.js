/** @import { Answer } from './answer.js' */

const MOST = 150;

/** @type {WeakMap<Answer, { start: number, length: number }[]>} */
const found = new WeakMap();

/**
 * The longest blocks of an answer, longest first, by where they start in A. One that runs on round a
 * circle counts as its pieces. The strings are read once for each answer.
 * @param {Answer} answer
 */
export function longestBlocks(answer) {
  let longest = found.get(answer);
  if (longest) return longest;
  const [[partner], { kept }] = [answer.partner, answer];
  longest = [];
  for (let start = 1, end = 1; start < partner.length; start = ++end) {
    while (kept[end] && Math.abs(partner[end + 1] - partner[end]) === 1) end++;
    const length = end - start + 1;
    if (length <= (longest[MOST - 1]?.length ?? 1)) continue;
    longest.splice(longest.findLastIndex((block) => block.length >= length) + 1, 0, { start, length });
    longest.length = Math.min(longest.length, MOST);
  }
  found.set(answer, longest);
  return longest;
}
