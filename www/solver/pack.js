import { layoutOf } from '../layout/choose.js';
import { emWidth, graphemes, shown } from '../layout/text.js';
import { answerOf } from '../run/answer.js';
import { grouped, joined } from '../run/lists.js';
import { Run } from '../run/run.js';
import { lettersIn, unpackSeries } from '../run/series.js';
import { Strand } from '../run/strand.js';

/** @import { RunTables } from '#core' */
/** @typedef {ReturnType<typeof indexed>} Packed */

/**
 * All that a `Run` is made from.
 * @param {RunTables} tables
 */
export function pack(tables) {
  const data = indexed(tables);
  return { ...data, layout: layoutOf(new Run(data)) };
}

/**
 * Indexes the core's tables, and turns its many small objects into a few large ones, which reach
 * the main thread without blocking it.
 * @param {RunTables} tables
 */
function indexed({ alphabet, genomes, outcome: { solution, claims, shortfall }, ...tables }) {
  const { strings, vertices, series } = tables;
  const strandTables = genomes.strands.map((strand) => ({ ...strand, names: joined(strand.names) }));
  const strands = strandTables.map((strand, side) => new Strand(strand, strings[side].length));
  const letters = genomes.opposites ? [...alphabet, ...genomes.opposites] : alphabet;
  /** @type {(v: number, side: number) => number} As `Run.position`. */
  const startOf = (v, side) => {
    const [i, j] = [vertices[2 * v], vertices[2 * v + 1]];
    if (side === 0) return i;
    return strands[0].isReversed(i) === strands[1].isReversed(j) ? j : strands[1].moved(j, -1);
  };
  return {
    ...tables,
    alphabet: joined(alphabet),
    opposites: genomes.opposites && joined(genomes.opposites),
    strands: strandTables,
    widestLetter: letters.reduce((most, letter) => Math.max(most, emWidth(shown(letter))), 0.5),
    words: letters.some((letter) => graphemes(shown(letter)).length > 1),
    copies: strands.map((strand, side) => copiesOf(series, strand, side, strings[side].length)),
    /** For each side, the positions of each letter. */
    occurrences: strings.map((string) =>
      grouped(alphabet.length, 1, string.length, (at) => string[at - 1] >> 1),
    ),
    /** For each side, the vertices whose duo starts at each position. */
    verticesAt: strings.map((string, side) =>
      grouped(string.length + 2, 0, vertices.length / 2 - 1, (v) => startOf(v, side)),
    ),
    answer: answerOf(solution),
    claims,
    shortfall,
  };
}

/**
 * See `Run.copies`.
 * @param {Uint32Array} table Of the series.
 * @param {Strand} strand
 * @param {number} side
 * @param {number} length
 */
function copiesOf(table, strand, side, length) {
  // Pieces don't overlap, so noting each at its first position sorts them.
  const [lastOf, seriesOf] = [new Uint32Array(length + 1), new Uint32Array(length + 1)];
  for (let index = 0; index < table.length / 6; index++) {
    const series = unpackSeries(table, index);
    for (const start of side === 0 ? series.a : series.b) {
      for (const [first, last] of strand.spans(start, lettersIn(series))) {
        lastOf[first] = last;
        seriesOf[first] = index;
      }
    }
  }
  /** @type {number[]} */
  const pieces = [];
  for (let first = 1; first <= length; first++) {
    if (lastOf[first] > 0) pieces.push(first, lastOf[first], seriesOf[first]);
  }
  return Uint32Array.from(pieces);
}
