// The page's first core must read a text as the full core does, or leave it to that.

import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import * as full from '#core';
import './core.js';

const folder = new URL('../../build/first-core/', import.meta.url);
const skip = !existsSync(new URL('maxduo.js', folder)) && 'only a release build makes the first core';

const PLAIN = [..."abcAB12ßéж字    ,;\t-+@|).'’–", '12', 'cox1', 's', 'c', ' and ', 'ACGT', 'U', 'N'];
const MARKS = [...'"\\([{<>=:`*$/#\n«•👍', '\u0301', '1. ', '- ', 'A) ', '\\alpha', "5'", "3'"];
const OPTIONS = [
  ...Array(6).fill({}),
  { signed: true, circular: true },
  { compare_anyway: true },
  { literal: true },
  { ignore: ['punctuation', 'accents'] },
  { split: 'lines' },
  { split: 'cells' },
  { layout: 'columns' },
  { records: ['2', '1'] },
  { b_from_a: 1 },
];

function outcome(core, source) {
  try {
    const problem = new core.Problem(source);
    const reading = problem.reading();
    problem.free();
    return reading;
  } catch (failure) {
    if (failure instanceof Error) throw failure;
    return failure;
  }
}

test('both cores read typed text alike', { skip }, async () => {
  const first = await import(new URL('maxduo.js', folder));
  first.initSync({ module: readFileSync(new URL('maxduo_bg.wasm', folder)) });
  let seed = 1;
  const below = (n) => {
    seed = (seed * 48271) % 2147483647;
    return seed % n;
  };
  const pick = (list) => list[below(list.length)];
  let read = 0;
  for (let round = 0; round < 6000; round++) {
    const parts = Array.from({ length: 1 + below(9) }, () => pick(below(16) ? PLAIN : MARKS));
    const cut = below(parts.length);
    const [a, b] = [parts, [...parts.slice(cut), ...parts.slice(0, cut)]].map((all) => all.join(''));
    const pair = pick([
      [a, b],
      [a, b],
      [a, b.slice(1)],
      [`x1 ${a}`, `x2 ${b}`],
      [a, ''],
      [`${a}\t${b}`, ''],
    ]);
    const source = { a: pair[0].toWellFormed(), b: pair[1].toWellFormed(), options: pick(OPTIONS) };
    const early = outcome(first, source);
    if (early.kind === 'needs-full-core') continue;
    read += 1;
    assert.deepEqual(early, outcome(full, source), JSON.stringify(source));
  }
  assert.ok(read > 3000, `the first core read only ${read}`);
  const phrase = { a: 'It’s eleven, plus two.', b: 'It’s twelve, plus one.', options: {} };
  assert.equal(outcome(first, phrase).n, 18);
});
