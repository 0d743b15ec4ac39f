import './core.js';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { generate, Problem } from '#core';
import { path } from '../../www/figures/scene.js';
import { frameAt } from '../../www/run/frame.js';
import { beamerOf } from '../../www/share/export/beamer.js';
import { boundsOf, trimmed } from '../../www/share/export/crop.js';
import { jsonOf } from '../../www/share/export/json.js';
import { chosenSteps, frontMatter, MOST_PAGES } from '../../www/share/export/pages.js';
import { figureSheet, wholeScene } from '../../www/share/export/sheet.js';
import { lettering, prose } from '../../www/share/export/tex.js';
import { tikzSnippet } from '../../www/share/export/tikz.js';
import { EXAMPLES } from '../../www/state/examples.js';
import { plainText } from '../../www/words/phrase.js';
import { runOf } from './runs.js';

test('the JSON is what the core gives', () => {
  const sources = [
    ...EXAMPLES.map(({ a, b }) => ({ a, b })),
    generate('knot', 3000, 1),
    { a: 'abc', b: 'cba' },
    { a: 'abcxd', b: 'dabcyy', options: { compare_anyway: true } },
  ];
  for (const source of sources) {
    const problem = new Problem(source);
    const facts = { run: runOf(source), reading: problem.reading(), settings: { t: 3, epsilon: 0 } };
    const [result, trace] = [false, true].map((traced) => JSON.parse([...jsonOf(facts, traced)].join('')));
    const { solution, vertices, events } = problem.trace();
    for (const key in solution) assert.deepEqual(result[key], solution[key], key);
    assert.deepEqual(trace, { ...result, vertices, events });
    for (const [i, j] of result.matching.entries()) if (j) assert.equal(result.a[i], result.b[j - 1]);
  }
});

test('a whole figure holds every letter and vertex, with no more margin than it needs', () => {
  for (const { a, b } of EXAMPLES) {
    const run = runOf({ a, b });
    const frame = frameAt(run, run.steps - 1);
    for (const [name, kind, count] of [
      ['H', 'letter ', run.lengths[0] + run.lengths[1]],
      ['G', 'label ', run.vertexCount],
    ]) {
      const { width, height, layers } = figureSheet(
        frame,
        [{ name, scene: wholeScene(name, frame, null) }],
        false,
      );
      const [{ marks, clip }] = layers;
      assert.equal(marks.filter(({ key }) => key.startsWith(kind)).length, count);
      assert.equal(clip, undefined);
      const margins = marks
        .map(boundsOf)
        .map((box) => [box.left, box.top, width - box.right, height - box.bottom]);
      for (const side of [0, 1, 2, 3]) {
        const least = Math.min(...margins.map((four) => four[side]));
        assert.ok(least > -3 && least < 6, `${name} of ${a}: margin ${least}`);
      }
    }
  }
});

test('an edge that leads far away is cut, and keeps its direction', () => {
  const box = { left: 0, top: 0, right: 100, bottom: 100 };
  const edge = (geo) => path('edge', 'ML', geo, { stroke: 'ink', width: 1 });
  assert.deepEqual(trimmed([edge([0, 0, 4e6, 2e6])], box)[0].geo.map(Math.round), [0, 0, 300, 150]);
  assert.deepEqual(trimmed([edge([-9e5, 50, 50, -9e5])], box), []);
});

test('TeX can act on nothing in a letter', () => {
  const allowed = /\\(ensuremath|backslash|text[a-z]+|char34|maxduoglyph|symbol|allowbreak|[ #$%&_{}\\])/g;
  for (let code = 0; code < 128; code++) {
    for (const accent of ['', '\u20e3']) {
      const text = `${String.fromCharCode(code)}${accent}`;
      for (const tex of [prose(text), lettering(text).slice(1, -1)]) {
        const rest = tex.replace(allowed, '');
        assert.doesNotMatch(rest, /[\\#$%&_^~"\p{Cc}]/u, `${code}: ${tex}`);
        assert.equal(rest.split('{').length, rest.split('}').length, tex);
      }
    }
  }
  assert.equal(lettering('é'), String.raw`$\textit{\'{e}}$`);
  assert.equal(prose('中'), String.raw`\maxduoglyph{中}{4E2D}{4E\\2D}`);
});

test('our own words all have glyphs', () => {
  for (const { a, b } of EXAMPLES) {
    const [, body] = [...beamerOf(runOf({ a, b }), null)].join('').split('\\begin{document}');
    assert.doesNotMatch(body, /maxduoglyph|[^\n -~]|undefined|NaN|Point at/);
  }
});

test('pasted TikZ defines its glyph macro only where it needs it', () => {
  const snippet = (a) => {
    const frame = frameAt(runOf({ a, b: a }), 1);
    return tikzSnippet(figureSheet(frame, [{ name: 'H', scene: wholeScene('H', frame, null) }], false));
  };
  assert.doesNotMatch(snippet('aéα'), /providecommand/);
  assert.match(snippet('a中'), /providecommand\\maxduoglyph/);
});

test('a long run keeps the ends of every phase, and a short one every step', () => {
  for (let seed = 1; seed < 400; seed++) {
    const phaseStarts = [0];
    for (let phase = 0; phase < 8; phase++)
      phaseStarts.push(
        phaseStarts[phase] + (((seed * 7919) >> phase) % [3, 16, 30, 5000][(seed + (seed >> 2) * phase) % 4]),
      );
    const steps = chosenSteps({ phaseStarts });
    assert.equal(steps.length, Math.min(phaseStarts[8], MOST_PAGES), `${phaseStarts}`);
    assert.ok(steps.every((step, at) => step > (steps[at - 1] ?? -1) && step < phaseStarts[8]));
    for (const start of phaseStarts) {
      for (const step of [start - 1, start])
        assert.ok(step < 0 || step === phaseStarts[8] || steps.includes(step));
    }
  }
});

test('the first page keeps numbers apart, and says what it leaves out', () => {
  const strings = (source) => frontMatter(runOf(source)).strings.map(plainText);
  assert.deepEqual(strings({ a: 'abc', b: 'cab' }), ['A = abc', 'B = cab']);
  assert.match(strings(generate('shuffle', 5000, 1))[0], /^A = 1 2 3 [\d ]+ … \(5,000 letters\)$/);
});
