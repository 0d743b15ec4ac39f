// Installs, builds and calls the solvers that are compared. Each call is a process of its own.

import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { cache } from '../scripts/setup/cache.js';
import { installPackages } from '../scripts/setup/npm.js';
import { announce, Failure, output, root, run } from '../scripts/setup/shell.js';
import { trunkBuild } from '../scripts/setup/trunk.js';

const PYPI = {
  highspy: '1.16.1',
  chszlablib: '0.5.27',
  pytoulbar2: '1.4.0.1',
  'sdpa-python': '0.2.3',
  cvxopt: '1.3.3',
};
const MODULES = ['highspy', 'chszlablib', 'pytoulbar2', 'sdpap', 'cvxopt'];
export const VERSIONS = { ...PYPI, highs: '1.15.4' };

/** The peers in peers.py, and whether each gets G rather than the strings. */
export const PEERS = {
  toulbar2: { label: 'toulbar2', takesG: false },
  'highs-compact': { label: 'HiGHS, compact', takesG: false },
  highs: { label: 'HiGHS on G', takesG: true },
  'branch-reduce': { label: 'KaMIS', takesG: true },
  'online-mis': { label: 'KaMIS OnlineMIS', takesG: true },
  sdpa: { label: 'SDPA', takesG: false },
  dsdp: { label: 'DSDP', takesG: false },
};
const SCRATCH = join(root, 'target/bench-files');

/**
 * `duos` is missing if a proof ran out of time; then it would have taken more than `seconds`.
 * @typedef {keyof typeof PEERS} Peer
 * @typedef {{duos?: number, seconds: number}} Result
 * @typedef {{n: number, duos: number, bound: number, seconds: number, bytes: number | null}} OurResult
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
  const home = join(cache, Object.entries(PYPI).flat().join('-'));
  const program = join(home, 'bin/python');
  if (output(program, ['-c', `import ${MODULES.join(', ')}`]) === undefined) {
    announce(`Installing HiGHS, KaMIS, toulbar2, SDPA and DSDP into ${home}`);
    run('python3', ['-m', 'venv', home]);
    const packages = Object.entries(PYPI).map((entry) => entry.join('=='));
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
 * Saves the text, and returns the file.
 * @type {(name: string, text: string) => string}
 */
export function written(name, text) {
  mkdirSync(SCRATCH, { recursive: true });
  writeFileSync(join(SCRATCH, name), `${text}\n`);
  return join(SCRATCH, name);
}

/**
 * Saves what the command prints, and returns the file.
 * @type {(name: string, args: string[]) => string}
 */
function saved(name, args) {
  const text = output(programs().maxduo, args);
  if (text === undefined) throw new Failure(`Failed: maxduo ${args.join(' ')}`);
  return written(name, text);
}

/** @type {(family: string, n: number, seed: number) => string} */
export const generated = (family, n, seed) =>
  saved(`${family}-${n} seed ${seed}.txt`, ['generate', family, `${n}`, `--seed=${seed}`]);

/** @type {(file: string, flags?: string[]) => string} */
const graphOf = (file, flags = []) => saved(`${basename(file)}.dimacs`, ['export', 'dimacs', file, ...flags]);

/**
 * `flags` say how to read the file, and `timer` is native.rs as another build made it.
 * @type {(file: string, method: string, options?: {seconds?: number, flags?: string[], timer?: string}) => OurResult}
 */
export const ours = (file, method, { seconds = 600, flags = [], timer = programs().native } = {}) =>
  ask(timer, [file, method, `${seconds}`, ...flags]);

/** @type {(solver: Peer, file: string, seconds: number, flags?: string[]) => Result} */
export function peer(solver, file, seconds, flags) {
  const input = PEERS[solver].takesG ? graphOf(file, flags) : file;
  return ask(python(), ['-B', 'benches/peers.py', solver, input, `${seconds}`]) ?? { seconds };
}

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
