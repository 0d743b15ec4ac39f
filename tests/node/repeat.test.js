import assert from 'node:assert/strict';
import { test } from 'node:test';
import { _withRepeat, generate } from '#core';
import { runOf } from './runs.js';

const pair = (a, b, options = {}) => ({ a, b, options });
const spelled = (run, side) =>
  ` ${Array.from({ length: run.lengths[side] }, (_, at) => run.letter(side, at + 1)).join(' ')} `;

test('a repeat gives a square at step 7, and leaves the user’s letters in their order', () => {
  const sources = [
    pair('dormitory', 'dirty room'),
    pair('Listen', 'Silent'),
    pair('a', 'a'),
    pair('abcdefghijklmnopqrstuvwxyz', 'zyxwvutsrqponmlkjihgfedcba'),
    pair('κόσμος', 'σμόκος'),
    pair('the cat saw a dog', 'dog a saw cat the'),
    pair('once more with feeling', 'feeling with more once'),
    pair('[1, 2, 3, 4]', '[3, 4, 1, 2]'),
    pair('abcx', 'cbayy', { compare_anyway: true }),
    pair('1 2 3 4 5', '1 -4 -3 -2 5', { signed: true }),
    pair('1 2 3 @ 4 5 $', '3 -2 1 $ 5 4 @', { signed: true, circular: true }),
    ...['shuffle', 'knot', 'block-moves'].flatMap((family) => [6, 20, 90].map((n) => generate(family, n, n))),
  ];
  for (const source of sources) {
    const longer = _withRepeat(source);
    assert.ok(longer, source.a);
    const [before, after] = [runOf(source), runOf(longer)];
    assert.ok(after.k <= 2 && after.seriesCount > 0, longer.a);
    assert.equal(after.event(6).kind, 'contract');
    for (const side of [0, 1]) assert.ok(spelled(after, side).includes(spelled(before, side)), longer.a);
  }
});

test('it keeps what was typed, and repeats the strings’ own duo if it can', () => {
  const fields = (source) => Object.values(_withRepeat(source)).slice(0, 2);
  assert.deepEqual(fields(pair('dormitory', 'dirty room')), ['ha dormitory ha', 'ha dirty room ha']);
  assert.deepEqual(fields(pair('listen', 'silent')), ['listen en', 'silent en']);
});

test('none is added where squares are not contracted', () => {
  assert.equal(_withRepeat(pair('aaab', 'baaa')), undefined);
});
