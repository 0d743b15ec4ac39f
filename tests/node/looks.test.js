// One focus for each step, and the paper look.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inspect } from '../../www/figures/inspection.js';
import { briefLegendOf } from '../../www/figures/legend.js';
import { pictureOf, sceneOf } from '../../www/figures/picture.js';
import { aboutPointed, aboutView } from '../../www/figures/speech.js';
import { loadMethod, METHOD_IDS, settingsOf } from '../../www/methods/index.js';
import { frameAt } from '../../www/run/frame.js';
import { beamerOf } from '../../www/share/export/beamer.js';
import { handoutOf } from '../../www/share/export/handout.js';
import { exampleSource } from '../../www/state/examples.js';
import { plainText } from '../../www/words/phrase.js';
import { eventsOf, randomRun, runOf, stepsOf } from './runs.js';

const LAPTOP = { H: { width: 990, height: 175 }, G: { width: 990, height: 280 } };
const WORDS = { a: 'saintspreparing', b: 'springpaintsare', options: {} };
const words = runOf(WORDS);
const trade = frameAt(
  words,
  eventsOf(words).findIndex(({ remove }) => remove?.length > 0),
);
const BRIEF = { details: false };

const keyed = ({ marks }, pattern) => marks.filter(({ key }) => pattern.test(key));
const scenesOf = (frame, style) => ['H', 'G'].map((name) => sceneOf(name, frame, LAPTOP[name], style));

test('a trade is large and solid, the rest is pale, and the legend names only the trade', () => {
  const [H, G] = scenesOf(trade, BRIEF);
  const vertices = keyed(G, /^vertex \d+$/);
  const own = vertices.filter(({ key }) => trade.role(Number(key.slice(7))));
  const span = (axis) =>
    Math.max(...own.map(({ geo }) => geo[axis] + geo[2])) -
    Math.min(...own.map(({ geo }) => geo[axis] - geo[2]));
  assert.ok(span(0) > 300 && span(1) > 115, `${span(0)} × ${span(1)}`);
  for (const { geo, fill, tint } of vertices.filter((mark) => !own.includes(mark)))
    assert.ok(geo[2] < 0.8 * own[0].geo[2] && (fill === 'paper' || tint < 0.2));
  const solid = keyed(H, /^block/).filter(({ fill, tint }) => fill && !tint);
  assert.deepEqual([...new Set(solid.map(({ fill }) => fill))], ['good']);
  for (const scene of [H, G])
    assert.deepEqual(
      briefLegendOf(scene).map(([name]) => name),
      ['comes in', 'goes out'],
    );
});

test('indices come with details, and a name with pointing', () => {
  const indices = (style) =>
    scenesOf(trade, style).map((scene) => keyed(scene, /^(label|number)/).length > 0);
  assert.deepEqual(
    [indices(BRIEF), indices({ details: true })],
    [
      [false, false],
      [true, true],
    ],
  );
  const [picture, [v]] = [pictureOf('G', trade, LAPTOP.G, BRIEF), trade.focus];
  const pointed = picture.scene(picture.constrain(picture.follow()), inspect(trade, { kind: 'vertex', v }));
  assert.equal(keyed(pointed, new RegExp(`^label ${v}$`))[0].sub, words.subscript(v));
});

test('contracted letters stay near the size of the others, on any screen', () => {
  for (const n of [12, 20, 30, 40, 60]) {
    const run = randomRun('mixed', n, 1);
    for (const size of [LAPTOP.H, { width: 1430, height: 340 }, { width: 380, height: 120 }]) {
      const sizes = keyed(sceneOf('H', frameAt(run, run.start('strip')), size), /^letter/).map(
        ({ geo }) => geo[2],
      );
      assert.ok(
        sizes.length === 0 || Math.min(...sizes) >= 0.65 * Math.max(...sizes),
        `${n} in ${size.width}`,
      );
    }
  }
});

test('on a phone, every vertex of a small graph has its letters', () => {
  for (const step of stepsOf(words).slice(2)) {
    const G = sceneOf('G', frameAt(words, step), { width: 376, height: 130 }, BRIEF);
    assert.equal(keyed(G, /^duo/).length, keyed(G, /^vertex \d+$/).length, `step ${step + 1}`);
  }
});

test('a vertex says what has become of it, and a view says who objects', () => {
  const said = (v) => plainText(aboutPointed(trade, inspect(trade, { kind: 'vertex', v }))[0]);
  const states = new Set([...Array(words.vertexCount).keys()].map((v) => /Now: (.*)\.$/.exec(said(v))[1]));
  for (const state of ['chosen', 'not chosen', 'struck out', 'goes out', 'comes in'])
    assert.ok(states.has(state), state);

  const frame = frameAt(runOf(exampleSource('figure-2.4')), 6);
  const spoken = (view) => plainText(aboutView({ ...frame, ...frame.views[view], view }));
  assert.match(spoken('crossed'), /^Crossed: .* In conflict: de\sv\(4,4\)\. $/);
  assert.equal(spoken('after'), 'The series is set aside, with 2 new conflicts.');
});

test('the paper look has straight edges, bold pairs, and hollow and filled vertices with their names', () => {
  const run = runOf(exampleSource('figure-2.1'));
  const [H, G] = scenesOf(frameAt(run, run.steps - 1), { ...BRIEF, look: 'paper' });
  const edges = keyed(H, /^edge/);
  for (const {
    geo: [x0, y0, , , x1, y1, x2, y2],
  } of edges)
    assert.ok(Math.abs((x1 - x0) * (y2 - y0) - (x2 - x0) * (y1 - y0)) < 1e-6);
  assert.deepEqual([edges.length, edges.filter(({ width }) => width > 1.5).length], [18, 10]);
  assert.equal(keyed(H, /^(ribbon|block)/).length, 0);
  const fills = keyed(G, /^vertex \d+$/).map(({ fill }) => fill);
  assert.deepEqual(
    ['black', 'white'].map((fill) => fills.filter((other) => other === fill).length),
    [8, run.vertexCount - 8],
  );
  assert.equal(keyed(G, /^label/).length, run.vertexCount);
});

test('in the paper look, no method’s handout or slides have any hue', async () => {
  const isGrey = (hex) => new Set(hex.match(/\w\w/g)).size === 1;
  for (const id of METHOD_IDS) {
    const run = runOf(WORDS, settingsOf(id), await loadMethod(id));
    for (const pieces of [handoutOf(run, { look: 'paper' }, ''), beamerOf(run, { look: 'paper' })]) {
      const colours = [...[...pieces].join('').matchAll(/(?:[" ]#|\{HTML\}\{)([\da-f]{6})\b/gi)].map(
        ([, hex]) => hex,
      );
      assert.ok(colours.length > 10);
      assert.deepEqual(
        [...new Set(colours)].filter((hex) => !isGrey(hex)),
        [],
        id,
      );
    }
  }
});

test('a handout opens on the blocks', () => {
  const [, first] = [...handoutOf(words, null, '')];
  assert.match(first, /a duo: two letters kept together/);
  assert.equal(first.match(/<rect/g).length, 14);
});
