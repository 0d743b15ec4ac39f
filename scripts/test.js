// npm test runs every check; `npm test -- biome types` runs the named ones.

import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { installChromium } from './setup/browsers.js';
import { installPackages } from './setup/npm.js';
import { installLinters } from './setup/rust.js';
import { announce, Failure, main, root, run } from './setup/shell.js';
import { buildSite } from './site/build.js';

/** @param {string[]} args */
const node = (...args) => run(process.execPath, args);

/** @type {Record<string, () => unknown>} */
const CHECKS = {
  build: () => buildSite(),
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
  node() {
    const files = readdirSync(join(root, 'tests/node')).filter((name) => name.endsWith('.test.js'));
    node('--test', '--test-reporter=spec', ...files.map((name) => `tests/node/${name}`));
  },
  async browser() {
    await installChromium();
    node('node_modules/@playwright/test/cli.js', 'test');
  },
};

await main(async () => {
  const all = Object.keys(CHECKS);
  const names = process.argv.length > 2 ? process.argv.slice(2) : all;
  const unknown = names.find((name) => !all.includes(name));
  if (unknown) throw new Failure(`There is no check "${unknown}". The checks are: ${all.join(', ')}.`);
  installPackages();
  const failed = [];
  for (const name of names) {
    announce(name);
    try {
      await CHECKS[name]();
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
