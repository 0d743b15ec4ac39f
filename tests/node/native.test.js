// The wasm and native builds give the same answers, down to each letter's partner.

import './core.js';
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { generate, Problem } from '#core';
import { root } from '../../scripts/setup/shell.js';

const build = ['build', '--locked', '--bin=maxduo', '--message-format=json-render-diagnostics'];
const command = execFileSync('cargo', build, { cwd: root, encoding: 'utf8', maxBuffer: 2 ** 26 })
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line).executable)
  .find(Boolean);

const native = (args, input) => execFileSync(command, args, { input, encoding: 'utf8' });

// The knots and the DNA need branching, so one differing bit of a float would show in the matching.
const CASES = [
  ['knot', 300],
  ['mixed', 500],
  ['tangle', 2000],
  ['block-moves', 500],
  ['dna', 90, ['exact', 'approx', 'greedy']],
  // Large enough to fill the lanes, which are vector instructions in both builds.
  ['dna', 150, ['exact']],
];

for (const [family, n, methods = ['exact', 'approx', 'greedy', 'vector-rounding']] of CASES) {
  for (const method of methods) {
    test(`${method} agrees on ${family} ${n}`, () => {
      for (const seed of [1, 2, 3]) {
        const strings = native(['generate', family, `${n}`, `--seed=${seed}`]);
        const expected = JSON.parse(native(['solve', `--method=${method}`, '--json'], strings));
        const found = new Problem(generate(family, n, seed)).solve({ method });
        for (const key of ['duos', 'upper_bound', 'optimal', 'blocks', 'matching'])
          assert.deepEqual(found[key], expected[key], `${key} for seed ${seed}`);
        assert.ok(found.optimal || method !== 'exact');
      }
    });
  }
}
