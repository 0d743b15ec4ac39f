import { firstWhere } from './lists.js';
import { lettersIn } from './series.js';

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
    const copies = this.#copies;
    const count = copies.length / 3;
    this.#removed = new Uint32Array(count + 1);
    for (let at = 0; at < count; at++) {
      const removed = copies[3 * at + 2] < folded ? copies[3 * at + 1] - copies[3 * at] : 0;
      this.#removed[at + 1] = this.#removed[at] + removed;
    }
    /** Of the shortened string. */
    this.length = run.lengths[side] - this.#removed[count];
  }

  /**
   * The index of the last copy that starts at or before `position`, or -1.
   * @param {number} position
   */
  #copyBefore(position) {
    const copies = this.#copies;
    return firstWhere(0, copies.length / 3, (at) => copies[3 * at] > position) - 1;
  }

  /**
   * The folded series that covers `position`, its last letter included. A copy that runs on round
   * a circle folds into two pieces, one at each end.
   * @param {number} position
   * @returns {{ index: number, start: number, end: number } | null}
   */
  seriesAt(position) {
    const [copies, at] = [this.#copies, 3 * this.#copyBefore(position)];
    if (at < 0 || copies[at + 2] >= this.#folded || position > copies[at + 1]) return null;
    return { index: copies[at + 2], start: copies[at], end: copies[at + 1] };
  }

  /**
   * The letter that stands for `position`: itself, or the last letter of its folded series.
   * @param {number} position
   */
  survivor(position) {
    return this.seriesAt(position)?.end ?? position;
  }

  /**
   * Like `survivor`, but the same for both pieces of a copy that runs on round a circle.
   * @param {number} position
   */
  standIn(position) {
    const piece = this.seriesAt(position);
    if (!piece) return position;
    const series = this.#run.series(piece.index);
    const leads = (this.#side === 0 ? series.a : series.b).includes(piece.start);
    return leads ? this.#run.strands[this.#side].moved(piece.start, lettersIn(series) - 1) : piece.end;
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

/** @type {WeakMap<Run, { folded: number, sides: Folding[] }>[]} With nothing folded, and with something. */
const latest = [new WeakMap(), new WeakMap()];

/**
 * The foldings of A and B. The last pair is kept, as most steps leave it unchanged.
 * @param {Run} run
 * @param {number} folded
 */
export function foldingsOf(run, folded) {
  const store = latest[Math.sign(folded)];
  let kept = store.get(run);
  if (kept?.folded !== folded) {
    kept = { folded, sides: [0, 1].map((side) => new Folding(run, side, folded)) };
    store.set(run, kept);
  }
  return kept.sides;
}
