// Each page's claims, checked against the frame that it shows, by brute force and Lemma 2.1.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { sceneOf } from '../../www/figures/picture.js';
import { ledgerOf } from '../../www/methods/approx/ledger.js';
import { questionAt } from '../../www/methods/approx/questions/index.js';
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

const wordsOf = (page) => page.text.map(plainText).join(' ');
const bare = (string) => string.replaceAll(' ', '');
const says = (page, words) => {
  const all = `${plainText(page.title)}: ${wordsOf(page)}`.replace(/\s+/g, ' ');
  assert.ok(all.includes(words), `“${all}” should say “${words}”`);
};
const optimumOf = ({ on: { source } }) => bruteForce(bare(source.a), bare(source.b));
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

test('every page is worded in sentences and drawn, and its task can be done', async () => {
  let questions = 0;
  for (const page of Object.values(BOOK).flat()) {
    for (const paragraph of page.text) {
      assertWorded(paragraph);
      assert.match(plainText(paragraph), /^[A-Z].*[.?]$/s);
    }
    assert.ok(wordsOf(page).length <= 750, wordsOf(page));
    if (page.choices) assert.equal(page.choices.filter(({ right }) => right).length, 1);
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
    if (!page.frame) continue;
    assertDrawn(page.frame);
    if (!page.on) continue;
    assert.equal(page.frame.run, page.on.run);
    const named = page.text.flat().flatMap(({ math, sub }) => (math === 'v' && sub ? [sub] : []));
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
    straight: 'switches',
    degree: 'degree',
    square: 'squares',
    series: 'squares',
    leaf: 'leaves',
    trade: 'trades',
    complement: 'complement',
    rival: 'ratio',
  };
  for (const [at, id] of order.entries()) {
    for (const page of BOOK[id]) {
      const asked = 'question' in page && questionAt(page.on.run, page.question);
      const words = `${wordsOf(page)} ${plainText(asked ? asked.prompt : page.title)}`;
      for (const [term, chapter] of Object.entries(firstIn))
        assert.ok(at >= order.indexOf(chapter) || !words.includes(term), `${term} in ${id}`);
      const frame = asked ? asked.frame([]) : page.frame;
      if (frame && at < order.indexOf('squares')) {
        assert.equal(frame.stage, '');
        const { marks } = sceneOf('G', frame, { width: 1200, height: 700 });
        assert.ok(marks.every(({ means }) => means !== 'square'));
      }
    }
  }
});

