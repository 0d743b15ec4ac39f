import assert from 'node:assert/strict';
import { test } from 'node:test';
import { generate, Problem } from '#core';
import { legendOf } from '../../www/figures/legend.js';
import { sceneOf } from '../../www/figures/picture.js';
import { loadMethod, loadMethods, settingsOf } from '../../www/methods/index.js';
import { frameAt, graphSize, inGraph } from '../../www/run/frame.js';
import { CHOSEN, Run } from '../../www/run/run.js';
import { beamerOf } from '../../www/share/export/beamer.js';
import { keysOf, meaningOf } from '../../www/share/link/format.js';
import { pack } from '../../www/solver/pack.js';
import { narrate } from '../../www/words/narrate.js';
import { plainText } from '../../www/words/phrase.js';
import { stepsOf } from './runs.js';
import { assertWorded, bruteForce } from './teaching.js';

const METHODS = await loadMethods();
const pair = (a, b, options = {}) => ({ a, b, options });
const SOURCES = [
  pair('abccadcade', 'adecadcabc'),
  pair('abcdefgabcdhi', 'gabcdhiabcdef'),
  pair('abcd', 'dcba'),
  pair('ab', 'ab'),
  pair('abcabx', 'cababyy', { compare_anyway: true }),
  pair('to be or not to be', 'not to be or to be', { split: 'tokens' }),
  generate('knot', 14, 3),
  generate('dna', 24, 2),
];
const SIZE = { width: 900, height: 260 };

/** `null` if the method can't take the strings. */
function runOf(source, method, more = {}) {
  const [problem, settings] = [new Problem(source), { ...settingsOf(method.id), budget: 0.02, ...more }];
  return problem.refusal(settings) ? null : new Run(pack(problem._tables(settings)), method);
}

for (const method of METHODS.filter(({ id }) => id !== 'approx')) {
  test(`${method.id}: every step is worded, justified and drawn, and lights its own line`, async () => {
    const { reasonFor } = await method.teaching();
    const variants = method.id === 'streaks' ? [{}, { q: 2 }, { q: 1 }] : [{}];
    const runs = SOURCES.flatMap((source) => variants.flatMap((more) => runOf(source, method, more) ?? []));
    const [lit, phases] = [new Set(), new Set()];
    for (const run of runs) {
      for (const step of stepsOf(run)) {
        const [{ title, text, lines }, { claim, here }] = [narrate(run, step), reasonFor(run, step)];
        for (const phrase of [title, text, claim, here]) assertWorded(phrase);
        assert.doesNotMatch(
          plainText([...title, ...text, ...here]),
          /(?<![\d.,/=] ?)\b1 (duos|vertices|streaks|cuts|coins)/,
        );
        for (const line of lines) lit.add(line);
        phases.add(run.phase(step));
        if (step <= run.builtAt) continue;
        const frame = frameAt(run, step);
        for (const name of ['H', 'G']) {
          const { marks } = sceneOf(name, frame, SIZE);
          assert.ok(marks.every(({ geo }) => geo.every(Number.isFinite)));
          assert.equal(new Set(marks.map(({ key }) => key)).size, marks.length, `step ${step} repeats a key`);
        }
        const present = [...Array(run.vertexCount).keys()].filter((v) => inGraph(frame, v));
        assert.equal(present.length, graphSize(run, step).vertices, plainText(title));
        // What comes in, goes out and stays in the picture is what the count says.
        const kept = [...Array(run.vertexCount).keys()].filter(
          (v) => frame.role(v) === 'enter' || (frame.state(v) === CHOSEN && frame.role(v) !== 'leave'),
        );
        if (!frame.answer) assert.equal(kept.length, run.countsAfter(step).duos, plainText(title));
      }
    }
    assert.equal(phases.size, method.phases.length);
    const unlit = method.pseudocode.filter(
      ({ words }, at) => !lit.has(at + 1) && !plainText(words).endsWith(':'),
    );
    assert.deepEqual(unlit, []);
  });
}

test('each method does as badly on its example as the page says', () => {
  for (const { id, facts } of METHODS) {
    const { a, b, duos, optimum } = facts.trap;
    assert.ok(duos < optimum);
    const problem = new Problem(pair(a, b));
    const best = a.length <= 12 ? bruteForce(a, b) : problem.solve({ method: 'exact' }).duos;
    assert.deepEqual([id, problem.solve(settingsOf(id)).duos, best], [id, duos, optimum]);
  }
});

test('the page’s default settings for a method are the core’s', () => {
  const problem = new Problem(generate('knot', 16, 5));
  for (const { id: method } of METHODS.filter(({ id }) => id !== 'colour-coding'))
    assert.deepEqual(problem._tables(settingsOf(method)).steps, problem._tables({ method }).steps);
});

test('each method draws its own picture', async () => {
  const pictures = {
    streaks: ['ruled out now'],
    parity: ['odd domino', 'even domino'],
    triplets: ['a group', 'equal triplets', 'matched groups'],
    'five-for-six': ['chosen, and lone'],
    'lp-rounding': ['half full', 'coin: straight'],
    'vector-rounding': ['worth', 'chance', 'kept', 'set straight', 'set crossed'],
    'hitting-set': ['the word', 'a new cut'],
    'colour-coding': ['a letter’s colour'],
  };
  for (const [id, wanted] of Object.entries(pictures)) {
    const method = await loadMethod(id);
    const runs = [SOURCES[0], SOURCES[6]].flatMap((source) => runOf(source, method) ?? []);
    const scenes = runs.flatMap((run) =>
      stepsOf(run).flatMap((step) => ['H', 'G'].map((name) => sceneOf(name, frameAt(run, step), SIZE))),
    );
    const signs = new Set(scenes.flatMap(legendOf).map(([name]) => name));
    assert.deepEqual([id, wanted.filter((name) => !signs.has(name))], [id, []]);
  }
});

test('a long run folds its steps, and slides set every sign of a method’s words', async () => {
  const run = runOf(generate('knot', 1000, 1), await loadMethod('greedy'));
  const folded = stepsOf(run).find((step) => run.event(step).kind === 'more');
  assert.match(plainText(narrate(run, folded).title), /^And \d+ more streaks$/);
  assert.deepEqual(narrate(run, folded).lines, narrate(run, folded - 1).lines);
  for (const method of METHODS) {
    const slides = [...beamerOf(runOf(pair('abcbac', 'baacbc'), method), null)].join('');
    assert.equal(slides.match(/\\maxduoglyph\{.*?\}/g), null, method.id);
  }
});

test('a link carries the method, and only the settings that differ from its own', () => {
  const view = { random: null, layout: null, mode: 'watch', step: 0, range: null };
  const keys = (settings) => keysOf({ ...view, settings });
  for (const { id } of METHODS) {
    assert.deepEqual(keys(settingsOf(id)), id === 'approx' ? [] : [['method', id]]);
    assert.deepEqual(meaningOf(new Map(keys(settingsOf(id)))).view.settings, settingsOf(id));
  }
  const tuned = { ...settingsOf('streaks'), q: 4, t: 3 };
  assert.deepEqual(meaningOf(new Map(keys(tuned))).view.settings, tuned);
  assert.match(meaningOf(new Map([['method', 'magic']])).problems[0], /one of approx, streaks/);
});
