import './core.js';
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { deflateSync, inflateSync } from 'node:zlib';
import { _fieldsFromFile, generate } from '#core';
import { readFragment } from '../../www/share/link/fragment.js';
import { readLink } from '../../www/share/link/read.js';
import { readSaved, writeSaved } from '../../www/share/link/saved.js';
import { fragmentOf } from '../../www/share/link/write.js';

const stored = (name) => readFileSync(new URL(`../data/links/${name}`, import.meta.url), 'utf8');
const solver = { call: async (name, ...args) => ({ _fieldsFromFile, generate })[name](...args) };
const PLAIN = {
  settings: { t: 3, epsilon: 0 },
  random: null,
  layout: null,
  mode: 'watch',
  step: 0,
  range: null,
};
const stateOf = (a, b, rest = {}) => ({ ...PLAIN, source: { a, b, options: {} }, ...rest });
const noise = (seed, bytes) => createHash('shake256', { outputLength: bytes }).update(`${seed}`).digest();

async function open(fragment) {
  const { keys, problems } = readFragment(new URL(`https://example.org/#${fragment}`).hash);
  const link = await readLink(keys, solver);
  return { ...link, problems: [...problems, ...link.problems] };
}

const revive = (_, value) => (value === 'Infinity' ? Infinity : value);
// The second file has links that release f2509ff wrote, with the keys that it added.
const LINKS = ['version-1.json', 'f2509ff.json'].flatMap((name) => JSON.parse(stored(name), revive));
for (const { about, link, a, b, options = {}, view, embed, written } of LINKS) {
  test(`a stored link opens: ${about}`, async () => {
    const expected = { source: { a, b, options }, view: { ...PLAIN, ...view }, embed, problems: [] };
    assert.deepEqual(await open(link), expected);
    if (written) assert.equal(await fragmentOf({ ...expected.view, source: expected.source, embed }), link);
  });
}

test('a stored file opens, and is written as it was', async () => {
  const text = stored('version-1.maxduo.json');
  const { source, view, problems } = await readLink(readSaved(text), solver);
  assert.deepEqual(source, {
    a: 'to be or not to be',
    b: 'not to be or to be',
    options: { split: 'tokens' },
  });
  assert.deepEqual([view.settings.t, view.step, problems], [4, 4, []]);
  assert.equal(writeSaved({ ...view, source }), text);
  for (const damaged of [text.slice(0, -9), 'null', '[]', '{"a":"x"}'])
    assert.equal(readSaved(damaged), null);
});

test('any text survives a link and a file', async () => {
  const signs = [...'ab +%&=#?\n\t\r"\'\\<>é中😀\u0000\ufeff.', '%41', '\ud83d'];
  for (let seed = 0; seed < 200; seed++) {
    const [a, b] = [0, 1].map((side) =>
      Array.from(noise([seed, side], 1 + (seed % 20) ** 2), (byte) => signs[byte % signs.length]).join(''),
    );
    const state = stateOf(a, b, { step: seed, settings: { t: 1 + (seed % 12), epsilon: seed * 1e-9 } });
    const { source, ...view } = state;
    const expected = { source, view, embed: undefined, problems: [] };
    assert.deepEqual(await open(await fragmentOf(state)), expected);
    assert.deepEqual(await readLink(readSaved(writeSaved(state)), solver), expected);
  }
});

test('overrides at their defaults are left out, and so is a range outside an embed', async () => {
  const options = { split: 'auto', literal: false, b_from_a: undefined, records: null };
  assert.equal(await fragmentOf({ ...PLAIN, range: [0, 4], source: { a: 'x', b: 'x', options } }), 'a=x&b=x');
});

