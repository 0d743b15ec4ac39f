// Tools built from crates. They live in the user's cache, by version, so that every clone shares them.

import { homedir } from 'node:os';
import { join } from 'node:path';
import { announce, output, run } from './shell.js';

export const cache = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'maxduo');

/**
 * Installs a program unless that version is in the cache or on PATH. Returns the folder to put on PATH.
 * @param {{program: string, crate: string, version: string, locked: boolean}} tool
 */
export function cargoTool({ program, crate, version, locked }) {
  const home = join(cache, `${program}-${version}`);
  const fits = (/** @type {string} */ path) => output(path, ['--version'])?.split(' ')[1] === version;
  if (!fits(join(home, 'bin', program)) && !fits(program)) {
    announce(`Building ${program} ${version} into ${home} (once; it takes a few minutes)`);
    const flags = ['--debug', '--force', ...(locked ? ['--locked'] : [])];
    // Unoptimized and without debug information is the quickest to build, and quick enough to run.
    const env = { ...process.env, CARGO_PROFILE_DEV_DEBUG: 'false' };
    run('cargo', ['install', crate, '--version', version, '--root', home, ...flags], { env });
  }
  return join(home, 'bin');
}
