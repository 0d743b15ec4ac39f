// Each page's claims, checked against the frame that it shows, by brute force and Lemma 2.1.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { sceneOf } from '../../www/figures/picture.js';
import { ledgerOf } from '../../www/methods/approx/ledger.js';
import { questionAt } from '../../www/methods/approx/questions/index.js';
import { DEGREES, OURS, worstCase } from '../../www/methods/approx/worst-case.js';
import { inGraph, neighboursNow, squareOf } from '../../www/run/frame.js';
import { CHOSEN, STRUCK, TAKEN } from '../../www/run/run.js';
import { allVertices } from '../../www/teach/common/frames.js';
import { CHAPTERS } from '../../www/teach/lesson/chapters/index.js';
import { nameOf, placeOf } from '../../www/teach/lesson/place.js';
import { STEPS } from '../../www/teach/lesson/recap.js';
import { STRINGS } from '../../www/teach/lesson/strings.js';
import { plainText } from '../../www/words/phrase.js';
import { eventsOf, runOf } from './runs.js';
import { assertDrawn, assertWorded, bruteForce, conflict, solver } from './teaching.js';

const BOOK = {};
for (const { id, write } of CHAPTERS) BOOK[id] = await write(solver);

const says = (page, words) => {
  const all = `${plainText(page.title)}: ${plainText(page.text ?? page.goal)}`.replace(/\s+/g, ' ');
  assert.ok(all.includes(words), `“${all}” should say “${words}”`);
};
const optimumOf = ({ on: { source } }) => bruteForce(source.a, source.b);
const where = ({ frame }, test) => allVertices(frame.run).filter(test);
const chosen = (page) => where(page, (v) => page.frame.state(v) === CHOSEN);
const withRole = (page, ...roles) => where(page, (v) => roles.includes(page.frame.role(v)));
const drawn = ({ frame }) =>
  sceneOf('G', frame, { width: 1200, height: 700 }).spots.map(({ target }) => target.v);
const rivals = ({ on: { run } }, v, among = allVertices(run)) =>
  among.filter((w) => conflict(run.label(v), run.label(w)));
const isIndependent = (page, list) => list.every((v) => rivals(page, v, list).length === 0);
const subsets = (list) =>
  Array.from({ length: 2 ** list.length }, (_, bits) => list.filter((_, at) => (bits >> at) & 1));
const largest = (page, list) =>
  Math.max(...subsets(list).map((set) => (isIndependent(page, set) ? set.length : 0)));
const duoOf = ({ on: { run } }, v) => run.letters(0, run.position(v, 0), 2).join('');

test('every page is worded briefly and drawn, and its task can be done', async () => {
  let questions = 0;
  for (const page of Object.values(BOOK).flat()) {
    if ('question' in page) {
      const { solution } = questionAt(page.on.run, page.question);
      const verdict = await solver.ask(
        page.on.source,
        '_judge',
        {},
        page.question,
        Uint32Array.from(solution),
      );
      assert.equal(verdict.finding, 'right');
      questions++;
      continue;
    }
    assertWorded(page.title);
    assertWorded(page.text ?? page.goal);
    assert.ok(plainText(page.text ?? page.goal).length <= 300, plainText(page.title));
    if (!page.frame) continue;
    assert.equal(page.frame.run, page.on.run);
    assertDrawn(page.frame);
    const named = page.text.filter(({ math, sub }) => math === 'v' && sub).map(({ sub }) => sub);
    const labels = drawn(page).map((v) => page.on.run.label(v).join(','));
    for (const label of named) assert.ok(labels.includes(label), `v${label} is named, and not drawn`);
  }
  assert.equal(questions, 5);
});

test('no term, and no graph’s name, comes before its chapter', () => {
  const order = CHAPTERS.map(({ id }) => id);
  const firstIn = {
    matching: 'matchings',
    conflict: 'conflicts',
    improvement: 'trades',
    square: 'squares',
    leaf: 'leaves',
  };
  for (const [at, id] of order.entries()) {
    for (const page of BOOK[id]) {
      const asked = 'question' in page && questionAt(page.on.run, page.question);
      const words = plainText(asked ? asked.prompt : (page.text ?? page.goal));
      for (const [term, chapter] of Object.entries(firstIn))
        assert.ok(at >= order.indexOf(chapter) || !words.includes(term), `${term} in ${id}`);
      const frame = asked ? (page.drawn ?? Object)(asked.frame([])) : page.frame;
      if (frame && at < order.indexOf('squares')) {
        assert.equal(frame.stage, '');
        const { marks } = sceneOf('G', frame, { width: 1200, height: 700 });
        assert.ok(marks.every(({ means }) => means !== 'square'));
      }
    }
  }
});

