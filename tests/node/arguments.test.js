// The figures of the lesson's three arguments, pressed as a reader would, against brute force.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { sceneOf } from '../../www/figures/picture.js';
import { attemptFrame } from '../../www/methods/approx/attempt/figure.js';
import { attemptAfter, firstAttempt, lettersOf, tallyOf } from '../../www/methods/approx/attempt/tally.js';
import { allVertices } from '../../www/teach/common/frames.js';
import { limitsAt, OURS } from '../../www/teach/lesson/figures/limits.js';
import { PATCHES, patchFrame } from '../../www/teach/lesson/figures/patches.js';
import { build, keyOf, neighbourIn, PLACES } from '../../www/teach/lesson/figures/places.js';
import { placesFrame } from '../../www/teach/lesson/figures/places-figure.js';
import { GAMES, judge } from '../../www/teach/lesson/figures/standoff.js';
import { plainText } from '../../www/words/phrase.js';
import { runOf } from './runs.js';
import { bruteForce, conflict, solver } from './teaching.js';

const SIZE = { width: 800, height: 420 };
const subsets = (list) =>
  Array.from({ length: 2 ** list.length }, (_, bits) => list.filter((_, at) => (bits >> at) & 1));
const captionOf = (frame) => plainText(sceneOf('H', frame, SIZE).caption);
const press = (frame, label, size = SIZE) =>
  sceneOf('H', frame, size)
    .buttons.find((button) => button.label.startsWith(label))
    .press(solver);

function seeded(seed) {
  let state = seed;
  return (below) => {
    state = (state * 48271) % 2147483647;
    return state % below;
  };
}

const shuffled = (random, list) =>
  list
    .map((item) => [random(1e6), item])
    .sort(([x], [y]) => x - y)
    .map(([, item]) => item);

/** Strings in which xy has five neighbours or more, among any letters, and with its parts in any order. */
function crowdedDuo(random) {
  const [p, q, r, s, t] = shuffled(random, [...'aabbccdef']);
  const a = shuffled(random, [`${p}xy${q}`, `${r}xy${s}`, t]).join('');
  return { a, b: shuffled(random, [`${r}xy${s}`, `${p}x`, `y${q}`, t]).join(''), options: {} };
}

/** Strings with every letter twice, cut from the same few pieces, so that they have squares and high degrees. */
function shuffledPieces(random) {
  const a = shuffled(random, ['abc', 'abc', 'de', 'de', 'f', 'f', 'g', 'g']).join('');
  const pieces = [''];
  for (const letter of a) pieces.push((random(3) ? pieces.pop() : '') + letter);
  return { a, b: shuffled(random, pieces).join(''), options: {} };
}

const subjectsOf = (source, run = runOf(source)) =>
  Array.from({ length: run.seriesCount }, (_, index) => ({ run, source, series: run.series(index) }));

async function assertMendingNeverLoses(subject) {
  const start = await firstAttempt(solver, subject);
  const letters = lettersOf(subject);
  for (const flips of subsets(letters.slice(0, 5))) {
    const attempt = await attemptAfter(solver, subject, start.answer, flips);
    const { answer, mended } = attempt;
    const [mixed, whole] = [tallyOf(subject, answer), tallyOf(subject, mended)];
    const changes = letters.slice(1).filter((q) => flips.includes(q) !== flips.includes(q - 1)).length;
    assert.equal(whole.inside, 2 * (letters.length - 1));
    assert.equal(mixed.inside, whole.inside - 2 * changes);
    assert.equal(mixed.left, whole.left);
    assert.ok(mixed.right <= 2 && mended.duos >= answer.duos);
    assert.equal(mended.duos - answer.duos, whole.total - mixed.total, 'no duo elsewhere changes');
    if (subject.series.closed && changes === 0) assert.equal(whole.total, 2 * subject.series.p);
    const { marks } = sceneOf('H', attemptFrame(subject, attempt, {}), SIZE);
    assert.ok(marks.every(({ geo }) => geo.every(Number.isFinite)));
    if (letters.length > 8) continue;
    const dots = marks.filter(({ key, fill }) => key.startsWith('count') && fill !== 'paper');
    assert.equal(dots.length, mixed.total);
  }
}

