/** Where each cell of the figure of blocks goes, in pixels. */
import { widthOf } from './rows.js';

/** @import { Cell, Rows } from './rows.js' */

/** @typedef {{ x: number, y: number, width: number }} Box The top left corner of a cell. */
/** @typedef {{ boxes: [Box[], Box[]], em: number, tall: number, wrapped: boolean }} Places */

/** Room for the rows' names on the left, and as much again on the right while letters are large. */
const MARGIN = 30;
/** The largest letters, in pixels. In a wide panel, as on a projector, they grow with it. */
const largestIn = (/** @type {number} */ width) => Math.max(42, width / 23);
/** Letters may shrink to this share of their least size, if that keeps a row on one line. */
const SQUEEZE = 0.8;
/** In ems: a tile, the signs above it, and the least and the most between the two strings. */
const [TILE, SIGNS, NEAREST, FARTHEST] = [1.5, 0.95, 1.2, 3.6];
/** Under B, for the positions of an excerpt. */
const FOOT = 16;

/** @type {(width: number, em: number) => number} How many ems fit on a line. */
export const roomIn = (width, em) => (width - MARGIN - 4) / em;

/**
 * @param {Cell[]} cells
 * @param {number} room In ems.
 */
function linesOf(cells, room) {
  const even = Math.min(room, widthOf(cells) / Math.ceil(widthOf(cells) / room) + cells[0].width);
  let [x, line] = [0, 0];
  return cells.map(({ width }) => {
    if (x > 0 && x + width > even + 1e-6) [x, line] = [0, line + 1];
    x += width;
    return { x: x - width, line, width };
  });
}

/**
 * Each row on one line if its letters are then about `least` pixels or more, and otherwise on several.
 * @param {Rows} rows
 * @param {{ width: number, height: number }} size
 * @param {number} least
 * @returns {Places | null} `null` if even several lines won't do.
 */
export function placesOf(rows, { width, height }, least) {
  const widest = Math.max(...rows.map(widthOf));
  const fitting = Math.min(largestIn(width), roomIn(width, widest));
  const wrapped = fitting < SQUEEZE * least;
  const shallow = (height - FOOT) / (2 * TILE + SIGNS + NEAREST);
  for (let em = wrapped ? 1.5 * least : Math.min(fitting, shallow); ; em--) {
    const lines = rows.map((row) => linesOf(row, wrapped ? roomIn(width, em) : widest + 1));
    const [above, below] = lines.map((row) => row[row.length - 1].line + 1);
    const needed = above * (TILE + SIGNS) + below * (TILE + 0.3) - 0.3;
    const spare = (height - FOOT) / em - needed;
    if (wrapped && (spare < NEAREST || Math.max(above, below) > 4)) {
      if (em - 1 < least) return null;
      continue;
    }
    const between = Math.min(spare, wrapped ? 1.5 * NEAREST : Math.max(FARTHEST, 130 / em));
    const used = Math.max(...lines.flat().map(({ x, width }) => x + width));
    const left = Math.max(MARGIN, (width - used * em) / 2);
    const top = (spare - between) / 2;
    /** @type {(side: number, line: number) => number} */
    const y = (side, line) =>
      top + (side ? above * (TILE + SIGNS) + between + line * (TILE + 0.3) : SIGNS + line * (TILE + SIGNS));
    const [a, b] = lines.map((row, side) =>
      row.map(({ x, line, width }) => ({ x: left + x * em, y: y(side, line) * em, width: width * em })),
    );
    return { boxes: [a, b], em, tall: TILE * em, wrapped };
  }
}
