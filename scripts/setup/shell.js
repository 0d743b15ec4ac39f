// Running other programs. Everything under setup/ works before node_modules exists.

import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';

export const root = resolve(import.meta.dirname, '../..');

/** @typedef {import('node:child_process').SpawnSyncOptions} Options */

/** A failure whose message says all that the user needs, so no stack is printed. */
export class Failure extends Error {}

/**
 * Runs a script's work, and turns a Failure into a message and exit code 1.
 * @param {() => unknown} work
 */
export async function main(work) {
  try {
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
