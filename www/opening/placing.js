/** Where the pieces of A lie on B. The core finds that. */
import { cutAfter } from './rows.js';

/** @import { PlacedPiece } from '#core' */
/** @import { Core } from '../figures/figure.js' */
/** @import { Run } from '../run/run.js' */
/** @import { Piece, Rows } from './rows.js' */

/**
 * @typedef {object} Cutting
 * @property {Piece[]} pieces All that is shown of A, from left to right.
 * @property {boolean} [unsure] Whether the search for their places ran out of work.
 * @property {number[]} [absent] Where those start that occur nowhere in B.
 * @property {boolean} [untried] Whether no place has been looked for yet.
 */

/** @type {(loose: Piece[], placed: PlacedPiece[]) => Piece[]} */
const laid = (loose, placed) => loose.map((piece) => placed.find(({ a }) => a === piece.a) ?? piece);

/**
 * @param {Run} run
 * @param {Rows} rows Both strings, whole.
 */
export function firstTry({ firstTry: placed }, rows) {
  const isCut = (/** @type {number} */ at) => !placed.some(({ a, length }) => at >= a && at < a + length - 1);
  return laid(cutAfter(rows, new Set([...rows[0].keys()].filter(isCut))), placed);
}

/**
 * Cuts A, and lays the pieces on B so that as many duos as possible are kept.
 * @param {Core} core
 * @param {Rows} rows
 * @param {Set<number>} cuts A is cut after each of these cells.
 * @param {Piece[]} [before] Letters stay where they were, if that is as good.
 * @returns {Promise<Cutting>}
 */
export async function place(core, rows, cuts, before = []) {
  const keys = [...new Set(rows.flat().flatMap(({ key, turned = key }) => [key, turned]))];
  const [a, b] = rows.map((row) =>
    row.map(({ key, turned, joined }) => ({
      key: keys.indexOf(key),
      turned: turned === undefined ? undefined : keys.indexOf(turned),
      joined,
    })),
  );
  const loose = cutAfter(rows, cuts);
  const { placed, absent, sure } = await core.call('_placePieces', {
    rows: [a, b],
    pieces: loose.map(({ a, length }) => /** @type {[number, number]} */ ([a, length])),
    before: before.filter(({ b }) => b >= 0),
  });
  return { pieces: laid(loose, placed), absent, unsure: !sure };
}
