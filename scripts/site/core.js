// Takes the core that Trunk has compiled to build/core/, where JavaScript imports it as `#core`.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { copy, remove } from '../setup/files.js';
import { root, run, whenChanged } from '../setup/shell.js';
import { crateLicences } from './licences.js';

const WASM_OPT =
  '-O1 --enable-bulk-memory --enable-sign-ext --enable-simd --enable-nontrapping-float-to-int --strip-producers';

/**
 * @param {string} staging
 * @param {boolean} release
 */
export function collectCore(staging, release) {
  const wasm = join(staging, 'maxduo_bg.wasm');
  for (const name of ['maxduo.js', 'maxduo.d.ts']) copy(join(staging, name), join(root, 'build/core', name));
  copy(release ? optimized(wasm) : wasm, join(root, 'build/core/maxduo_bg.wasm'));
  for (const name of ['maxduo.js', 'maxduo.d.ts', 'maxduo_bg.wasm']) remove(join(staging, name));
  writeFileSync(join(root, 'build/core/licences.txt'), crateLicences());
}

/**
 * Uses npm's wasm-opt, so that Trunk need not download one. The result is kept for edits in www/.
 * @param {string} wasm
 */
function optimized(wasm) {
  const result = join(root, 'build/optimized.wasm');
  const args = ['node_modules/binaryen/bin/wasm-opt', ...WASM_OPT.split(' '), wasm, '-o', result];
  whenChanged([wasm], 'build/optimized.stamp', () => run(process.execPath, args));
  return result;
}
