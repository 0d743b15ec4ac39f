// npm test runs the usual checks; `npm test -- biome types` runs the named ones.

import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { need } from '../scripts/setup/apt.js';
import { findFirefox, installChromium } from '../scripts/setup/browsers.js';
import { installPackages } from '../scripts/setup/npm.js';
import { installLinters } from '../scripts/setup/rust.js';
import { announce, Failure, main, root, run } from '../scripts/setup/shell.js';
import { trunkBuild } from '../scripts/setup/trunk.js';

/** @type {(...args: string[]) => void} */
const node = (...args) => run(process.execPath, args);
/** @type {(...args: string[]) => void} */
const nodeTest = (...args) => node('--test', '--test-reporter=spec', ...args);
/** @type {(folder: string) => string[]} */
const testsIn = (folder) =>
  readdirSync(join(root, folder)).flatMap((name) => (name.endsWith('.test.js') ? `${folder}/${name}` : []));

/** @type {Record<string, () => unknown>} */
const USUAL = {
  build: () => trunkBuild({ release: true }),
  rustfmt() {
    installLinters();
    run('cargo', ['fmt', '--check']);
  },
  clippy() {
    installLinters();
    run('cargo', ['clippy', '--locked', '--all-targets', '--all-features', '--', '-D', 'warnings']);
  },
  rust: () => run('cargo', ['test', '--locked', '--no-fail-fast']),
  biome: () => node('node_modules/@biomejs/biome/bin/biome', 'check', '--error-on-warnings', '.'),
  types: () => node('node_modules/typescript/bin/tsc'),
  node: () => nodeTest(`--test-concurrency=${availableParallelism()}`, ...testsIn('tests/node')),
  async browser() {
    await installChromium();
    node('node_modules/@playwright/test/cli.js', 'test');
  },
  async trunk() {
    await installChromium();
    nodeTest('tests/browser/trunk.js');
  },
};

/** @type {Record<string, () => unknown>} These need large tools or much time. */
const ON_REQUEST = {
  async exports() {
    need(['dot', 'graphchk', 'inkscape'], 'graphviz metis inkscape');
    const latex = 'texlive-latex-recommended texlive-pictures texlive-luatex lmodern fonts-dejavu-core';
    need(['pdflatex', 'lualatex', 'pdftotext'], `${latex} poppler-utils`);
    run('cargo', ['build', '--locked']);
    nodeTest(...testsIn('tests/consumers'));
    node('tests/consumers/latex.js');
  },
  firefox() {
    if (!findFirefox()) need(['firefox-esr'], 'firefox-esr');
    nodeTest('tests/browser/firefox.js');
  },
  webkit() {
    need(['WebKitWebDriver', 'Xvfb', 'scrot'], 'webkit2gtk-driver xvfb scrot');
    nodeTest('tests/browser/webkit.js');
  },
  async packages() {
    await installChromium();
    nodeTest('--test-concurrency=1', ...testsIn('tests/packages'));
  },
};

await main(async () => {
  const checks = { ...USUAL, ...ON_REQUEST };
  const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(USUAL);
  const unknown = names.find((name) => !Object.hasOwn(checks, name));
  if (unknown) throw new Failure(`There is no check "${unknown}". Try: ${Object.keys(checks).join(', ')}.`);
  installPackages();
  const failed = [];
  for (const name of names) {
    announce(name);
    try {
      await checks[name]();
    } catch (error) {
      // After a failed build the other checks would only test a stale one.
      if (!(error instanceof Failure) || name === 'build') throw error;
      console.error(error.message);
      failed.push(name);
    }
  }
  if (failed.length > 0) throw new Failure(`Failed: ${failed.join(', ')}`);
  console.log(`\nPassed: ${names.join(', ')}`);
});
