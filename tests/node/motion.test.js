// A step's beats, and the marks at each instant between them.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { beatsOf, motionTime } from '../../www/figures/beats.js';
import { flightMarks } from '../../www/figures/flight.js';
import { LOOKS } from '../../www/figures/looks.js';
import { paintOf } from '../../www/figures/markup.js';
import { PALETTES } from '../../www/figures/palette.js';
import { sceneOf } from '../../www/figures/picture.js';
import { tween } from '../../www/figures/tween.js';
import { loadMethod, settingsOf } from '../../www/methods/index.js';
import { frameAt } from '../../www/run/frame.js';
import { exampleSource } from '../../www/state/examples.js';
import { eventsOf, runOf, stepsOf } from './runs.js';

const SIZES = { H: { width: 960, height: 180 }, G: { width: 960, height: 280 } };
const WORDS = { a: 'saintspreparing', b: 'springpaintsare', options: {} };
const words = runOf(WORDS);
const paper = runOf(exampleSource('figure-2.4'));
const other = async (id) => runOf(WORDS, settingsOf(id), await loadMethod(id));

const marksOf = (name, frame, look) => sceneOf(name, frame, SIZES[name], { details: false, look }).marks;
const beatsAt = (run, step) => beatsOf(frameAt(run, step), step > 0 ? frameAt(run, step - 1) : null);
const stepWhere = (run, holds) => eventsOf(run).findIndex(holds);
/** For each beat, the look of each of some vertices in G. */
const story = (run, step, vertices) =>
  beatsAt(run, step).map(({ frame }) => {
    const marks = marksOf('G', frame);
    return vertices.map((v) => marks.find(({ key }) => key === `vertex ${v}`)?.means);
  });
const names = (...beats) => beats.map((looks) => looks.map((look) => LOOKS[look]?.name));

test('a trade shows the blocker, removes it, and admits the others', () => {
  const step = stepWhere(words, ({ remove }) => remove?.length > 0);
  const { remove, add } = words.event(step);
  assert.deepEqual(
    story(words, step, [...remove, ...add]),
    names(['blocker', 'waiting', 'waiting'], ['leave', 'waiting', 'waiting'], ['leave', 'enter', 'enter']),
  );
});

test('a leaf is taken, and then its neighbour falls', () => {
  const step = words.first('leaf');
  const { leaf, neighbour } = words.event(step);
  assert.deepEqual(story(words, step, [leaf, neighbour]), names(['take', 'open'], ['take', 'strike']));
});

test('a square folds away, and then its new edges grow', () => {
  const step = paper.first('contracted');
  const scenes = [frameAt(paper, step - 1), ...beatsAt(paper, step).map(({ frame }) => frame)].map((frame) =>
    marksOf('G', frame),
  );
  const counts = (test) => scenes.map((marks) => marks.filter(test).length);
  assert.deepEqual(
    counts(({ key }) => /^vertex \d+$/.test(key)),
    [14, 6, 6],
  );
  assert.deepEqual(
    counts(({ means }) => means === 'new conflict'),
    [0, 0, 2],
  );
  const lengthAt = (time) => {
    const { geo } = tween(scenes[1], scenes[2])(time).find(({ means }) => means === 'new conflict');
    return Math.hypot(geo.at(-2) - geo[0], geo.at(-1) - geo[1]);
  };
  assert.ok(lengthAt(0) === 0 && lengthAt(0.5) < lengthAt(1));
});

test('re-expansion shows what forces it, opens the series, and then turns that way', () => {
  const step = paper.first('expand');
  const { forced_by: cause, vertices, crossed } = paper.event(step);
  assert.deepEqual(
    story(paper, step, [cause, vertices[0]]),
    names(['cause', 'folded'], ['cause', 'square'], ['cause', crossed ? 'crossed' : 'straight']),
  );
});

test('another method gets its beats from its marks', async () => {
  const run = await other('greedy');
  const step = run.first('streak');
  const { chosen, struck } = run.event(step);
  assert.deepEqual(
    story(run, step, [chosen[0], struck[0]]),
    names(['waiting', 'open'], ['enter', 'open'], ['enter', 'killed']),
  );
});

test('the opening’s letters and threads become those of H', () => {
  const [opening, H] = [0, 1].map((step) => marksOf('H', frameAt(words, step)));
  const start = tween(opening, H)(0);
  const there = (pattern) => start.filter(({ key, opacity }) => pattern.test(key) && opacity !== 0).length;
  assert.deepEqual([there(/^letter /), there(/^copy .* letter/), there(/^edge /)], [30, 0, 15]);
});

