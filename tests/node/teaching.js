// What the tests of the teaching modes share, and a model of G that owes nothing to the core.
import './core.js';
import assert from 'node:assert/strict';
import { _standoff, generate, Problem } from '#core';
import { sceneOf } from '../../www/figures/picture.js';
import { loadMethod } from '../../www/methods/index.js';
import { answerOf } from '../../www/run/answer.js';
import { EXAMPLES, exampleSource } from '../../www/state/examples.js';
import { plainText } from '../../www/words/phrase.js';
import { runOf } from './runs.js';

export const solver = {
  call: async (name, ...args) => ({ _standoff, generate })[name](...args),
  run: async (source, settings) => runOf(source, settings, await loadMethod(settings?.method)),
  solve: async (source, options) => answerOf(new Problem(source).solve(options)),
  ask: async (source, name, ...args) => new Problem(source)[name](...args),
};

/** The examples, tiny strings and seeded ones, each with Approx's run. */
export const cases = () =>
  [
    ...EXAMPLES.map(({ id }) => exampleSource(id)),
    ...['abab abab', 'ab ba', 'a a', 'abc abc', 'aa aa'].map((pair) => {
      const [a, b] = pair.split(' ');
      return { a, b, options: {} };
    }),
    ...['mixed', 'knot', 'tangle', 'block-moves', 'dna'].flatMap((family) =>
      [1, 2, 3].map((seed) => generate(family, family === 'dna' ? 14 : 10 + 5 * seed, seed)),
    ),
  ].map((source) => ({ source, run: runOf(source) }));

export function assertWorded(phrase) {
  const text = plainText(phrase);
  assert.match(text, /\w/);
  assert.doesNotMatch(
    text,
    /undefined|NaN|null|false|Infinity|\[object|\$|(?<!− )\b1 (duos|vertices|squares|are)\b/,
  );
}

export function assertDrawn(frame) {
  for (const name of ['H', 'G']) {
    const { marks } = sceneOf(name, frame, { width: 800, height: 300 });
    assert.ok(marks.every(({ geo }) => geo.every(Number.isFinite)));
  }
}

/** The most duos kept by any matching of two strings of single characters, using only `allowed` ones. */
export function bruteForce(a, b, allowed = () => true) {
  const extend = (i, used, previous) => {
    if (i === a.length) return 0;
    const places = [...b].flatMap((letter, j) => (letter === a[i] && !used.includes(j) ? [j] : []));
    const gain = (j) => Number(j === previous + 1 && allowed(i, j));
    return Math.max(...places.map((j) => gain(j) + extend(i + 1, [...used, j], j)));
  };
  return extend(0, [], -2);
}

/** Lemma 2.1, for two labels [i, j]. */
export const conflict = ([i, j], [h, l]) => h - i !== l - j && (Math.abs(h - i) <= 1 || Math.abs(l - j) <= 1);
