// How long the page takes to open a long file, against the command on the same file.
// Usage: node benches/open.js [LETTERS]

import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { CHROMIUM_FLAGS, findChromium } from '../scripts/setup/browsers.js';
import { root, run } from '../scripts/setup/shell.js';
import { serve } from '../scripts/site/serve.js';

const ROUNDS = 3;
const letters = process.argv[2] ?? '1000000';

run('cargo', ['build', '--release', '--locked', '--quiet']);
/** @param {...string} args */
const command = (...args) => execFileSync(join(root, 'target/release/maxduo'), args, { maxBuffer: 2 ** 30 });

/**
 * The median of the seconds that `measure` gives.
 * @param {() => Promise<number>} measure
 */
async function median(measure) {
  const times = [];
  for (let round = 0; round < ROUNDS; round++) times.push(await measure());
  return times.sort((a, b) => a - b)[ROUNDS >> 1];
}

/** @param {() => unknown} work */
async function seconds(work) {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

/**
 * From choosing the file to a run of more than a thousand steps, which no example has.
 * @param {string} file
 */
async function secondsInPage(file) {
  const page = await browser.newPage();
  await page.goto(site.url);
  await page.getByText(/^step 1 of/).waitFor();
  const time = await seconds(async () => {
    await page.locator('#input input[type=file]').setInputFiles(file);
    await page.getByText(/^step 1 of \d+,\d{3}/).waitFor({ timeout: 120_000 });
  });
  await page.close();
  return time;
}

const site = await serve();
const browser = await chromium.launch({ executablePath: await findChromium(), args: CHROMIUM_FLAGS });
mkdirSync(join(root, 'build/bench'), { recursive: true });
console.log(`Chromium ${browser.version()}, ${letters} letters, median of ${ROUNDS} by the wall clock\n`);
console.log('| Family | The page | `maxduo solve` | Ratio |\n|---|--:|--:|--:|');
for (const family of ['knot', 'mixed']) {
  const file = join(root, `build/bench/${family}-${letters}.txt`);
  writeFileSync(file, command('generate', family, letters, '--seed=1'));
  const native = await median(() => seconds(() => command('solve', file)));
  const page = await median(() => secondsInPage(file));
  console.log(
    `| ${family} | ${page.toFixed(1)} s | ${native.toFixed(1)} s | ${(page / native).toFixed(1)} |`,
  );
}
await browser.close();
site.close();
