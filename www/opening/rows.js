/** The letters that the figure of blocks shows: both strings whole, or an excerpt of long ones. */
import { hueOf } from '../figures/looks.js';
import { emWidth, shown } from '../layout/text.js';

/** @import { Answer } from '../run/answer.js' */
/** @import { Run } from '../run/run.js' */

/**
 * @typedef {object} Cell
 * @property {string} text
 * @property {string} key Equal for equal letters.
 * @property {string} [turned] Its key in a reversed block, if blocks may be reversed.
 * @property {number} position In its string, from 1.
 * @property {number} span How many letters it stands for; 0 for a stretch of B that is left out.
 * @property {boolean} joined Whether a duo starts here.
 * @property {number} width In ems.
 */

/** @typedef {[Cell[], Cell[]]} Rows */

/**
 * Cells `a` onwards of A, lying from cell `b` of B; `b` is -1 if they have no place. Both count from 0.
 * A block that runs round a circle `wraps`, and is several pieces; one `goesOn` if no cut ends it.
 * @typedef {{ a: number, b: number, length: number, reversed: boolean, goesOn?: boolean, wraps?: boolean, colour?: number }} Piece
 */

export const NARROWEST = 1.3;
/** In an excerpt, a longer block shows only its ends. */
const LONGEST_BLOCK = 6;

/**
 * @param {Run} run
 * @param {number} side
 * @param {number} position
 * @returns {Cell}
 */
function cellAt(run, side, position) {
  const key = run.letter(side, position);
  const text = shown(key);
  const width = Math.max(NARROWEST, run.words ? emWidth(text) + 0.9 : 0);
  const turned = run.signed ? run.opposite(side, position) : undefined;
  return { text, key, turned, position, span: 1, joined: run.joined(side, position), width };
}

/** @type {(position: number, span: number, key: string) => Cell} */
const ellipsis = (position, span, key) => ({
  text: '…',
  key: `\0${key}`,
  turned: `\0${key}`,
  position,
  span,
  joined: span > 0,
  width: NARROWEST,
});

/**
 * @param {Run} run
 * @returns {Rows}
 */
export function wholeRows(run) {
  const [a, b] = run.lengths.map((length, side) =>
    Array.from({ length }, (_, at) => cellAt(run, side, at + 1)),
  );
  return [a, b];
}

/**
 * An answer's blocks from left to right in A, and its unmatched letters, as pieces of the whole rows.
 * @param {Run} run
 * @param {Answer} answer
 * @returns {Generator<Piece>}
 */
export function* piecesOf(run, answer) {
  const {
    partner: [partner],
    kept,
  } = answer;
  const [inA, inB] = run.strands;
  for (let start = 1, end = 1; start <= run.lengths[0]; start = ++end) {
    const reversed = partner[start] > 0 && inA.isReversed(start) !== inB.isReversed(partner[start]);
    while (kept[end] && run.joined(0, end) && partner[end + 1] - partner[end] === (reversed ? -1 : 1)) end++;
    const b = Math.min(partner[start] ?? 0, partner[end] ?? 0) - 1;
    const goesOn = kept[end] === 1;
    const piece = { a: start - 1, b, length: end - start + 1, reversed };
    if (!run.hasChromosomes || b < 0) yield piece;
    else
      yield {
        ...piece,
        goesOn,
        wraps: goesOn || kept[inA.moved(start, -1)] === 1,
        colour: hueOf(run, answer, start) % 8,
      };
  }
}

/**
 * The first blocks of A, and the places in B that they go to.
 * @param {Run} run
 * @param {Answer} answer
 * @param {number} room In ems, for either row.
 * @returns {{ rows: Rows, pieces: Piece[] }}
 */
export function excerptOf(run, answer, room) {
  /** @type {Piece[]} */
  const blocks = [];
  for (const block of piecesOf(run, answer)) {
    const { rows } = excerptFrom(run, [...blocks, block]);
    if (blocks.length > 1 && rows.some((row) => widthOf(row) > room)) break;
    blocks.push(block);
  }
  return excerptFrom(run, blocks);
}

/** @param {Cell[]} cells */
export const widthOf = (cells) => cells.reduce((sum, { width }) => sum + width, 0);

/**
 * @param {Run} run
 * @param {Piece[]} blocks
 * @returns {{ rows: Rows, pieces: Piece[] }}
 */
function excerptFrom(run, blocks) {
  /** @type {(block: Piece, side: number) => Cell[]} */
  const cellsOf = ({ a, b, length }, side) => {
    const start = (side ? b : a) + 1;
    const at = (/** @type {number} */ offset) => cellAt(run, side, start + offset);
    if (length <= LONGEST_BLOCK) return Array.from({ length }, (_, offset) => at(offset));
    return [at(0), at(1), ellipsis(start + 2, length - 4, `${a}`), at(length - 2), at(length - 1)];
  };
  /** @type {Rows} */
  const rows = [[], []];
  const pieces = blocks.map((block) => {
    const a = rows[0].length;
    return { ...block, a, length: rows[0].push(...cellsOf(block, 0)) - a };
  });
  let reached = 0;
  const skipTo = (/** @type {number} */ next) => next > reached && rows[1].push(ellipsis(reached + 1, 0, ''));
  for (const at of [...blocks.keys()].sort((x, y) => blocks[x].b - blocks[y].b)) {
    const { b, length } = blocks[at];
    if (b < 0) continue;
    skipTo(b);
    pieces[at].b = rows[1].length;
    rows[1].push(...cellsOf(blocks[at], 1));
    reached = b + length;
  }
  skipTo(run.lengths[1]);
  const shownOfA = rows[0].reduce((sum, { span }) => sum + span, 0);
  rows[0][rows[0].length - 1].joined = false;
  if (shownOfA < run.lengths[0]) rows[0].push(ellipsis(shownOfA + 1, 0, 'rest'));
  return { rows, pieces };
}
