// What a step says and counts is checked against the marks of its picture, not against the run.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { legendOf } from '../../www/figures/legend.js';
import { LOOKS } from '../../www/figures/looks.js';
import { sceneOf } from '../../www/figures/picture.js';
import { SUBSCRIPT_SCALE } from '../../www/layout/geometry.js';
import { frameAt, graphSize, neighboursNow } from '../../www/run/frame.js';
import { CHOSEN, TAKEN } from '../../www/run/run.js';
import { EXAMPLES, exampleSource } from '../../www/state/examples.js';
import { narrate } from '../../www/words/narrate.js';
import { plainText } from '../../www/words/phrase.js';
import { randomRun, runOf, stepsOf } from './runs.js';

const POSTER = { H: { width: 2400, height: 300 }, G: { width: 9000, height: 3000 } };
const LAPTOP = { H: { width: 900, height: 170 }, G: { width: 900, height: 270 } };
const PHONE = { H: { width: 380, height: 150 }, G: { width: 380, height: 220 } };

const seeded = (families, sizes) =>
  families.flatMap((family) => sizes.map((n) => [`${family}.${n}.${n % 7}`, randomRun(family, n, n % 7)]));

const RUNS = [
  ...EXAMPLES.map(({ id }) => [id, runOf(exampleSource(id))]),
  ...seeded(['mixed', 'knot', 'tangle', 'block-moves', 'shuffle'], [3, 8, 13, 22, 31]),
  ...seeded(['dna'], [6, 15]),
  ...['ab ab', 'ab ba', 'a a', 'abab abab'].map((pair) => {
    const [a, b] = pair.split(' ');
    return [pair, runOf({ a, b, options: {} })];
  }),
].filter(([, run]) => run.plain && !run.words);

/** Each step of some runs, with its words and its two scenes. */
function* stepsIn(runs, sizes) {
  for (const [name, run] of runs) {
    for (const step of stepsOf(run)) {
      const [frame, { title, text }] = [frameAt(run, step), narrate(run, step)];
      const [H, G] = ['H', 'G'].map((figure) => sceneOf(figure, frame, sizes[figure]));
      const phrase = [...title, '. ', ...text];
      const said = plainText(phrase).replace(/\s+/g, ' ');
      yield { run, step, frame, phrase, said, H, G, where: `${name}, step ${step + 1}: ${said}` };
    }
  }
}

const STEPS = [...stepsIn(RUNS, POSTER)];

const keyed = ({ marks }, pattern) => marks.filter(({ key }) => pattern.test(key));
const verticesIn = (G, ...looks) =>
  keyed(G, /^vertex \d+$/).filter(({ means }) => !looks.length || looks.some(({ name }) => name === means));
const coloursIn = (...scenes) =>
  new Set(scenes.flatMap(({ marks }) => marks.flatMap(({ fill, stroke }) => [fill, stroke])));

/** The conflicts that G draws, each as the keys of the vertices at its ends. */
function conflictsIn(G) {
  const at = new Map(verticesIn(G).map(({ key, geo: [x, y] }) => [`${x} ${y}`, key]));
  const edges = new Map();
  for (const { ops, geo } of keyed(G, /^edge/).filter(({ means }) => means.endsWith('conflict'))) {
    const points = [...geo];
    for (const op of ops.replaceAll('M', '')) {
      const line = points.splice(0, op === 'Q' ? 6 : 4);
      const ends = [line.slice(0, 2), line.slice(-2)].map((point) => at.get(point.join(' ')));
      edges.set(`${ends}`, ends);
    }
  }
  return [...edges.values()];
}

const degreeIn = (G, key) => conflictsIn(G).filter((ends) => ends.includes(key)).length;

function maxDegreeIn(G) {
  const degrees = new Map();
  for (const key of conflictsIn(G).flat()) degrees.set(key, (degrees.get(key) ?? 0) + 1);
  return Math.max(0, ...degrees.values());
}

