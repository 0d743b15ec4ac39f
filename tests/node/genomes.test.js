import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { Problem } from '#core';
import { inspect } from '../../www/figures/inspection.js';
import { sceneOf } from '../../www/figures/picture.js';
import { optionsFor } from '../../www/input/genome-switch.js';
import { halves } from '../../www/methods/approx/questions/series.js';
import { loadMethods, settingsOf } from '../../www/methods/index.js';
import { piecesOf } from '../../www/opening/rows.js';
import { keeps } from '../../www/run/answer.js';
import { contested, frameAt, inGraph, neighboursNow } from '../../www/run/frame.js';
import { beamerOf } from '../../www/share/export/beamer.js';
import { jsonOf } from '../../www/share/export/json.js';
import { explain } from '../../www/words/explain.js';
import { narrate } from '../../www/words/narrate.js';
import { plainText } from '../../www/words/phrase.js';
import { eventsOf, runOf, stepsOf } from './runs.js';

const SIZE = { width: 960, height: 260 };
const sourceOf = (a, b) => ({
  a,
  b,
  options: { signed: true, circular: /@/.test(a + b), compare_anyway: true },
});
const verticesOf = (run) => [...Array(run.vertexCount).keys()];
const lastFrame = (run) => frameAt(run, run.steps - 1);

