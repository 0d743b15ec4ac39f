/** The figure of blocks as marks: A in pieces, their copies lying on B, and a ribbon for each. */
import { CURVE, curve, RIBBON, ribbonBetween } from '../figures/h/ribbon.js';
import { colourOf } from '../figures/palette.js';
import { clamp, path, rect, text } from '../figures/scene.js';

/** @import { Colour } from '../figures/palette.js' */
/** @import { Mark, Paint } from '../figures/scene.js' */
/** @import { Box, Places } from './places.js' */
/** @import { Piece, Rows } from './rows.js' */

/** @typedef {Places & { rows: Rows, paper: boolean }} Board */

/** @type {(x: number, y: number) => number[]} A handle of the scissors: a move, and four quarters of a circle. */
const loop = (x, y) =>
  [2, 0, 2, 2, 0, 2, -2, 2, -2, 0, -2, -2, 0, -2, 2, -2, 2, 0].map(
    (unit, at) => (at % 2 ? y : x) + 1.15 * unit,
  );

/** The signs of a kept duo and of a cut, each in a square of 20. */
const SIGNS = {
  duo: { ops: 'MQ', geo: [2, 16, 10, 3, 18, 16], means: 'a duo: two letters kept together' },
  cut: {
    ops: 'MLMLMQQQQMQQQQ',
    geo: [6.8, 19, 12.4, 7.4, 13.2, 19, 7.6, 7.4, ...loop(6.3, 5.4), ...loop(13.7, 5.4)],
    means: 'a cut',
  },
};

/** The share of the time that a piece takes to slide, if there are several. */
const SLIDE = 0.45;

/** @type {(piece: Piece) => boolean} */
const isBlock = ({ b, length, wraps = false }) => b >= 0 && (length > 1 || wraps);

/** @type {(piece: Piece) => Colour} */
const hueOf = (piece) => (isBlock(piece) ? colourOf(piece.colour ?? 0) : 'thin');

/**
 * The tile under some cells of one line.
 * @type {(board: Board, first: Box, last: Box) => number[]}
 */
function tileUnder({ em, tall }, first, last) {
  const inset = Math.max(1.5, 0.09 * em);
  return [first.x + inset, first.y, last.x + last.width - first.x - 2 * inset, tall, 0.22 * em];
}

/** @type {(board: Board, side: number, at: number, key: string, fill: Colour) => Mark} */
function letter({ rows, boxes, em, tall }, side, at, key, fill) {
  const { x, y, width } = boxes[side][at];
  return text(key, rows[side][at].text, x + width / 2, y + tall / 2, em, { fill });
}

/**
 * A piece where it stands in A, or its copy on B, which comes from there.
 * @param {Board} board
 * @param {Piece} piece
 * @param {number} side
 * @returns {Mark[]}
 */
function pieceMarks(board, piece, side) {
  const { rows, boxes, paper } = board;
  const { a, b, length, reversed } = piece;
  const [start, solid] = [side ? b : a, isBlock(piece) && !paper];
  const cells = Array.from({ length }, (_, q) => start + q);
  /** @type {Paint} */
  let paint = { fill: solid ? hueOf(piece) : 'faint' };
  if (b < 0) paint = { fill: 'faint', stroke: 'thin', width: 1.2, dashed: true };
  else if (paper) paint = { fill: 'paper', stroke: 'ink', width: isBlock(piece) ? 1.6 : 0.8 };
  const name = side ? `copy ${a} ${b} ${length}` : 'piece';

  const tiles = [...new Set(cells.map((at) => boxes[side][at].y))].map((y) => {
    const line = cells.filter((at) => boxes[side][at].y === y);
    const [first, last] = [line[0], line[line.length - 1]];
    const geo = tileUnder(board, boxes[side][first], boxes[side][last]);
    const origin = side
      ? [...tileUnder(board, boxes[0][a], boxes[0][a]).slice(0, 2), ...geo.slice(2)]
      : undefined;
    return rect(`${name} tile ${first}`, geo, { ...paint, origin });
  });
  const letters = cells.map((at, q) => {
    // They have the keys of H's letters, and so become those.
    const inH = `letter ${side} ${rows[side][at].position}`;
    const mark = letter(board, side, at, side ? `${name} letter ${at}` : inH, solid ? 'paper' : 'ink');
    if (!side) return mark;
    return {
      ...mark,
      alias: inH,
      origin: letter(board, 0, a + (reversed ? length - 1 - q : q), '', 'ink').geo,
    };
  });
  return [...tiles, ...letters];
}

/**
 * A piece's ribbon, and a thread for each letter, which becomes its edge in H.
 * @param {Board} board
 * @param {Piece} piece
 * @returns {Mark[]}
 */
