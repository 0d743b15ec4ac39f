// Setting up, on made-up machines: PATH holds only shell scripts that stand in for the real programs.

import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { scratch } from './scratch.js';

const RUSTC = 'echo "$HOME/target"';
const DPKG = '[ -e "$HOME/debian" ] && echo "Status: install ok installed"';
const APT = 'echo "apt-get $*" >> "$HOME/log"; : > "$HOME/debian"';
const rustup = (then) => `echo "rustup $*" >> "$HOME/log"; ${then}`;

function onMachine(t, { programs, uid = 1000 }, call) {
  const { folder, evaluate } = scratch(t);
  mkdirSync(join(folder, 'bin'));
  writeFileSync(join(folder, 'log'), '');
  for (const [name, body] of Object.entries(programs)) {
    writeFileSync(join(folder, 'bin', name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  }
  const code = `
    import { cargoTool } from './scripts/setup/cache.js';
    import { wasmToolchain } from './scripts/setup/rust.js';
    import { main } from './scripts/setup/shell.js';
    process.getuid = () => ${uid};
    await main(() => console.log(JSON.stringify(${call})));`;
  const env = { PATH: join(folder, 'bin'), HOME: folder, XDG_CACHE_HOME: join(folder, 'cache') };
  const { status, stdout, stderr } = evaluate(code, env);
  const value = status === 0 ? JSON.parse(stdout.trim().split('\n').at(-1)) : undefined;
  return { folder, status, value, stderr, log: readFileSync(join(folder, 'log'), 'utf8') };
}

describe('setting up', { skip: process.platform === 'win32' }, () => {
  test('a Rust that has the target is used as it is', (t) => {
    const programs = { rustc: 'echo "$HOME"', rustup: rustup(''), 'apt-get': APT };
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

  test('a tool is built into the cache unless its exact version is there already', (t) => {
    const call = "cargoTool({ program: 'tool', crate: 'tool-cli', version: '1.2.3', locked: true })";
    const cargo = 'echo "cargo $*" >> "$HOME/log"';
    const other = onMachine(t, { programs: { cargo, tool: 'echo tool 1.2.30' } }, call);
    const home = join(other.folder, 'cache/maxduo/tool-1.2.3');
    assert.ok(other.log.startsWith(`cargo install tool-cli --version 1.2.3 --root ${home} `), other.log);
    assert.equal(other.value, join(home, 'bin'));
    assert.equal(onMachine(t, { programs: { cargo, tool: 'echo tool 1.2.3' } }, call).log, '');
  });
});
