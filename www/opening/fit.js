/** Whether the pieces that someone has cut from A can be laid on B. */

/** @import { Piece, Rows } from './rows.js' */

/** Placing is NP-hard. After this many tries the best placing so far stands, and is marked unsure. */
const MOST_TRIES = 50_000;

/**
 * Every place in B where some cells of A match.
 * @param {Rows} rows
 * @param {number} a
 * @param {number} length
 * @returns {Piece[]}
 */
function placesOf([top, bottom], a, length) {
  return [false, true].flatMap((reversed) =>
    bottom.flatMap((_, b) => {
      for (let q = 0; q < length; q++) {
        const key = reversed ? top[a + length - 1 - q].turned : top[a + q].key;
        if (!key || key !== bottom[b + q]?.key || (q > 0 && !bottom[b + q - 1].joined)) return [];
      }
      return [{ a, b, length, reversed }];
    }),
  );
}

/** @type {(taken: boolean[], place: Piece) => boolean} */
const isFree = (taken, { b, length }) => !taken.slice(b, b + length).includes(true);
/** @type {(taken: boolean[], place: Piece, value: boolean) => unknown} */
const mark = (taken, { b, length }, value) => taken.fill(value, b, b + length);

/**
 * A cutting that always works, to start from: each piece in turn is as long as it can be.
 * @param {Rows} rows
 * @returns {Piece[]}
 */
export function firstTry(rows) {
  const taken = rows[1].map(() => false);
  const pieces = [];
  for (let a = 0; a < rows[0].length; a += pieces[pieces.length - 1].length) {
    let piece = { a, b: -1, length: 1, reversed: false };
    for (let length = 1; length === 1 || rows[0][a + length - 2].joined; length++) {
      const place = placesOf(rows, a, length).find((place) => isFree(taken, place));
      if (!place) break;
      piece = place;
    }
    if (piece.b >= 0) mark(taken, piece, true);
    pieces.push(piece);
  }
  return pieces;
}

/**
 * A piece that is yet to be placed.
 * @typedef {{ length: number, letters: string, places: Piece[] }} Choice
 */

/**
 * Cuts A, and places the pieces so that as many duos as possible are kept.
 * @param {Rows} rows
 * @param {Set<number>} cuts A is cut after each of these cells.
 * @param {Piece[]} [before] Letters stay where they were, if that is as good.
 * @returns {{ pieces: Piece[], sure: boolean }}
 */
export function fit(rows, cuts, before = []) {
  /** @type {Piece[]} */
  const pieces = [];
  let start = 0;
  for (const [at, { joined, span }] of rows[0].entries()) {
    if (joined && !cuts.has(at)) continue;
    if (span) pieces.push({ a: start, b: -1, length: at + 1 - start, reversed: false });
    start = at + 1;
  }
  /** @type {(place: Piece) => boolean} */
  const stays = (place) =>
    before.some(
      (old) =>
        old.b >= 0 &&
        covers(old, place) &&
        partnerIn(old, place.a) === partnerIn(place, place.a) &&
        old.reversed === place.reversed,
    );
  const choices = pieces.map(({ a, length }) => ({
    length,
    letters: rows[0]
      .slice(a, a + length)
      .map(({ key }) => key)
      .join('\0'),
    places: placesOf(rows, a, length).sort((x, y) => +stays(y) - +stays(x)),
  }));

  const taken = rows[1].map(() => false);
  const long = choices.filter(({ length }) => length > 1);
  const unmoved = long.flatMap(({ places }) => places.filter(stays));
  const { placed, sure } = bestPlacing(long, taken, unmoved);
  for (const place of placed) mark(taken, place, true);
  // Single letters keep no duo, and fill what is left.
  for (const { length, places } of choices) {
    const place = length === 1 && places.find((place) => isFree(taken, place));
    if (!place) continue;
    mark(taken, place, true);
    placed.push(place);
  }
  return { pieces: pieces.map((piece) => placed.find(({ a }) => a === piece.a) ?? piece), sure };
}

/** @type {(whole: Piece, part: Piece) => boolean} In A. */
const covers = (whole, { a, length }) => whole.a <= a && a + length <= whole.a + whole.length;
/** @type {(piece: Piece, cell: number) => number} */
const partnerIn = ({ a, b, length, reversed }, cell) =>
  reversed ? b + length - 1 - (cell - a) : b + cell - a;

/**
 * Branch and bound, taking first the piece with the fewest free places.
 * @param {Choice[]} choices
 * @param {boolean[]} taken All false, and left so.
 * @param {Piece[]} known A placing to beat.
 */
function bestPlacing(choices, taken, known) {
  let [best, most, tries] = [known, known.reduce((sum, { length }) => sum + length - 1, 0), 0];
  /** @type {(left: Choice[], placed: Piece[], duos: number) => void} */
  function search(left, placed, duos) {
    const open = left
      .map((choice) => ({ ...choice, places: choice.places.filter((place) => isFree(taken, place)) }))
      .filter(({ places }) => places.length > 0)
      .sort((x, y) => x.places.length - y.places.length);
    tries += left.length;
    const bound = open.reduce((sum, { length }) => sum + length - 1, duos);
    if (bound <= most) return;
    if (open.length === 0) {
      [most, best] = [duos, placed];
      return;
    }
    let [{ letters, places }, ...rest] = open;
    for (const place of places) {
      if (bound <= most || tries > MOST_TRIES) return;
      mark(taken, place, true);
      search(rest, [...placed, place], duos + place.length - 1);
      mark(taken, place, false);
      // An equal piece in the same place would only repeat that search.
      rest = rest.map((other) =>
        other.letters === letters
          ? { ...other, places: other.places.filter(({ b }) => b !== place.b) }
          : other,
      );
    }
    search(rest, placed, duos);
  }
  search(choices, [], 0);
  return { placed: best, sure: tries <= MOST_TRIES };
}

/**
 * Whether a piece occurs in B at all.
 * @param {Rows} rows
 * @param {Piece} piece
 */
export const occurs = (rows, { a, length }) => placesOf(rows, a, length).length > 0;
