import { loader } from './loading.js';
import * as core from './maxduo.js';

export { initSync } from './maxduo.js';

export default loader(() => undefined);

/** The core throws plain objects, which can cross from a worker whole. Callers get errors with their fields. */
function throwingErrors(call) {
  try {
    return call();
  } catch (thrown) {
    if (thrown instanceof Error) throw thrown;
    const error = Object.assign(new Error(thrown.message), thrown);
    // As in the plain object, so that JSON and spreading keep it.
    throw Object.defineProperty(error, 'message', { enumerable: true });
  }
}

export const Problem = new Proxy(core.Problem, {
  construct: (...args) => throwingErrors(() => Reflect.construct(...args)),
});

export const generate = (...args) => throwingErrors(() => core.generate(...args));
