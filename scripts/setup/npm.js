import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { digest, readStamp } from './digest.js';
import { announce, root, run } from './shell.js';

/**
 * Runs the npm that started this script, which needs no shell on Windows.
 * @param {string[]} args
 * @param {import('./shell.js').Options} [options]
 */
export function npm(args, options) {
  const script = process.env.npm_execpath;
  if (script?.endsWith('npm-cli.js')) run(process.execPath, [script, ...args], options);
  else run('npm', args, options);
}

/** Makes node_modules match package-lock.json. */
export function installPackages() {
  const stamp = join(root, 'node_modules/.maxduo-stamp');
  const wanted = digest(['package-lock.json']);
  if (readStamp(stamp) === wanted) return;
  announce('Installing npm packages');
  npm(['ci', '--include=dev', '--ignore-scripts', '--prefer-offline']);
  writeFileSync(stamp, wanted);
}
