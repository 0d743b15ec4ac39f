/** The exact method's search for a better answer than a run's, as it stands. */
import { Cancelled, Solver } from '../solver/client.js';

/** @import { Source } from '#core' */
/** @import { Answer } from '../run/answer.js' */
/** @import { Progress } from '../solver/client.js' */
/** @import { Sample } from './plot.js' */

/** The short search counts work, but even so ends after this many seconds on a slow device. */
const MOMENT = 3;

export class Search {
  /** @type {Sample[]} */
  samples = [];
  running = false;
  /** Why a long search ended without a proof, as a sentence. */
  ending = '';
  #solver = new Solver();
  #source;
  #onChange;
  #latest = 0;

  /**
   * @param {Source} source
   * @param {Answer} start
   * @param {() => void} onChange
   */
  constructor(source, start, onChange) {
    this.#source = source;
    this.#onChange = onChange;
    this.best = start;
    this.bound = start.upper_bound;
  }

  get proven() {
    return this.bound === this.best.duos;
  }

  /** @param {number} [seconds] Without a limit, it searches for a moment. */
  async start(seconds) {
    if (this.proven) return this.#onChange();
    const mine = ++this.#latest;
    this.#solver.cancel();
    Object.assign(this, { running: true, samples: [], ending: '' });
    /** @param {Omit<Progress, 'duos'>} progress */
    const onProgress = (progress) => this.#record(progress);
    onProgress({ upper_bound: this.bound, seconds: 0 });
    let ending = seconds ? 'Time is up.' : '';
    try {
      const answer = await (seconds
        ? this.#solver.solve(this.#source, { method: 'exact' }, { seconds, onProgress })
        : this.#solver.solveBriefly(this.#source, { seconds: MOMENT, onProgress }));
      onProgress({ upper_bound: answer.upper_bound, seconds: answer.seconds, answer });
    } catch (error) {
      ending = error instanceof Cancelled ? 'Cancelled.' : /** @type {Error} */ (error).message;
    }
    if (mine !== this.#latest) return;
    Object.assign(this, { running: false, ending });
    this.#solver.close();
    this.#onChange();
  }

  stop() {
    this.#solver.close();
  }

  /** @param {Omit<Progress, 'duos'>} progress */
  #record({ upper_bound, seconds, answer }) {
    if (answer && answer.duos > this.best.duos) this.best = answer;
    this.bound = Math.min(this.bound, upper_bound);
    this.samples.push({ seconds, duos: this.best.duos, bound: this.bound });
    if (this.proven) this.#solver.cancel();
    this.#onChange();
  }
}
