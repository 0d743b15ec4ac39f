// Seeded strings of every kind that the core solves, for tests that go through all the methods.
import './core.js';
import { generate } from '#core';

const lettersOf = (text) => (text.includes(' ') ? text.split(' ') : [...text]);

/** Reverses a few stretches, and changes the signs in them. */
function withReversals(letters, seed) {
  const genes = [...letters];
  for (let start = seed % 3; start + 1 < genes.length; start += 9 + ((start * seed) % 23)) {
    const stretch = genes.slice(start, start + 2 + (start % 5));
    genes.splice(start, stretch.length, ...stretch.reverse().map((gene) => `-${gene}`));
  }
  return genes;
}

const KINDS = {
  plain: (a, b) => [a, b, {}],
  surplus: (a, b) => [a.slice(1), [...b.filter((_, at) => at % 11 !== 3), 'new'], { compare_anyway: true }],
  signed: (a, b, seed) => [a, withReversals(b, seed), { split: 'genes', signed: true }],
  circular: (a, b) => [
    [...a, '@'],
    [...b.slice(2), ...b.slice(0, 2), '@'],
    { split: 'genes', circular: true },
  ],
};

export const KIND_NAMES = Object.keys(KINDS);

/** A generated pair, left plain or given surplus letters, signs or circles. */
export function sourceOf(kind, family, n, seed) {
  const strings = generate(family, n, seed);
  const [a, b, options] = KINDS[kind](lettersOf(strings.a), lettersOf(strings.b), seed);
  return { a: a.join(' '), b: b.join(' '), options: { split: 'tokens', ...options } };
}