test('every page that a release has linked to opens in its chapter', () => {
  const released = {
    duos: 3,
    matchings: 3,
    conflicts: 4,
    trades: 3,
    complement: 3,
    ratio: 4,
    degree: 3,
    squares: 5,
    leaves: 3,
    expand: 3,
    bound: 3,
    repairs: 2,
    recap: 1,
  };
  for (const [id, pages] of Object.entries(released)) {
    for (let number = 1; number <= pages; number++) {
      const { chapter, page } = placeOf(`${id}.${number}`);
      assert.equal(CHAPTERS[chapter].id, id);
      assert.ok(BOOK[id][page], `${id}.${number}`);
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

test('Duos, Matchings, Conflicts and Switches', () => {
  const [, best, hard] = BOOK.duos;
  says(best, `It has ${7 - optimumOf(best)} pieces`);
  says(best, `${6 - optimumOf(best)} cuts keep ${optimumOf(best)} duos`);
  const doubled = ({ on: { source } }) => bare(source.a).length - new Set(bare(source.a)).size;
  says(hard, `have ${doubled(hard)} such letters`);
  const [, setting] = BOOK.switches;
  says(setting, `${doubled(setting)} switches, which can be set in ${2 ** doubled(setting)} ways`);
  says(setting, `keeps ${optimumOf(setting)} duos`);

  const [joined, pair, task] = BOOK.matchings;
  says(joined, `These ${[...'teacher'].flatMap((x) => [...'cheater'].filter((y) => x === y)).length} edges`);
  says(joined, 'Only e has a choice');
  says(pair, `The duo ${duoOf(pair, withRole(pair, 'focus')[0])} is kept`);
  says(task, `keep ${optimumOf(task)} duos`);

  const [vertices, edge, , set] = BOOK.conflicts;
  says(vertices, `${drawn(vertices).length} here`);
  assert.equal(isIndependent(edge, withRole(edge, 'focus', 'clash')), false);
  assert.ok(isIndependent(set, chosen(set)));
  assert.equal(chosen(set).length, optimumOf(set));
});

test('Trades: nothing fits, and then one goes for two', () => {
  const [stuck, trade] = BOOK.trades;
  const set = chosen(stuck);
  says(stuck, `stops at ${set.length}`);
  assert.ok(drawn(stuck).every((v) => set.includes(v) || rivals(stuck, v, set).length > 0));
  const [add, remove] = [withRole(trade, 'enter'), withRole(trade, 'leave')];
  assert.ok(isIndependent(trade, [...set.filter((v) => !remove.includes(v)), ...add]));
  assert.deepEqual([remove.length, add.length], [1, 2]);
  says(trade, `we have ${set.length + 1} duos`);
  says(stuck, `${optimumOf(stuck)} duos can be kept`);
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
  says(
    alone,
    `Each had at most ${Math.max(...allVertices(alone.on.run).map((v) => rivals(alone, v).length))} edges`,
  );
  says(alone, `${largest(alone, marked)} in all`);
  says(wins, `${withRole(wins, 'enter').length} to ${set.length}`);
});

test('Degree 6: deleting breaks the ratio that was claimed', () => {
  const [all, dropped, best] = BOOK.degree;
  const { run, source } = all.on;
  const six = where(all, (v) => rivals(all, v).length === 6);
  const [ringed] = withRole(all, 'focus');
  assert.ok(six.includes(ringed));
  assert.deepEqual(withRole(all, 'clash'), rivals(all, ringed));
  says(dropped, `all ${six.length} of them`);
  assert.deepEqual(
    where(dropped, (v) => dropped.frame.state(v) === STRUCK),
    six,
  );
  const left = bruteForce(bare(source.a), bare(source.b), (i, j) => !six.includes(run.vertexAt(i, j)));
  assert.equal(chosen(dropped).length, left);
  says(dropped, `has ${left} vertices`);
  assert.ok(optimumOf(best) > 1.8 * left);
  says(
    best,
    `keeps ${optimumOf(best)} duos, and ${chosen(best).filter((v) => six.includes(v)).length} of them`,
  );
  says(best, `${left} out of ${optimumOf(best)}`);
});

test('Squares: contraction adds the edges named, and lowers the optimum by what it sets aside', () => {
  const [square, ways, price, , , shrunk, ring, reminder, , exercise] = BOOK.squares;
  const corners = where(square, (v) => squareOf(square.frame, v) >= 0);
  assert.deepEqual(
    corners.map((v) => duoOf(square, v)),
    Array(4).fill('re'),
  );
  assert.ok(corners.every((v) => rivals(square, v, corners).length === 2));

  const series = where(ways, (v) => ['re', 'ea', 'am'].includes(duoOf(ways, v)));
  says(ways, `keep ${largest(ways, series)} duos`);

  const duosOf = (page, list) => list.map((v) => duoOf(page, v)).sort();
  assert.deepEqual(duosOf(price, withRole(price, 'clash')), ['ms', 'my']);
  const crossed = { ...price, frame: { ...price.frame, ...price.frame.views.crossed } };
  assert.deepEqual(duosOf(price, withRole(crossed, 'clash')), ['cr', 'dr']);

  const left = where(reminder, (v) => inGraph(reminder.frame, v));
  const fresh = left.flatMap((v) =>
    neighboursNow(reminder.frame, v).filter((w) => !rivals(reminder, v).includes(w)),
  );
  assert.ok(fresh.length > 0);
  assert.deepEqual(duosOf(reminder, left), ['cr', 'dr', 'ms', 'my']);
  says(shrunk, `${optimumOf(shrunk)} + ${largest(ways, series)} = ${optimumOf(ways)}`);
  assert.deepEqual(duosOf(ring, drawn(ring)), ['cm', 'dm', 'ms', 'my']);
  assert.ok(drawn(ring).every((v) => rivals(ring, v).length === 2));

  const short = bruteForce(...STRINGS.anotherSeries.map((string) => bare(string.replaceAll('ive', 'e'))));
  const { label, reply } = exercise.choices.find(({ right }) => right);
  assert.equal(plainText(label), `${optimumOf(exercise) - short}`);
  assert.match(plainText(reply), new RegExp(`optimum of ${short}\\. .* is ${optimumOf(exercise)}`));
});

test('Leaves, Neighbours and Re-expand', () => {
  const [safe, task, stripped] = BOOK.leaves;
  const [[leaf], [neighbour]] = [withRole(safe, 'take'), withRole(safe, 'strike')];
  assert.deepEqual(neighboursNow(safe.frame, leaf), [neighbour]);
  says(safe, `look at ${duoOf(safe, leaf)}. Its only neighbour is ${duoOf(safe, neighbour)}`);
  assert.equal(task.on.run.countsAfter(task.question - 1).vertices, 3);
  const degrees = where(stripped, (v) => inGraph(stripped.frame, v)).map(
    (v) => neighboursNow(stripped.frame, v).length,
  );
  says(stripped, `was 6 at the start, and now it is ${Math.max(...degrees)}`);

  const [exercise, summary] = BOOK.neighbours.slice(-2);
  const [[promised], [crowded]] = [withRole(summary, 'take'), withRole(summary, 'strike')];
  assert.equal(exercise.on.run.seriesCount, 0);
  assert.equal(rivals(exercise, crowded).length, 5);
  assert.deepEqual(rivals(exercise, promised), [crowded]);
  assert.equal(plainText(exercise.choices.find(({ right }) => right).label), duoOf(exercise, crowded));

  const [union, , whole] = BOOK.expand;
  const taken = where(stripped, (v) => stripped.frame.state(v) === TAKEN).length;
  says(union, `took ${taken} vertices for free, and the search found ${chosen(union).length - taken} more`);
  says(whole, `which makes ${chosen(whole).length}`);
  assert.equal(chosen(whole).length, chosen(union).length + 2);
  assert.equal(chosen(whole).length, optimumOf(whole));
});

test('Why 1.4: pairs are made one by one, and a count of 0 gives a trade', async () => {
  const scene = (frame) => sceneOf('H', frame, { width: 800, height: 420 });
  const caption = (frame) => plainText(scene(frame).caption);
  const press = (frame, ...labels) =>
    labels.reduce(
      (now, start) =>
        scene(now)
          .buttons.find(({ label }) => label.startsWith(start))
          .press(),
      frame,
    );
  const counts = (frame) =>
    scene(frame)
      .marks.flatMap(({ key, text }) => (key.startsWith('edges') ? text : []))
      .join('');
  const [, , pairing, chain, , , , capping] = BOOK.ratio;
  const pair = (...numbers) =>
    press(pairing.frame, ...numbers.map((at) => `Pair the optimum’s number ${at}`));
  assert.deepEqual([pair(), pair(1), pair(1, 2), pair(1, 2, 3)].map(counts), ['12232', '1232', '132', '22']);
  assert.match(caption(pair(1, 4)), /has 3 edges that count/);
  assert.equal(scene(pair()).buttons.filter(({ box }) => box).length, 5);
  assert.match(caption(pair(1, 2, 3)), /3 pairs.* 2 rivals against 2 unpaired/);

  for (const { frame } of [chain, BOOK.ratio.at(-1)]) {
    assert.match(counts(frame), /^0+$/);
    const after = (times) => caption(press(frame, ...Array(times).fill('Bring in')));
    assert.match(after(3), /bring in 3 and give up 3\. Each/);
    assert.match(after(4), /bring in 4 and give up 3\. That is a trade/);
  }
  assert.ok(scene(capping.frame).buttons.every(({ label }) => label !== 'Show the worst case'));
});

test('Bound: the parts are edges or lone vertices, and every bar has a gap to show', () => {
  const [parts, bars, missed] = BOOK.bound;
  const { run } = parts.on;
  const { limits, parts: partOf } = eventsOf(run).find(({ kind }) => kind === 'bound');
  assert.ok(limits.every((limit, part) => limit === 1 && partOf.filter((of) => of === part).length <= 2));
  says(parts, `these ${limits.length} parts`);
  says(parts, `more than ${limits.length} in all. The search has found ${chosen(parts).length}`);
  assert.deepEqual(
    where(parts, (v) => parts.frame.state(v) === TAKEN),
    [],
  );
  const { squares, leaves, duos, bound } = ledgerOf(run);
  assert.ok(squares > 0 && leaves > 0 && duos < bound && bound <= 1.4 * duos);
  says(bars, `The gap is ${bound - duos} duo`);
  assert.equal(withRole(missed, 'enter').length - withRole(missed, 'leave').length, optimumOf(missed) - duos);
  says(missed, `keeps ${duos} duos, and an exact search finds ${optimumOf(missed)}`);
  assert.ok(withRole(missed, 'enter').length > 3);
});

test('Beyond: the line that the reader turns reaches an optimum that Approx misses', () => {
  const [question, , settled, line, , , ending] = BOOK.beyond;
  const { source } = question.on;
  const [optimum, approx] = [optimumOf(question), runOf(source).answer.duos];
  says(question, `have ${source.a.length - new Set(source.a).size} switches`);
  says(question, `keeps ${duoOf(question, withRole(question, 'focus')[0])}, and`);
  says(question, `Approx finds one that keeps ${approx} duos`);
  says(settled, `no answer keeps more than ${optimum} duos`);
  says(line, `it keeps ${chosen(line).length} duos`);
  const turned = Array.from({ length: 180 }, (_, angle) => chosen({ frame: line.frame.handle.to(angle) }));
  assert.ok(turned.every((set) => isIndependent(line, set)));
  assert.equal(Math.max(...turned.map(({ length }) => length)), optimum);
  says(line, `an angle that keeps ${optimum}?`);
  assert.ok(chosen(line).length < optimum && approx < optimum);
  says(ending, `${optimum} duos, which is the optimum, and ${optimum - approx} more than Approx`);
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
