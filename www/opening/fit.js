/** Whether the pieces that someone has cut from A can be laid on B. */

/** @import { Piece, Rows } from './rows.js' */

/** Placing is NP-hard. After this many tries the best placing so far stands, and is marked unsure. */
const MOST_TRIES = 200_000;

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
 * Cuts A, and places the pieces so that as many duos as possible are kept.
 * @param {Rows} rows
 * @param {Set<number>} cuts A is cut after each of these cells.
 * @param {Piece[]} [before] Pieces stay where they were, if that is as good.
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
  /** @type {(place: Piece) => number} */
  const stays = ({ a, b }) =>
    +before.some((old) => old.b >= 0 && old.b - old.a === b - a && old.a <= a && a < old.a + old.length);
  const choices = pieces
    .map((piece) => ({
      piece,
      letters: rows[0]
        .slice(piece.a, piece.a + piece.length)
        .map(({ key }) => key)
        .join('\0'),
      places: placesOf(rows, piece.a, piece.length).sort((x, y) => stays(y) - stays(x)),
    }))
    .filter(({ places }) => places.length > 0);

  const taken = rows[1].map(() => false);
  const long = choices.filter(({ piece }) => piece.length > 1);
  const { placed, sure } = bestPlacing(long, taken);
  for (const place of placed) mark(taken, place, true);
  // Single letters keep no duo, and fill what is left.
  for (const { piece, places } of choices) {
    const place = piece.length === 1 && places.find((place) => isFree(taken, place));
    if (place) mark(taken, place, true) && placed.push(place);
  }
  return { pieces: pieces.map((piece) => placed.find(({ a }) => a === piece.a) ?? piece), sure };
}

/**
 * Branch and bound, taking first the piece with the fewest free places.
 * @param {{ piece: Piece, letters: string, places: Piece[] }[]} choices
 * @param {boolean[]} taken Left as it was found.
 */
function bestPlacing(choices, taken) {
  let [most, tries] = [-1, 0];
  /** @type {Piece[]} */
  let best = [];
  /** @type {(left: typeof choices, placed: Piece[], duos: number) => void} */
  function search(left, placed, duos) {
    const open = left
      .map((choice) => ({ ...choice, places: choice.places.filter((place) => isFree(taken, place)) }))
      .filter(({ places }) => places.length > 0)
      .sort((x, y) => x.places.length - y.places.length);
    tries += left.length;
    const bound = open.reduce((sum, { piece }) => sum + piece.length - 1, duos);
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
 * @typedef {object} Score
 * @property {boolean} makesB Surplus letters aside.
 * @property {number} duos In the pieces that have a place.
 * @property {number} blocks
 * @property {number} cuts
 * @property {Piece[]} misfits Pieces of several letters that have no place.
 */

/**
 * @param {Rows} rows
 * @param {Piece[]} pieces
 * @returns {Score}
 */
export function scoreOf([top], pieces) {
  const placed = pieces.filter(({ b }) => b >= 0);
  const letters = placed.flatMap(({ a, length }) => top.slice(a, a + length));
  const misfits = pieces.filter(({ b, length }) => b < 0 && length > 1);
  const duos = letters.reduce((sum, { span }) => sum + span, 0) - placed.length;
  const cuts = pieces.filter(({ a, length }) => top[a + length - 1].joined).length;
  return { makesB: misfits.length === 0, duos, cuts, blocks: placed.length, misfits };
}

/**
 * Whether a piece occurs in B at all.
 * @param {Rows} rows
 * @param {Piece} piece
 */
export const occurs = (rows, { a, length }) => placesOf(rows, a, length).length > 0;
