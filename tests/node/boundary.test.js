// What crosses between the core and JavaScript besides answers.
import './core.js';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { generate, Problem } from '#core';
import { loadMethod } from '../../www/methods/index.js';
import { narrate } from '../../www/words/narrate.js';
import { plainText } from '../../www/words/phrase.js';
import { eventsOf, runOf } from './runs.js';

test('an exception in onProgress reaches the caller, and the problem stays usable', () => {
  const problem = new Problem(generate('knot', 2000, 1));
  const exception = new RangeError('from the callback');
  const throwing = () => {
    throw exception;
  };
  for (const call of [
    () => problem.solve({ method: 'exact' }, throwing),
    () => problem.run({ method: 'local' }, throwing),
    () => problem.solveBriefly(throwing),
    () => problem._tables({}, throwing),
  ])
    assert.throws(call, (thrown) => thrown === exception);
  assert.ok(problem.solve({ method: 'exact' }, () => true).duos > 0);
});

test('merged steps are counted by kind', async () => {
  const method = await loadMethod('five-for-six');
  const run = runOf(generate('mixed', 6000, 1), {}, method);
  const events = eventsOf(run);
  const counts = events.flatMap((event) =>
    event.kind === 'more' ? [event, ...(event.others ?? [])] : { of: event.kind, count: 1 },
  );
  const total = (kind) => counts.reduce((sum, { of, count }) => sum + (of === kind ? count : 0), 0);
  // Each replacement gains one vertex, and a reduction none.
  assert.equal(total('replace'), run.answer.chosen);
  const mixed = events.findIndex((event) => event.others);
  assert.ok(mixed > 0, 'no merged step has two kinds');
  assert.match(plainText(narrate(run, mixed).title), /^And [\d,]+ more \w+ and [\d,]+ more \w+$/);
});
