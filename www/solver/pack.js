import { layoutOf } from '../layout/choose.js';
import { emWidth, graphemes, shown } from '../layout/text.js';
import { answerOf } from '../run/answer.js';
import { grouped, joined } from '../run/lists.js';
import { Run } from '../run/run.js';
import { lettersIn, packSeries } from '../run/series.js';
import { Strand } from '../run/strand.js';

/** @import { MethodSteps, RunTables, SeriesLabel, Event as TraceEvent } from '#core' */
/** @typedef {RunTables & Partial<Omit<MethodSteps, 'events'>>} Tables Other methods' steps are packed as Approx's events are. */
/** @typedef {ReturnType<typeof indexed>} Packed */

/** An event's lists travel as typed arrays from this length on, so no step has much to parse. */
const LONG_LIST = 256;

/**
 * All that a `Run` is made from.
 * @param {Tables} tables
 */
export function pack(tables) {
  const data = indexed(tables);
  return { ...data, layout: layoutOf(new Run(data)) };
}

/**
 * Indexes the core's tables, and turns its many small objects into a few large ones, which reach
 * the main thread without blocking it.
 * @param {Tables} tables
 */
function indexed({ alphabet, genomes, events, solution, ...tables }) {
  const { strings, vertices } = tables;
  const strandTables = genomes.strands.map((strand) => ({ ...strand, names: joined(strand.names) }));
  const strands = strandTables.map((strand, side) => new Strand(strand, strings[side].length));
  const letters = genomes.opposites ? [...alphabet, ...genomes.opposites] : alphabet;
  /** @type {(v: number, side: number) => number} As `Run.position`. */
  const startOf = (v, side) => {
    const [i, j] = [vertices[2 * v], vertices[2 * v + 1]];
    if (side === 0) return i;
    return strands[0].isReversed(i) === strands[1].isReversed(j) ? j : strands[1].moved(j, -1);
  };
  const contractions = events.flatMap((event) => (event.kind === 'contract' ? [event.series] : []));
  /** @type {Uint32Array[]} */
  const longLists = [];
  return {
    ...tables,
    alphabet: joined(alphabet),
    opposites: genomes.opposites && joined(genomes.opposites),
    strands: strandTables,
    widestLetter: letters.reduce((most, letter) => Math.max(most, emWidth(shown(letter))), 0.5),
    words: letters.some((letter) => graphemes(shown(letter)).length > 1),
    events: joined(events.map((event) => encode(event, longLists))),
    longLists,
    firstSteps: firstSteps(events),
    series: Uint32Array.from(contractions.flatMap(packSeries)),
    copies: strands.map((strand, side) => copiesOf(contractions, strand, side)),
    /** For each side, the positions of each letter. */
    occurrences: strings.map((string) =>
      grouped(alphabet.length, 1, string.length, (at) => string[at - 1] >> 1),
    ),
    /** For each side, the vertices whose duo starts at each position. */
    verticesAt: strings.map((string, side) =>
      grouped(string.length + 2, 0, vertices.length / 2 - 1, (v) => startOf(v, side)),
    ),
    answer: answerOf(solution),
  };
}

/**
 * See `Run.copies`.
 * @param {SeriesLabel[]} contractions
 * @param {Strand} strand
 * @param {number} side
 */
function copiesOf(contractions, strand, side) {
  const pieces = contractions.flatMap((series, index) =>
    (side === 0 ? series.a : series.b)
      .flatMap((start) => strand.spans(start, lettersIn(series)))
      .map((span) => [...span, index]),
  );
  return Uint32Array.from(pieces.sort((one, other) => one[0] - other[0]).flat());
}

/**
 * @param {TraceEvent} event
 * @param {Uint32Array[]} longLists
 */
function encode(event, longLists) {
  /** @type {Record<string, unknown>} */
  const copy = { ...event };
  for (const [key, value] of Object.entries(copy)) {
    if (Array.isArray(value) && value.length >= LONG_LIST) {
      copy[key] = { longList: longLists.push(Uint32Array.from(value)) - 1 };
    }
  }
  return JSON.stringify(copy);
}

/**
 * The first step of each kind of event.
 * @param {TraceEvent[]} events
 */
function firstSteps(events) {
  /** @type {Record<string, number>} */
  const first = {};
  for (const [step, event] of events.entries()) {
    first[event.kind] ??= step;
    if ('round' in event) first[`${event.kind} ${event.round}`] ??= step;
  }
  return first;
}
