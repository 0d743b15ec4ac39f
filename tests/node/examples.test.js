import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Problem } from '#core';
import { loadMethod } from '../../www/methods/index.js';
import { foldingsOf } from '../../www/run/folding.js';
import { EXAMPLES, exampleSource } from '../../www/state/examples.js';
import { narrate } from '../../www/words/narrate.js';
import { plainText } from '../../www/words/phrase.js';
import { eventsOf, randomRun, runOf, stepsOf } from './runs.js';

const solve = (source, method) => new Problem(source).solve({ method }).duos;
const everyPhase = ({ of, there }) => of('contract').length && of('leaf').length && there.add.length === 2;

/** `there` is the event at the step that the example names, and `of` lists the events of a kind. */
const SHOWS = {
  words: (shown) => everyPhase(shown) && solve(shown.source, 'greedy') === shown.run.answer.duos - 1,
  'every-phase': (shown) => everyPhase(shown) && shown.of('leaf').length === 2,
  'figure-2.4': ({ run, of, there }) =>
    run.answer.duos === 9 && there.kind === 'contract' && of('leaf').length === 5,
  'figure-2.1': ({ run, there }) =>
    run.answer.duos === 8 && run.countsAfter(0).degree === 6 && there.kind === 'conflicts',
  'adjacent-leaves': ({ there }) => there.twin,
  'unlisted-neighbour': ({ there }) => there.in_paper === false && there.forced_by !== null,
  'several-series': ({ of, there }) =>
    of('contract').length === 3 &&
    there.kind === 'expand' &&
    new Set(of('expand').map((e) => e.crossed)).size === 2,
  inversion: ({ run, there }) =>
    there.kind === 'result' && run.answer.reversedBlocks === 1 && run.answer.breakpoints === 2,
  plastome: ({ run, there }) => there.series.reversed[0][1] && there.series.p === 2 && run.answer.duos === 9,
  'degree-5': ({ run, there }) => run.neighbours(there.neighbour).length === 5,
  'two-for-one': ({ there }) => there.add.length === 2,
  'three-for-two': ({ there }) => there.add.length === 3,
  complement: ({ there }) => there.wins,
  'tighter-bound': ({ run, there, step }) => there.proven === false && run.event(step + 5).proven,
  'missed-optimum': ({ run, there, source }) =>
    there.kind === 'result' && run.answer.duos === 3 && solve(source, 'exact') === 4,
  arrows: ({ run, step, of, source }) =>
    step === run.builtAt + 1 &&
    Math.max(...of('random-line')[0].cast.duos) === 6 &&
    solve(source, 'approx') === 5,
  'three-copies': ({ run, there }) => run.k === 3 && there.kind === 'conflicts',
};

for (const { id, name, step, method } of EXAMPLES) {
  test(`the example "${name}" shows that`, async () => {
    const source = exampleSource(id);
    const run = runOf(source, {}, await loadMethod(method));
    const of = (kind) => eventsOf(run).filter((event) => event.kind === kind);
    assert.ok(SHOWS[id]({ run, source, of, step: step - 1, there: run.event(step - 1) }));
  });
}

test('contracting Figure 2.4 leaves the paper’s A′ and B′', () => {
  const run = runOf(exampleSource('figure-2.4'));
  const strings = foldingsOf(run, 1).map((folding, side) =>
    Array.from({ length: folding.length }, (_, at) => run.letter(side, folding.positionAt(at + 1))).join(''),
  );
  assert.deepEqual(strings, ['adefgdehyx', 'gdehadxyef']);
});

test('every step is narrated in full', () => {
  const odd = [
    ['a', 'a'],
    ['abc', 'cba'],
    ['aa', 'aa'],
    ['aaaa', 'aaaa'],
  ].map(([a, b]) => ({ a, b, options: {} }));
  const runs = [
    ...[...EXAMPLES.map(({ id }) => exampleSource(id)), ...odd].map((source) => runOf(source, { t: 1 })),
    ...['mixed', 'knot', 'dna', 'block-moves'].flatMap((family) => [
      randomRun(family, 30, 1),
      randomRun(family, 900, 2),
    ]),
  ];
  for (const run of runs) {
    for (const step of stepsOf(run)) {
      const { title, text, aside } = narrate(run, step);
      assert.doesNotMatch(
        plainText([...title, ' ', ...text, ...(aside || [])]),
        /undefined|NaN|Infinity|null|false|\[object|\$/,
      );
      assert.ok(plainText(text).length > 20);
    }
  }
});