test('every page has a name in a link, and the recap leads to chapters', () => {
  for (const [chapter, { id }] of CHAPTERS.entries())
    for (const page of BOOK[id].keys())
      assert.deepEqual(placeOf(nameOf({ chapter, page })), { chapter, page });
  assert.deepEqual(placeOf('squares'), placeOf('squares.1'));
  assert.equal(placeOf('cubes.1'), null);
  assert.ok(STEPS.every(([id]) => id in BOOK));
});

test('Duos, Matchings and Conflicts', () => {
  const [, best, hard] = BOOK.duos;
  says(
    best,
    `These ${7 - optimumOf(best)} blocks take ${6 - optimumOf(best)} cuts, and keep ${optimumOf(best)} of the 6`,
  );
  const doubled = [...new Set(hard.on.source.a)].filter(
    (letter) => hard.on.source.a.split(letter).length === 3,
  );
  says(hard, `${doubled.length} of them make ${2 ** doubled.length}`);

  const [joined, pair, task] = BOOK.matchings;
  says(joined, `these ${[...'teacher'].flatMap((x) => [...'cheater'].filter((y) => x === y)).length} edges`);
  says(joined, 'Only e has a choice');
  says(pair, `keeps the duo ${duoOf(pair, withRole(pair, 'focus')[0])}`);
  says(task, `keep ${optimumOf(task)} duos`);

  const [vertices, edge, , set] = BOOK.conflicts;
  says(vertices, `${drawn(vertices).length} here`);
  assert.equal(isIndependent(edge, withRole(edge, 'focus', 'clash')), false);
  assert.ok(isIndependent(set, chosen(set)));
  says(set, `all ${chosen(set).length} duos`);
});

test('Trades: nothing fits, and then one goes for two', () => {
  const [stuck, trade] = BOOK.trades;
  const set = chosen(stuck);
  says(stuck, `stops at ${set.length}`);
  assert.ok(drawn(stuck).every((v) => set.includes(v) || rivals(stuck, v, set).length > 0));
  const [add, remove] = [withRole(trade, 'enter'), withRole(trade, 'leave')];
  assert.ok(isIndependent(trade, [...set.filter((v) => !remove.includes(v)), ...add]));
  says(trade, `Trading ${remove.length} for ${add.length} makes ${set.length + 1} duos`);
});

test('Complement: no small trade helps, and the picture has the path that the words name', () => {
  const [stuck, alone, wins] = BOOK.complement;
  const set = chosen(stuck);
  const others = where(stuck, (v) => !set.includes(v));
  const gains = (add) => new Set(add.flatMap((v) => rivals(stuck, v, set))).size < add.length;
  assert.ok(!subsets(others).some((add) => add.length <= 3 && isIndependent(stuck, add) && gains(add)));
  says(stuck, `${set.length} vertices are chosen, and no improvement of up to 3`);

  const marked = others.filter((v) => rivals(stuck, v, set).length >= 2);
  assert.deepEqual(withRole(stuck, 'candidate'), marked);
  assert.deepEqual(
    where(alone, (v) => inGraph(alone.frame, v)),
    marked,
  );
  assert.deepEqual(marked.map((v) => rivals(alone, v, marked).length).sort(), [0, 0, 0, 1, 1, 2]);
  says(alone, '3 lone vertices and a path of 3');
  says(alone, `Each had ${Math.max(...allVertices(alone.on.run).map((v) => rivals(alone, v).length))} edges`);
  says(alone, `${largest(alone, marked)} in all`);
  says(wins, `${withRole(wins, 'enter').length} to ${set.length}`);
});

test('Why 1.4: the picture is the worst that its three rules allow', () => {
  // In sixtieths of a vertex, so that every corner of the linear programme is on the grid.
  const unit = 60;
  for (let degree = DEGREES.least; degree <= DEGREES.most; degree++) {
    let worst = 0;
    for (let contested = 0; contested <= OURS * unit; contested++) {
      for (let cheap = 0; cheap <= contested; cheap++) {
        const dear = (degree * contested - 2 * cheap) / 3;
        const facing = Math.min(cheap + dear, (degree + 1) * unit);
        worst = Math.max(worst, OURS * unit - contested + facing);
      }
    }
    const { contested, rivals: edges, optimum } = worstCase(degree);
    assert.deepEqual([optimum, optimum], [worst / unit, degree + 3]);
    assert.equal(
      edges.reduce((sum, count) => sum + count),
      contested * degree,
    );
  }
  says(BOOK.ratio[1], '3 of ours face at most 5');
  says(BOOK.ratio[3], 'has 7 for our 5: a ratio of 1.4');
});

