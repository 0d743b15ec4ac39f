import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inspect } from '../../www/figures/inspection.js';
import { GROUNDS, isBlackOrWhite, PALETTES } from '../../www/figures/palette.js';
import { pictureOf, sceneOf } from '../../www/figures/picture.js';
import { longestRise } from '../../www/figures/rise.js';
import { clamp } from '../../www/figures/scene.js';
import { SUBSCRIPT_SCALE } from '../../www/layout/geometry.js';
import { emWidth } from '../../www/layout/text.js';
import { contested, frameAt, inGraph, neighboursNow } from '../../www/run/frame.js';
import { EXAMPLES, exampleSource } from '../../www/state/examples.js';
import { randomRun, runOf, stepsOf } from './runs.js';

const SIZES = { H: { width: 960, height: 190 }, G: { width: 960, height: 310 } };
/** Large enough for every label of any small instance to be drawn. */
const POSTER = { width: 9000, height: 3000 };

function boxOf({ geo: [x, baseline, size], text, sub = '' }) {
  const half = (size * (emWidth(text) + SUBSCRIPT_SCALE * emWidth(sub))) / 2 - 0.04 * size;
  return [x - half, baseline - 0.45 * size, x + half, baseline + 0.3 * size];
}

const meet = (a, b) => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];

function pointsOn({ ops, geo }) {
  const [x0, y0, x2, y2] = [...geo.slice(0, 2), ...geo.slice(-2)];
  const [x1, y1] = ops === 'MQ' ? geo.slice(2) : [(x0 + x2) / 2, (y0 + y2) / 2];
  const count = Math.ceil(Math.hypot(x2 - x0, y2 - y0) / 6);
  return Array.from({ length: count }, (_, at) => {
    const [t, s] = [at / count, 1 - at / count];
    return [s * s * x0 + 2 * s * t * x1 + t * t * x2, s * s * y0 + 2 * s * t * y1 + t * t * y2];
  });
}

/** G's edges one by one, even where many are one mark. */
function edgesIn(marks) {
  return marks
    .filter(({ key }) => key.startsWith('edge'))
    .flatMap(({ key, ops, geo }) => {
      const rest = [...geo];
      return ops.match(/M./g).map((ops) => ({ key, ops, geo: rest.splice(0, ops === 'MQ' ? 6 : 4) }));
    });
}

function assertTidy(frame, name) {
  const { marks } = sceneOf('G', frame, POSTER);
  const named = (pattern) => marks.filter(({ key }) => pattern.test(key));
  const [labels, vertices] = [named(/^label/), named(/^vertex \d+$/)];
  assert.equal(labels.length, vertices.length, name);
  const boxes = labels.map(boxOf);
  for (const [at, box] of boxes.entries()) {
    assert.ok(!boxes.slice(0, at).some((other) => meet(box, other)), `${name}: labels overlap`);
  }
  for (const [at, { geo }] of vertices.entries()) {
    const [x, y, radius] = geo;
    const gaps = [
      ...boxes.map(([left, top, right, bottom]) =>
        Math.hypot(x - clamp(x, left, right), y - clamp(y, top, bottom)),
      ),
      ...vertices.slice(0, at).map((other) => Math.hypot(x - other.geo[0], y - other.geo[1]) - other.geo[2]),
    ];
    assert.ok(Math.min(...gaps) > radius, `${name}: something overlaps a vertex`);
  }
  for (const edge of edgesIn(marks)) {
    const tips = [edge.geo.slice(0, 2), edge.geo.slice(-2)].map(String);
    const ends = vertices.filter(({ geo }) => tips.includes(`${geo.slice(0, 2)}`)).map(({ key }) => key);
    const points = pointsOn(edge);
    for (const { key, geo } of vertices.filter(({ key }) => !ends.includes(key))) {
      assert.ok(
        points.every(([x, y]) => (x - geo[0]) ** 2 + (y - geo[1]) ** 2 > (1.1 * geo[2]) ** 2),
        `${name}: ${edge.key} runs through ${key}`,
      );
    }
  }
}

