import assert from 'node:assert/strict';
import { test } from 'node:test';
import { routineAfter, tradesOf } from '../../www/state/routine.js';
import { eventsOf, randomRun, stepsOf } from './runs.js';

test('one press takes only plain additions, and every trade is marked', async () => {
  const run = randomRun('knot', 200, 1);
  const events = eventsOf(run);
  const plain = (step) => events[step]?.kind === 'improve' && events[step].remove.length === 0;
  for (const step of [...stepsOf(run), ...stepsOf(run).reverse()]) {
    const count = routineAfter(run, step);
    assert.equal(
      count,
      stepsOf(run)
        .slice(step + 1)
        .findIndex((later) => !plain(later)) +
        (step === run.steps - 1),
    );
  }
  const trades = stepsOf(run).filter((step) => events[step].kind === 'improve' && !plain(step));
  assert.ok(trades.length > 0);
  assert.deepEqual(await tradesOf(run), trades);
});
