import { layoutOf } from '../layout/choose.js';
import { emWidth, graphemes, shown } from '../layout/text.js';
import { answerOf } from '../run/answer.js';
import { grouped, joined } from '../run/lists.js';
import { Run } from '../run/run.js';

/** @import { RunTables, Event as TraceEvent } from '#core' */
/** @typedef {ReturnType<typeof indexed>} Packed */

/** An event's lists travel as typed arrays from this length on, so no step has much to parse. */
const LONG_LIST = 256;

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
function indexed({ alphabet, events, solution, ...tables }) {
  const { strings, vertices } = tables;
  const sides = [0, 1];
  const contractions = events.flatMap((event) => (event.kind === 'contract' ? [event.series] : []));
  /** @type {Uint32Array[]} */
  const longLists = [];
  return {
    ...tables,
    alphabet: joined(alphabet),
    widestLetter: alphabet.reduce((most, letter) => Math.max(most, emWidth(shown(letter))), 0.5),
    words: alphabet.some((letter) => graphemes(shown(letter)).length > 1),
    events: joined(events.map((event) => encode(event, longLists))),
    longLists,
    firstSteps: firstSteps(events),
    /** Five numbers for each series: i, i′, j, j′, p. */
    series: Uint32Array.from(contractions.flatMap(({ a, b, p }) => [...a, ...b, p])),
    /** For each side, the copies of series (2 × series + copy) from left to right. */
    copies: /** @type {const} */ (['a', 'b']).map((side) => {
      const starts = contractions.flatMap((series) => series[side]);
      return Uint32Array.from(starts.keys()).sort((x, y) => starts[x] - starts[y]);
    }),
    /** For each side, the positions of each letter. */
    occurrences: strings.map((string) =>
      grouped(alphabet.length, 1, string.length, (at) => string[at - 1] >> 1),
    ),
    /** For each side, the vertices whose duo starts at each position. */
    verticesAt: sides.map((side) =>
      grouped(strings[side].length + 2, 0, vertices.length / 2 - 1, (v) => vertices[2 * v + side]),
    ),
    answer: answerOf(solution),
  };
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
  for (const [step, { kind }] of events.entries()) first[kind] ??= step;
  return first;
}
