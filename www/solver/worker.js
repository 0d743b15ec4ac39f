import { answerOf } from '../run/answer.js';
import { loadCore } from './load-core.js';
import { pack } from './pack.js';

/** @import * as Core from '#core' */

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

/** @type {Record<string, (...args: any[]) => unknown>} */
const requests = {
  call: (name, args) => /** @type {any} */ (core)[name](...args),
  ask: (name, args) => /** @type {any} */ (problem())[name](...args),
  solve(options, seconds) {
    const [instance, start] = [problem(), performance.now()];
    const solution = instance.solve(options, progress, seconds);
    return { seconds: (performance.now() - start) / 1000, ...answerOf(solution) };
  },
  run: (options) => pack(problem()._tables(options, progress)),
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
    able = await loadCore(full ? null : ({ solve: 'solve', run: '_tables' }[data.kind] ?? data.args[0]));
    if (data.source || able !== core) {
      read?.free();
      read = null;
    }
    core = able;
    source = data.source ?? source;
    const value = requests[data.kind](...data.args);
    const transfer = data.kind === 'run' ? [...new Set(buffersIn(value, 4))] : [];
    postMessage({ outcome: 'done', value }, { transfer });
  } catch (error) {
    if (!full && /** @type {any} */ (error)?.kind === 'needs-full-core') return handle(data, true);
    // A `RangeError` while loading means that there was no memory for the core.
    if (!able && !(error instanceof RangeError)) postMessage({ outcome: 'unloaded' });
    else if (error instanceof Error) postMessage({ outcome: 'crashed', value: error.message });
    else postMessage({ outcome: 'refused', value: error });
  }
}

// Answers must keep the requests' order, even while one waits for a core to arrive.
self.onmessage = ({ data }) => {
  queue = queue.then(() => handle(data));
};