const known = readFileSync(new URL('../data/signed.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n');
const SOURCES = [
  ...known.map((line) => JSON.parse(line)).map(({ a, b }) => sourceOf(a, b)),
  sourceOf('3 7 1 2 3 8 1 2 @', '-2 -1 8 -3 @ 7 $ 1 2 3 $'),
  sourceOf('3 7 1 2 3 8 1 2 @', '-2 -1 8 -3 @ 7 1 2 3 $'),
  sourceOf('1 2 @ 1 2 $', '1 2 1 2 $'),
  sourceOf('1 2 1 2 @', '2 1 2 1 @'),
  sourceOf('1 2 3 @ -3 -2 -1 @', '2 3 1 @ 3 1 2 @'),
  sourceOf('1 @ 1 @', '-1 @ 1 @'),
  sourceOf('1 -1 @', '-1 1 @'),
];
const RUNS = SOURCES.map((source) => [`${source.a} / ${source.b}`, runOf(source), source]);
const SMALL = RUNS.filter(([, run]) => run.lengths[0] <= 40);

test('the page’s JSON is the core’s, with reversed and wrapping blocks', () => {
  for (const [name, run, source] of RUNS) {
    const problem = new Problem(source);
    const saved = JSON.parse([...jsonOf({ run, reading: problem.reading(), settings: {} }, false)].join(''));
    for (const [key, value] of Object.entries(problem.solve({}))) assert.deepEqual(saved[key], value, name);
    assert.equal(
      verticesOf(run).filter((v) => keeps(run.answer, ...run.label(v))).length,
      run.answer.duos,
      name,
    );
  }
});

test('the page finds the same conflicts as the core, before and after contraction', () => {
  for (const [name, run] of SMALL) {
    for (const frame of [run.builtAt, run.start('strip') - 1].map((step) => frameAt(run, step))) {
      const present = verticesOf(run).filter((v) => inGraph(frame, v));
      for (const u of present) {
        const rivals = present.filter((v) => v !== u && contested(frame, u, v).length > 0);
        assert.deepEqual(new Set(neighboursNow(frame, u)), new Set(rivals), name);
      }
    }
  }
});

test('the page finds the same halves of each series as the core', () => {
  for (const [name, run] of RUNS) {
    for (const [index, event] of eventsOf(run)
      .filter(({ kind }) => kind === 'contract')
      .entries()) {
      assert.deepEqual(run.series(index), event.series, name);
      const way = halves(run, event.series);
      for (const half of ['straight', 'crossed'])
        assert.deepEqual(
          verticesOf(run).filter((v) => way(v) === half),
          [...event[half]],
          name,
        );
    }
  }
});

test('every step is drawn, narrated and justified, and all in it can be pointed at', async () => {
  const kinds = new Set();
  for (const [name, run] of SMALL.filter(([, run]) => run.lengths[0] <= 12)) {
    const { reasonFor, questionSteps, questionAt } = await run.method.teaching();
    const asked = questionSteps(run);
    for (const step of stepsOf(run)) {
      kinds.add(run.event(step).kind);
      const [frame, { title, text }, { claim, here }] = [frameAt, narrate, reasonFor].map((of) =>
        of(run, step),
      );
      const words = [
        title,
        text,
        claim,
        here,
        ...(asked.includes(step) ? [questionAt(run, step).prompt] : []),
      ];
      for (const figure of ['H', 'G']) {
        const { marks, spots } = sceneOf(figure, frame, SIZE);
        assert.ok(
          marks.every(({ geo }) => geo.every(Number.isFinite)),
          `${name}, step ${step}`,
        );
        assert.equal(new Set(marks.map(({ key }) => key)).size, marks.length, `${name}, step ${step}`);
        if (run.lengths[0] <= 8)
          words.push(...spots.flatMap(({ target }) => explain(frame, inspect(frame, target))));
      }
      assert.doesNotMatch(
        words.map(plainText).join(' '),
        /undefined|NaN|Infinity|null|false|\[object|\$/,
        name,
      );
    }
  }
  assert.ok(kinds.has('ruled-out'));
});

test('every other method tells its steps on genomes, or says why it can’t', async () => {
  const refused = new Set();
  for (const method of (await loadMethods()).filter(({ id }) => id !== 'approx')) {
    for (const [name, , source] of SMALL.slice(-7)) {
      const settings = settingsOf(method.id);
      if (new Problem(source).refusal(settings)) {
        refused.add(method.id);
        continue;
      }
      const run = runOf(source, settings, method);
      for (const step of stepsOf(run)) {
        const { title, text } = narrate(run, step);
        assert.doesNotMatch(
          plainText([...title, ...text]),
          /undefined|NaN|null|false/,
          `${method.id}: ${name}`,
        );
        const { marks } = sceneOf('H', frameAt(run, step), SIZE);
        assert.ok(
          marks.every(({ geo }) => geo.every(Number.isFinite)),
          `${method.id}: ${name}`,
        );
      }
    }
  }
  assert.ok(refused.has('parity') && !['greedy', 'local'].some((id) => refused.has(id)));
});

test('slides set a reversed vertex’s name in LaTeX’s own signs', () => {
  const slides = [...beamerOf(runOf(sourceOf('1 2 3 @', '-2 -1 3 @')), null)].join('');
  assert.doesNotMatch(slides.split('begin{document}')[1], /−|maxduoglyph/);
  assert.match(slides, /v_\{1,- 2\}/);
});

test('the figure of blocks lays every gene on its partner', () => {
  for (const [name, run] of RUNS) {
    const partners = [...piecesOf(run)].flatMap(({ b, length, reversed }) =>
      Array.from({ length }, (_, q) => (b < 0 ? 0 : b + (reversed ? length - q : q + 1))),
    );
    assert.deepEqual(partners, [...run.answer.partner[0].subarray(1)], name);
  }
});

test('H shows directions, a twist, chromosomes, and where a circle closes', () => {
  const run = runOf(sourceOf('1 2 3 4 @ 5 6 7 $', '3 4 1 2 @ -7 -6 -5 $'));
  const { marks } = sceneOf('H', lastFrame(run), SIZE);
  const named = (start) => marks.filter(({ key }) => key.startsWith(start));
  const rightwards = ({ geo }) => geo[4] > geo[0];
  assert.deepEqual(named('gene 1').map(rightwards), [true, true, true, true, false, false, false]);
  const twisted = ({ geo }) => geo[0] < geo[18] !== geo[8] < geo[10];
  assert.deepEqual(
    named('ribbon')
      .filter(twisted)
      .map(({ means }) => means),
    ['reversed'],
  );
  assert.deepEqual(
    named('chromosome 0').map(({ text }) => text),
    ['chr 1', 'chr 2'],
  );
  assert.deepEqual(
    named('circle').map(({ stroke }) => stroke),
    ['block0', 'block0'],
  );
});

test('pointing at a block names its genes, from afar too', () => {
  const genes = Array.from({ length: 3000 }, (_, at) => `g${at + 1}`);
  const turned = genes.slice(1000, 2000).map((gene) => `-${gene}`);
  const run = runOf(
    sourceOf(
      `${genes.join(' ')} $`,
      `${genes.toSpliced(1000, 1000).join(' ')} $ ${turned.reverse().join(' ')} $`,
    ),
  );
  const frame = lastFrame(run);
  const { target } = sceneOf('H', frame, SIZE).spots.find(({ target }) => target.i > 1400 && target.i < 1600);
  const [what, where] = explain(frame, inspect(frame, target)).map(plainText);
  assert.match(what, /^Block 2, reversed, has 1,000 genes: g1001 g1002 .* … .* g2000\.$/);
  assert.equal(where, 'In A: 1,001 to 2,000. In B: 1 to 1,000 of chromosome 2.');
});

test('signs and circles count with their marks, unless they were turned off', () => {
  const [none, both] = [false, true].map((has) => ({ has_signs: has, has_circles: has }));
  assert.deepEqual(optionsFor({}, both, none), { signed: true, circular: true });
  assert.deepEqual(optionsFor({ signed: false }, both, both), { signed: false, circular: true });
  assert.deepEqual(optionsFor({ signed: true, circular: true, case: 'keep' }, none, both), { case: 'keep' });
  const forDna = { signed: true };
  assert.equal(optionsFor(forDna, none, none), forDna);
});
