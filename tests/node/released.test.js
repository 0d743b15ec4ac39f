// tests/data/released/ holds what the wasm of release 8625af2 gave. Fields may be added, and none may change.
import './core.js';
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { generate, Problem } from '#core';

const stored = (name) =>
  readFileSync(new URL(`../data/released/${name}`, import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

const digest = (value) => createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 16);

/** `value` without the fields that `old` lacks. */
function asReleased(value, old) {
  if (Array.isArray(value)) return value.map((item, at) => asReleased(item, old?.[at]));
  if (!value || !old || typeof old !== 'object') return value;
  return Object.fromEntries(Object.keys(old).map((key) => [key, asReleased(value[key], old[key])]));
}

test('traces and answers have every released field and value', () => {
  for (const { source, trace, solutions } of stored('runs.jsonl')) {
    const problem = new Problem(source);
    assert.deepEqual(asReleased(problem.trace({}), trace), trace);
    for (const [method, solution] of Object.entries(solutions))
      assert.deepEqual([method, asReleased(problem.solve({ method }), solution)], [method, solution]);
  }
});

test('a released recipe gives the same strings, steps and answers', () => {
  for (const old of stored('digests.jsonl')) {
    const { random, options } = old;
    const source = generate(...random);
    const problem = new Problem(source);
    const { events, solution } = problem.trace(options);
    const now = {
      random,
      options,
      strings: digest([source.a, source.b]),
      steps: events.length,
      events: digest(events),
      matching: digest(solution.matching),
      upper_bound: solution.upper_bound,
      greedy: digest(problem.solve({ method: 'greedy' }).matching),
      local: digest(problem.solve({ ...options, method: 'local' }).matching),
    };
    assert.deepEqual(now, old);
  }
});
