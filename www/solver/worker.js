import * as core from '#core';
import wasm from '#core/wasm';
import { answerOf } from '../run/answer.js';
import { pack } from './pack.js';

/** @typedef {typeof requests} Requests */
/**
 * `source` is sent only when it differs from the last one.
 * @typedef {{ kind: keyof Requests, args: unknown[], source: core.Source | null }} Request
 */

const loaded = core.default({ module_or_path: wasm });
/** @type {core.Source} */
let source;
/** @type {core.Problem | null} */
let read = null;

function problem() {
  read ??= new core.Problem(source);
  return read;
}

/** @param {core.ProgressReport} report */
function progress({ solution, ...rest }) {
  postMessage({ outcome: 'progress', value: solution ? { ...rest, answer: answerOf(solution) } : rest });
}

/**
 * The problem, if the method can take it.
 * @param {core.Options} options
 */
function accepting(options) {
  const refusal = problem().refusal(options);
  if (refusal) throw { refusal: refusal.message };
  return problem();
}

/**
 * @param {core.Problem} instance
 * @param {(instance: core.Problem) => core.Solution} solve
 */
function timed(instance, solve) {
  const start = performance.now();
  const solution = solve(instance);
  return { seconds: (performance.now() - start) / 1000, ...answerOf(solution) };
}

/** @type {(owner: object, name: string, args: unknown[]) => unknown} */
const invoke = (owner, name, args) => Reflect.apply(Reflect.get(owner, name), owner, args);

const requests = {
  call: (/** @type {string} */ name, /** @type {unknown[]} */ args) => invoke(core, name, args),
  ask: (/** @type {string} */ name, /** @type {unknown[]} */ args) => invoke(problem(), name, args),
  solve: (/** @type {core.Options} */ options, /** @type {number | undefined} */ seconds) =>
    timed(accepting(options), (instance) => instance.solve(options, progress, seconds)),
  solveBriefly: (/** @type {number | undefined} */ seconds) =>
    timed(problem(), (instance) => instance.solveBriefly(progress, seconds)),
  run: (/** @type {core.Options} */ options) => pack(accepting(options)._tables(options, progress)),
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

/** @param {Request} request */
function handle({ kind, args, source: next }) {
  try {
    if (next) {
      read?.free();
      [read, source] = [null, next];
    }
    const value = invoke(requests, kind, args);
    const transfer = kind === 'run' ? [...new Set(buffersIn(value, 4))] : [];
    postMessage({ outcome: 'done', value }, { transfer });
  } catch (error) {
    fail(error);
  }
}

/** @param {unknown} error */
function fail(error) {
  if (!(error instanceof Error)) return postMessage({ outcome: 'refused', value: error });
  // A plain `Error` is the core's own sentence, such as that G is too large. A trap is of another class.
  postMessage({ outcome: error.constructor === Error ? 'failed' : 'crashed', value: error.message });
}

/** @param {unknown} error A `RangeError` means that there was no memory for the core. */
const unloaded = (error) =>
  error instanceof RangeError ? fail(error) : postMessage({ outcome: 'unloaded' });

// Requests that come before the core wait for it, in their order.
self.onmessage = ({ data }) => loaded.then(() => handle(data), unloaded);
