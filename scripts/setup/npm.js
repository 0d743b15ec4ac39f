import { announce, run, whenChanged } from './shell.js';

/**
 * Runs the npm that started this script, or else the one on PATH, which on Windows needs a shell.
 * @param {string[]} args
 * @param {import('./shell.js').Options} [options]
 */
export function npm(args, options) {
  const script = process.env.npm_execpath;
  if (script?.endsWith('npm-cli.js')) run(process.execPath, [script, ...args], options);
  else run('npm', args, { shell: process.platform === 'win32', ...options });
}

/** Makes node_modules match package-lock.json. */
export function installPackages() {
  whenChanged(['package-lock.json'], 'node_modules/.maxduo-stamp', () => {
    announce('Installing npm packages');
    npm(['ci', '--include=dev', '--ignore-scripts', '--prefer-offline']);
  });
}