/** The letters of A that lie on a band or in an outline, as one text for each. */
function bandsIn(H, colour) {
  const letters = keyed(H, /^letter 0/);
  return keyed(H, /^block .* 0$/)
    .filter(({ fill, stroke }) => !colour || (fill ?? stroke) === colour)
    .map(({ geo: [left, , width] }) => letters.filter(({ geo: [x] }) => x > left && x < left + width))
    .map((inside) => inside.map(({ text }) => text));
}

/** A number in the words, and how to count it in the picture. */
const CLAIMS = [
  [/these (\d+) edges/, ({ H }) => H.spots.filter(({ target }) => target.kind === 'edge').length],
  [/That gives (\d+) vert/, ({ G }) => verticesIn(G).length],
  [/It has (\d+) conflict/, ({ G }) => conflictsIn(G).length],
  [/maximum degree(?: is)?(?: now)? (\d+)/, ({ G }) => maxDegreeIn(G)],
  [/(\d+) squares in a row/, ({ G }) => verticesIn(G, LOOKS.square).length / 4],
  [/the copies keep (\d+) duos/, ({ G }) => verticesIn(G, LOOKS.square).length / 2],
  [/(\d+) new conflict/, ({ G }) => G.marks.filter(({ means }) => means === 'new conflict').length],
  [/set aside in (\d+) repeat/, ({ G }) => keyed(G, /^folded \d+$/).length],
  [/(\d+) (?:vertices )?remain\b/, ({ G }) => verticesIn(G, LOOKS.open).length],
  [/Take (\d+) singletons/, ({ G }) => verticesIn(G, LOOKS.take).length],
  [/(\d+) vert\w+ w\w+ taken/, ({ G }) => verticesIn(G, LOOKS.chosen).length],
  [/of its (\d+) neighbours/, ({ G }) => degreeIn(G, verticesIn(G, LOOKS.enter)[0].key)],
  [/Trade (\d+) for/, ({ G }) => verticesIn(G, LOOKS.leave).length],
  [/Trade \d+ for (\d+)/, ({ G }) => verticesIn(G, LOOKS.enter).length],
  [/(\d+) vertices have two/, ({ G }) => verticesIn(G, LOOKS.candidate, LOOKS.best, LOOKS.enter).length],
  [/(\d+) against/, ({ G }) => verticesIn(G, LOOKS.best, LOOKS.enter).length],
  [/(\d+) shaded part/, ({ G }) => keyed(G, /^part \d+$/).length],
  [/a set I1 of (\d+) vert/, ({ G }) => verticesIn(G, LOOKS.chosen).length],
  [/chooses the (\d+) duos/, ({ G }) => verticesIn(G, LOOKS.straight, LOOKS.crossed).length],
  [/(\d+) duos? kept in/, ({ H }) => bandsIn(H).reduce((sum, { length }) => sum + length - 1, 0)],
  [/kept in (\d+) block/, ({ H }) => bandsIn(H).length],
];

for (const [pattern, count] of CLAIMS) {
  test(`the picture has as many as ${pattern} says`, () => {
    const saying = STEPS.filter(({ said }) => pattern.test(said));
    assert.ok(saying.length >= 3, 'too few steps say this');
    for (const step of saying) assert.equal(count(step), Number(pattern.exec(step.said)[1]), step.where);
  });
}

test('the counts beside a step are those of the graph that it draws', () => {
  for (const { run, step, frame, G, where } of STEPS.filter(({ run, step }) => step >= run.builtAt)) {
    // What stripping has taken or struck out stays in the picture, but has left the graph.
    const present = verticesIn(G).filter(
      ({ key, means }) => means !== LOOKS.struck.name && frame.state(Number(key.slice(7))) !== TAKEN,
    );
    const { vertices, degree } = graphSize(run, step);
    assert.deepEqual([present.length, maxDegreeIn(G)], [vertices, degree], where);
  }
});

