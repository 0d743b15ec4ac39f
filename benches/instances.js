// The instances: stored ones, the command's random ones, and a few kinds that only the benchmark makes.

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import { root } from '../scripts/setup/shell.js';
import { generated, written } from './solvers.js';

/** @param {string} name */
export const stored = (name) => join(root, 'benches/instances', `${name}.txt`);
/** @param {string} file */
export const nameOf = (file) => basename(file, extname(file));
/** @param {string} folder */
export const filesIn = (folder) =>
  (existsSync(folder) ? readdirSync(folder).sort() : []).map((file) => join(folder, file));

/** Marsaglia's xorshift. Returns a function that draws a whole number below its argument. */
function dice(/** @type {number} */ seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  return (/** @type {number} */ limit) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * limit);
  };
}

/** @type {<T>(items: T[], below: (limit: number) => number) => T[]} */
function shuffled(items, below) {
  const result = [...items];
  for (let last = result.length - 1; last > 0; last--) {
    const other = below(last + 1);
    [result[last], result[other]] = [result[other], result[last]];
  }
  return result;
}

/** @type {(name: string, strings: (string | number)[][]) => string} */
const pair = (name, strings) => written(`${name}.txt`, strings.map((string) => string.join(' ')).join('\n'));

/** @param {string} file */
const stringsOf = (file) =>
  readFileSync(file, 'utf8')
    .trim()
    .split('\n')
    .map((line) => (line.includes(' ') ? line.split(' ') : [...line]));

/**
 * A knot of `n` letters, and then a third copy of `count` of them at a random place in each string.
 * @type {(n: number, count: number, seed: number) => string}
 */
export function inserted(n, count, seed) {
  const [strings, below] = [stringsOf(generated('knot', n, seed)), dice(seed)];
  for (const letter of shuffled([...new Set(strings[0])], below).slice(0, count)) {
    for (const string of strings) string.splice(below(string.length + 1), 0, letter);
  }
  return pair(`knot-${n}+${count} seed ${seed}`, strings);
}

/**
 * A knot of about `n` letters in which `count` letters have three copies from the start, so that every
 * duo of theirs has a partner. B walks A's duos, and goes on from the next copy of each letter.
 * @type {(n: number, count: number, seed: number) => string}
 */
export function woven(n, count, seed) {
  const below = dice(seed);
  const copies = Array.from({ length: Math.ceil((n - count) / 2) }, (_, x) =>
    Array(x < count ? 3 : 2).fill(x),
  );
  const a = shuffled(copies.flat(), below);
  const jumps = a.map((letter, p) =>
    a.includes(letter, p + 1) ? a.indexOf(letter, p + 1) : a.indexOf(letter),
  );
  for (;;) {
    /** @type {Set<number>} */
    const walk = new Set();
    for (let p = 0; !walk.has(p); p = (jumps[p] + 1) % a.length) walk.add(p);
    if (walk.size === a.length)
      return pair(`woven-${n}+${count} seed ${seed}`, [a, [...walk].map((p) => a[p])]);
    // The walk closed early. Exchanging two jumps of one letter joins another walk to it.
    const missed = a.findIndex((letter, p) => !walk.has(p) && [...walk].some((q) => a[q] === letter));
    const met = a.findIndex((letter, p) => walk.has(p) && letter === a[missed]);
    [jumps[met], jumps[missed]] = [jumps[missed], jumps[met]];
  }
}

/**
 * Random DNA, and the same cut at `cuts` places and reordered.
 * @type {(n: number, cuts: number, seed: number) => string}
 */
export function movedDna(n, cuts, seed) {
  const [[a], below] = [stringsOf(generated('dna', n, seed)), dice(seed)];
  const ends = [0, n, ...Array.from({ length: cuts }, () => below(n))].sort((x, y) => x - y);
  const blocks = ends.slice(1).map((end, at) => a.slice(ends[at], end));
  return pair(`moved-dna-${n} seed ${seed}`, [a, shuffled(blocks, below).flat()]);
}

/**
 * A million tokens, each twice, and a shuffle of them, in several formats.
 * @type {(seed: number) => string[]}
 */
export function longFiles(seed) {
  const below = dice(seed);
  const numbers = Array.from({ length: 1e6 }, (_, at) => 1 + (at >> 1));
  const strings = [shuffled(numbers, below), shuffled(numbers, below)];
  const [a, b] = strings.map((string) => string.map((number) => `g${number}`));
  const signed = strings.map((string) => string.map((number) => (below(2) ? number : -number)).join(' '));
  return Object.entries({
    'two lines of tokens': `${a.join(' ')}\n${b.join(' ')}`,
    GRIMM: `>A\n${signed[0]} $\n>B\n${signed[1]} $`,
    'CSV columns': `A,B\n${a.map((x, at) => `${x},${b[at]}`).join('\n')}`,
    'CSV columns, quoted': `"A","B"\n${a.map((x, at) => `"${x}","${b[at]}"`).join('\n')}`,
    JSON: JSON.stringify({ a, b }),
  }).map(([name, text]) => written(`${name}.txt`, text));
}

/**
 * Two signed genomes of `n` genes. An ancestor was doubled and took `reversals`; A is that, and B took as
 * many again.
 * @type {(n: number, reversals: number, seed: number) => string}
 */
export function genomes(n, reversals, seed) {
  const below = dice(seed);
  const genes = Int32Array.from({ length: n }, (_, at) => 1 + (at % (n / 2)));
  const records = ['A', 'B'].map((name) => {
    for (let done = 0; done < reversals; done++) {
      const [start, end] = [below(n + 1), below(n + 1)].sort((x, y) => x - y);
      genes.set(
        genes
          .slice(start, end)
          .reverse()
          .map((gene) => -gene),
        start,
      );
    }
    return `>${name}\n${genes.join(' ')} $`;
  });
  return written(`genomes-${n} seed ${seed}.grimm`, records.join('\n'));
}
