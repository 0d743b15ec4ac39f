// Finds or builds Trunk and wasm-bindgen.

import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cache } from './cache.js';
import { copy, remove } from './files.js';
import { wasmToolchain } from './rust.js';
import { announce, atLeast, attempt, Failure, pathWith, root, run, setting, versionOf } from './shell.js';

const TRUNK = '0.21.14';

/** The quickest to compile, and quick enough to run. */
const PLAIN_CODE = {
  CARGO_PROFILE_DEV_DEBUG: 'false',
  CARGO_PROFILE_DEV_DEBUG_ASSERTIONS: 'false',
  CARGO_PROFILE_DEV_OVERFLOW_CHECKS: 'false',
  CARGO_PROFILE_DEV_PANIC: 'abort',
  CARGO_INCREMENTAL: '0',
  // Leaves out the AVX-512 code of Trunk's libdeflate, which GCC 16 refuses.
  CFLAGS: `${process.env.CFLAGS ?? ''} -DLIBDEFLATE_ASSEMBLER_DOES_NOT_SUPPORT_AVX512VNNI -DLIBDEFLATE_ASSEMBLER_DOES_NOT_SUPPORT_VPCLMULQDQ`,
};

/** @param {{release: boolean}} options */
export function trunkBuild({ release }) {
  run('trunk', release ? ['build', '--release'] : ['build'], { env: trunkEnvironment() });
}

/** Sets up whatever is missing, and gives an environment in which plain `trunk` downloads nothing. */
export function trunkEnvironment() {
  const toolchain = wasmToolchain();
  return {
    ...process.env,
    ...toolchain.env,
    PATH: pathWith([...toolchain.folders, ...wasmBindgen(), ...trunk()]),
    TRUNK_SKIP_VERSION_CHECK: 'true',
    // Trunk accepts only "true" and "false" here, where the convention is any value.
    NO_COLOR: process.env.NO_COLOR ? 'true' : undefined,
  };
}

/** Returns the folders to put on PATH. */
export function trunk() {
  const oldest = setting('Trunk.toml', /^trunk-version = ">=(.+)"/m);
  const crate = ['trunk', '--version', TRUNK];
  // Its default features serve only to download.
  const ways = () => [[...crate, '--locked', '--no-default-features'], crate];
  return tool('trunk', TRUNK, (found) => atLeast(found, oldest), ways);
}

/** Its version must equal the crate's. Returns the folders to put on PATH. */
export function wasmBindgen() {
  const version = setting('Cargo.lock', /name = "wasm-bindgen"\s+version = "(.+)"/);
  const ways = (/** @type {string} */ home) => {
    mkdirSync(join(home, 'src'), { recursive: true });
    copy(join(root, 'scripts/setup/wasm-bindgen.rs'), join(home, 'src/main.rs'));
    const manifest = `package = { name = "wasm-bindgen", version = "${version}", edition = "2024" }
      dependencies = { wasm-bindgen-cli-support = "=${version}" }
      workspace = {}`;
    writeFileSync(join(home, 'Cargo.toml'), manifest);
    return [
      ['--path', home],
      ['wasm-bindgen-cli', '--version', version],
    ];
  };
  return tool('wasm-bindgen', version, (found) => found === version, ways);
}

/**
 * Takes a program from PATH or the cache, or else builds it into the cache.
 * @param {string} program
 * @param {string} version
 * @param {(version: string) => boolean} suits
 * @param {(home: string) => string[][]} ways arguments of `cargo install`, to be tried in turn
 */
function tool(program, version, suits, ways) {
  if (suits(versionOf(program))) return [];
  const home = join(cache, `${program}-${version}`);
  if (suits(versionOf(join(home, 'bin', program)))) return [join(home, 'bin')];

  announce(`Building ${program} ${version} into ${home} (once, for all clones)`);
  const scratch = join(home, 'target');
  const common = ['--debug', '--force', '--root', home, '--target-dir', scratch];
  const env = { ...process.env, ...PLAIN_CODE };
  if (!ways(home).some((way) => attempt('cargo', ['install', ...way, ...common], { env }))) {
    throw new Failure(
      `${program} did not compile; Cargo's reason is above. Put a ready-made ${program} ${version} on PATH, ` +
        "from your system's packages or its project's releases, and run this again.",
    );
  }
  // After a failure or Ctrl-C it stays, and the next try goes on from there.
  remove(scratch);
  return [join(home, 'bin')];
}