test('a vertex in the words has its duo and its colour in both figures, on any screen', () => {
  let checked = 0;
  for (const { run, phrase, H, G, where } of [...STEPS, ...stepsIn(RUNS.slice(0, 16), PHONE)]) {
    for (const [at, { math, sub, colour }] of phrase.entries()) {
      if (math !== 'v' || !colour) continue;
      const [v, { letters }] = [run.vertexAt(...sub.split(',').map(Number)), phrase[at - 2]];
      assert.equal(keyed(G, new RegExp(`^vertex ${v}$`))[0].stroke, colour, where);
      if (G.width > PHONE.G.width || phrase.filter((piece) => piece.math === 'v').length === 1)
        assert.equal(keyed(G, new RegExp(`^duo ${v} `))[0].text, letters, where);
      assert.ok(
        bandsIn(H, colour).some((band) => band.join('').includes(letters)),
        where,
      );
      checked++;
    }
  }
  assert.ok(checked > 300);
});

test('words take only colours that the picture has, and blocks share the screen with no other hue', () => {
  for (const { phrase, H, G, where } of STEPS) {
    const drawn = coloursIn(H, G);
    for (const { colour } of phrase) assert.ok(!colour || drawn.has(colour), `${colour} in ${where}`);
    if ([...drawn].some((colour) => colour?.startsWith('block')))
      for (const hue of ['accent', 'good', 'bad', 'series', 'cause']) assert.ok(!drawn.has(hue), where);
  }
});

test('a legend has a sign for each hue in its figure, and for no other', () => {
  const hues = (scene) =>
    [...coloursIn(scene)].filter((colour) => /^(accent|good|bad|series|cause)$/.test(colour)).sort();
  for (const { H, G, where } of STEPS) {
    for (const scene of [H, G])
      assert.deepEqual(hues({ marks: legendOf(scene).flatMap(([, marks]) => marks) }), hues(scene), where);
  }
});

test('sentences suit their numbers', () => {
  const slips =
    /\b1 (duos|vertices|edges|conflicts|blocks|neighbours|squares|letters|remain\b)|\b(all|these) [01]\b|its 0|[a-z] ,| \./;
  for (const { said, run, where } of STEPS) {
    assert.doesNotMatch(said, slips, where);
    for (const [, degree] of said.matchAll(/(?:vertex of d|D)egree (\d)/g))
      assert.ok(run.countsAfter(run.builtAt).degree >= Number(degree), where);
  }
});

test('once found, the bound stays in sight, and each repeated step says what is new', () => {
  const run = runOf({ a: 'abcdebfaecfd', b: 'aebcfabfdecd', options: {} });
  const bounds = stepsOf(run).map((step) => run.method.bound(run, step));
  assert.deepEqual(bounds.slice(13, 21), [null, 6, 6, 6, 6, 6, 5, 5]);
  const titles = stepsOf(run).map((step) => plainText(narrate(run, step).title));
  assert.equal(new Set(titles).size, titles.length);
  assert.equal(titles[19], 'Larger parts lower the bound from 6 to 5');
});

test('every kept duo is on a band, and only the step’s own edges of H are bolder than a kept one', () => {
  const runs = seeded(['knot', 'dna', 'mixed'], [40]);
  for (const { run, frame, H, where } of [...stepsIn(runs, LAPTOP), ...stepsIn(runs.slice(0, 1), PHONE)]) {
    const kept = [...Array(run.vertexCount).keys()].filter(
      (v) => [CHOSEN, TAKEN].includes(frame.state(v)) && !frame.role(v),
    );
    if (frame.answer || kept.length === 0) continue;
    const duos = bandsIn(H, 'accent').reduce((sum, { length }) => sum + length - 1, 0);
    assert.equal(duos, kept.length, where);
    const edges = keyed(H, /^edge/);
    const ink = ({ width, opacity = 1 }) => width * opacity;
    const least = Math.min(...edges.filter(({ stroke }) => stroke === 'accent').map(ink));
    for (const edge of edges.filter(({ stroke }) => stroke === 'thin' || stroke === 'accent'))
      assert.ok(ink(edge) * (edge.stroke === 'thin' ? 2 : 1) <= least, where);
  }
});

