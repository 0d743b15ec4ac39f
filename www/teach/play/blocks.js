/** @import { Answer } from '../../run/answer.js' */
/** @import { Run } from '../../run/run.js' */

/**
 * Chosen vertices as an unfinished answer, for drawing: consecutive ones join into a block, and
 * the other letters stay unmatched. Blocks are numbered as they were begun, so colours hold still.
 * @param {Run} run
 * @param {number[]} chosen An independent set, in the order of choosing.
 * @returns {Answer}
 */
export function blocksOf(run, chosen) {
  const arrays = () => /** @type {Answer['block']} */ (run.lengths.map((n) => new Uint32Array(n + 2)));
  const [partner, block] = [arrays(), arrays()];
  const starts = new Set(chosen.map((v) => run.position(v, 0)));
  let blocks = 0;
  for (const v of chosen) {
    let [i, j] = run.label(v);
    if (block[0][i]) continue;
    while (starts.has(i - 1)) [i, j] = [i - 1, j - 1];
    blocks++;
    do {
      [partner[0][i], partner[1][j], block[0][i], block[1][j]] = [j, i, blocks, blocks];
      j++;
    } while (starts.has(i++));
  }
  return {
    ...run.answer,
    duos: chosen.length,
    chosen: chosen.length,
    optimal: false,
    blocks,
    partner,
    block,
  };
}
