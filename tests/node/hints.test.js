// Hints and wrong answers reveal things by degrees, in Play and in Predict.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { questionAt, questionSteps } from '../../www/methods/approx/teaching.js';
import { plainFrame } from '../../www/run/frame.js';
import { allVertices, meantBy, verticesKept } from '../../www/teach/common/frames.js';
import { betterMove, hintsFor } from '../../www/teach/play/hints.js';
import { plainText, vertices } from '../../www/words/phrase.js';
import { assertWorded, cases, solver } from './teaching.js';

const CASES = cases();

/** The vertices that words name, or that marks single out. */
function shown(run, words, isMarked) {
  const named = words.filter(({ math }) => math === 'v').map(({ sub }) => sub);
  return allVertices(run).filter((v) => isMarked(v) || named.includes(run.label(v).join(',')));
}
const shownByHint = (run, { words, marks = {} }) =>
  shown(run, words, (v) => Object.values(marks).flat().includes(v));

test('in Play, only the last of three hints shows what to bring in, and hints lead to the optimum', async () => {
  let trades = 0;
  for (const { source, run } of CASES) {
    const best = await solver.solve(source, { method: 'exact' });
    for (let chosen = []; ; ) {
      const move = await betterMove(solver, source, run, chosen, best);
      if (!move) {
        assert.equal(chosen.length, verticesKept(run, best).length);
        break;
      }
      const hints = hintsFor(run, move, (list) => vertices(run, list));
      for (const { words } of hints) assertWorded(words);
      const [first, second, last] = hints.map((hint) => shownByHint(run, hint));
      assert.deepEqual(first, []);
      assert.ok(move.add.every((v) => !second.includes(v) && last.includes(v)));
      if (move.remove.length > 0) trades++;
      else if (!run.joined(0, run.position(move.add[0], 0)))
        assert.match(plainText(hints[1].words), /circle/);
      else {
        const [from, to] = /at (\d+) to (\d+)/.exec(plainText(hints[1].words)).slice(1).map(Number);
        assert.ok(from <= run.position(move.add[0], 0) && run.position(move.add[0], 0) < to);
      }
      chosen = [...chosen.filter((v) => !move.remove.includes(v)), ...move.add];
    }
  }
  assert.ok(trades >= 5);
});

test('in Predict, neither the question nor a hint shows a vertex to pick', () => {
  for (const { run } of CASES) {
    for (const step of questionSteps(run)) {
      const question = questionAt(run, step);
      const { focus, role, views } = question.frame([]);
      const standsOut = (v) => role(v) || (focus.includes(v) && !question.choices);
      assert.ok(!views && !question.solution.some(standsOut));
      const hints = question.hints([]);
      assert.equal(new Set(hints.map(({ words }) => plainText(words))).size, 2);
      for (const hint of hints) {
        assertWorded(hint.words);
        assert.ok(shownByHint(run, hint).every((v) => !question.solution.includes(v)));
      }
    }
  }
});

test('what an answer lacks is counted, then hinted at, and only the third time shown', async () => {
  const kinds = new Set();
  for (const { source, run } of CASES) {
    for (const step of questionSteps(run)) {
      const question = questionAt(run, step);
      const picks = question.solution.slice(0, 1);
      const verdict = await solver.ask(source, '_judge', {}, step, Uint32Array.from(picks));
      if (verdict.finding !== 'missed') continue;
      kinds.add(run.event(step).kind);
      const replies = [0, 1, 2].map((told) => question.explain(verdict, picks, told));
      for (const [words] of replies) assertWorded(words);
      const given = replies.map(([words, frame]) =>
        shown(run, words, frame.role).some((v) => verdict.vertices.includes(v)),
      );
      assert.deepEqual(given, [false, false, true]);
      assert.ok(plainText(replies[1][0]).length > plainText(replies[0][0]).length);
    }
  }
  assert.deepEqual([...kinds].sort(), ['conflict', 'contract']);
});

test('a letter stands only for duos that start at it', () => {
  for (const { run } of CASES) {
    for (const side of [0, 1]) {
      for (let position = 1; position <= run.lengths[side]; position++) {
        const meant = meantBy(plainFrame(run), { kind: 'letter', side, position });
        assert.deepEqual(meant, [...run.verticesAt(side, position)]);
      }
    }
  }
});
