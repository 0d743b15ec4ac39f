import assert from 'node:assert/strict';
import { test } from 'node:test';
import { _placePieces, generate, Problem } from '#core';
import { sceneOf } from '../../www/figures/picture.js';
import { placesOf, roomIn } from '../../www/opening/places.js';
import { firstTry, place } from '../../www/opening/placing.js';
import { excerptOf, piecesOf, wholeRows } from '../../www/opening/rows.js';
import { scoreOf as counted } from '../../www/opening/verdict.js';
import { frameAt } from '../../www/run/frame.js';
import { exampleSource, FIRST_EXAMPLE } from '../../www/state/examples.js';
import { plainText } from '../../www/words/phrase.js';
import { randomRun, runOf } from './runs.js';

const FAMILIES = ['mixed', 'knot', 'dna', 'block-moves'];
const keysOf = (row, start, length) => row.slice(start, start + length).map(({ key }) => key);
const scoreOf = (rows, pieces) => ({
  ...counted(rows, pieces),
  makesB: pieces.every(({ b, length }) => b >= 0 || length === 1),
});
const core = { call: async (_, puzzle) => _placePieces(puzzle) };
const fit = (...args) => place(core, ...args);
const cutsOf = (mask, n) => new Set([...Array(n).keys()].filter((at) => (mask >> at) & 1));

/** Whether the pieces, in some order, spell `rest`. */
const spell = (pieces, rest) =>
  pieces.length === 0 ||
  pieces.some(
    (piece, at) => rest.startsWith(piece) && spell(pieces.toSpliced(at, 1), rest.slice(piece.length)),
  );

/** Each placed piece matches B where it lies, and no two overlap. */
function assertPlaced(rows, pieces) {
  const covered = pieces.flatMap(({ a, b, length, reversed }) => {
    if (b < 0) return [];
    const cells = rows[0].slice(a, a + length);
    const laid = reversed ? cells.reverse().map(({ turned }) => turned) : cells.map(({ key }) => key);
    assert.deepEqual(laid, keysOf(rows[1], b, length));
    return Array.from({ length }, (_, q) => b + q);
  });
  assert.equal(new Set(covered).size, covered.length);
  return covered.length;
}

test('pieces make B exactly when some order spells it, and the best cutting keeps the optimum', async () => {
  for (const family of FAMILIES) {
    for (let seed = 1; seed <= 4; seed++) {
      const source = generate(family, 9, seed);
      const rows = wholeRows(runOf(source));
      let best = 0;
      for (let mask = 0; mask < 2 ** 8; mask++) {
        const { pieces, unsure, absent } = await fit(rows, cutsOf(mask, 8));
        const { makesB, duos } = scoreOf(rows, pieces);
        const texts = pieces.map(({ a, length }) => source.a.slice(a, a + length));
        assert.ok(!unsure);
        assert.deepEqual(
          absent,
          pieces.filter((_, at) => !source.b.includes(texts[at])).map(({ a }) => a),
        );
        assert.equal(makesB, spell(texts, source.b), `${texts} for ${source.b}`);
        assert.equal(assertPlaced(rows, pieces) === 9, makesB);
        if (makesB) best = Math.max(best, duos);
      }
      assert.equal(best, new Problem(source).solve({ method: 'exact' }).duos);
    }
  }
});

test('the first try and the answer make B, also when they are cut by hand, or once more', async () => {
  for (const family of FAMILIES) {
    for (const n of [2, 14, 40, 160]) {
      const run = randomRun(family, n, 3);
      const rows = wholeRows(run);
      const answer = [...piecesOf(run)];
      assert.equal(scoreOf(rows, answer).duos, run.answer.duos);
      for (const pieces of [firstTry(run, rows), answer]) {
        assert.equal(assertPlaced(rows, pieces), n);
        const cuts = new Set(pieces.map(({ a, length }) => a + length - 1));
        if (n <= 40) assert.equal(assertPlaced(rows, (await fit(rows, cuts)).pieces), n, `${family} ${n}`);
        assert.equal(
          assertPlaced(rows, (await fit(rows, cuts.add(n >> 1), pieces)).pieces),
          n,
          `${family} ${n}`,
        );
      }
    }
  }
});

