/** The letters that the figure of blocks shows: both strings whole, or an excerpt of long ones. */
import { hueOf } from '../figures/looks.js';
import { emWidth, shown } from '../layout/text.js';
import { stretchesOf } from '../run/answer.js';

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

const NARROWEST = 1.3;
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
 * What is shown of A, cut after some of its cells, with no piece placed.
 * @param {Rows} rows
 * @param {Set<number>} cuts
 * @returns {Piece[]}
 */
export function cutAfter([top], cuts) {
  const ends = [...top.keys()].filter((at) => top[at].span > 0 && (cuts.has(at) || !top[at].joined));
  return ends.map((end, at) => {
    const a = (ends[at - 1] ?? -1) + 1;
    return { a, b: -1, length: end + 1 - a, reversed: false };
  });
}

/**
 * The answer's blocks from left to right in A, and its unmatched letters, as pieces of the whole rows.
 * @param {Run} run
 * @returns {Generator<Piece>}
 */
export function* piecesOf(run) {
  const { answer } = run;
  for (let a = 0; a < run.lengths[0]; ) {
    const block = answer.block[0][a + 1];
    const stretch = block
      ? stretchesOf(run, answer, block).find((stretch) => stretch.a === a + 1)
      : undefined;
    const { b = 0, length = 1, reversed = false, wraps } = stretch ?? {};
    const colour = run.hasChromosomes && block ? hueOf(run, answer, a + 1) % 8 : undefined;
    yield { a, b: b - 1, length, reversed, wraps, goesOn: answer.kept[a + length] === 1, colour };
    a += length;
  }
}

/**
 * The first blocks of A, and the places in B that they go to.
 * @param {Run} run
 * @param {number} room In ems, for either row.
 * @returns {{ rows: Rows, pieces: Piece[] }}
 */
export function excerptOf(run, room) {
  /** @type {Piece[]} */
  const blocks = [];
  for (const block of piecesOf(run)) {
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
