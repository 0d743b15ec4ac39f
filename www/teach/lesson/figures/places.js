/**
 * The six places where a vertex's neighbours can be, as strings that grow while the places are filled.
 *
 * A is `cart … ha re` and B is `hare … ca rt`. Each second half has the other copies of a and r, which may be
 * joined, and beside them a letter or a blank. The core builds G for those strings, and finds its squares.
 */
import { DEFAULT_SETTINGS } from '../../../state/app.js';

/** @import { Run } from '../../../run/run.js' */
/** @import { Solving } from '../page.js' */

/**
 * A place is a side, 0 for A and 1 for B, and a shift of -1, 0 or 1 from the duo in that string.
 * @typedef {{ side: number, shift: number }} Place
 */

/**
 * @typedef {object} Filling
 * @property {string[]} filled The places around the first ar that are filled, by `keyOf`.
 * @property {number[]} alike The shifts at which the two words have the same letter.
 */

/** @typedef {{ letter: string, blank: boolean, position: number }} Cell */
/** @typedef {{ filling: Filling, run: Run, rows: Cell[][], joined: boolean[] }} Built Eight cells a row. */

/** @type {Place[]} */
export const PLACES = [0, 1].flatMap((side) => [-1, 0, 1].map((shift) => ({ side, shift })));

/** @param {Place} place */
export const keyOf = ({ side, shift }) => `${side} ${shift}`;

/**
 * By shift, the letter of `hare` that gives way when the two words are made alike, the one that it becomes, and its
 * cell in A and in B.
 * @type {Record<number, { was: string, is: string, cells: number[] }>}
 */
export const ALIKE = { [-1]: { was: 'h', is: 'c', cells: [4, 0] }, 1: { was: 'e', is: 't', cells: [7, 3] } };

/** Letters for A and for B that occur nowhere else: two blanks, and two that keep the parts apart. */
const UNMATCHED = ['wxyz', 'jkmn'];

/**
 * @param {Solving} solver
 * @param {Filling} filling
 * @returns {Promise<Built>}
 */
export async function build(solver, filling) {
  const { filled, alike } = filling;
  const words = ['cart', `${alike.includes(-1) ? 'c' : 'h'}ar${alike.includes(1) ? 't' : 'e'}`];
  // A neighbour that overlaps the duo in one string is matched with the second half of the other.
  /** @type {(side: number, shift: number) => boolean} */
  const has = (side, shift) => filled.includes(keyOf({ side: 1 - side, shift }));
  const joined = [0, 1].map((side) => has(side, 0));
  const [a, b] = [0, 1].map((side) => {
    const [other, [left, right, gap, seam]] = [words[1 - side], UNMATCHED[side]];
    const [before, after] = [has(side, -1) ? other[0] : left, has(side, 1) ? other[3] : right];
    return `${words[side]}${gap}${before}a${joined[side] ? '' : seam}r${after}`;
  });
  const rows = [a, b].map((string, side) =>
    [...string]
      .map((letter, at) => ({ letter, blank: UNMATCHED[side].includes(letter), position: at + 1 }))
      .filter(({ letter }) => !UNMATCHED[side].slice(2).includes(letter)),
  );
  const run = await solver.run({ a, b, options: { compare_anyway: true } }, DEFAULT_SETTINGS);
  return { filling, run, rows, joined };
}

/**
 * The neighbour of `v` in a place, if it has one there.
 * @param {Run} run
 * @param {number} v
 * @param {Place} place
 */
export const neighbourIn = (run, v, { side, shift }) =>
  run.neighbours(v).find((w) => run.position(w, side) === run.position(v, side) + shift);

/**
 * The vertices that keep the same duo as `v`, and conflict with it.
 * @param {Run} run
 * @param {number} v
 */
export const exactNeighbours = (run, v) =>
  [0, 1].flatMap((side) => neighbourIn(run, v, { side, shift: 0 }) ?? []);
