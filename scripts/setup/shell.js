// Running other programs. Everything under setup/ works before node_modules exists.

import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { remove } from './files.js';

export const root = resolve(fileURLToPath(import.meta.url), '../../..');

/** @typedef {import('node:child_process').SpawnSyncOptions} Options */

/** A failure whose message says all that the user needs, so no stack is printed. */
export class Failure extends Error {}

/**
 * Runs a script's work, and turns a Failure into a message and exit code 1.
 * @param {() => unknown} work
 */
export async function main(work) {
  try {
    const oldest = setting('package.json', /"node": ">=(.+)"/);
    if (!atLeast(process.versions.node, oldest)) {
      throw new Failure(`maxduo needs Node ${oldest} or later, and this is ${process.versions.node}.`);
    }
    await work();
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    console.error(`\n${error.message}`);
    process.exitCode = 1;
  }
}

/** @param {string} text */
export function announce(text) {
  console.log(`\n== ${text}`);
}

/**
 * Runs a program in the open, and tells whether it succeeded.
 * @param {string} program
 * @param {string[]} args
 * @param {Options} [options]
 */
export function attempt(program, args, options) {
  return spawnSync(program, args, { cwd: root, stdio: 'inherit', ...options }).status === 0;
}

/** @type {(program: string, args: string[], options?: Options) => void} */
export function run(program, args, options) {
  if (!attempt(program, args, options)) throw new Failure(`Failed: ${program} ${args.join(' ')}`);
}

/**
 * What a program prints, or undefined if it is missing or fails.
 * @param {string} program
 * @param {string[]} args
 * @param {Options} [options]
 */
export function output(program, args, options) {
  const { status, stdout } = spawnSync(program, args, { cwd: root, maxBuffer: 2 ** 28, ...options });
  return status === 0 ? String(stdout).trim() : undefined;
}

/**
 * The full path of the first of these programs that is on PATH.
 * @param {string[]} programs
 */
export function which(...programs) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const suffix = process.platform === 'win32' ? '.exe' : '';
  return programs.flatMap((name) => folders.map((folder) => join(folder, name + suffix))).find(existsSync);
}

/**
 * PATH, with these folders first.
 * @param {string[]} folders
 */
export function pathWith(folders) {
  return [...folders, process.env.PATH].join(delimiter);
}

/** @type {(program: string) => string} The number that it prints for --version; '' if it is missing. */
export const versionOf = (program) => output(program, ['--version'])?.match(/\d+\.[\d.]+/)?.[0] ?? '';

/** @type {(version: string, oldest: string) => boolean} */
export const atLeast = (version, oldest) => version.localeCompare(oldest, 'en', { numeric: true }) >= 0;

/** @type {(file: string, pattern: RegExp) => string} The pattern's group in a file of the checkout. */
export function setting(file, pattern) {
  const value = readFileSync(join(root, file), 'utf8').match(pattern)?.[1];
  if (!value) throw new Failure(`${file} has nothing like ${pattern}.`);
  return value;
}

/**
 * Does `work`, unless the file `stamp` shows that it was last done on the same `files`.
 * @type {(files: string[], stamp: string, work: () => void) => void}
 */
export function whenChanged(files, stamp, work) {
  const hash = createHash('sha256');
  for (const file of files.toSorted()) hash.update(`${file}\0`).update(readFileSync(resolve(root, file)));
  const [path, digest] = [join(root, stamp), hash.digest('hex')];
  if (existsSync(path) && readFileSync(path, 'utf8') === digest) return;
  remove(path);
  work();
  writeFileSync(path, digest);
}
