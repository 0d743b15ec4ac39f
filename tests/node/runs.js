import './core.js';
import { generate, Problem } from '#core';
import approx from '../../www/methods/approx/index.js';
import { Run } from '../../www/run/run.js';
import { pack } from '../../www/solver/pack.js';

/** What the worker gives the page. */
export function runOf(source, settings = {}, method = approx) {
  const problem = new Problem(source);
  const packed = pack(problem._tables({ method: method.id, ...settings }));
  problem.free();
  return new Run(packed, method);
}

export const randomRun = (family, n, seed) => runOf(generate(family, n, seed));
export const stepsOf = (run) => [...Array(run.steps).keys()];
export const eventsOf = (run) => stepsOf(run).map((step) => run.event(step));
