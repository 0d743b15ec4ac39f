import { loadMethod } from '../methods/index.js';
import { Run } from '../run/run.js';
import { spawnWorker } from './spawn.js';

/** @import * as Core from '#core' */
/** @import { Answer } from '../run/answer.js' */
/** @import { Requests } from './worker.js' */

/** @typedef {{ duos: number, upper_bound: number, seconds: number, answer?: Answer }} Progress */
/** @typedef {{ resolve(value: unknown): void, reject: (error: unknown) => void, onProgress?: (progress: Progress) => void }} Job */

export class Cancelled extends Error {}

/** The method can't take the strings. The message says why. */
export class Refused extends Error {}

/** The worker ended, and `message` tells the user why. The next request starts a new worker. */
export class Crashed extends Error {}

/** @param {string} cause */
const trapped = (cause) => new Crashed('The solver crashed, perhaps for lack of memory.', { cause });

/** The guard finds out why, and says what to do. */
function unloaded() {
  dispatchEvent(new Event('maxduo:unloaded'));
  return new Crashed('The solver could not be loaded.');
}

/**
 * The core in a worker of its own, started on first use. Requests run in order. They reject with
 * `Cancelled`, `Crashed`, `Refused`, or the plain object that the core threw.
 */
export class Solver {
  /** @type {Worker | null} */
  #worker = null;
  /** @type {Job[]} */
  #jobs = [];
  /** @type {Core.Source | null} The source that the worker has. */
  #sent = null;

  /**
   * Calls a function of the core.
   * @template {keyof typeof Core} Name
   * @param {Name} name
   * @param {(typeof Core)[Name] extends (...args: infer Args) => any ? Args : never} args
   * @returns {Promise<(typeof Core)[Name] extends (...args: any) => infer Value ? Value : never>}
   */
  call(name, ...args) {
    return this.#request('call', null, [name, args]);
  }

  /**
   * Calls a method of the `Problem` that `source` defines.
   * @template {keyof Core.Problem & string} Name
   * @param {Core.Source} source
   * @param {Name} name
   * @param {Parameters<Core.Problem[Name]>} args
   * @returns {Promise<ReturnType<Core.Problem[Name]>>}
   */
  ask(source, name, ...args) {
    return this.#request('ask', source, [name, args]);
  }

  /**
   * Runs any method. Each better answer is passed to `onProgress`, so cancelling loses little.
   * @param {Core.Source} source
   * @param {Core.Options} options
   * @param {{ seconds?: number, onProgress?: (progress: Progress) => void }} [limits]
   * @returns {Promise<Answer & { seconds: number }>}
   */
  solve(source, options, { seconds, onProgress } = {}) {
    return this.#request('solve', source, [options, seconds], onProgress);
  }

  /**
   * The best answer that a fixed amount of work finds, about a second's.
   * @param {Core.Source} source
   * @param {{ seconds?: number, onProgress?: (progress: Progress) => void }} [limits]
   * @returns {Promise<Answer & { seconds: number }>}
   */
  solveBriefly(source, { seconds, onProgress } = {}) {
    return this.#request('solveBriefly', source, [seconds], onProgress);
  }

  /**
   * Runs a method for stepping through.
   * @param {Core.Source} source
   * @param {Core.Options} options
   * @param {(progress: Progress) => void} [onProgress]
   */
  async run(source, options, onProgress) {
    const method = loadMethod(options.method).catch(() => {
      throw new Crashed('The method could not be loaded.');
    });
    return new Run(...(await Promise.all([this.#request('run', source, [options], onProgress), method])));
  }

  /** Ends all requests at once. A busy worker can't hear a message, so it is replaced. */
  cancel() {
    if (this.#jobs.length > 0) this.close();
  }

  /**
   * Ends all requests, and frees the worker's memory.
   * @param {Error} [reason]
   */
  close(reason = new Cancelled()) {
    this.#worker?.terminate();
    this.#worker = null;
    this.#sent = null;
    for (const job of this.#jobs.splice(0)) job.reject(reason);
  }

  /**
   * @template {keyof Requests} Kind
   * @template [Value=ReturnType<Requests[Kind]>]
   * @param {Kind} kind
   * @param {Core.Source | null} source
   * @param {Parameters<Requests[Kind]>} args
   * @param {Job['onProgress']} [onProgress]
   * @returns {Promise<Value>}
   */
  #request(kind, source, args, onProgress) {
    this.#worker ??= this.#start();
    this.#worker.postMessage({ kind, args, source: source === this.#sent ? null : source });
    this.#sent = source ?? this.#sent;
    return new Promise((resolve, reject) => this.#jobs.push({ resolve, reject, onProgress }));
  }

  #start() {
    const worker = spawnWorker();
    worker.onmessage = ({ data: { outcome, value } }) => {
      if (worker !== this.#worker) return;
      if (outcome === 'progress') this.#jobs[0].onProgress?.(value);
      else if (outcome === 'crashed') this.close(trapped(value));
      else if (outcome === 'failed') this.close(new Crashed(value));
      else if (outcome === 'unloaded') this.close(unloaded());
      else if (outcome === 'refused')
        this.#jobs.shift()?.reject(value?.refusal ? new Refused(value.refusal) : value);
      else this.#jobs.shift()?.resolve(value);
    };
    worker.onerror = worker.onmessageerror = (/** @type {Event} */ event) => {
      event.preventDefault();
      // A script that did not arrive gives a bare event.
      const missing = event.type === 'error' && !('message' in event && event.message);
      if (worker === this.#worker) this.close(missing ? unloaded() : trapped('The worker stopped.'));
    };
    return worker;
  }
}
