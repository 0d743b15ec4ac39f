/** The blocks that H shows: runs of parallel edges, from the answer so far and from what the step marks. */
import { keeps, longestBlocks, stretchesOf } from '../../run/answer.js';
import { edgesOf } from '../../run/frame.js';
import { FOLDED } from '../../run/run.js';
import { blockLook, isSynteny, LOOKS, lookOf, receded } from '../looks.js';

/** @import { Answer } from '../../run/answer.js' */
/** @import { Frame } from '../../run/frame.js' */
/** @import { Run } from '../../run/run.js' */
/** @import { Look } from '../looks.js' */
/** @import { Row } from './rows.js' */

/**
 * `length` letters of A from place `a` on. The first is matched with place `b` of B, and the rest
 * follow it, leftwards if the block is `reversed`. Places count the letters of the strings as drawn.
 * @typedef {object} Block
 * @property {number} a
 * @property {number} b
 * @property {number} length
 * @property {boolean} reversed
 * @property {boolean} [wraps] Whether it goes on at the other end of a circle.
 * @property {Look} look
 * @property {boolean} noted Whether the step is about it, so that it shows at any zoom.
 */

/** @typedef {{ edges: number[][], reversed: boolean, look: Look, noted?: boolean }} Pair Two parallel edges. */

/** From afar, a block has a ribbon if it is this many pixels wide, or else one of the longest few. */
const [VISIBLE, VISIBLE_IN_SYNTENY] = [5, 2];
const [FEWEST_RIBBONS, MOST_RIBBONS] = [20, 150];

/**
 * The places that a block covers on one side, from left to right.
 * @param {Block} block
 * @param {number} side
 */
export function spanOf({ a, b, length, reversed }, side) {
  const first = side === 0 ? a : reversed ? b - length + 1 : b;
  return [first, first + length - 1];
}

/** @param {Pick<Block, 'length' | 'wraps'>} block Whether it is one letter that keeps no duo. */
export const isLone = ({ length, wraps }) => length === 1 && !wraps;

/**
 * The blocks at the letters in view, in painting order. From afar the `short` ones get no ribbon.
 * @param {Frame} frame
 * @param {Row[]} rows
 * @returns {{ blocks: Block[], short: Block[] }}
 */
export function blocksOf(frame, rows) {
  const { run, answer, other } = frame;
  const all =
    answer && !other
      ? blocksOfAnswer(run, answer, rows)
      : chained(
          answer && other ? differences(run, [answer, other], rows) : pairsOfVertices(frame, rows),
          rows,
        );
  all.sort((one, other) => other.length - one.length || scattered(one) - scattered(other));
  const { font, pitch } = rows[0];
  const visible = isSynteny(frame.run) ? VISIBLE_IN_SYNTENY : VISIBLE;
  /** @type {Block[][]} */
  const [blocks, short] = [[], []];
  for (const [rank, block] of all.entries()) {
    const long = rank < FEWEST_RIBBONS || (rank < MOST_RIBBONS && block.length * pitch >= visible);
    (font || long || block.noted ? blocks : short).push(block);
  }
  return {
    blocks: blocks.sort((one, other) => layerOf(one) - layerOf(other) || reach(other) - reach(one)),
    short,
  };
}

/** @param {Block} block Among equals, so that the ribbons don't all start at the left. */
const scattered = ({ a }) => (a * 0.618034) % 1;

/** @param {Block} block How far it travels. Those that go far run nearly level, and lie underneath. */
const reach = ({ a, b }) => Math.abs(a - b);

/** @param {Block} block */
function layerOf({ look, length }) {
  if (look.settled) return length > 1 ? 1 : 0;
  return look.inH === 'dashed' ? 2 : 3;
}

/**
 * The positions where a duo in view can start. From afar, those of A stand for both rows.
 * @param {Run} run
 * @param {Row} row
 */
function startsIn(run, { side, positions, stride, first, last, folding }) {
  if (stride > 1) return side === 0 ? positions : [];
  const before = first > 1 ? [folding.positionAt(first - 1)] : [];
  const strand = run.strands[side];
  if (strand.hasCircle) before.push(strand.chromosomeAt(folding.positionAt(Math.max(1, last))).end);
  return [...before, ...positions];
}

/**
 * The step's vertices, and those at the letters in view.
 * @param {Frame} frame
 * @param {Row[]} rows
 */
