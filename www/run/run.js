import { firstWhere, listAt, textAt } from './lists.js';
import { phaseStarts } from './method.js';
import { cornerOf, unpackSeries } from './series.js';
import { Strand } from './strand.js';

/** @import { SeriesLabel, Step } from '#core' */
/** @import { Layout } from '../layout/choose.js' */
/** @import { Packed } from '../solver/pack.js' */
/** @import { Method } from './method.js' */

/** What has become of a vertex. src/methods/board.rs has the same numbers. */
export const OPEN = 0;
export const FOLDED = 1;
export const TAKEN = 2;
export const STRUCK = 3;
export const CHOSEN = 4;

/** From this many bytes on, a step is parsed only once. */
const LONG_STEP = 2000;
const decoder = new TextDecoder();

/** The copies in A and in B that each corner of a square matches. */
const CORNERS = [
  [0, 0],
  [0, 1],
  [1, 1],
  [1, 0],
];

/**
 * One run of a method, read only. Every question about a step takes a short search at most.
 * A side is 0 for A and 1 for B; positions are 1-based; a vertex is a number from 0.
 */
export class Run {
  #data;
  /** @type {Map<number, Step>} */
  #longSteps = new Map();

  /**
   * @param {Packed & { layout?: Layout | null }} data
   * @param {Method} [method] Only the worker, which lays out G and tells no step, has none.
   */
  constructor(data, method) {
    this.#data = data;
    this.method = /** @type {Method} */ (method);
    this.lengths = data.strings.map((string) => string.length);
    /** The signs and chromosomes of each side. */
    this.strands = data.strands.map((tables, side) => new Strand(tables, this.lengths[side]));
    /** Whether signs count. */
    this.signed = data.opposites !== null;
    /** Whether there is no reversed letter and no circle, as in the paper. */
    this.plain = !this.strands.some((strand) => strand.hasReversed || strand.hasCircle);
    /** Whether some string is more than one line. */
    this.hasChromosomes = this.strands.some(({ count, hasCircle }) => count > 1 || hasCircle);
    this.k = data.answer.k;
    this.answer = data.answer;
    /** The method's ratios that hold for this run, and what cut it short. */
    this.claims = data.claims;
    this.shortfall = data.shortfall;
    /** The pieces that the first step starts from, if the strings are short enough to be shown whole. */
    this.firstTry = data.first_try;
    this.steps = data.steps.offsets.length - 1;
    this.vertexCount = data.vertices.length / 2;
    this.edgeCount = data.needs.length / 2;
    this.seriesCount = data.series.length / 6;
    /** In ems. */
    this.widestLetter = data.widestLetter;
    /** Whether any letter has several characters. */
    this.words = data.words;
    this.phaseStarts = phaseStarts(method?.phases ?? [], data.steps.first, this.steps);
    /** Whether G is too large to follow, so that the result comes at once. */
    this.tooLarge = 'too-large' in data.steps.first;
    /** The step that completes G; `Infinity` if none does. */
    this.builtAt = data.steps.first.conflicts ?? Infinity;
    /** The structural layout of all of G, if G is small enough to have one. */
    this.layout = data.layout ?? null;
  }

  /**
   * What happens at a step, and the vertices that change. Don't alter it.
   * @param {number} step
   * @returns {Step}
   */
  event(step) {
    const { json, offsets } = this.#data.steps;
    const bytes = json.subarray(offsets[step], offsets[step + 1]);
    const event = this.#longSteps.get(step) ?? JSON.parse(decoder.decode(bytes));
    if (bytes.length >= LONG_STEP) this.#longSteps.set(step, event);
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
   * @param {Step['kind']} kind
   */
  first(kind) {
    return this.#data.steps.first[kind] ?? Infinity;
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
   * With its sign, where signs count.
   * @param {number} side
   * @param {number} position
   */
  letter(side, position) {
    const { alphabet, opposites, strings } = this.#data;
    const reversed = opposites && this.strands[side].isReversed(position);
    return textAt(reversed ? opposites : alphabet, strings[side][position - 1] >> 1);
  }

  /**
   * How the letter is written when read from the other strand; as it is, unless signs count.
   * @param {number} side
   * @param {number} position
   */
  opposite(side, position) {
    const { alphabet, opposites, strings } = this.#data;
    const forwards = opposites && !this.strands[side].isReversed(position);
    return textAt(forwards ? opposites : alphabet, strings[side][position - 1] >> 1);
  }

  /**
   * @param {number} side
   * @param {number} start
   * @param {number} length
   */
  letters(side, start, length) {
    return Array.from({ length }, (_, q) => this.letter(side, this.strands[side].moved(start, q)));
  }

  /**
   * Whether the next position is on the same chromosome. At the end of a circle it is not.
   * @param {number} side
   * @param {number} position
   */
  joined(side, position) {
    return (this.#data.strings[side][position - 1] & 1) === 1;
  }

  /**
   * Whether a duo starts here: not at the end of a line, but at the end of a circle.
   * @param {number} side
   * @param {number} position
   */
  hasDuo(side, position) {
    return this.joined(side, position) || this.strands[side].chromosomeAt(position).circular;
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
   * Where the vertex's duo starts, read from left to right: i in A, and in B, j unless it is reversed.
   * @param {number} v
   * @param {number} side
   */
  position(v, side) {
    const at = this.#data.vertices[2 * v + side];
    return side === 1 && this.isReversed(v) ? this.strands[1].moved(at, -1) : at;
  }

  /**
   * Its first edge.
   * @param {number} v
   * @returns {[i: number, j: number]}
   */
  label(v) {
    return [this.#data.vertices[2 * v], this.#data.vertices[2 * v + 1]];
  }

  /** @param {number} v Its label as it is written: a reversed vertex has a minus before j. */
  subscript(v) {
    return this.label(v).join(this.isReversed(v) ? ',−' : ',');
  }

  /** @param {number} v Whether it keeps `x y` as `-y -x`. */
  isReversed(v) {
    if (this.plain) return false;
    const [i, j] = this.label(v);
    return this.strands[0].isReversed(i) !== this.strands[1].isReversed(j);
  }

  /** @param {number} v Its two edges in H, each as [i, j]. */
  edges(v) {
    const [[i, j], [a, b]] = [this.label(v), this.strands];
    return [
      [i, j],
      [a.moved(i, 1), b.moved(j, this.isReversed(v) ? -1 : 1)],
    ];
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
    return this.verticesAt(0, i).find((v) => this.#data.vertices[2 * v + 1] === j);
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
    return unpackSeries(this.#data.series, index);
  }

  /**
   * The copies of series on one side, from left to right: first position, last position, series.
   * One that runs on round a circle is there in two pieces.
   * @param {number} side
   */
  copies(side) {
    return this.#data.copies[side];
  }

  /**
   * For k ≤ 2, the square whose first vertex is `v`; or no vertices.
   * @param {number} v
   */
  squareFrom(v) {
    const [row, column] = [0, 1].map((side) => this.verticesAt(side, this.position(v, side)));
    if (row.length < 2 || column.length < 2 || row[0] !== v || column[0] !== v) return [];
    // The duo `x -x` has two vertices on the same two duos, and they make no square.
    if (column[1] === row[1]) return [];
    const below = this.verticesAt(0, this.position(column[1], 0));
    return [v, row[1], below[0] === column[1] ? below[1] : below[0], column[1]];
  }

  /**
   * The four vertices of square `q` of a series, in order around it, starting with a straight one.
   * @param {SeriesLabel} series
   * @param {number} q
   */
  square(series, q) {
    return CORNERS.map((copies) => cornerOf(this, series, q, copies));
  }
}
