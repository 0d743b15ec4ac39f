import './core.js';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { generate, Problem } from '#core';
import { sceneOf } from '../../www/figures/picture.js';
import { ledgerOf } from '../../www/methods/approx/ledger.js';
import { questionAt } from '../../www/methods/approx/questions/index.js';
import { questionSteps } from '../../www/methods/approx/questions/schedule.js';
import { reasonFor } from '../../www/methods/approx/reasons.js';
import { squareOf } from '../../www/run/frame.js';
import { allVertices, meantBy } from '../../www/teach/common/frames.js';
import { contenders } from '../../www/teach/compare/methods.js';
import { csvOf, runTrial, summaryOf } from '../../www/teach/compare/trials.js';
import { eventsOf, runOf, stepsOf } from './runs.js';
import { assertDrawn, assertWorded, bruteForce, cases, solver } from './teaching.js';

const CASES = cases();

test('every question accepts the solver’s answer, and words and draws every verdict', () => {
  const met = new Set();
  let seed = 1;
  const below = (count) => {
    seed = (seed * 48271) % 2147483647;
    return seed % count;
  };
  for (const { source, run } of CASES) {
    const problem = new Problem(source);
    for (const step of questionSteps(run)) {
      const question = questionAt(run, step);
      const judge = (picks) => problem._judge({}, step, Uint32Array.from(picks));
      assert.equal(judge(question.solution).finding, 'right');
      assertWorded(question.title);
      assertWorded(question.prompt);

      const shown = sceneOf('G', question.frame([]), { width: 4000, height: 3000 }).spots;
      const pickable = shown.map(({ target }) => target.v).filter((v) => !question.refuse?.(v));
      assert.ok(question.solution.every((v) => pickable.includes(v)));
      const guess = () => [
        ...new Set(
          Array.from({ length: question.several ? 1 + below(3) : 1 }, () => pickable[below(pickable.length)]),
        ),
      ];
      for (const picks of [
        question.solution,
        question.solution.slice(0, 1),
        ...Array.from({ length: 8 }, guess),
      ]) {
        const verdict = judge(picks);
        const [words, frame] = question.explain(verdict, picks, 2);
        assertWorded(words);
        assertDrawn(frame);
        assert.ok(
          verdict.vertices.some((v) => frame.role(v) || squareOf(frame, v) >= 0),
          'the verdict is marked in the figure',
        );
        met.add(`${run.event(step).kind.replace('singletons', 'leaf')} ${verdict.finding}`);
      }
    }
  }
  const expected = {
    conflict: ['right', 'compatible', 'missed'],
    contract: ['right', 'no-square', 'mixed', 'missed'],
    leaf: ['right', 'no-leaf'],
    improve: ['right', 'clash', 'no-gain'],
    expand: ['right', 'clash'],
  };
  const all = Object.entries(expected).flatMap(([kind, findings]) => findings.map((one) => `${kind} ${one}`));
  assert.deepEqual([...met].sort(), all.sort());
});

test('in H, every vertex can be picked by its first edge', () => {
  for (const { run } of CASES.filter(({ run }) => run.vertexCount > 1 && run.edgeCount > 0)) {
    const frame = questionAt(run, 4).frame([]);
    for (const v of allVertices(run)) {
      const [i, j] = run.label(v);
      assert.deepEqual(meantBy(frame, { kind: 'edge', i, j }), [v]);
    }
  }
});

test('every step has a reason, which cites the paper only for what applies', () => {
  const kinds = new Set();
  for (const run of [...CASES.map(({ run }) => run), runOf(generate('dna', 1500, 1))]) {
    for (const step of stepsOf(run)) {
      const { source, claim, here } = reasonFor(run, step);
      assertWorded(claim);
      assertWorded(here);
      if (run.k > 2) assert.doesNotMatch(source, /^(Lemma 2\.[348]|Corollary 2\.[569]|Theorem 3\.2$)/);
      kinds.add(run.event(step).kind);
    }
  }
  assert.equal(kinds.size, 21);
});

test('the accounting agrees with the steps, and its bound with brute force', () => {
  for (const { source, run } of CASES) {
    const { squares, leaves, found, extra, duos, room, bound } = ledgerOf(run);
    const event = (wanted) => eventsOf(run).findLast(({ kind }) => kind === wanted);
    assert.deepEqual(
      [squares, leaves, found, room],
      [
        event('contracted').duos,
        event('stripped').taken,
        run.countsAfter(run.phaseStarts[6] - 1).duos - squares - leaves,
        event('bound')?.total ?? 0,
      ],
    );
    assert.ok(extra >= 0 && squares + leaves + found + extra === duos);
    if (source.a.length === run.lengths[0] && run.k <= 2 && source.a.length <= 20)
      assert.ok(bruteForce(source.a, source.b) <= bound);
  }
});

test('a trial’s optimum is brute force’s, and the CSV has a row for each method', async () => {
  const all = (await contenders({ t: 1, epsilon: 0 })).filter(({ method }) => method !== 'colour-coding');
  const trials = [];
  for (const seed of [1, 2, 3, 4]) {
    const trial = await runTrial(solver, { family: 'knot', n: 16, seed }, all);
    const { a, b } = generate('knot', 16, seed);
    assert.deepEqual([trial.proven, trial.bound], [true, bruteForce(a, b)]);
    trials.push(trial);
  }
  const [header, ...rows] = csvOf(trials)
    .trimEnd()
    .split('\r\n')
    .map((line) => line.split(','));
  const records = rows.map((row) => Object.fromEntries(header.map((name, at) => [name, row[at]])));
  assert.equal(records.length, trials.length * all.length);
  for (const { upper_bound, duos, ratio } of records) assert.equal(ratio, (upper_bound / duos).toFixed(4));
  const greedy = records.filter(({ method }) => method === 'greedy').map(({ ratio }) => Number(ratio));
  assert.equal(summaryOf(trials, 'greedy').worst.ratio.toFixed(4), Math.max(...greedy).toFixed(4));
  assert.equal(summaryOf(trials, 'exact').optimal, 4);
  assert.equal(summaryOf(trials, 'colour-coding'), null);
});
