import { firstWhere, listAt, textAt } from './lists.js';
import { phaseStarts } from './method.js';

/** @import { SeriesLabel, Event as TraceEvent } from '#core' */
/** @import { Layout } from '../layout/choose.js' */
/** @import { Packed } from '../solver/pack.js' */
/** @import { Method } from './method.js' */

/** What has become of a vertex. src/trace/timeline.rs has the same numbers. */
export const OPEN = 0;
export const FOLDED = 1;
export const TAKEN = 2;
export const STRUCK = 3;
export const CHOSEN = 4;

/**
 * One run of a method, read only. Every question about a step takes a short search at most.
 * A side is 0 for A and 1 for B; positions are 1-based; a vertex is a number from 0.
 */
export class Run {
  #data;

  /**
   * @param {Packed & { layout?: Layout | null }} data
   * @param {Method} [method] Only the worker, which lays out G and tells no step, has none.
   */
  constructor(data, method) {
    this.#data = data;
    this.method = /** @type {Method} */ (method);
    this.lengths = data.strings.map((string) => string.length);
    this.k = data.answer.k;
    this.answer = data.answer;
    this.steps = data.events.offsets.length - 1;
    this.vertexCount = data.vertices.length / 2;
    this.edgeCount = data.needs.length / 2;
    this.seriesCount = data.series.length / 5;
    /** In ems. */
    this.widestLetter = data.widestLetter;
    /** Whether any letter has several characters. */
    this.words = data.words;
    this.phaseStarts = phaseStarts(method?.phases ?? [], data.firstSteps, this.steps);
    /** Whether G is too large to follow, so that the result comes at once. */
    this.tooLarge = 'too-large' in data.firstSteps;
    /** The step that completes G; `Infinity` if none does. */
    this.builtAt = data.firstSteps.conflicts ?? Infinity;
    /** The structural layout of all of G, if G is small enough to have one. */
    this.layout = data.layout ?? null;
  }

  /**
   * Lists in an event may be typed arrays: index or iterate them, or use `firstOf`.
   * @param {number} step
   * @returns {TraceEvent}
   */
  event(step) {
    const event = JSON.parse(textAt(this.#data.events, step));
    for (const key in event) {
      if (event[key]?.longList !== undefined) event[key] = this.#data.longLists[event[key].longList];
    }
    return event;
  }

  /** @param {number} step */
  phase(step) {
    return this.phaseStarts.findLastIndex((start) => start <= step);
  }

  /**
   * The first step of the phase with this id.
   * @param {string} id
   */
  start(id) {
    return this.phaseStarts[this.method.phases.findIndex((phase) => phase.id === id)];
  }

  /**
   * The first step with this kind of event; `Infinity` if there is none.
   * @param {TraceEvent['kind']} kind
   */
  first(kind) {
    return this.#data.firstSteps[kind] ?? Infinity;
  }

  /** @param {number} step */
  phaseName(step) {
    return this.method.phases[this.phase(step)].name;
  }

  /**
   * The current graph's size and maximum degree, the duos so far, and the folded series.
   * @param {number} step
   */
  countsAfter(step) {
    const [vertices, degree, duos, folded] = this.#data.counts.subarray(4 * Math.max(step, 0));
    return { vertices, degree, duos, folded };
  }

  /**
   * @param {number} v
   * @param {number} step
   */
  stateAfter(v, step) {
    const [offsets, changes] = this.#data.changes;
    const next = firstWhere(offsets[v], offsets[v + 1], (at) => changes[at] >>> 3 > step);
    return next > offsets[v] ? changes[next - 1] & 7 : OPEN;
  }

  /**
   * @param {number} side
   * @param {number} position
   */
  letter(side, position) {
    return textAt(this.#data.alphabet, this.#data.strings[side][position - 1] >> 1);
  }

  /**
   * @param {number} side
   * @param {number} start
   * @param {number} length
   */
  letters(side, start, length) {
    return Array.from({ length }, (_, q) => this.letter(side, start + q));
  }

  /**
   * Whether a duo starts here: not at the end of a string or a chromosome.
   * @param {number} side
   * @param {number} position
   */
  joined(side, position) {
    return (this.#data.strings[side][position - 1] & 1) === 1;
  }

  /**
   * The positions of the same letter in the other string: this letter's edges in H.
   * @param {number} side
   * @param {number} position
   */
  equals(side, position) {
    return listAt(this.#data.occurrences[1 - side], this.#data.strings[side][position - 1] >> 1);
  }

  /**
   * Where the vertex's duo starts: i for side 0, j for side 1.
   * @param {number} v
   * @param {number} side
   */
  position(v, side) {
    return this.#data.vertices[2 * v + side];
  }

  /**
   * @param {number} v
   * @returns {[i: number, j: number]}
   */
  label(v) {
    return [this.position(v, 0), this.position(v, 1)];
  }

  /**
   * The vertices whose duo starts at `position`.
   * @param {number} side
   * @param {number} position
   */
  verticesAt(side, position) {
    return listAt(this.#data.verticesAt[side], position);
  }

  /**
   * @param {number} i
   * @param {number} j
   */
  vertexAt(i, j) {
    return this.verticesAt(0, i).find((v) => this.position(v, 1) === j);
  }

  /**
   * The neighbours of `v` in G, and those that it gains when `folded` series are contracted.
   * @param {number} v
   * @param {number} [folded]
   */
  neighbours(v, folded = 0) {
    const [offsets, items] = this.#data.neighbours;
    const found = [];
    for (let at = offsets[v]; at < offsets[v + 1]; at++) {
      if (this.#data.needs[at] <= folded) found.push(items[at]);
    }
    return found;
  }

  /**
   * How many series must be contracted for an edge to exist; 0 for an edge of G.
   * @param {number} u
   * @param {number} v
   */
  needs(u, v) {
    const [offsets, items] = this.#data.neighbours;
    return this.seriesCount && this.#data.needs[items.indexOf(v, offsets[u])];
  }

  /**
   * Series are numbered as they are contracted, and return in reverse, so the folded ones are
   * always the first few.
   * @param {number} index
   * @returns {SeriesLabel}
   */
  series(index) {
    const [i, i2, j, j2, p] = this.#data.series.subarray(5 * index);
    return { a: [i, i2], b: [j, j2], p };
  }

  /**
   * The copies of series on one side, from left to right: 2 × series + (0 or 1).
   * @param {number} side
   */
  copies(side) {
    return this.#data.copies[side];
  }

  /**
   * @param {number} side
   * @param {number} copy
   */
  copyStart(side, copy) {
    return this.#data.series[5 * (copy >> 1) + 2 * side + (copy & 1)];
  }

  /** @param {number} copy */
  copySquares(copy) {
    return this.#data.series[5 * (copy >> 1) + 4];
  }

  /**
   * For k ≤ 2, the square whose first vertex is `v`; or no vertices.
   * @param {number} v
   */
  squareFrom(v) {
    const [row, column] = [0, 1].map((side) => this.verticesAt(side, this.position(v, side)));
    if (row.length < 2 || column.length < 2 || row[0] !== v || column[0] !== v) return [];
    return [v, row[1], column[1] + 1, column[1]];
  }

  /**
   * The four vertices of square `q` of a series, in order around it, starting with a straight one.
   * @param {SeriesLabel} series
   * @param {number} q
   */
  square({ a }, q) {
    return this.squareFrom(this.verticesAt(0, a[0] + q)[0]);
  }
}