test('mending a series never loses, and contracting it lowers the optimum by 2 for each square', async () => {
  const random = seeded(1);
  let count = 0;
  for (let round = 0; round < 25; round++) {
    const source = shuffledPieces(random);
    for (const subject of subjectsOf(source)) {
      await assertMendingNeverLoses(subject);
      const { a, b } = source;
      const { answer } = await attemptAfter(solver, subject, subject.run.answer, [0]);
      const partners = answer.partner[0];
      assert.ok([...a].every((letter, i) => b[partners[i + 1] - 1] === letter));
      assert.equal(answer.duos, [...a].filter((_, i) => partners[i + 2] === partners[i + 1] + 1).length);
      const { p } = subject.series;
      const whole = a.slice(subject.series.a[0] - 1).slice(0, p + 1);
      const shrunk = [a, b].map((string) => string.replaceAll(whole, whole[0]));
      assert.equal(bruteForce(a, b), bruteForce(...shrunk) + 2 * p);
      count++;
    }
  }
  assert.ok(count > 20);
});

test('mending never loses with signs, circles or surplus letters', async () => {
  const random = seeded(2);
  const met = { reversed: 0, closed: 0, all: 0 };
  for (let round = 0; round < 60; round++) {
    const genome = () => {
      const pieces = ['1 2 3', '1 2 3', '4', '4', '5', '5'].filter((piece) => piece.length > 1 || random(3));
      const turned = (piece) => (random(3) ? piece : `-${piece.split(' ').reverse().join(' -')}`);
      const ordered = pieces.map((piece) => [random(99), turned(piece)]).sort(([x], [y]) => x - y);
      const ends = ['', '', ' @\n', ' $\n'];
      return ordered
        .map(([, piece], at) => piece + (ends[at + 1 < ordered.length ? random(4) : 2 + random(2)] || ' '))
        .join('');
    };
    const source = {
      a: genome(),
      b: genome(),
      options: { signed: true, circular: true, compare_anyway: true },
    };
    for (const subject of subjectsOf(source)) {
      await assertMendingNeverLoses(subject);
      met.all++;
      met.reversed += Number(Boolean(subject.series.reversed));
    }
  }
  for (const strings of ['1 2 3 @\n1 2 3 @', '1 2 3 1 2 3 @']) {
    for (const b of [strings, '1 2 3 1 2 3 @']) {
      const [subject] = subjectsOf({ a: strings, b, options: { signed: true, circular: true } });
      await assertMendingNeverLoses(subject);
      met.closed += Number(Boolean(subject.series.closed));
    }
  }
  assert.ok(met.all > 40 && met.reversed > 20 && met.closed === 3, JSON.stringify(met));
});

test('a series too long for the figure flips its middle as one', async () => {
  const long = 'bcdefghijklmnopq';
  const [subject] = subjectsOf({ a: `w${long}xy${long}z`, b: `w${long}zy${long}x`, options: {} });
  const frame = attemptFrame(subject, await firstAttempt(solver, subject), { mending: true });
  const mixed = await press(frame, 'Cross letter 3 to 14', { width: 375, height: 260 });
  assert.match(captionOf(mixed), /^2 \+ 26 \+ 0 = 28 duos. Mixing loses 4 inside/);
  assert.match(captionOf(await press(mixed, 'Set every')), /^2 \+ 30 \+ 0 = 32 duos. Mending won 4/);
});

test('each place holds one neighbour, six make a square, and five a square or a leaf', () => {
  const random = seeded(3);
  const met = { 5: 0, 6: 0 };
  for (let round = 1; round <= 120; round++) {
    const run = runOf(round % 4 ? crowdedDuo(random) : shuffledPieces(random));
    const rivals = (v) => allVertices(run).filter((w) => conflict(run.label(v), run.label(w)));
    for (const v of allVertices(run)) {
      const placed = PLACES.map((place) => neighbourIn(run, v, place));
      assert.deepEqual(new Set(placed.filter((w) => w !== undefined)), new Set(rivals(v)));
      const middle = [placed[1], placed[4]].filter((w) => w !== undefined);
      if (rivals(v).length === 6) {
        assert.equal(middle.length, 2);
        met[6]++;
      }
      if (middle.length === 2) assert.ok(run.seriesCount > 0);
      if (rivals(v).length !== 5 || run.seriesCount > 0) continue;
      assert.deepEqual(middle.map(rivals), [[v]]);
      met[5]++;
    }
  }
  assert.ok(met[5] > 5 && met[6] > 5, JSON.stringify(met));
});

