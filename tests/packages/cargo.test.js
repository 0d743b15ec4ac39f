import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { copy } from '../../scripts/setup/files.js';
import { root } from '../../scripts/setup/shell.js';
import { outside } from './outside.js';

const { folder, run } = outside();
const env = { ...process.env, CARGO_TARGET_DIR: join(folder, 'target'), CARGO_PROFILE_DEV_OPT_LEVEL: '0' };
const cargo = (args, options) => run('cargo', args, { env, ...options });
const unpacked = join(folder, 'maxduo');

before(() => {
  cargo(['package', '--locked', '--allow-dirty', '--no-verify'], { cwd: root });
  const crate = readdirSync(join(folder, 'target/package')).find((name) => name.endsWith('.crate'));
  run('tar', ['xzf', join('target/package', crate)]);
  copy(join(folder, crate.replace(/\.crate$/, '')), unpacked);
});

function installAndSolve(name, source) {
  cargo(['install', '--locked', '--debug', '--root', name, ...source]);
  const json = run(join(folder, name, 'bin/maxduo'), ['solve', '--json'], {
    input: 'abcdefbcde\nfbcdeabcde',
  });
  assert.equal(JSON.parse(json).duos, 8);
}

test('the command installs from the packaged crate', () => {
  installAndSolve('from-crate', ['--path', unpacked]);
});

test('the command installs from a git URL', () => {
  run('git', ['clone', '--quiet', root, 'clone']);
  installAndSolve('from-git', ['--git', pathToFileURL(join(folder, 'clone')).href, 'maxduo']);
});

test("another crate runs the examples and the manual's code, without the command's dependencies", () => {
  cargo(['new', '--vcs', 'none', 'user']);
  const cwd = join(folder, 'user');
  cargo(['add', '--path', unpacked, '--no-default-features'], { cwd });
  assert.doesNotMatch(cargo(['tree'], { cwd }), /clap|wasm-bindgen/);
  copy(join(unpacked, 'examples'), join(cwd, 'examples'));
  for (const file of readdirSync(join(cwd, 'examples'))) {
    const printed = cargo(['run', '--example', file.replace(/\.rs$/, '')], { cwd });
    assert.match(printed, /^\d+ duos; the optimum is at most \d+$/m, file);
  }
  const [, code] = readFileSync(join(root, 'docs/library.md'), 'utf8').match(/```rust\n(.*?)```/s);
  writeFileSync(join(cwd, 'src/main.rs'), code);
  assert.match(cargo(['run'], { cwd }), /^8 duos in 2 blocks/);
});
