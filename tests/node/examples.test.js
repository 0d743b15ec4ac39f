import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Problem } from '#core';
import { foldingsOf } from '../../www/run/folding.js';
import { EXAMPLES, exampleSource } from '../../www/state/examples.js';
import { narrate } from '../../www/words/narrate.js';
import { plainText } from '../../www/words/phrase.js';
import { eventsOf, randomRun, runOf, stepsOf } from './runs.js';

const SHOWS = {
  'figure-2.4': (run, of) => run.answer.duos === 9 && of('contract').length === 1 && of('leaf').length === 5,
  'figure-2.1': (run) => run.answer.duos === 8 && run.countsAfter(0).degree === 6,
  'adjacent-leaves': (_, of) => of('leaf')[0].twin,
  'unlisted-neighbour': (_, of) => !of('expand')[0].in_paper,
  'several-series': (_, of) =>
    of('contract').length === 3 && new Set(of('expand').map((e) => e.crossed)).size === 2,
  'degree-5': (run, of) => run.neighbours(of('leaf')[0].neighbour).length === 5,
  'two-for-one': (_, of) => of('improve').some(({ add }) => add.length === 2),
  'three-for-two': (_, of) => of('improve').some(({ add }) => add.length === 3),
  complement: (_, of) => of('complement').some(({ wins }) => wins),
  'tighter-bound': (_, of) => !of('bound')[0].proven && of('bound').at(-1).proven,
  'missed-optimum': (run, _, source) => new Problem(source).solve({ method: 'exact' }).duos > run.answer.duos,
  'three-copies': (run) => run.k === 3,
  'every-phase': (_, of) =>
    of('contract').length && of('leaf').length && of('improve').some(({ remove }) => remove.length),
};

for (const { id, name } of EXAMPLES) {
  test(`the example "${name}" shows that`, () => {
    const source = exampleSource(id);
    const run = runOf(source);
    assert.ok(SHOWS[id](run, (kind) => eventsOf(run).filter((event) => event.kind === kind), source));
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
