// Finds or installs a Rust that can compile to wasm: one with the target, or else Debian's, which
// has the source of the standard library and builds the target's copy from that.

import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { aptInstall } from './apt.js';
import { remove } from './files.js';
import { announce, atLeast, attempt, Failure, output, root, setting, versionOf, which } from './shell.js';

const TARGET = 'wasm32-unknown-unknown';
const DEBIAN_PACKAGES = ['rustc-web', 'cargo-web', 'rust-web-src', 'lld-22'];

/** @typedef {{folders: string[], env: Record<string, string>}} Toolchain what to add to PATH and the environment */

/** @returns {Toolchain} */
export function wasmToolchain() {
  checkCompilers();
  if (hasTarget()) return { folders: [], env: {} };
  if (!hasDebianRust()) {
    if (rustup(['target', 'add', TARGET]) && hasTarget()) return { folders: [], env: {} };
    aptInstall(
      DEBIAN_PACKAGES,
      `maxduo needs Rust with the wasm target. Install rustup, then run: rustup target add ${TARGET}`,
    );
  }
  return debianToolchain();
}

/** Names all that only the user can mend, before any time is spent. */
function checkCompilers() {
  const faults = [];
  const [found, oldest] = [versionOf('rustc'), setting('Cargo.toml', /^rust-version = "(.+)"/m)];
  if (found && !atLeast(found, oldest)) {
    const advice = which('rustup') ? 'Run: rustup update' : 'Install it with rustup: https://rustup.rs';
    faults.push(`maxduo needs Rust ${oldest} or later, and this is ${found}. ${advice}`);
  }
  // On Windows Rust finds Visual Studio's by itself. Without any Rust, Debian's would bring one.
  if (found && process.platform !== 'win32' && output('cc', ['--version']) === undefined) {
    const mac = process.platform === 'darwin';
    const advice = mac ? 'Run: xcode-select --install' : 'Install gcc; on Debian, build-essential.';
    faults.push(`Rust needs a C compiler, and \`cc\` does not run. ${advice}`);
  }
  if (faults.length > 0) throw new Failure(faults.join('\n'));
}

/** Makes sure of rustfmt and clippy. */
export function installLinters() {
  const present = () => ['fmt', 'clippy'].every((tool) => output('cargo', [tool, '--version']));
  if (present() || (rustup(['component', 'add', 'rustfmt', 'clippy']) && present())) return;
  aptInstall(
    ['rustfmt-web', 'rust-web-clippy'],
    'The checks need rustfmt and clippy: rustup component add rustfmt clippy',
  );
}

/** @param {string[]} args */
function rustup(args) {
  if (!which('rustup')) return false;
  announce(`rustup ${args.join(' ')}`);
  return attempt('rustup', args, { timeout: 300_000 });
}

function hasTarget() {
  const libraries = output('rustc', ['--print', 'target-libdir', '--target', TARGET]);
  return libraries !== undefined && existsSync(libraries);
}

function hasDebianRust() {
  const status = (/** @type {string} */ name) => output('dpkg-query', ['--status', name]);
  return DEBIAN_PACKAGES.every((name) => /^Status: .* installed$/m.test(status(name) ?? ''));
}

/** @returns {Toolchain} */
function debianToolchain() {
  // rustup's cargo and rustc come earlier on PATH; a folder of links puts only these two before them.
  const links = join(root, 'build/debian-rust');
  remove(links);
  mkdirSync(links, { recursive: true });
  const files = output('dpkg-query', ['--listfiles', 'cargo-web', 'rustc-web'])?.split('\n') ?? [];
  for (const file of files.filter((path) => /^\/usr\/bin\/(cargo|rustc)$/.test(path))) {
    symlinkSync(file, join(links, basename(file)));
  }
  const env = {
    RUSTC_BOOTSTRAP: '1',
    CARGO_UNSTABLE_BUILD_STD: 'std,panic_abort',
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: 'wasm-ld-22',
    // Apart from the native build, which has another compiler.
    CARGO_TARGET_DIR: join(root, 'target/debian'),
  };
  return { folders: [links], env };
}
