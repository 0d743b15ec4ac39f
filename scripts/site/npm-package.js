// Packs the last build's core, with the files of npm/, into a tarball in build/.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { copy, remove } from '../setup/files.js';
import { npm } from '../setup/npm.js';
import { root, setting } from '../setup/shell.js';

/** A member whose name starts with an underscore serves the page alone. This takes its comment too. */
const INTERNAL_MEMBER = /^( {4}\/\*\*\n( {5}\*( .*)?\n)* {5}\*\/\n)? {4}_\w+\(.*\n/gm;

/** Returns the tarball's path. */
export function packCore() {
  const folder = join(root, 'build/package');
  const read = (/** @type {string} */ path) => readFileSync(join(root, path), 'utf8');
  remove(folder);
  copy(join(root, 'npm'), folder);
  for (const path of [
    'LICENSE',
    ...['maxduo.js', 'maxduo_bg.wasm', 'licences.txt'].map((name) => `build/core/${name}`),
  ]) {
    copy(join(root, path), join(folder, path.replace('build/core/', '')));
  }
  writeFileSync(join(folder, 'maxduo.d.ts'), read('build/core/maxduo.d.ts').replace(INTERNAL_MEMBER, ''));
  const wasm = readFileSync(join(folder, 'maxduo_bg.wasm'), 'base64');
  writeFileSync(join(folder, 'wasm-data.js'), `export default 'data:application/wasm;base64,${wasm}';\n`);
  const version = setting('Cargo.toml', /^version = "(.+)"/m);
  const manifest = { ...JSON.parse(read('npm/package.json')), version };
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
  npm(['pack', '--silent', '--pack-destination', '..'], { cwd: folder });
  return join(root, `build/maxduo-${version}.tgz`);
}
