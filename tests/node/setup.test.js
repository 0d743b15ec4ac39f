// Setting up, on made-up machines: PATH holds only shell scripts that stand in for the real programs.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { root, setting } from '../../scripts/setup/shell.js';
import { scratch } from './scratch.js';

const rustc = (libraries, version = '1.95.0') =>
  `if [ "$1" = --version ]; then echo "rustc ${version} (a 2026-01-01)"; else echo "${libraries}"; fi`;
const RUSTC = rustc('$HOME/target');
const DPKG = '[ -e "$HOME/debian" ] && echo "Status: install ok installed"';
const APT = 'echo "apt-get $*" >> "$HOME/log"; : > "$HOME/debian"';
const rustup = (then) => `echo "rustup $*" >> "$HOME/log"; ${then}`;

function onMachine(t, { programs, uid = 1000, node = process.versions.node }, call) {
  const { folder, evaluate } = scratch(t, ['Cargo.toml', 'Cargo.lock', 'Trunk.toml']);
  mkdirSync(join(folder, 'bin'));
  writeFileSync(join(folder, 'log'), '');
  for (const [name, body] of Object.entries({ cc: '', ...programs })) {
    writeFileSync(join(folder, 'bin', name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  }
  const code = `
    import { trunk, trunkEnvironment, wasmBindgen } from './scripts/setup/trunk.js';
    import { wasmToolchain } from './scripts/setup/rust.js';
    import { main } from './scripts/setup/shell.js';
    Object.defineProperty(process.versions, 'node', { value: '${node}' });
    process.getuid = () => ${uid};
    await main(() => console.log(JSON.stringify(${call})));`;
  const env = { PATH: join(folder, 'bin'), HOME: folder, XDG_CACHE_HOME: join(folder, 'cache') };
  const { status, stdout, stderr } = evaluate(code, env);
  const value = status === 0 ? JSON.parse(stdout.trim().split('\n').at(-1)) : undefined;
  return { folder, status, value, stderr, log: readFileSync(join(folder, 'log'), 'utf8') };
}

describe('setting up', { skip: process.platform === 'win32' }, () => {
  test('a Rust that has the target is used as it is', (t) => {
    const programs = { rustc: rustc('$HOME'), rustup: rustup(''), 'apt-get': APT };
    const { value, log } = onMachine(t, { programs, uid: 0 }, 'wasmToolchain()');
    assert.deepEqual([value, log], [{ folders: [], env: {} }, '']);
  });

  test('rustup adds the target', (t) => {
    const programs = { rustc: RUSTC, rustup: rustup(': > "$HOME/target"'), 'apt-get': APT };
    const { value, log } = onMachine(t, { programs, uid: 0 }, 'wasmToolchain()');
    assert.deepEqual([value, log], [{ folders: [], env: {} }, 'rustup target add wasm32-unknown-unknown\n']);
  });

  const offline = { rustc: RUSTC, rustup: rustup('exit 1'), 'apt-get': APT, 'dpkg-query': DPKG };

  test("where rustup fails, root gets Debian's Rust, once", (t) => {
    const { value, log } = onMachine(
      t,
      { programs: offline, uid: 0 },
      '[wasmToolchain(), wasmToolchain()][1]',
    );
    assert.match(log, /^rustup .*\napt-get update\napt-get .* install .* rust-web-src .*\n$/);
    assert.equal(value.env.CARGO_UNSTABLE_BUILD_STD, 'std,panic_abort');
  });

  test('anyone else gets one message', (t) => {
    const { status, stderr, log } = onMachine(t, { programs: offline }, 'wasmToolchain()');
    assert.equal(status, 1);
    assert.match(stderr, /^\n.*rustup target add.*\n.*sudo apt-get install .*\n$/);
    assert.doesNotMatch(log, /apt-get/);
  });

  const cargo = (then = '') => `echo "cargo $*" >> "$HOME/log"; ${then}`;

  test('an old Rust and a missing C compiler are named together, before anything is installed', (t) => {
    const programs = {
      rustc: rustc('$HOME/target', '1.9.0'),
      cc: 'exit 127',
      rustup: rustup(''),
      cargo: cargo(),
    };
    const { status, stderr, log } = onMachine(t, { programs }, 'trunkEnvironment()');
    assert.match(stderr, /^\n.*needs Rust 1\.\d+ .* this is 1\.9\.0.*rustup update\n.*C compiler.*\n$/);
    assert.deepEqual([status, log], [1, '']);
  });

  test('an old Node is named', (t) => {
    const { stderr } = onMachine(t, { programs: {}, node: '20.9.0' }, 'trunkEnvironment()');
    assert.match(stderr, /needs Node 20\.11 or later, and this is 20\.9\.0/);
  });

  test('any recent Trunk on PATH is used, and otherwise one is built into the cache', (t) => {
    const withTrunk = (version) =>
      onMachine(t, { programs: { cargo: cargo(), trunk: `echo trunk ${version}` } }, 'trunk()');
    for (const version of ['0.21.4', '0.22.1', '0.100.0']) assert.equal(withTrunk(version).log, '');
    const { folder, log, value } = withTrunk('0.20.3');
    assert.match(log, /^cargo install trunk .*--locked --no-default-features .*\n$/);
    assert.ok(value[0].startsWith(join(folder, 'cache/maxduo/trunk-')));
  });

  test('wasm-bindgen on PATH is used only at the version of the crate', (t) => {
    const wanted = setting('Cargo.toml', /^wasm-bindgen = .*"=([\d.]+)"/m);
    const logWith = (version) =>
      onMachine(
        t,
        { programs: { cargo: cargo(), 'wasm-bindgen': `echo wasm-bindgen ${version}` } },
        'wasmBindgen()',
      ).log;
    assert.equal(logWith(wanted), '');
    assert.match(logWith(`${wanted}0`), /^cargo install --path /);
  });

  test('if Trunk does not compile with its lock file, it is tried without, and then there is advice', (t) => {
    const locked = onMachine(
      t,
      { programs: { cargo: cargo('case "$*" in *--locked*) exit 1;; esac') } },
      'trunk()',
    );
    assert.deepEqual([locked.status, locked.log.match(/install trunk/g).length], [0, 2]);
    const { status, stderr } = onMachine(t, { programs: { cargo: cargo('exit 1') } }, 'trunk()');
    assert.equal(status, 1);
    assert.match(stderr, /ready-made trunk .* on PATH/);
  });
});

test('a clone that asks for Windows line ends still gets LF', {
  skip: !existsSync(join(root, '.git')),
}, () => {
  const args = ['-c', 'core.autocrlf=true', 'cat-file', '--filters', 'HEAD:www/main.js'];
  assert.doesNotMatch(execFileSync('git', args, { cwd: root, encoding: 'utf8' }), /\r/);
});