test('the figure of places fills exactly what is pressed, and says what comes of it', async () => {
  const keys = PLACES.map(keyOf);
  for (const filled of subsets(keys)) {
    const { run } = await build(solver, { filled, alike: [] });
    const found = PLACES.filter((place) => neighbourIn(run, run.vertexAt(2, 2), place) !== undefined);
    assert.deepEqual(found.map(keyOf), filled);
    const caption = captionOf(await placesFrame(solver, { filled, alike: [] }, 'vertex'));
    const isSquare = filled.includes(keys[1]) && filled.includes(keys[4]);
    assert.equal(/making a square/.test(caption), isSquare);
    assert.equal(/is a leaf/.test(caption), !isSquare && filled.length === 5);
  }
  const leaf = await placesFrame(solver, { filled: keys.toSpliced(1, 1), alike: [] }, 'leaf');
  assert.match(captionOf(leaf), /1 neighbour\. .* it is a leaf/);
  const { buttons } = sceneOf('H', leaf, SIZE);
  assert.equal(buttons.length, 5);
  for (const { label } of buttons) {
    const frame = await press(leaf, label);
    assert.match(captionOf(frame), /making a square/);
    assert.ok(sceneOf('H', frame, SIZE).buttons.find((button) => button.label === label).pressed);
  }
});

test('the figure of places keeps its stretches and its vertices apart, and both names of a letter', async () => {
  const frame = await placesFrame(
    solver,
    { filled: PLACES.map(keyOf).toSpliced(1, 1), alike: [-1, 1] },
    'leaf',
  );
  for (const size of [SIZE, { width: 375, height: 220 }, { width: 400, height: 600 }]) {
    const { marks } = sceneOf('H', frame, size);
    const row = (side) =>
      marks
        .filter(({ key }) => new RegExp(`^(cell|gap) ${side}`).test(key))
        .sort((one, other) => one.geo[0] - other.geo[0])
        .map(({ text }) => text)
        .join(' ');
    assert.deepEqual([0, 1].map(row), ['c a r t … h=c a r e=t', 'h=c a r e=t … c a … r t']);
    const discs = marks.filter(({ key }) => /^vertex.*(true|false)$/.test(key)).map(({ geo }) => geo);
    assert.equal(discs.length, 10);
    for (const [at, [x, y, radius]] of discs.entries())
      assert.ok(discs.slice(0, at).every((other) => Math.hypot(x - other[0], y - other[1]) > 2.5 * radius));
  }
});

test('two rings of cheap rivals make a trade, and the other patch has none', () => {
  const { run } = subjectsOf({ a: 'abab', b: 'abab', options: {} })[0];
  const { cheap, costly } = PATCHES;
  const within = (...ours) =>
    cheap.rivals.flatMap(({ ends }, at) => (ends.every((end) => ours.includes(end)) ? at : []));
  assert.match(captionOf(patchFrame(run, cheap, within(0, 1, 2))), /2 and give up 3, so we are 1 behind/);
  assert.match(captionOf(patchFrame(run, cheap, within(0, 1, 4, 5))), /4 and give up 4, which is a tie/);
  assert.match(
    captionOf(patchFrame(run, cheap, within(0, 1, 2, 4, 5, 6))),
    /7 and give up 6. That is a trade/,
  );
  for (const add of subsets([...costly.rivals.keys()]).slice(1))
    assert.match(captionOf(patchFrame(run, costly, add)), new RegExp(`${add.length + 1} behind`));
  for (const { ours, rivals, onward } of [cheap, costly]) {
    const ends = [...rivals.flatMap(({ ends }) => ends), ...onward.map(([from]) => from)];
    assert.ok(ours.every((_, at) => ends.filter((end) => end === at).length === 4));
  }
});

const bits = (mask) => mask.toString(2).replaceAll('0', '').length;
const fits = (ours, theirs) =>
  theirs.every((mask) => bits(mask) <= 4) &&
  Array.from({ length: ours }, (_, at) => theirs.filter((mask) => (mask >> at) & 1).length).every(
    (edges) => edges <= 4,
  );
