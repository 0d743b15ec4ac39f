// The figure of vector rounding: turning its line, pointing, its names, and the line in links.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { generate } from '#core';
import { inspect } from '../../www/figures/inspection.js';
import { pictureOf, sceneOf } from '../../www/figures/picture.js';
import { aboutPointed } from '../../www/figures/speech.js';
import method from '../../www/methods/vector-rounding/index.js';
import { frameAt } from '../../www/run/frame.js';
import { CHOSEN } from '../../www/run/run.js';
import { keysOf, meaningOf } from '../../www/share/link/format.js';
import { App } from '../../www/state/app.js';
import { exampleSource } from '../../www/state/examples.js';
import { plainText } from '../../www/words/phrase.js';
import { runOf } from './runs.js';
import { KIND_NAMES, sourceOf } from './sources.js';

const SIZE = { width: 900, height: 300 };
const SIZES = [SIZE, { width: 370, height: 170 }, { width: 400, height: 600 }];
const EXAMPLE = runOf(exampleSource('arrows'), {}, method);
const markOf = ({ marks }, wanted) => marks.find(({ key }) => key === wanted);
const keptIn = ({ run, state }) => [...Array(run.vertexCount).keys()].filter((v) => state(v) === CHOSEN);

test('at every angle, the kept vertices are free of conflicts, and as many as the caption says', () => {
  for (const [seed, kind] of KIND_NAMES.entries()) {
    const run = runOf(sourceOf(kind, 'mixed', 30, seed), {}, method);
    const step = run.first('random-line');
    let frame = frameAt(run, step);
    const start = frame.handle.at;
    for (let turned = 1; turned <= 180; turned++) {
      const scene = sceneOf('G', frame, SIZE);
      const kept = keptIn(frame);
      assert.ok(kept.every((v) => run.neighbours(v).every((w) => !kept.includes(w))));
      assert.match(
        plainText(scene.caption),
        new RegExp(`At ${frame.handle.at}°, the line keeps ${kept.length} duo`),
      );
      assert.equal(frame.handle.duos, kept.length);
      frame = scene.handle.nudge(1);
      assert.deepEqual([frame.handle.at, frame.step], [(start + turned) % 180, step]);
    }
  }
});

test('the line follows a drag by either end, and along the curve', () => {
  for (const size of SIZES) {
    const scene = sceneOf('G', frameAt(EXAMPLE, EXAMPLE.first('random-line')), size);
    const [x, y, radius] = markOf(scene, 'rim').geo;
    const at = (degrees, far) => {
      const radians = (degrees * Math.PI) / 180;
      return { x: x + far * radius * Math.sin(radians), y: y - far * radius * Math.cos(radians) };
    };
    assert.equal(scene.handle.drag(at(40.5, 1)).handle.at, 40);
    assert.equal(scene.handle.drag(at(220.5, 1)).handle.at, 40);
    // A drag that began on the arrows stays with them, even over the chart.
    assert.equal(scene.handle.drag(at(120.5, 4), at(40, 1)).handle.at, 120);
    const [left, top, right] = markOf(scene, 'bound').geo;
    assert.equal(scene.handle.drag({ x: left + ((right - left) * 100.5) / 180, y: top + 5 }).handle.at, 100);
  }
});

test('pointing at a vertex draws and explains the angles that give its chance', () => {
  const step = EXAMPLE.first('chances');
  const [frame, { angles }] = [frameAt(EXAMPLE, step), EXAMPLE.event(step)];
  const picture = pictureOf('G', frame, SIZE);
  const spots = picture.scene(picture.fit(), null).spots.filter(({ target }) => target.kind === 'own');
  assert.equal(spots.length, EXAMPLE.vertexCount);
  for (const [v, { target }] of spots.entries()) {
    const pointed = inspect(frame, target);
    const drawn = picture.scene(picture.fit(), pointed).marks.filter(({ key }) => /^angle . size$/.test(key));
    const written = angles[v].map((angle) => `${angle}°`);
    assert.deepEqual(
      drawn.map(({ text }) => text),
      written.filter((angle) => angle !== '0°'),
    );
    assert.ok(aboutPointed(frame, pointed).some((line) => plainText(line).includes(written.join(' + '))));
  }
});

test('each arrow is named by its letter, and names keep apart and in the pane', () => {
  for (const [family, n] of [
    ['knot', 12],
    ['knot', 40],
    ['mixed', 40],
    ['block-moves', 30],
  ]) {
    const run = runOf(generate(family, n, 3), {}, method);
    const { places } = run.event(run.first('switches'));
    const { marks } = sceneOf('G', frameAt(run, run.first('arrows-settled')), SIZE);
    const names = marks.filter(({ key }) => /^name [1-9]/.test(key));
    assert.deepEqual(
      names.map(({ text }) => text),
      places.map((place) => run.letter(0, place)),
    );
    for (const [at, { geo }] of names.entries()) {
      assert.ok(geo[1] > 0.6 * geo[2] && geo[1] < SIZE.height);
      for (const other of names.slice(0, at))
        assert.ok(Math.hypot(geo[0] - other.geo[0], geo[1] - other.geo[1]) > 0.55 * geo[2]);
    }
  }
});

test('a link carries the turned line, and another step forgets it', () => {
  const app = new App(exampleSource('arrows'));
  app.set({ step: 13, handle: 0 });
  const { view, problems } = meaningOf(new Map(keysOf(app.state)));
  assert.deepEqual([view.handle, problems], [0, []]);
  assert.equal(frameAt(EXAMPLE, 13, view.handle).handle.at, 0);
  assert.equal(frameAt(EXAMPLE, 6, 20).handle, undefined);
  app.set({ step: 14 });
  assert.ok(keysOf(app.state).every(([key]) => key !== 'handle'));
});

test('a switch is drawn both ways, and a duo pushes apart the arrows that it needs set differently', () => {
  const { marks } = sceneOf('G', frameAt(EXAMPLE, EXAMPLE.first('switches')), SIZE);
  const slants = (setting) =>
    marks.filter(({ key }) => key.startsWith(`${setting} edge`)).map(({ geo }) => Math.sign(geo[2] - geo[0]));
  assert.deepEqual(
    [slants('straight'), slants('crossed')],
    [
      [0, 0],
      [1, -1],
    ],
  );

  const scene = sceneOf('G', frameAt(EXAMPLE, EXAMPLE.first('pull')), SIZE);
  assert.match(plainText(scene.caption), /ab pushes a and b apart/);
  const [one, other] = [0, 1].map((at) => markOf(scene, `pull ${at}`).geo);
  const gap = ([x, y]) => Math.hypot(x - other[0], y - other[1]);
  assert.ok(gap(one.slice(2)) > gap(one));
});

test('every bar is named, on a phone too, and an empty row says why', () => {
  for (const size of SIZES) {
    const { marks } = sceneOf('G', frameAt(EXAMPLE, EXAMPLE.first('random-line')), size);
    const count = (kind) => marks.filter(({ key }) => key.startsWith(kind)).length;
    assert.deepEqual([count('duo '), count('never ')], [EXAMPLE.vertexCount, 2]);
  }
});
