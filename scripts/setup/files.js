// Copying and removing files. In some releases of Node 22 and 24, `cpSync` and `rmSync` fail on
// Windows paths with letters beyond ASCII, so these use only the calls for single files.

import { copyFileSync, lstatSync, mkdirSync, readdirSync, rmdirSync, statSync, unlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** @type {(from: string, to: string) => void} Copies a file, or a folder with all that it holds. */
export function copy(from, to) {
  if (statSync(from).isDirectory()) {
    for (const name of readdirSync(from)) copy(join(from, name), join(to, name));
  } else {
    mkdirSync(dirname(to), { recursive: true });
    copyFileSync(from, to);
  }
}

/** @type {(path: string) => void} Removes a file, a link or a whole folder, if it is there. */
export function remove(path) {
  const found = lstatSync(path, { throwIfNoEntry: false });
  if (found?.isDirectory()) {
    for (const name of readdirSync(path)) remove(join(path, name));
    rmdirSync(path);
  } else if (found) unlinkSync(path);
}