test('each vertex arrives as its two edges, from where H draws them', () => {
  const frame = frameAt(words, words.first('vertices'));
  assert.ok(beatsAt(words, frame.step).some(({ flight }) => flight));
  const [H, G] = ['H', 'G'].map((name) => sceneOf(name, frame, SIZES[name]));
  const panes = [H, G].map((scene, at) => ({ scene, corner: { x: 0, y: 200 * at } }));
  const flying = flightMarks(frame, panes, () => false);
  for (let v = 0; v < words.vertexCount; v++) {
    const [x, y, radius] = G.marks.find(({ key }) => key === `vertex ${v}`).geo;
    for (const [half, [i, j]] of words.edges(v).entries()) {
      const { origin, geo } = flying.find(({ key }) => key === `edge ${v} ${half}`);
      assert.deepEqual(
        origin.slice(0, 2),
        H.marks.find(({ key }) => key === `edge ${i}-${j}`).geo.slice(0, 2),
      );
      assert.ok(Math.abs(Math.hypot(geo[20] - x, geo[21] - 200 - y) - radius) < 1e-6);
    }
  }
});

test('a step takes about a second, and ends on its frame', () => {
  for (const run of [words, paper]) {
    for (const step of stepsOf(run).slice(1)) {
      const frame = frameAt(run, step);
      assert.equal(beatsOf(frame, frameAt(run, step - 1)).at(-1).frame, frame);
      assert.ok(motionTime(run, step) >= 400 && motionTime(run, step) <= 1500, `step ${step}`);
    }
  }
});

const channels = (hex) => hex.match(/\w\w/g).map((pair) => Number.parseInt(pair, 16) / 255);
const luminance = (rgb) =>
  rgb.reduce((sum, value, at) => sum + [0.2126, 0.7152, 0.0722][at] * value ** 2.2, 0.05);

/** The contrast of each letter that is wholly there, against all the discs and bands painted under and over it. */
function* contrasts(marks, palette, ground) {
  const fills = marks.map((mark) => mark.shape !== 'path' && paintOf(mark, palette));
  const grounds = [...marks.entries()].filter(
    ([, { shape, fill, blend }]) => /circle|rect/.test(shape) && (fill || blend),
  );
  for (const [index, { shape, key, stroke, geo, opacity = 1 }] of marks.entries()) {
    if (shape !== 'text' || stroke || opacity < 1 || geo[2] < 8) continue;
    const [x, y] = [geo[0], geo[1] - 0.25 * geo[2]];
    let [under, letter] = [channels(ground), channels(fills[index].fill)];
    for (const [at, mark] of grounds) {
      if (fills[at].fill === 'none') continue;
      const [left, top, size, height] = mark.geo;
      const covers =
        mark.shape === 'circle'
          ? Math.hypot(x - left, y - top) < size
          : x >= left && x <= left + size && y >= top && y <= top + height;
      // A piece or a vertex that passes over a letter hides it, and brings its own.
      if (!covers || (at > index && (mark.origin || mark.home))) continue;
      const alpha = fills[at]['fill-opacity'] * (mark.opacity ?? 1);
      const painted = (rgb) => rgb.map((value, c) => value + alpha * (channels(fills[at].fill)[c] - value));
      under = painted(under);
      if (at > index) letter = painted(letter);
    }
    const ratio = luminance(letter) / luminance(under);
    yield [key, Math.max(ratio, 1 / ratio)];
  }
}

test('letters can be read at every instant, forwards and backwards, in the light and the dark', async () => {
  let checked = 0;
  const cases = [
    [words, 'light'],
    [words, 'dark'],
    [paper, 'light'],
    [await other('greedy'), 'light'],
  ];
  for (const [run, scheme] of cases) {
    const forwards = stepsOf(run).flatMap((step) => beatsAt(run, step).map(({ frame }) => frame));
    const frames = [
      ...forwards,
      ...stepsOf(run)
        .reverse()
        .map((step) => frameAt(run, step)),
    ];
    for (const name of ['H', 'G']) {
      const scenes = frames.map((frame) => marksOf(name, frame));
      for (let at = 1; at < scenes.length; at++) {
        const marksAt = tween(scenes[at - 1], scenes[at]);
        for (const time of marksAt ? [0.05, 0.2, 0.4, 0.6] : []) {
          for (const [key, ratio] of contrasts(marksAt(time), PALETTES[scheme], PALETTES[scheme].paper)) {
            assert.ok(
              ratio > 2.4,
              `${key}: ${ratio} at ${time} on the way to step ${frames[at].step + 1}, ${scheme}`,
            );
            checked++;
          }
        }
      }
    }
  }
  assert.ok(checked > 10_000);
});