const smallRuns = [
  ...EXAMPLES.map(({ id }) => [id, runOf(exampleSource(id))]),
  ...['mixed', 'knot', 'tangle', 'block-moves', 'dna'].flatMap((family) =>
    [9, 14, 19, 24, 29, 34, 38, 40].map((n) => [`${family} ${n}`, randomRun(family, n, n)]),
  ),
  [
    'one long series',
    runOf({ a: 'abcdefghijklmnopqrst'.repeat(2), b: 'abcdefghijklmnopqrst'.repeat(2), options: {} }),
  ],
  ['equal letters', runOf({ a: 'a'.repeat(12), b: 'a'.repeat(12), options: {} })],
];

test('up to n = 40, no labels overlap and no edge runs through an unrelated vertex', () => {
  for (const [name, run] of smallRuns) {
    for (const step of stepsOf(run)) {
      if (!['conflicts', 'contract', 'contracted', 'conflict'].includes(run.event(step).kind)) continue;
      assertTidy(frameAt(run, step), `${name}, step ${step}`);
    }
  }
});

test('layout is deterministic, and a vertex moves only as the search on what is left begins or ends', () => {
  const [run, again] = [randomRun('mixed', 30, 5), randomRun('mixed', 30, 5)];
  const places = [new Map(), new Map()];
  for (const step of stepsOf(run)) {
    const scene = sceneOf('G', frameAt(run, step), SIZES.G);
    assert.deepEqual(scene, sceneOf('G', frameAt(again, step), SIZES.G));
    const known = places[Number(step >= run.start('improve') && step < run.start('expand'))];
    for (const { target, from } of scene.spots) {
      assert.deepEqual(from, known.get(target.v) ?? from);
      known.set(target.v, from);
    }
  }
  assert.equal(places[0].size, run.vertexCount);
  assert.ok(places[1].size > 0);
});

test('every conflict, new ones included, has a contested letter; no other pair has', () => {
  for (const [, run] of smallRuns.filter(([, run]) => run.vertexCount < 70)) {
    const frame = frameAt(run, run.phaseStarts[4] - 1);
    const present = [...Array(run.vertexCount).keys()].filter((v) => inGraph(frame, v));
    for (const u of present) {
      const rivals = present.filter((v) => v !== u && contested(frame, u, v).length > 0);
      assert.deepEqual(
        neighboursNow(frame, u).sort((x, y) => x - y),
        rivals,
      );
    }
  }
});

test('a scene has finite numbers, unique keys and a bounded size, at any n and in any view', () => {
  const long = Array.from({ length: 3000 }, (_, at) => at % 1500).join(' ');
  const ragged = {
    a: '>a\n1 2 3 $ 4 1 2 9 $',
    b: '>b\n1 2 $ 3 4 1 2 7 7 8 $',
    options: { compare_anyway: true },
  };
  const runs = [
    ...['mixed', 'dna', 'tangle', 'shuffle'].flatMap((family) =>
      [2, 20, 150, 20_000].map((n) => randomRun(family, n, 3)),
    ),
    ...[{ a: long, b: long, options: {} }, ragged].map((source) => runOf(source)),
  ];
  for (const run of runs) {
    const steps = new Set(run.phaseStarts.flatMap((start) => [start - 3, start - 2, start - 1, start]));
    for (const step of [...steps].filter((step) => step >= 0 && step < run.steps)) {
      const frame = frameAt(run, step);
      for (const [name, layout] of [['H'], ['G'], ['G', 'grid']]) {
        const picture = pictureOf(name, frame, SIZES[name], { layout });
        for (const view of [
          picture.follow(),
          picture.fit(),
          { k: picture.zoomRange[1] / 3, x: -500, y: -500, shift: 0 },
        ]) {
          const held = picture.constrain({ ...view, k: Math.max(view.k, picture.zoomRange[0]) });
          const target = picture.scene(held, null).spots.at(-1)?.target;
          const { marks, overlay } = picture.scene(held, target ? inspect(frame, target) : null);
          const where = `${name} ${layout} n=${run.lengths[0]} k=${run.k} step ${step}`;
          assert.ok(
            [...marks, ...overlay].every(({ geo }) => geo.every(Number.isFinite)),
            where,
          );
          assert.equal(new Set(marks.map(({ key }) => key)).size, marks.length, where);
          assert.ok(marks.length < 2500, where);
        }
      }
    }
  }
});