test('the neighbours of a step are in view, or the figure says how many are', () => {
  const runs = [...seeded(['dna'], [60]), ...seeded(['knot'], [40, 150, 200])];
  for (const sizes of [LAPTOP, PHONE]) {
    for (const { frame, G, where } of stepsIn(runs, sizes)) {
      if (frame.built !== 'g' || frame.series || frame.focus.length === 0) continue;
      const around = new Set(frame.focus.flatMap((v) => neighboursNow(frame, v)));
      for (const v of frame.focus) around.delete(v);
      const seen = verticesIn(G).filter(({ key, means }) => means && around.has(Number(key.slice(7))));
      const [, shown = around.size, all = around.size] = /(\d+) of (\d+) neighbours/.exec(G.note) ?? [];
      assert.deepEqual([seen.length, around.size], [Number(shown), Number(all)], where);
      assert.ok(seen.length >= Math.min(8, around.size), where);
    }
  }
});

test('nothing is written smaller than 8 pixels on a phone', () => {
  for (const { H, G, where } of stepsIn(RUNS.slice(0, 24), PHONE)) {
    for (const { key, geo, sub } of [...H.marks, ...G.marks].filter(({ shape }) => shape === 'text'))
      assert.ok(geo[2] * (sub ? SUBSCRIPT_SCALE : 1) >= 7.99, `${key} in ${where}`);
  }
});

test('the switch shows who objects to each way, and then the new conflicts', () => {
  const run = runOf(exampleSource('figure-2.4'));
  const frame = frameAt(run, 6);
  const view = (name) => sceneOf('G', { ...frame, ...frame.views[name] }, POSTER.G);
  const names = (marks) => marks.map(({ key }) => run.label(Number(key.slice(7))).join(',')).sort();
  assert.deepEqual(names(verticesIn(view('straight'), LOOKS.clash)), ['1,7', '10,4', '7,1']);
  assert.deepEqual(names(verticesIn(view('crossed'), LOOKS.clash)), ['4,4']);
  assert.equal(verticesIn(view('after')).length, 6);
  const fresh = view('after').marks.filter(({ means }) => means === 'new conflict');
  const ends = fresh.map(({ key }) => key.match(/\d+/g).map((v) => run.label(Number(v)).join(',')));
  assert.deepEqual(ends, [
    ['1,7', '4,4'],
    ['4,4', '7,1'],
  ]);
});

test('blocks use every colour before one is repeated', () => {
  for (const { H, where } of STEPS.filter(({ frame }) => frame.answer)) {
    const fills = keyed(H, /^block .* 0$/)
      .map(({ fill }) => fill)
      .filter((fill) => fill.startsWith('block'));
    assert.equal(new Set(fills).size, Math.min(8, fills.length), where);
  }
});

test('among 40 letters, a repeat shrinks to a legible card that blocks cover wholly or not at all', () => {
  const run = randomRun('mixed', 40, 1);
  for (const size of [LAPTOP.H, PHONE.H]) {
    const H = sceneOf('H', frameAt(run, 24), size);
    const letters = keyed(H, /^letter 0/);
    assert.equal(letters.length, 26);
    for (const { geo } of letters.filter(({ fill }) => fill === 'series')) assert.ok(geo[2] >= 8.5);
    const ends = keyed(H, /^block .* 0$/).flatMap(({ geo: [left, , width] }) => [left, left + width]);
    for (const {
      geo: [left, , width],
    } of keyed(H, /^copy .* 0$/))
      assert.ok(ends.every((x) => x < left + 0.01 || x > left + width - 0.01));
  }
});

test('a ring of four that is left is said to be no square', () => {
  const run = runOf({ a: 'saintspreparing', b: 'springpaintsare', options: {} });
  assert.match(plainText(narrate(run, 7).aside), /The ring pr–r[ei]–ar–r[ei] is not a square/);
});