const gains = (add) => bits(add.reduce((all, mask) => all | mask, 0)) < add.length;

test('every move in a standoff is a real gain, and a stuck one obeys the count', async () => {
  const random = seeded(4);
  const met = { stuck: 0, trade: 0, complement: 0 };
  for (let round = 0; round < 4000; round++) {
    const game = Object.values(GAMES)[round % Object.keys(GAMES).length];
    const { ours, moves } = game;
    const theirs = Array.from({ length: ours + random(4) }, () => 1 + random(2 ** ours - 1));
    if (!fits(ours, theirs)) continue;
    const { next, add, remove, paired, partners } = await judge(solver, game, theirs);
    met[next]++;
    if (next !== 'stuck') {
      const going = remove.reduce((all, at) => all | (1 << at), 0);
      assert.ok(add.length > remove.length && add.every((at) => (theirs[at] & ~going) === 0));
      if (next === 'complement') assert.ok(add.every((at) => bits(theirs[at]) >= 2));
      else assert.ok(moves.cheap || add.length <= moves.size);
      continue;
    }
    assert.ok(!subsets(theirs).some((set) => set.length <= moves.size && gains(set)));
    const unpaired = partners.reduce((mask, at) => mask ^ (1 << at), 2 ** ours - 1);
    const rivals = theirs.filter((_, at) => !paired.includes(at)).map((mask) => bits(mask & unpaired));
    if (moves.complement) assert.ok(rivals.length <= ours);
    if (!moves.cheap) continue;
    assert.ok(rivals.every((edges) => edges >= 2));
    assert.ok(rivals.filter((edges) => edges === 2).length <= bits(unpaired));
    assert.ok(3 * rivals.length <= 5 * bits(unpaired));
  }
  assert.ok(
    Object.values(met).every((count) => count > 5),
    JSON.stringify(met),
  );
});

test('each game’s worst case is stuck, and no larger optimum is', async () => {
  for (const game of Object.values(GAMES).filter(({ worst }) => worst)) {
    const { ours, worst } = game;
    const isStuck = async (theirs) =>
      fits(ours, theirs) && (await judge(solver, game, theirs)).next === 'stuck';
    assert.ok(await isStuck(worst));
    // Part of a stuck case is stuck too, so it is enough to grow stuck ones. Ours are renamed in a standard
    // way, so that few cases are grown that differ only in their order.
    const orders = (list) =>
      list.length < 2
        ? [list]
        : list.flatMap((first, at) => orders(list.toSpliced(at, 1)).map((rest) => [first, ...rest]));
    const masks = [...Array(2 ** ours).keys()];
    const renamings = orders([...Array(ours).keys()]).map((order) =>
      masks.map((mask) => order.reduce((all, to, from) => all | (((mask >> from) & 1) << to), 0)),
    );
    const shapeOf = (theirs) => {
      const weightOf = (renamed) => theirs.reduce((sum, mask) => sum + renamed[mask] ** 2, 0);
      const best = renamings.reduce((one, other) => (weightOf(other) < weightOf(one) ? other : one));
      return `${theirs.map((mask) => best[mask]).sort()}`;
    };
    let [cases, size] = [[[]], -1];
    for (; cases.length > 0; size++) {
      const grown = new Map();
      for (const theirs of cases.flatMap((theirs) => masks.map((mask) => [...theirs, mask])))
        if (await isStuck(theirs)) grown.set(shapeOf(theirs), theirs);
      cases = [...grown.values()];
    }
    assert.equal(size, worst.length);
  }
  assert.equal(GAMES.everything.worst.length / GAMES.everything.ours, 1.4);
});

test('the two limits are the worst that the three rules allow, and meet at 1.4', () => {
  const optima = [];
  for (let unpaired = 0; unpaired < OURS; unpaired += 3) {
    let rivals = 0;
    for (let cheap = 0; cheap <= unpaired; cheap++)
      rivals = Math.max(rivals, Math.min(OURS, cheap + Math.floor((4 * unpaired - 2 * cheap) / 3)));
    optima.push(limitsAt(unpaired).optimum);
    assert.equal(optima.at(-1), OURS - unpaired + rivals);
  }
  assert.equal(Math.max(...optima), 140);
});