test('from afar, the ribbons are those of the longest blocks', () => {
  for (const n of [1000, 20_000]) {
    const run = randomRun('block-moves', n, 1);
    const lengths = new Map();
    for (const block of run.answer.block[0].subarray(1)) lengths.set(block, (lengths.get(block) ?? 0) + 1);
    const { marks, note } = sceneOf('H', frameAt(run, run.steps - 1), SIZES.H);
    const drawn = marks.flatMap(({ key }) => /^ribbon .* \d+-\d+ (\d+)/.exec(key)?.[1] ?? []).map(Number);
    const descending = (list) => [...list].sort((x, y) => y - x);
    assert.ok(drawn.length >= 20 && drawn.length <= 150);
    assert.deepEqual(descending(drawn), descending(lengths.values()).slice(0, drawn.length));
    assert.match(note, /^the longest blocks/);
  }
});

test('the note for a series that is set aside lies on no edge', () => {
  let notes = 0;
  for (const [name, run] of smallRuns.filter(([, run]) => run.seriesCount > 0)) {
    const { marks } = sceneOf('G', frameAt(run, run.start('strip') - 1), POSTER);
    const points = edgesIn(marks).flatMap(pointsOn);
    for (const { geo } of marks.filter(({ key }) => /^folded \d+$/.test(key))) {
      const [left, top, width, height] = geo;
      assert.ok(!points.some(([x, y]) => meet([x, y, x, y], [left, top, left + width, top + height])), name);
      notes++;
    }
  }
  assert.equal(
    notes,
    smallRuns.reduce((sum, [, run]) => sum + run.seriesCount, 0),
  );
});

test('reordering leaves as many nodes in place as can be', () => {
  const staying = (places) => places.filter((_, at) => longestRise(places)[at]);
  assert.deepEqual(staying([1, 2, 3, 4, 0]), [1, 2, 3, 4]);
  assert.deepEqual(staying([4, 0, -1, 1, 2, -1, 3]), [0, 1, 2, 3]);
  assert.deepEqual(staying([-1, -1]), []);
});

test('a letter as wide as the screen is still shown', () => {
  const [a, b] = [
    'x Pneumonoultramicroscopic WWWWWWWWWWWWWWWWWW',
    'WWWWWWWWWWWWWWWWWW x Pneumonoultramicroscopic',
  ];
  const { marks } = sceneOf('H', frameAt(runOf({ a, b, options: {} }), 2), { width: 360, height: 160 });
  assert.ok(marks.every(({ geo }) => geo.every(Number.isFinite)));
  assert.ok(marks.some(({ key }) => key.startsWith('letter')));
});

test('the figures’ colours meet WCAG AA contrast on their paper', () => {
  const luminance = (hex) => {
    const [r, g, b] = hex.match(/\w\w/g).map((pair) => {
      const value = Number.parseInt(pair, 16) / 255;
      return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
    });
    return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
  };
  for (const palette of Object.values(PALETTES)) {
    for (const [name, colour] of Object.entries(palette).filter(([name]) => !GROUNDS.includes(name))) {
      const paper = isBlackOrWhite(name) ? palette.white : palette.paper;
      const ratio = luminance(colour) / luminance(paper);
      assert.ok(Math.max(ratio, 1 / ratio) >= (name === 'thin' ? 3 : 4.5), `${name} on ${paper}`);
    }
  }
});
