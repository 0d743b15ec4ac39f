import { announce, attempt, Failure, which } from './shell.js';

/**
 * Installs Debian packages as root. Anyone else, or any other system, gets `advice`.
 * @param {string[]} packages
 * @param {string} advice what is missing, and how to get it on any system
 */
export function aptInstall(packages, advice) {
  const install = ['install', '--yes', '--no-install-recommends', ...packages];
  if (process.getuid?.() === 0 && which('apt-get')) {
    announce(`Installing ${packages.join(', ')}`);
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
    // One unreachable source fails the update, though the others may have what is needed.
    attempt('apt-get', ['update'], { env });
    if (attempt('apt-get', ['-o', 'DPkg::Lock::Timeout=300', ...install], { env })) return;
  }
  throw new Failure(`${advice}\nOn Debian 12: sudo apt-get ${install.join(' ')}`);
}

/**
 * Makes sure of the programs that a check runs.
 * @param {string[]} programs
 * @param {string} packages Debian's, between spaces
 */
export function need(programs, packages) {
  const missing = programs.filter((program) => !which(program));
  if (missing.length > 0) aptInstall(packages.split(' '), `This check needs ${missing.join(', ')}.`);
}
