import { firstWhere } from './lists.js';

/** @import { Run } from './run.js' */

/** Where the letters of one string stand while some series are contracted. */
export class Folding {
  #run;
  #side;
  #folded;
  #copies;
  /** For each copy, the letters removed to its left. */
  #removed;

  /**
   * @param {Run} run
   * @param {number} side
   * @param {number} folded
   */
  constructor(run, side, folded) {
    this.#run = run;
    this.#side = side;
    this.#folded = folded;
    this.#copies = folded > 0 ? run.copies(side) : new Uint32Array();
    this.#removed = new Uint32Array(this.#copies.length + 1);
    for (let at = 0; at < this.#copies.length; at++) {
      const copy = this.#copies[at];
      this.#removed[at + 1] = this.#removed[at] + (copy >> 1 < folded ? run.copySquares(copy) : 0);
    }
    /** Of the shortened string. */
    this.length = run.lengths[side] - this.#removed[this.#copies.length];
  }

  /**
   * The index of the last copy that starts at or before `position`, or -1.
   * @param {number} position
   */
  #copyBefore(position) {
    const copies = this.#copies;
    return firstWhere(0, copies.length, (at) => this.#run.copyStart(this.#side, copies[at]) > position) - 1;
  }

  /**
   * The folded series that covers `position`, its last letter included.
   * @param {number} position
   * @returns {{ index: number, start: number, end: number } | null}
   */
  seriesAt(position) {
    const copy = this.#copies[this.#copyBefore(position)];
    if (copy === undefined || copy >> 1 >= this.#folded) return null;
    const start = this.#run.copyStart(this.#side, copy);
    const end = start + this.#run.copySquares(copy);
    return position <= end ? { index: copy >> 1, start, end } : null;
  }

  /**
   * The letter that stands for `position`: itself, or the last letter of its folded series.
   * @param {number} position
   */
  survivor(position) {
    return this.seriesAt(position)?.end ?? position;
  }

  /**
   * The 1-based place of `position`, or of its survivor, in the shortened string.
   * @param {number} position
   */
  place(position) {
    return this.survivor(position) - this.#removed[this.#copyBefore(position) + 1];
  }

  /**
   * The original position of the letter at `place`.
   * @param {number} place
   */
  positionAt(place) {
    if (this.#folded === 0) return place;
    return this.survivor(firstWhere(place, this.#run.lengths[this.#side], (at) => this.place(at) >= place));
  }
}

/** @type {WeakMap<Run, { folded: number, sides: Folding[] }>} */
const latest = new WeakMap();

/**
 * The foldings of A and B. The last pair is kept, as most steps leave it unchanged.
 * @param {Run} run
 * @param {number} folded
 */
export function foldingsOf(run, folded) {
  let kept = latest.get(run);
  if (kept?.folded !== folded) {
    kept = { folded, sides: [0, 1].map((side) => new Folding(run, side, folded)) };
    latest.set(run, kept);
  }
  return kept.sides;
}
