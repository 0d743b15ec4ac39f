// Each number, and each "all", "none" or "only", in a step's words is true of that step.
// A method adds its claims as a file in truth/claims/, by kind of step. truth/audit.js describes a claim.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { Problem } from '#core';
import { loadMethods, settingsOf } from '../../www/methods/index.js';
import { countsAt } from '../../www/panels/counts.js';
import { frameAt } from '../../www/run/frame.js';
import { CHOSEN } from '../../www/run/run.js';
import { narrate } from '../../www/words/narrate.js';
import { runOf, stepsOf } from './runs.js';
import { faultsIn, GENERAL, textOf } from './truth/audit.js';
import { generated, SMALL } from './truth/instances.js';
import { Model } from './truth/model.js';

const FOLDER = new URL('truth/claims/', import.meta.url);
const FILES = await Promise.all(readdirSync(FOLDER).map((name) => import(new URL(name, FOLDER))));
const claimsOf = (kind) => FILES.flatMap((file) => file.default[kind] ?? []);

const METHODS = await loadMethods();
/** Settings besides the usual ones. */
const VARIANTS = { approx: [{ t: 1 }], local: [{ t: 1 }], streaks: [{ q: 1 }, { q: 2 }] };
const used = new Set();
const models = new Map();

/** `null` if the method can't take the strings. */
function tried({ source }, method, more = {}) {
  const settings = {
    ...settingsOf(method.id),
    ...(method.id === 'colour-coding' && { budget: 0.002 }),
    ...more,
  };
  const problem = new Problem(source);
  const refused = problem.refusal(settings);
  problem.free();
  return refused ? null : { settings, run: runOf(source, settings, method) };
}

/** The faults in a run's words, at the steps that are `wanted`. */
function audit(instance, { run, settings }, wanted = () => true) {
  if (!models.has(instance)) models.set(instance, new Model(instance.strings));
  const model = models.get(instance);
  const states = [];
  const stateAt = (at) => {
    states[at + 1] ??= model.after(run, at);
    return states[at + 1];
  };
  const events = stepsOf(run).map((at) => run.event(at));
  const vertices = (numbers) => Array.from(numbers, (v) => model.vertex(...run.label(v)));
  return stepsOf(run).flatMap((at) => {
    if (!wanted(events[at])) return [];
    const { title, text, aside, tip } = narrate(run, at);
    const words = [title, text, aside, tip].filter(Boolean).map(textOf).join(' ¶ ');
    const [before, after] = run.tooLarge ? [] : [stateAt(at - 1), stateAt(at)];
    const entering = after?.chosen.filter((v) => !before.chosen.includes(v));
    const leaving = before?.chosen.filter((v) => !after.chosen.includes(v));
    const ruledOut = after?.struck.filter((v) => !before.struck.includes(v));
    const step = {
      model,
      run,
      settings,
      at,
      event: events[at],
      events,
      stateAt,
      vertices,
      before,
      after,
      entering,
      leaving,
      ruledOut,
    };
    const faults = faultsIn(words, claimsOf(events[at].kind), step, used);
    if (run.method.idle?.(run, at) && before.duos !== after.duos)
      faults.push('it is passed over, but has work');
    return faults.map(
      (fault) => `${events[at].kind}: ${fault}, at step ${at + 1} of ${instance.name}: ${words}`,
    );
  });
}

/** One fault of each sort is enough to read. */
function assertNone(faults) {
  const sorts = new Map(
    faults.map((fault) => [fault.split(', at step')[0].replace(/\d+|‹.*?›/g, ''), fault]),
  );
  assert.ok(sorts.size === 0, [...sorts.values()].join('\n\n'));
}

for (const method of METHODS) {
  test(`${method.id}: what each step says is true`, () => {
    const runs = SMALL.flatMap((instance) =>
      [{}, ...(VARIANTS[method.id] ?? [])].map((more) => [instance, tried(instance, method, more)]),
    ).filter(([, found]) => found);
    assert.ok(runs.length > 30);
    assertNone(runs.flatMap(([instance, found]) => audit(instance, found)));

    // Where the whole answer is drawn, the count beside it is that of its coloured vertices.
    for (const [{ name }, { run }] of runs) {
      for (const at of stepsOf(run).slice(run.start('result'))) {
        const { state } = frameAt(run, at);
        const coloured = [...Array(run.vertexCount).keys()].filter((v) => state(v) === CHOSEN);
        assert.equal(countsAt(run, at).duos, coloured.length, name);
      }
    }
  });
}

test('so is what long runs say when they merge steps, run out of budget, or have no G to draw', () => {
  const [knot, mixed, dna] = [
    generated('knot', 400, 1),
    generated('mixed', 1200, 1),
    generated('dna', 1500, 1),
  ];
  const rare = ({ kind, finished }) =>
    ['more', 'too-large', 'best-shadow'].includes(kind) || finished === false;
  const cases = [
    ...METHODS.map((method) => [knot, tried(knot, method, { budget: 0.01 })]),
    ...METHODS.map((method) => [knot, tried(knot, method, { budget: 0 })]),
    [
      mixed,
      tried(
        mixed,
        METHODS.find(({ id }) => id === 'lp-rounding'),
      ),
    ],
    [dna, tried(dna, METHODS[0], { budget: 0 })],
  ];
  assertNone(cases.flatMap(([instance, found]) => (found ? audit(instance, found, rare) : [])));
});

test('every claim has been put to the test', () => {
  const claims = FILES.flatMap((file) => Object.entries(file.default));
  const unused = claims.flatMap(([kind, list]) =>
    list.filter((claim) => !used.has(claim)).map(([pattern]) => `${kind}: ${pattern}`),
  );
  assert.deepEqual(unused, []);
});

test('the audit objects to a wrong number, a false claim, and whatever is not checked', () => {
  const claims = [
    ['has # duos', () => 3],
    ['none is left', () => false],
    ['up to # more', () => true],
    ['A duo has two letters', GENERAL],
  ];
  const faults = (text) => faultsIn(text, claims, {});
  assert.deepEqual(faults('It has 3 duos in ‹all7›. A duo has two letters.'), []);
  assert.match(`${faults('It has 4 duos.')}`, /should have 3/);
  assert.match(`${faults('So none is left.')}`, /is not true/);
  assert.match(`${faults('It tries up to 5 more.')}`, /ignores a number/);
  assert.match(`${faults('It has 3 duos, and only 2 blocks.')}`, /no claim covers “only”, “2”/);
});
