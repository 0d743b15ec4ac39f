/** The problem as a figure: A is cut into blocks, which slide into B. The user can cut it otherwise. */
import { say } from '../words/phrase.js';
import { marksOf } from './drawing.js';
import { placesOf, roomIn } from './places.js';
import { firstTry, place } from './placing.js';
import { cutAfter, excerptOf, piecesOf, wholeRows } from './rows.js';
import { promptFor, verdictOn } from './verdict.js';

/** @import { Button, Drawing } from '../figures/figure.js' */
/** @import { Style } from '../figures/picture.js' */
/** @import { Size } from '../figures/scene.js' */
/** @import { Frame } from '../run/frame.js' */
/** @import { Run } from '../run/run.js' */
/** @import { Places } from './places.js' */
/** @import { Cutting } from './placing.js' */
/** @import { Piece, Rows } from './rows.js' */

/**
 * @typedef {object} Puzzle
 * @property {'first-try' | 'uncut' | 'answer'} start How A is cut at first. The answer can't be cut otherwise.
 * @property {Cutting & { shown: string }} [own] The user's cutting. It holds while the same letters are `shown`.
 * @property {boolean} [waiting] Whether the pieces are yet to slide.
 */

/** src/teach/pieces.rs has the same number. */
const MOST_LETTERS = 160;
const COLOURS = 8;
/** The milliseconds in which all pieces slide. */
const SLIDING = 1700;

/**
 * A frame with the figure of blocks in place of H and G.
 * @param {Frame} frame
 * @param {Puzzle} puzzle
 * @returns {Frame}
 */
export function withBlocks(frame, puzzle) {
  /** @type {(puzzle: Puzzle) => Frame['figures']} */
  const figuresOf = (puzzle) => ({
    H: {
      title: say`How few cuts turn $A$ into $B$?`,
      size: { width: 620, height: 260 },
      draw: (size, style) => draw(frame, puzzle, size, style),
    },
    G: null,
  });
  const lead = { frames: [{ figures: figuresOf({ ...puzzle, waiting: true }) }], duration: SLIDING };
  return { ...frame, figures: figuresOf(puzzle), lead };
}

/**
 * The strings if they fit the room, or else an excerpt of the answer.
 * @param {Run} run
 * @param {Size} size
 * @returns {{ rows: Rows, places: Places, excerpt?: Piece[] }}
 */
function arranged(run, size) {
  // A narrow figure is on a phone, where a finger must hit a gap.
  const least = size.width < 500 ? 17 : 15;
  const whole = Math.max(...run.lengths) <= MOST_LETTERS ? wholeRows(run) : null;
  const places = whole && placesOf(whole, size, least);
  if (places) return { rows: whole, places };
  const { rows, pieces } = excerptOf(run, roomIn(size.width, Math.max(least, size.width / 44)));
  return { rows, places: /** @type {Places} */ (placesOf(rows, size, 0)), excerpt: pieces };
}

/**
 * A piece that starts where one did keeps its colour, and the others take those that are used least.
 * @param {Piece[]} pieces
 * @param {Piece[]} [before]
 */
function coloured(pieces, before = []) {
  const kept = pieces.map((piece) => piece.colour ?? before.find(({ a }) => a === piece.a)?.colour);
  const uses = Array.from({ length: COLOURS }, (_, colour) => kept.filter((old) => old === colour).length);
  return pieces.map((piece, at) => {
    if (kept[at] !== undefined || piece.length === 1) return { ...piece, colour: kept[at] };
    const colour = uses.indexOf(Math.min(...uses));
    uses[colour]++;
    return { ...piece, colour };
  });
}

/**
 * @param {Frame} frame
 * @param {Puzzle} puzzle
 * @param {Size} size
 * @param {Style} style
 * @returns {Drawing}
 */
function draw(frame, { start, own, waiting = false }, size, { look }) {
  const { run } = frame;
  const { rows, places, excerpt } = arranged(run, size);
  // A piece that is cut by hand can't run round a circle, so circles show the answer.
  const editable = start !== 'answer' && !run.answer.circles;
  const shown = `${rows[0].map(({ span }) => span)}`;

  /** @returns {Cutting} */
  function atFirst() {
    if (editable && start === 'uncut') return { pieces: coloured(cutAfter(rows, new Set())), untried: true };
    return { pieces: coloured(excerpt ?? (editable ? firstTry(run, rows) : [...piecesOf(run)])) };
  }
  const cutting = own?.shown === shown ? own : atFirst();
  const cuts = new Set(cutting.pieces.map(({ a, length }) => a + length - 1));

  /** @type {(cuts: Set<number>) => Button['press']} */
  const cutAt = (cuts) => async (core) => {
    const placing = await place(core, rows, cuts, cutting.pieces);
    const pieces = coloured(placing.pieces, cutting.pieces);
    return withBlocks(frame, { start, own: { ...placing, pieces, shown } });
  };
  const buttons = gapsOf(rows, places).map(({ at, ...button }) => ({
    ...button,
    pressed: cuts.has(at),
    press: cutAt(new Set(cuts.has(at) ? [...cuts].filter((cut) => cut !== at) : [...cuts, at])),
  }));
  const how = { numbered: Boolean(excerpt), inTurn: cutting !== own, waiting };
  return {
    marks: marksOf({ ...places, rows, paper: look === 'paper' }, cutting.pieces, how),
    caption: verdictOn(run, rows, cutting, editable),
    prompt: promptFor(run, rows, editable),
    buttons: editable ? [...buttons, { label: 'Clear the cuts', press: cutAt(new Set()) }] : [],
  };
}

/**
 * A button's name and place for each gap between two letters of A. `at` is the cell before it.
 * @param {Rows} rows
 * @param {Places} places
 */
function gapsOf([cells], { boxes: [boxes], em, tall }) {
  return cells.flatMap(({ text, joined, position }, at) => {
    if (!joined) return [];
    const [{ x, y, width }, next] = [boxes[at], boxes[at + 1]];
    const right = x + width + (next.y === y ? next.width / 2 : Math.min(4, width / 2));
    const box = { left: x + width / 2, top: y - 0.9 * em, right, bottom: y + tall + 0.05 * em };
    const label = `Cut after letter ${position}, between ${text} and ${cells[at + 1].text}`;
    return [{ at, label, box, seam: x + width }];
  });
}
