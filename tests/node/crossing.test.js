// Every method, on every kind and size of instance, through all that the page does with a step.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Problem } from '#core';
import { sceneOf } from '../../www/figures/picture.js';
import { loadMethods, settingsOf } from '../../www/methods/index.js';
import { frameAt, graphSize, inGraph } from '../../www/run/frame.js';
import { CHOSEN, FOLDED, TAKEN } from '../../www/run/run.js';
import { beamerOf } from '../../www/share/export/beamer.js';
import { handoutOf } from '../../www/share/export/handout.js';
import { jsonOf } from '../../www/share/export/json.js';
import { stepSheet } from '../../www/share/export/pages.js';
import { svgFile } from '../../www/share/export/svg.js';
import { tikzSnippet } from '../../www/share/export/tikz.js';
import { narrate } from '../../www/words/narrate.js';
import { plainText } from '../../www/words/phrase.js';
import { runOf, stepsOf } from './runs.js';
import { KIND_NAMES, sourceOf } from './sources.js';
import { assertWorded } from './teaching.js';

const SIZE = { width: 900, height: 260 };
const BROKEN = /undefined|NaN|Infinity|\[object/;

/** Each kind is tried small, past the sizes at which steps merge and G loses its layout, and large. */
const CASES = [
  ...KIND_NAMES.flatMap((kind, at) => [
    [kind, 'mixed', 5 + 3 * at],
    [kind, at % 2 ? 'dna' : 'mixed', 16 + 8 * at],
    [kind, at % 2 ? 'mixed' : 'knot', 1000],
  ]),
  ['plain', 'dna', 300],
  ['plain', 'dna', 5000],
  ['plain', 'mixed', 5000],
  ['signed', 'knot', 5000],
].map(([kind, family, n], seed) => ({
  name: `${kind} ${family} of ${n}`,
  source: sourceOf(kind, family, n, seed + 1),
}));
CASES.push({
  name: 'two series, and a vertex that a circle rules out between them',
  source: {
    a: 'c d -b -a @ a b @ c d @',
    b: 'c d c d a b -b -a @',
    options: { split: 'genes', signed: true, circular: true },
  },
});

/** The first and the last step of each kind. */
function sampleOf(run) {
  const ends = new Map();
  for (const step of stepsOf(run)) {
    const { kind, remove } = run.event(step);
    const key = `${kind} ${remove?.length > 0}`;
    ends.set(key, [ends.get(key)?.[0] ?? step, step]);
  }
  return new Set([...ends.values()].flat());
}

function assertCountsMatchMarks(run, step) {
  const frame = frameAt(run, step);
  const vertices = [...Array(run.vertexCount).keys()];
  assert.equal(vertices.filter((v) => inGraph(frame, v)).length, graphSize(run, step).vertices);
  if (frame.answer) return;
  const worth = { [CHOSEN]: 1, [TAKEN]: 1, [FOLDED]: 0.5 };
  const marked = vertices.reduce((sum, v) => sum + (worth[run.stateAfter(v, step)] ?? 0), 0);
  assert.equal(marked, run.countsAfter(step).duos);
}

function assertStep(run, step, reasonFor) {
  const [{ title, text }, { claim, here }] = [narrate(run, step), reasonFor(run, step)];
  for (const phrase of [title, text, claim, here]) assertWorded(phrase);
  for (const name of ['H', 'G']) {
    const { marks } = sceneOf(name, frameAt(run, step), SIZE);
    assert.ok(marks.every(({ geo }) => geo.every(Number.isFinite)));
    assert.equal(new Set(marks.map(({ key }) => key)).size, marks.length, 'a key is repeated');
    assert.doesNotMatch(marks.map((mark) => `${mark.text ?? ''} ${mark.sub ?? ''}`).join(), BROKEN);
  }
  if (step > run.builtAt) assertCountsMatchMarks(run, step);
}

function assertExports(run, facts, middle) {
  const { events, duos } = JSON.parse([...jsonOf({ run, ...facts }, true)].join(''));
  assert.deepEqual([events.length, duos], [run.steps, run.answer.duos]);
  const sheet = stepSheet(run, middle, null);
  const files = [svgFile(sheet, ''), tikzSnippet(sheet)];
  // Slides and handouts draw up to 60 steps with the code of the sheet above, so short runs are enough.
  if (run.lengths[0] < 12) files.push(...beamerOf(run, null), ...handoutOf(run, null, ''));
  for (const file of files) assert.doesNotMatch(file, BROKEN);
}

for (const method of await loadMethods()) {
  for (const variant of method.id === 'streaks' ? [{}, { q: 2 }] : [{}]) {
    test(`${method.id} ${JSON.stringify(variant)} tells, draws and exports its steps at any size`, async () => {
      const { reasonFor } = await method.teaching();
      const settings = { ...settingsOf(method.id), budget: 0.002, ...variant };
      let runs = 0;
      for (const { name, source } of CASES) {
        const problem = new Problem(source);
        if (problem.refusal(settings)) continue;
        const run = runOf(source, settings, method);
        const steps = [...sampleOf(run)];
        for (const step of steps) {
          try {
            assertStep(run, step, reasonFor);
          } catch (cause) {
            throw new Error(`${name}, step ${step + 1} (${run.event(step).kind})`, { cause });
          }
        }
        assertExports(run, { reading: problem.reading(), settings }, steps.at(-3));
        assert.match(plainText(narrate(run, run.steps - 1).title), /\d/);
        runs += 1;
      }
      assert.ok(runs >= 2, `it took only ${runs} of the instances`);
    });
  }
}