test('Present keeps its mode, the lesson its page, and an embed neither', async () => {
  for (const [keys, view] of [
    ['mode=present', { presenting: true }],
    ['mode=predict&present=1', { mode: 'predict', presenting: true }],
    ['mode=lesson&page=squares.2', { mode: 'lesson', page: 'squares.2' }],
  ]) {
    assert.deepEqual((await open(keys)).view, { ...PLAIN, ...view });
    assert.equal(await fragmentOf(stateOf('x', 'x', view)), `a=x&b=x&${keys}`);
    const embedded = await open(`${keys}&embed=G`);
    assert.deepEqual([embedded.view, embedded.problems], [PLAIN, []]);
  }
  assert.equal(await fragmentOf(stateOf('x', 'x', { page: 'squares.2' })), 'a=x&b=x');
});

test('long strings are compressed as documented, and longer ones need a recipe or a file', async () => {
  const { a, b } = generate('mixed', 2000, 1);
  const fragment = await fragmentOf(stateOf(a, b));
  assert.ok(fragment.length < a.length + b.length);
  assert.deepEqual(JSON.parse(inflateSync(Buffer.from(fragment.slice('z='.length), 'base64url'))), [a, b]);
  for (const long of [noise(1, 30_000).toString('hex'), 'a'.repeat(300_000)]) {
    assert.equal(await fragmentOf(stateOf(long, long)), null);
    const random = { family: 'knot', n: 90_000, seed: 2 };
    assert.equal(await fragmentOf(stateOf(long, long, { random })), 'random=knot.90000.2');
  }
});

test('compressed strings that are cut, changed or of another shape are refused', async () => {
  const z = (value) => deflateSync(JSON.stringify(value)).toString('base64url');
  const good = z(['abcdefgbcdehyx', 'gbcdehabcdxyef']);
  const cuts = Array.from(good, (_, length) => good.slice(0, length));
  const changed = `${good.slice(0, 12)}${good[12] === 'A' ? 'B' : 'A'}${good.slice(13)}`;
  for (const bad of [...cuts, changed, '!', z(['a']), z([1, 2]), z('ab'), z(['a'.repeat(9 << 20), ''])]) {
    const { source, problems } = await open(`z=${bad}`);
    assert.equal(source, null);
    assert.match(problems[0], /compressed strings are damaged/);
  }
});

for (const [bad, cause] of [
  ['t=0', /“t” must be a whole number from 1 to 12, not “0”/],
  ['t=2.5', /“t”/],
  ['epsilon=-1', /“epsilon”/],
  ['epsilon=', /“epsilon”/],
  ['step=0', /“step”/],
  ['step=NaN', /“step”/],
  ['mode=edit', /“mode” must be one of watch, lesson/],
  ['present=yes', /“present”/],
  ['page=Squares.0', /“page” must be a chapter/],
  ['page=squares.2', /only with “mode=lesson”/],
  ['layout=ring', /“layout”/],
  ['embed=K', /“embed”/],
  ['range=9-3', /“range” must be/],
  ['range=3-9', /only with “embed”/],
  ['random=knot.2000000.1', /“random”/],
  ['random=cube.20.1', /“random”/],
  ['read.split=words', /“read.split” has a bad value.*words/],
  ['read.literal=maybe', /“read.literal”/],
  ['read.b_from_a=-1', /“read.b_from_a”/],
  ['constructor=1', /“constructor” is not a known key/],
]) {
  test(`${bad} is named, and the rest opens`, async () => {
    const { source, view, problems } = await open(`a=ab&b=ba&${bad}`);
    assert.deepEqual([source, view, problems.length], [{ a: 'ab', b: 'ba', options: {} }, PLAIN, 1]);
    assert.match(problems[0], cause);
  });
}

test('other damage is named', async () => {
  const cut = await open('a=caf%C3%A9%20100%');
  assert.equal(cut.source.a, 'café 100%');
  assert.match(cut.problems.join(), /“a” has a broken % escape.*no string B/);
  const newer = await open('v=2&a=ab&b=ba&step=3');
  assert.deepEqual([newer.source, newer.view], [null, PLAIN]);
  assert.match(newer.problems[0], /version “2”/);
});
