// Installs, builds and calls the solvers that are compared. Each call is a process of its own.

import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { cache } from '../scripts/setup/cache.js';
import { installPackages } from '../scripts/setup/npm.js';
import { announce, Failure, output, root, run } from '../scripts/setup/shell.js';
import { trunkBuild } from '../scripts/setup/trunk.js';

export const VERSIONS = { highspy: '1.16.1', chszlablib: '0.5.27', highs: '1.15.4' };
const SCRATCH = join(root, 'target/bench-files');

/**
 * `duos` is missing if a proof ran out of time; then it would have taken more than `seconds`.
 * @typedef {{duos?: number, seconds: number}} Result
 * @typedef {{n: number, duos: number, bound: number, seconds: number, first: number, bytes: number | null}} OurResult
 */

/** @type {<T>(make: () => T) => () => T} */
function once(make) {
  /** @type {ReturnType<typeof make> | undefined} */
  let made;
  return () => (made ??= make());
}

const programs = once(() => {
  announce('Building the command and the timer');
  const args = ['build', '--release', '--locked', '--bin=maxduo', '--bench=native'];
  const messages = output('cargo', [...args, '--message-format=json-render-diagnostics'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  if (!messages) throw new Failure(`Failed: cargo ${args.join(' ')}`);
  const built = messages.split('\n').map((line) => JSON.parse(line));
  return Object.fromEntries(built.filter((m) => m.executable).map((m) => [m.target.name, m.executable]));
});

const python = once(() => {
  const home = join(cache, `highspy-${VERSIONS.highspy}-chszlablib-${VERSIONS.chszlablib}`);
  const program = join(home, 'bin/python');
  if (output(program, ['-c', 'import highspy, chszlablib']) === undefined) {
    announce(`Installing HiGHS and KaMIS into ${home}`);
    run('python3', ['-m', 'venv', home]);
    const packages = [`highspy==${VERSIONS.highspy}`, `chszlablib==${VERSIONS.chszlablib}`];
    run(program, ['-m', 'pip', 'install', '--quiet', ...packages]);
  }
  return program;
});

const wasmHighs = once(() => {
  const home = join(cache, `highs-${VERSIONS.highs}`);
  const module = join(home, 'node_modules/highs/build/highs.js');
  if (!existsSync(module)) {
    announce(`Installing HiGHS for wasm into ${home}`);
    run('npm', ['install', '--prefix', home, '--no-audit', '--no-fund', `highs@${VERSIONS.highs}`]);
  }
  return module;
});

const core = once(() => {
  installPackages();
  trunkBuild({ release: true });
  return true;
});

/**
 * The JSON on the last line that a program prints; nothing if its CPU timer ended it.
 * @type {(program: string, args: string[]) => any}
 */
function ask(program, args) {
  const { status, signal, stdout, stderr } = spawnSync(program, args, { cwd: root, encoding: 'utf8' });
  if (signal === 'SIGPROF') return undefined;
  if (status !== 0) throw new Failure(`Failed: ${program} ${args.join(' ')}\n${stderr}`);
  return JSON.parse(stdout.trim().split('\n').at(-1) ?? '');
}

/**
 * Saves what the command prints, and returns the file.
 * @type {(name: string, args: string[]) => string}
 */
function saved(name, args) {
  const text = output(programs().maxduo, args);
  if (text === undefined) throw new Failure(`Failed: maxduo ${args.join(' ')}`);
  mkdirSync(SCRATCH, { recursive: true });
  writeFileSync(join(SCRATCH, name), `${text}\n`);
  return join(SCRATCH, name);
}

/** @type {(family: string, n: number, seed: number) => string} */
export const generated = (family, n, seed) =>
  saved(`${family}-${n} seed ${seed}.txt`, ['generate', family, `${n}`, `--seed=${seed}`]);

/** @param {string} file */
const graphOf = (file) => saved(`${basename(file)}.dimacs`, ['export', 'dimacs', file]);

/** @type {(file: string, method: string, seconds?: number) => OurResult} */
export const ours = (file, method, seconds = 600) => ask(programs().native, [file, method, `${seconds}`]);

/** @type {(solver: 'highs' | 'branch-reduce' | 'online-mis', file: string, seconds: number) => Result} */
export const peer = (solver, file, seconds) =>
  ask(python(), ['benches/peers.py', solver, graphOf(file), `${seconds}`]) ?? { seconds };

/** Without the baseline compiler, no time goes to compiling again while a solver is timed. */
const WASM = ['--no-liftoff', 'benches/wasm.js'];

/** @type {(file: string) => Result} */
export function oursInWasm(file) {
  core();
  return ask(process.execPath, [...WASM, 'ours', file]);
}

/** @type {(file: string, seconds: number) => Result} */
export const highsInWasm = (file, seconds) =>
  ask(process.execPath, [...WASM, 'highs', graphOf(file), `${seconds}`, wasmHighs()]);
