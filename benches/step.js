// The CPU time of a step in Chromium, against another build of the page in the same run.
// Usage: node benches/step.js OTHER_DIST [FAMILY.N.SEED ...]

import { resolve } from 'node:path';
import { chromium } from '@playwright/test';
import { CHROMIUM_FLAGS, findChromium } from '../scripts/setup/browsers.js';
import { serve } from '../scripts/site/serve.js';

/** @import { Browser } from '@playwright/test' */

const ROUNDS = 3;
const [other, ...named] = process.argv.slice(2);
if (!other) throw new Error('Name the dist/ folder of the build to compare with.');
const INSTANCES = named.length > 0 ? named : ['mixed.100.1', 'knot.100.1', 'tangle.100.1'];

/**
 * Runs in the page. Takes every step from the second on, each once the one before has been painted.
 * @returns {Promise<number>} How many it took.
 */
async function stepThrough() {
  const slider = /** @type {HTMLInputElement} */ (document.querySelector('[aria-label="Step"]'));
  const next = /** @type {HTMLElement} */ (document.querySelector('[aria-label="Next step"]'));
  let steps = 0;
  for (; slider.valueAsNumber < Number(slider.max); steps++) {
    await new Promise((painted) =>
      requestAnimationFrame(() => {
        next.click();
        setTimeout(painted);
      }),
    );
  }
  return steps;
}

/**
 * One pass over a run, in milliseconds of CPU for each step: on the page's main thread, and in all of
 * the browser's processes, which includes turning the picture into pixels.
 * @param {Browser} browser
 * @param {string} address
 */
async function measure(browser, address) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.goto(address);
  await page.getByText('step 2 of').waitFor({ timeout: 120_000 });
  await page.waitForTimeout(500);
  const [tab, system] = [await page.context().newCDPSession(page), await browser.newBrowserCDPSession()];
  await tab.send('Performance.enable', { timeDomain: 'threadTicks' });
  async function clocks() {
    const { metrics } = await tab.send('Performance.getMetrics');
    const { processInfo } = await system.send('SystemInfo.getProcessInfo');
    return [
      metrics.find(({ name }) => name === 'TaskDuration')?.value ?? Number.NaN,
      processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0),
    ];
  }
  const before = await clocks();
  const steps = await page.evaluate(stepThrough);
  const after = await clocks();
  await page.close();
  return after.map((seconds, at) => (1000 * (seconds - before[at])) / steps);
}

/** @param {number[]} values */
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

const sites = [await serve(), await serve({ folder: resolve(other) })];
const browser = await chromium.launch({ executablePath: await findChromium(), args: CHROMIUM_FLAGS });
console.log(`Chromium ${browser.version()}, 1366 × 768, motion on, median of ${ROUNDS} passes\n`);
console.log('| Instance | Main thread | Other build | Ratio | All processes | Other build | Ratio |');
console.log('|---|--:|--:|--:|--:|--:|--:|');
for (const instance of INSTANCES) {
  /** @type {number[][][]} */
  const passes = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, { url }] of sites.entries())
      passes[at].push(await measure(browser, `${url}#random=${instance}&step=2`));
  }
  const cells = [0, 1].flatMap((clock) => {
    const [ours, theirs] = passes.map((times) => median(times.map((time) => time[clock])));
    return [`${ours.toFixed(1)} ms`, `${theirs.toFixed(1)} ms`, (ours / theirs).toFixed(2)];
  });
  console.log(`| ${[instance, ...cells].join(' | ')} |`);
}
await browser.close();
for (const { close } of sites) await close();