test('the first example starts from a cutting that can be beaten', () => {
  const run = runOf(exampleSource(FIRST_EXAMPLE));
  const rows = wholeRows(run);
  assert.ok(scoreOf(rows, firstTry(run, rows)).duos < run.answer.duos);
});

test('surplus letters stay unplaced, and no piece crosses the end of a chromosome', () => {
  for (const [source, duos] of [
    [{ a: 'abcxab', b: 'ababcd', options: { compare_anyway: true } }, 3],
    [{ a: '>A\n1 2 3 4 $', b: '>B\n1 2 $\n3 4 $', options: {} }, 2],
    [{ a: '>A\n1 2 $\n3 4 $', b: '>B\n1 2 3 4 $', options: {} }, 2],
  ]) {
    const run = runOf(source);
    const rows = wholeRows(run);
    const score = scoreOf(rows, firstTry(run, rows));
    assert.deepEqual([score.makesB, score.duos], [true, duos]);
  }
});

test('an excerpt shows the first blocks where the answer puts them, and fits its room', () => {
  const half = Array.from({ length: 3000 }, (_, at) => `w${at}`);
  const runs = [
    ...FAMILIES.map((family) => randomRun(family, 400, 1)),
    runOf({ a: half.join(' '), b: [...half.slice(900), ...half.slice(0, 900)].join(' '), options: {} }),
  ];
  for (const run of runs) {
    for (const size of [
      { width: 360, height: 170 },
      { width: 980, height: 330 },
    ]) {
      const { rows, pieces } = excerptOf(run, roomIn(size.width, 17));
      assertPlaced(rows, pieces);
      assert.ok(pieces.length >= 2);
      for (const { a, b } of pieces)
        assert.equal(rows[1][b].position, run.answer.partner[0][rows[0][a].position]);
      const { boxes, tall } = placesOf(rows, size, 0);
      for (const { x, y, width } of boxes.flat())
        assert.ok(x >= 0 && x + width <= size.width && y >= 0 && y + tall <= size.height);
    }
  }
});

const opening = (frame, size = { width: 980, height: 330 }) => sceneOf('H', frame, size);

test('a reversed piece finds its place, in the first try and when it is cut by hand', async () => {
  const run = runOf({ a: '>A\n1 2 3 4 5 $', b: '>B\n1 -4 -3 -2 5 $', options: { signed: true } });
  const rows = wholeRows(run);
  for (const pieces of [firstTry(run, rows), (await fit(rows, new Set([0, 3]))).pieces]) {
    assert.equal(assertPlaced(rows, pieces), 5);
    assert.deepEqual(pieces[1], { a: 1, b: 1, length: 3, reversed: true });
  }
});

test('with letters left over, the figure does not say that the cuts make B', () => {
  const run = runOf({ a: 'abcxyab', b: 'ababcd', options: { compare_anyway: true } });
  assert.match(
    plainText(opening(frameAt(run, 0)).caption),
    /^The blocks keep 3 duos, and leave 2 letters of A and 1 letter of B over/,
  );
});

test('it can be cut on both sides of the length that is shown whole', async () => {
  for (const [n, said] of [
    [160, /make B/],
    [161, /^The first/],
  ]) {
    const scene = opening(frameAt(randomRun('dna', n, 1), 0), { width: 1400, height: 700 });
    assert.match(plainText(scene.caption), said);
    const gap = scene.buttons.findIndex(({ pressed }) => pressed === false);
    const cut = opening(await scene.buttons[gap].press(core), scene);
    assert.match(plainText(cut.caption), said);
    assert.ok(cut.buttons[gap].pressed);
  }
});