test('Degree 6: deleting breaks the ratio that was claimed', () => {
  const [all, dropped, best] = BOOK.degree;
  const { run, source } = all.on;
  const six = where(all, (v) => rivals(all, v).length === 6);
  assert.deepEqual(withRole(all, 'strike'), six);
  says(all, `as these ${six.length} do`);
  assert.deepEqual(
    where(dropped, (v) => dropped.frame.state(v) === STRUCK),
    six,
  );
  const left = bruteForce(source.a, source.b, (i, j) => !six.includes(run.vertexAt(i, j)));
  assert.equal(chosen(dropped).length, left);
  says(dropped, `has ${left} vertices`);
  assert.ok(optimumOf(best) > 1.8 * left);
  says(
    best,
    `The optimum is ${optimumOf(best)}: It uses ${chosen(best).filter((v) => six.includes(v)).length} of`,
  );
  says(best, `${optimumOf(best)} / ${left}`);
});

test('Squares: contraction adds the edges named, and lowers the optimum by what it sets aside', () => {
  const [square, , ways, mixed, shrunk] = BOOK.squares;
  const corners = where(square, (v) => squareOf(square.frame, v) >= 0);
  assert.deepEqual(
    corners.map((v) => duoOf(square, v)),
    Array(4).fill('bc'),
  );
  assert.ok(corners.every((v) => rivals(square, v, corners).length === 2));

  const series = where(ways, (v) => ['bc', 'cd'].includes(duoOf(ways, v)));
  says(ways, `keeps all ${largest(ways, series)} duos`);
  const pair = withRole(mixed, 'focus', 'clash');
  assert.ok(!isIndependent(mixed, pair) && pair.every((v) => series.includes(v)));

  const left = where(shrunk, (v) => inGraph(shrunk.frame, v));
  const fresh = left.flatMap((v) =>
    neighboursNow(shrunk.frame, v).filter((w) => !rivals(shrunk, v).includes(w)),
  );
  assert.ok(fresh.length > 0);
  says(shrunk, `${fresh.length / 2} new edge`);
  says(shrunk, `largest degree is ${Math.max(...left.map((v) => neighboursNow(shrunk.frame, v).length))}`);
  const [a, b] = STRINGS.paper.map((string) => string.replaceAll('bcd', 'd'));
  says(shrunk, `Set the ${optimumOf(shrunk) - bruteForce(a, b)} duos aside`);
});

test('Leaves and Re-expand', () => {
  const [, safe, stripped] = BOOK.leaves;
  const [[leaf], [neighbour]] = [withRole(safe, 'take'), withRole(safe, 'strike')];
  assert.deepEqual(neighboursNow(safe.frame, leaf), [neighbour]);
  says(safe, `every vertex of degree ${neighboursNow(safe.frame, neighbour).length} has a leaf`);
  says(stripped, `All ${where(stripped, (v) => stripped.frame.state(v) === TAKEN).length} leaves`);
  assert.deepEqual(
    where(stripped, (v) => inGraph(stripped.frame, v)),
    [],
  );

  const [union, , whole] = BOOK.expand;
  says(union, `${chosen(union).length} vertices are chosen`);
  says(whole, `${chosen(union).length} + 4 = ${chosen(whole).length} duos`);
  says(whole, `finds ${optimumOf(whole)} too`);
});

test('Bound: the parts are edges or lone vertices, and every bar has a gap to show', () => {
  const [parts, bars, missed] = BOOK.bound;
  const { run } = parts.on;
  const { limits, parts: partOf } = eventsOf(run).find(({ kind }) => kind === 'bound');
  assert.ok(limits.every((limit, part) => limit === 1 && partOf.filter((of) => of === part).length <= 2));
  says(parts, `these ${limits.length} parts`);
  says(parts, `holds at most ${limits.length}. We have ${chosen(parts).length}`);
  const { squares, leaves, duos, bound } = ledgerOf(run);
  assert.ok(squares > 0 && leaves > 0 && duos < bound && bound <= 1.4 * duos);
  says(bars, `The gap is ${bound - duos} duo`);
  assert.equal(withRole(missed, 'enter').length - withRole(missed, 'leave').length, optimumOf(missed) - duos);
  says(missed, `keeps ${duos}, and this exchange would keep ${optimumOf(missed)}`);
});

test('Repairs, and the strings on which Approx can be beaten', () => {
  const [twins, unlisted] = BOOK.repairs;
  assert.deepEqual(
    drawn(twins).map((v) => rivals(twins, v).length),
    [1, 1],
  );
  assert.equal(twins.on.run.position(0, 0), twins.on.run.position(1, 0));
  says(unlisted, 'v(2,4) is not among them');
  assert.ok(chosen(unlisted).includes(unlisted.on.run.vertexAt(2, 4)));
  const [a, b] = STRINGS.beatable;
  assert.ok(runOf({ a, b, options: {} }).answer.duos < bruteForce(a, b));
});
