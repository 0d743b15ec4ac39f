// npm run check:exports, check:firefox and check:packages: the checks that need large tools or much time.

import { aptInstall } from './setup/apt.js';
import { findFirefox, installChromium } from './setup/browsers.js';
import { Failure, main, run, which } from './setup/shell.js';
import { buildSite } from './site/build.js';

const LATEX = [
  'texlive-latex-recommended',
  'texlive-pictures',
  'texlive-luatex',
  'lmodern',
  'fonts-dejavu-core',
  'poppler-utils',
];

/** @param {string[]} files */
const nodeTest = (...files) =>
  run(process.execPath, ['--test', '--test-reporter=spec', '--test-concurrency=1', ...files]);

/** @type {Record<string, () => Promise<void>>} */
const CHECKS = {
  async exports() {
    if (!['dot', 'graphchk'].every((program) => which(program))) {
      aptInstall(['graphviz', 'metis'], "This check needs Graphviz's dot and METIS's graphchk.");
    }
    if (!['pdflatex', 'lualatex', 'pdftotext'].every((program) => which(program))) {
      aptInstall(LATEX, 'This check needs pdflatex, lualatex, TikZ, Beamer and pdftotext.');
    }
    await buildSite();
    run('cargo', ['build', '--locked']);
    nodeTest('tests/consumers/graphs.test.js');
    run(process.execPath, ['scripts/check-latex.js']);
  },
  async firefox() {
    if (!findFirefox()) aptInstall(['firefox-esr'], 'This check needs Firefox. Set FIREFOX to its path.');
    await buildSite();
    nodeTest('tests/browser/firefox.js');
  },
  async packages() {
    await buildSite();
    await installChromium();
    nodeTest('tests/packages/npm.test.js', 'tests/packages/cargo.test.js');
  },
};

await main(() => {
  const check = CHECKS[process.argv[2]];
  if (!check) throw new Failure(`Name one of: ${Object.keys(CHECKS).join(', ')}.`);
  return check();
});
