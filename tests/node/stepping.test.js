import assert from 'node:assert/strict';
import { test } from 'node:test';
import { keyOf } from '../../www/dom/keys.js';
import { loadMethods, settingsOf } from '../../www/methods/index.js';
import { keysOf, meaningOf } from '../../www/share/link/format.js';
import { App } from '../../www/state/app.js';
import { go, readingTime, wordsAt } from '../../www/state/stepping.js';
import { plainText } from '../../www/words/phrase.js';
import { randomRun, runOf, stepsOf } from './runs.js';

const pair = (a, b) => ({ a, b, options: {} });

/** The steps that one move visits, pressed until it goes no further. */
function stops(run, move, from) {
  const app = new App(pair('', ''));
  app.set({ run, step: from });
  const visited = [];
  while (visited.at(-1) !== app.state.step) {
    visited.push(app.state.step);
    go(app, move);
  }
  return visited;
}

test('Next and Previous stop at the same steps, and pass only over those with nothing to do', async () => {
  let passed = 0;
  for (const method of await loadMethods()) {
    for (const source of [
      pair('dormitory', 'dirty room'),
      pair('listen', 'silent'),
      pair('abcab', 'ababc'),
    ]) {
      const run = runOf(source, settingsOf(method.id), method);
      const forwards = stops(run, 'next', 0);
      assert.deepEqual(stops(run, 'previous', run.steps - 1).reverse(), forwards);
      for (const move of ['nextPhase', 'previousPhase']) {
        const [from, to] = move === 'nextPhase' ? [0, run.steps - 1] : [run.steps - 1, 0];
        assert.equal(stops(run, move, from).at(-1), to);
      }
      for (const step of stepsOf(run).filter((step) => !forwards.includes(step))) {
        assert.equal(run.countsAfter(step).duos, run.countsAfter(step - 1).duos);
        const told = wordsAt(
          run,
          forwards.find((stop) => stop > step),
        );
        assert.ok(plainText(told.text).includes(plainText(wordsAt(run, step).title)));
        passed++;
      }
    }
  }
  assert.ok(passed > 10);
  assert.deepEqual(stops(runOf(pair('dormitory', 'dirty room')), 'next', 0), [0, 1, 2, 6, 7, 8]);
});

test('playing allows time to read, and hurries only through a long phase', () => {
  const run = runOf(pair('saints preparing', 'spring paints are'));
  for (const step of stepsOf(run)) {
    const { title, text } = wordsAt(run, step);
    const words = plainText([...title, ' ', ...text]).split(/\s+/).length;
    assert.ok(words / (readingTime(run, step) / 60_000) < 215, `step ${step + 1}`);
  }
  const long = randomRun('knot', 600, 1);
  const times = stepsOf(long).map((step) => readingTime(long, step));
  assert.ok(times[long.start('improve')] > 4000);
  assert.ok(times.filter((time) => time < 500).length > long.steps / 2);
});

test('a letter key is the same on every layout, but a Latin layout keeps its own letters', () => {
  const pressed = (key, code) => keyOf({ key, code });
  assert.deepEqual(
    [
      pressed('S', 'KeyS'),
      pressed('ы', 'KeyS'),
      pressed('σ', 'KeyS'),
      pressed('z', 'KeyY'),
      pressed('Dead', 'KeyS'),
    ],
    ['s', 's', 's', 'z', 'Dead'],
  );
});

test('a link carries the experiment, and names what is wrong with a bad one', () => {
  const read = (keys) => meaningOf(new Map(Object.entries(keys)));
  const keys = { mode: 'compare', experiment: 'block-moves.40.100.0' };
  assert.deepEqual(Object.fromEntries(keysOf(read(keys).view)), keys);
  for (const experiment of ['knot.40.100', 'knot.2001.1.1', 'knot.40.0.1', 'spiral.40.1.1'])
    assert.match(read({ ...keys, experiment }).problems[0], /“experiment” must be/);
  assert.match(read({ experiment: keys.experiment }).problems[0], /only with “mode=compare”/);
});