function ribbonMarks({ rows, boxes, em, tall, paper }, piece) {
  const { a, b, length, reversed } = piece;
  const [top, bottom] = [boxes[0][a].y + tall, boxes[1][b].y];
  /** @type {(q: number, way: number) => number[]} Through letter `q`, or along its left or right side. */
  const through = (q, way) => {
    const [from, to] = [boxes[0][a + q], boxes[1][reversed ? b + length - 1 - q : b + q]];
    const [x0, x1] = [from, to].map(
      ({ x, width }, side) => x + width / 2 + way * (side && reversed ? -1 : 1) * (width / 2 - 0.2 * em),
    );
    return curve([x0, top], [x1, bottom], { straight: paper });
  };
  /** @type {Paint} */
  const paint = paper
    ? { stroke: 'ink', width: isBlock(piece) ? 2.2 : 0.8 }
    : { stroke: hueOf(piece), width: 1, opacity: isBlock(piece) ? 0.4 : 0.8 };
  const threads = Array.from({ length }, (_, q) => {
    const [i, j] = [rows[0][a + q], rows[1][reversed ? b + length - 1 - q : b + q]].map(
      (cell) => cell.position,
    );
    return path(`edge ${i}-${j}`, CURVE, through(q, 0), paint);
  });
  if (paper || !isBlock(piece)) return threads;
  const geo = ribbonBetween(through(0, -1), through(length - 1, 1));
  return [path(`ribbon ${a} ${b} ${length}`, RIBBON, geo, { fill: hueOf(piece), tint: 0.2 }), ...threads];
}

/**
 * An arc over each of a piece's duos, and scissors over the cut after it.
 * @param {Board} board
 * @param {Piece} piece
 * @returns {Mark[]}
 */
function signMarks({ rows, boxes, em }, piece) {
  const { a, b, length, goesOn } = piece;
  return Array.from({ length }, (_, q) => a + q)
    .filter((at) => rows[0][at].joined)
    .map((at) => {
      const kind = at < a + length - 1 || goesOn ? 'duo' : 'cut';
      const [{ ops, geo, means }, { x, y, width }] = [SIGNS[kind], boxes[0][at]];
      const scale = em / (kind === 'cut' ? 22 : 19);
      const points = geo.map((unit, axis) => (axis % 2 ? y - 0.46 * em : x + width) + (unit - 10) * scale);
      /** @type {Paint} */
      const paint = kind === 'cut' ? { stroke: 'muted' } : { stroke: hueOf(piece), dashed: b < 0 };
      return path(`${kind} ${at}`, ops, points, { ...paint, width: 1.4 * scale, means, sign: { ops, geo } });
    });
}

/**
 * The cells that no piece covers: the vacant letters of B, and what is left out of either string.
 * @param {Board} board
 * @param {Piece[]} placed
 * @param {(piece: Piece) => number[]} slideOf
 * @param {boolean} covered Whether the pieces lie on B yet.
 * @returns {Mark[]}
 */
function vacancies(board, placed, slideOf, covered) {
  return board.rows.flatMap((row, side) =>
    row.flatMap(({ span, position }, at) => {
      if (!span) return [letter(board, side, at, `skipped ${side} ${at}`, 'muted')];
      const piece = placed.find(({ b, length }) => at >= b && at < b + length);
      if (!side || (piece && covered)) return [];
      const box = board.boxes[side][at];
      const end = piece ? slideOf(piece)[1] : 1;
      const exit = [end - 0.1, end];
      return [
        rect(`slot ${at}`, tileUnder(board, box, box), { stroke: 'thin', width: 1, dashed: true, exit }),
        { ...letter(board, side, at, `slot ${at} letter`, 'ink'), alias: `letter 1 ${position}`, exit },
      ];
    }),
  );
}

/**
 * @param {Board} board
 * @param {Piece[]} pieces
 * @param {{ numbered: boolean, inTurn: boolean, waiting: boolean }} how Whether blocks show where they start in B,
 *   whether they slide one after the other, and whether they are yet to slide.
 * @returns {Mark[]}
 */
export function marksOf(board, pieces, { numbered, inTurn, waiting }) {
  const { rows, boxes, em, tall, wrapped } = board;
  const placed = pieces.filter(({ b }) => b >= 0);
  /** @param {Piece} piece */
  function slideOf(piece) {
    if (!inTurn || placed.length < 2) return [0, 1];
    const start = ((1 - SLIDE) * placed.indexOf(piece)) / (placed.length - 1);
    return [start, start + SLIDE];
  }
  /** @type {(marksFor: (piece: Piece) => Mark[]) => Mark[]} */
  const sliding = (marksFor) =>
    (waiting ? [] : placed).flatMap((piece) =>
      marksFor(piece).map((mark) => ({ ...mark, enter: slideOf(piece) })),
    );

  const names = [0, 1].map((side) => {
    const { x, y } = boxes[side][0];
    const left = x - Math.min(0.6 * em, x / 2 + 2);
    return text(`name ${side}`, 'AB'[side], left, y + tall / 2, clamp(0.7 * em, 17, 28), { fill: 'muted' });
  });
  /** @param {Piece} piece */
  function numberOf({ b }) {
    if (!numbered || rows[1][b - 1]?.span) return [];
    const [{ x, y }, position] = [boxes[1][b], rows[1][b].position.toLocaleString('en')];
    return [
      text(`start ${b}`, position, x + 2, y + tall + 9, 11, { fill: 'muted', plain: true, anchor: 'start' }),
    ];
  }
  return [
    ...names,
    ...vacancies(board, placed, slideOf, !waiting),
    ...sliding((piece) => [...(wrapped ? [] : ribbonMarks(board, piece)), ...numberOf(piece)]),
    ...pieces.flatMap((piece) => [...pieceMarks(board, piece, 0), ...signMarks(board, piece)]),
    ...sliding((piece) => pieceMarks(board, piece, 1)),
  ];
}
