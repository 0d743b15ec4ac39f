import { firstWhere, textAt } from './lists.js';

/** @import { Texts } from './lists.js' */

/**
 * Its first and last position. The name is empty unless the input gave one.
 * @typedef {{ index: number, start: number, end: number, circular: boolean, name: string }} Chromosome
 */

/** The signs and chromosomes of one string. A plain string is one line without a reversed letter. */
export class Strand {
  #reversed;
  #chromosomes;
  #names;
  #length;

  /**
   * @param {{ reversed: Uint32Array, chromosomes: Uint32Array, names: Texts }} tables See src/wasm/genomes.rs.
   * @param {number} length
   */
  constructor({ reversed, chromosomes, names }, length) {
    this.#reversed = reversed;
    this.#chromosomes = chromosomes;
    this.#names = names;
    this.#length = length;
    /** Of chromosomes. */
    this.count = chromosomes.length;
    this.hasCircle = chromosomes.some((entry) => entry & 1);
    this.hasReversed = reversed.length > 0;
  }

  /** @param {number} position */
  isReversed(position) {
    return this.hasReversed && this.#reversed[position - 1] === 1;
  }

  /**
   * @param {number} index From 0.
   * @returns {Chromosome}
   */
  chromosome(index) {
    const entry = this.#chromosomes[index];
    const end = index + 1 < this.count ? (this.#chromosomes[index + 1] >> 1) - 1 : this.#length;
    return { index, start: entry >> 1, end, circular: (entry & 1) === 1, name: textAt(this.#names, index) };
  }

  /** @param {number} position */
  chromosomeAt(position) {
    return this.chromosome(firstWhere(1, this.count, (at) => this.#chromosomes[at] >> 1 > position) - 1);
  }

  /**
   * The position `offset` letters to the right, round a circle if need be. On a line it just adds.
   * @param {number} position
   * @param {number} offset
   */
  moved(position, offset) {
    if (!this.hasCircle) return position + offset;
    const { start, end, circular } = this.chromosomeAt(position);
    const length = end - start + 1;
    return circular
      ? start + ((((position - start + offset) % length) + length) % length)
      : position + offset;
  }

  /**
   * How many letters to the right of `from` the position `to` lies; negative if it can't be reached.
   * @param {number} from
   * @param {number} to
   */
  distance(from, to) {
    if (!this.hasCircle) return to - from;
    const { start, end, circular } = this.chromosomeAt(from);
    if (to < start || to > end) return -1;
    return to < from && circular ? to - from + end - start + 1 : to - from;
  }

  /**
   * The first and last position of `length` letters from `start` on: two such spans if they run on
   * round a circle.
   * @param {number} start
   * @param {number} length
   */
  spans(start, length) {
    const last = this.moved(start, length - 1);
    if (last >= start) return [[start, last]];
    const circle = this.chromosomeAt(start);
    return [
      [start, circle.end],
      [circle.start, last],
    ];
  }
}
