// The core comes in two sizes. The whole goes to build/core/. A release build also makes
// build/first-core/, which has only what the page needs in order to open.

import { cpSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathWith, root, run, whenChanged } from '../setup/shell.js';
import { trunk } from '../setup/trunk.js';
import { crateLicences } from './licences.js';

const FIRST = join(root, 'build/first-core');
const CONFIG = 'scripts/first-core';
const SETTINGS = ['Cargo.toml', 'Cargo.lock', `${CONFIG}/Trunk.toml`, `${CONFIG}/.cargo/config.toml`];
const WASM_OPT =
  '-O1 --enable-bulk-memory --enable-sign-ext --enable-simd --enable-nontrapping-float-to-int --strip-producers';

/**
 * Cargo keeps one build of the crate at a time. So the first core is made before the whole one, and only
 * when the Rust has changed: an edit in www/ then compiles nothing.
 * @param {boolean} release
 */
export function prepareFirstCore(release) {
  if (!release) return rmSync(FIRST, { recursive: true, force: true });
  const sources = readdirSync(join(root, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.\w+$/.test(file) && !/^bin[\\/]/.test(file))
    .map((file) => `src/${file}`);
  whenChanged([...SETTINGS, ...sources], 'build/first-core/stamp', () => {
    mkdirSync(FIRST, { recursive: true });
    const env = { ...process.env, PATH: pathWith(trunk()) };
    run('trunk', ['build', '--skip-version-check'], { cwd: join(root, CONFIG), env });
    optimize(join(FIRST, 'maxduo_bg.wasm'));
  });
}

/**
 * Moves what Trunk has compiled to build/core/.
 * @param {string} staging
 * @param {boolean} release
 */
export function collectCore(staging, release) {
  const wasm = join(staging, 'maxduo_bg.wasm');
  if (release) {
    const optimized = join(FIRST, 'whole.wasm');
    whenChanged([wasm], 'build/first-core/whole.stamp', () => optimize(wasm, optimized));
    cpSync(optimized, wasm);
  }
  mkdirSync(join(root, 'build/core'), { recursive: true });
  for (const name of ['maxduo.js', 'maxduo.d.ts', 'maxduo_bg.wasm']) {
    cpSync(join(staging, name), join(root, 'build/core', name));
    rmSync(join(staging, name));
  }
  writeFileSync(join(root, 'build/core/licences.txt'), crateLicences());
}

/** @type {(from: string, to?: string) => void} With npm's wasm-opt, so that Trunk need not download one. */
const optimize = (from, to = from) =>
  run(process.execPath, ['node_modules/binaryen/bin/wasm-opt', ...WASM_OPT.split(' '), from, '-o', to]);
