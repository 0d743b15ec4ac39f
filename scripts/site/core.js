// Compiles the crate with Trunk: all of it to build/core/, and what the page needs in order to open
// to build/first-core/.

import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cargoTool } from '../setup/cache.js';
import { digest, readStamp } from '../setup/digest.js';
import { TARGET, wasmToolchain } from '../setup/rust.js';
import { announce, Failure, pathWith, root, run } from '../setup/shell.js';
import { crateLicences } from './licences.js';

const TRUNK = { program: 'trunk', crate: 'trunk', version: '0.21.14', locked: true };
const SETTINGS = ['Cargo.toml', 'Cargo.lock', 'Trunk.toml', 'scripts/site/core.html', 'scripts/site/core.js'];

/**
 * Does nothing if the sources are unchanged. A quick build uses Cargo's dev profile and no wasm-opt,
 * and makes no first core.
 * @param {{quick?: boolean}} [options]
 */
export function buildCore({ quick = false } = {}) {
  const stamp = join(root, 'build/core/stamp');
  const sources = digest([...SETTINGS, ...librarySources()]);
  const wanted = quick ? `${sources} quick` : sources;
  if ([sources, wanted].includes(readStamp(stamp) ?? '')) return;

  const toolchain = wasmToolchain();
  const tools = [cargoTool(TRUNK), cargoTool(wasmBindgen()), join(root, 'node_modules/.bin')];
  const env = {
    ...process.env,
    ...toolchain.env,
    PATH: pathWith([...toolchain.folders, ...tools]),
    // A folder of its own, since this may be another compiler than the native build's.
    CARGO_TARGET_DIR: join(root, 'target/wasm'),
    // Trunk accepts only "true" and "false" here, where the convention is any value.
    NO_COLOR: process.env.NO_COLOR ? 'true' : undefined,
  };
  announce(`Compiling the core to wasm${quick ? ' (quick)' : ''}`);
  // Trunk's `cargo metadata` needs every platform's crates; the standard library has its own for wasm.
  for (const target of [[], ['--target', TARGET]]) run('cargo', ['fetch', '--locked', ...target], { env });
  // Offline, Trunk takes its helpers from PATH and never downloads a binary.
  const trunk = ['build', '--offline', '--skip-version-check'];
  for (const stale of [stamp, join(root, 'build/first-core')])
    rmSync(stale, { recursive: true, force: true });
  run('trunk', quick ? trunk : [...trunk, '--release'], { env });
  if (!quick) run('trunk', [...trunk, '--release', '--features=wasm', '--dist=build/first-core'], { env });
  writeFileSync(join(root, 'build/core/licences.txt'), crateLicences(env));
  writeFileSync(stamp, wanted);
}

function librarySources() {
  const files = readdirSync(join(root, 'src'), { recursive: true, encoding: 'utf8' });
  return files.filter((file) => /\.\w+$/.test(file) && !/^bin[\\/]/.test(file)).map((file) => `src/${file}`);
}

/** The command's version must equal the crate's. */
function wasmBindgen() {
  const lock = readFileSync(join(root, 'Cargo.lock'), 'utf8');
  const version = lock.match(/name = "wasm-bindgen"\s+version = "(.+)"/)?.[1];
  if (!version) throw new Failure('Cargo.lock names no version of wasm-bindgen.');
  return { program: 'wasm-bindgen', crate: 'wasm-bindgen-cli', version, locked: false };
}