export function verticesInView({ run, focus }, rows) {
  const vertices = new Set(focus);
  for (const row of rows) {
    for (const position of startsIn(run, row))
      for (const v of run.verticesAt(row.side, position)) vertices.add(v);
  }
  return vertices;
}

/**
 * @param {Frame} frame
 * @param {Row[]} rows
 * @returns {Pair[]}
 */
function pairsOfVertices(frame, rows) {
  const pairs = [];
  for (const v of verticesInView(frame, rows)) {
    const look = lookOf(frame, v);
    if (look.inH && frame.state(v) !== FOLDED)
      pairs.push({
        edges: edgesOf(frame, v),
        reversed: frame.run.isReversed(v),
        look: rows[0].manner.receding && look.settled && !frame.role(v) ? receded(look) : look,
        noted: frame.focus.includes(v),
      });
  }
  return pairs;
}

/**
 * An answer's blocks at the letters in view; from afar also its longest, which a sample could miss.
 * @param {Run} run
 * @param {Answer} answer
 * @param {Row[]} rows
 * @returns {Block[]}
 */
function blocksOfAnswer(run, answer, rows) {
  const { font, sampled, first, last } = rows[0];
  const seen = rows.flatMap((row) => startsIn(run, row).map((position) => answer.block[row.side][position]));
  return [...new Set([...seen, ...(sampled ? longestBlocks(answer) : [])])]
    .flatMap((number) => (number ? stretchesOf(run, answer, number) : []))
    .filter(
      (stretch) =>
        (font || !isLone(stretch)) && (!sampled || (stretch.a <= last && stretch.a + stretch.length > first)),
    )
    .map((stretch) => ({
      ...stretch,
      b: answer.partner[0][stretch.a],
      look: isLone(stretch) ? LOOKS.alone : blockLook(run, answer, stretch.a),
      noted: false,
    }));
}

/**
 * The duos in view that the first answer gains over the second, gives up, or shares with it.
 * @param {Run} run
 * @param {Answer[]} answers
 * @param {Row[]} rows
 * @returns {Pair[]}
 */
function differences(run, answers, rows) {
  const [inA, inB] = run.strands;
  const [startsInA, startsInB] = rows.map((row) => startsIn(run, row));
  return answers.flatMap(({ partner, kept }, which) =>
    [...new Set([...startsInA, ...startsInB.map((j) => partner[1][j])])].flatMap((i) => {
      const shared = kept[i] && keeps(answers[1 - which], i, partner[0][i]);
      if (!kept[i] || (shared && which === 1)) return [];
      const edges = [i, inA.moved(i, 1)].map((at) => [at, partner[0][at]]);
      const reversed = inA.isReversed(i) !== inB.isReversed(partner[0][i]);
      return [{ edges, reversed, look: shared ? LOOKS.shared : [LOOKS.gained, LOOKS.lost][which] }];
    }),
  );
}

/**
 * Joins pairs that look alike and share an edge. Where only a sample of the letters is in view, so
 * are neighbouring samples on one diagonal: what lies between them is narrower than a pixel.
 * @param {Pair[]} pairs
 * @param {Row[]} rows
 * @returns {Block[]}
 */
function chained(pairs, [rowA, rowB]) {
  const pieces = pairs.flatMap(({ edges, reversed, look, noted = false }) => {
    const places = edges.map(([i, j]) => ({ a: rowA.folding.place(i), b: rowB.folding.place(j) }));
    const [first, second] = places;
    if (second?.a === first.a + 1 && second.b - first.b === (reversed ? -1 : 1))
      return [{ ...first, length: 2, reversed, look, noted }];
    return places.map((place) => ({ ...place, length: 1, reversed, wraps: true, look, noted }));
  });
  /** @type {Map<string, Block>} The latest block of each look on each diagonal. */
  const latest = new Map();
  const blocks = [];
  for (const piece of pieces.sort((one, other) => one.a - other.a)) {
    const { a, b, length, reversed, look } = piece;
    const diagonal = `${look.name} ${look.colour} ${look.pale} ${reversed} ${reversed ? b + a : b - a}`;
    const block = latest.get(diagonal);
    if (block && a < block.a + block.length + rowA.stride - 1) {
      block.length = Math.max(block.length, a + length - block.a);
      block.noted ||= piece.noted;
    } else {
      latest.set(diagonal, piece);
      blocks.push(piece);
    }
  }
  return blocks;
}
