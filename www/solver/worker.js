import { answerOf } from '../run/answer.js';
import { loadCore } from './load-core.js';
import { pack } from './pack.js';

/** @import * as Core from '#core' */

/** @type {Record<string, string>} The core's function for each request that doesn't name its own. */
const NEEDS = { solve: 'solve', solveBriefly: 'solveBriefly', run: '_tables', runMethod: '_methodTables' };

let queue = Promise.resolve();
/** @type {typeof Core} */
let core;
/** @type {Core.Source} */
let source;
/** @type {Core.Problem | null} */
let read = null;

function problem() {
  read ??= new core.Problem(source);
  return read;
}

/** @param {Core.ProgressReport} report */
function progress({ solution, ...rest }) {
  postMessage({ outcome: 'progress', value: solution ? { ...rest, answer: answerOf(solution) } : rest });
}

/**
 * The problem, if the method can take it.
 * @param {Core.Options} options
 */
function accepting(options) {
  const refusal = problem().refusal(options);
  if (refusal) throw { refusal: refusal.message };
  return problem();
}

/**
 * @param {Core.Problem} instance
 * @param {(instance: Core.Problem) => Core.Solution} solve
 */
function timed(instance, solve) {
  const start = performance.now();
  const solution = solve(instance);
  return { seconds: (performance.now() - start) / 1000, ...answerOf(solution) };
}

/** @type {Record<string, (...args: any[]) => unknown>} */
const requests = {
  call: (name, args) => /** @type {any} */ (core)[name](...args),
  ask: (name, args) => /** @type {any} */ (problem())[name](...args),
  solve: (options, seconds) =>
    timed(accepting(options), (instance) => instance.solve(options, progress, seconds)),
  solveBriefly: (seconds) => timed(problem(), (instance) => instance.solveBriefly(progress, seconds)),
  run: (options) => pack(problem()._tables(options, progress)),
  runMethod: (options) => pack(/** @type {any} */ (accepting(options)._methodTables(options, progress))),
};

/**
 * The buffers near the top of a value, which can then be moved rather than copied.
 * @param {unknown} value
 * @param {number} depth
 * @returns {ArrayBufferLike[]}
 */
function buffersIn(value, depth) {
  if (ArrayBuffer.isView(value)) return [value.buffer];
  if (depth === 0 || !value || typeof value !== 'object') return [];
  return Object.values(value).flatMap((inner) => buffersIn(inner, depth - 1));
}

/**
 * @param {{ kind: string, args: any[], source: Core.Source | null }} data
 * @param {boolean} [full] Whether the first core has met a text that only the full one reads.
 * @returns {Promise<void>}
 */
async function handle(data, full = false) {
  let able;
  try {
    able = await loadCore(full ? null : (NEEDS[data.kind] ?? data.args[0]), data.source);
    if (data.source || able !== core) {
      read?.free();
      read = null;
    }
    core = able;
    source = data.source ?? source;
    const value = requests[data.kind](...data.args);
    const transfer = data.kind.startsWith('run') ? [...new Set(buffersIn(value, 4))] : [];
    postMessage({ outcome: 'done', value }, { transfer });
  } catch (error) {
    if (!full && /** @type {any} */ (error)?.kind === 'needs-full-core') return handle(data, true);
    // A `RangeError` while loading means that there was no memory for the core.
    if (!able && !(error instanceof RangeError)) postMessage({ outcome: 'unloaded' });
    else if (error instanceof Error) {
      // A plain `Error` is the core's own sentence, such as that G is too large. A trap is of another class.
      postMessage({ outcome: error.constructor === Error ? 'failed' : 'crashed', value: error.message });
    } else postMessage({ outcome: 'refused', value: error });
  }
}

// Answers must keep the requests' order, even while one waits for a core to arrive.
self.onmessage = ({ data }) => {
  queue = queue.then(() => handle(data));
};
