// tests/data/released/ holds what the wasm of two releases gave: runs.jsonl and digests.jsonl are from 8625af2,
// and methods.jsonl and brief.jsonl from f2509ff. Fields may be added, and none may change.
import './core.js';
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { generate, Problem } from '#core';
import { eventsOf, runOf } from './runs.js';
import { sourceOf } from './sources.js';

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

test('every method gives its released answers, claims and steps, with surplus, signs and circles too', () => {
  // The release counted merged steps of several kinds as one kind, so their counts are left out.
  const compared = (step) => (step.kind === 'more' ? [step.of, step.chosen, step.struck, step.opened] : step);
  for (const { recipe, trace, runs } of stored('methods.jsonl')) {
    const source = sourceOf(...recipe);
    const problem = new Problem(source);
    assert.equal(digest(problem.trace({ budget: 0.01 })), trace, `${recipe}`);
    for (const { options, ...old } of runs) {
      const refusal = problem.refusal(options)?.kind;
      const events = refusal ? [] : eventsOf(runOf(source, options));
      const now = refusal
        ? { refusal }
        : {
            outcome: digest(problem.run(options)),
            steps: events.length,
            events: digest(events.map(compared)),
          };
      assert.deepEqual({ recipe, options, ...now }, { recipe, options, ...old });
    }
  }
});

test('a brief search spends its budget as the release did', () => {
  for (const { recipe, solution } of stored('brief.jsonl'))
    assert.equal(digest(new Problem(sourceOf(...recipe)).solveBriefly()), solution, `${recipe}`);
});
