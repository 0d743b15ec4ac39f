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

/** Runs in the page. Takes every step from the second on, each once the one before has been painted. */
async function stepThrough() {
  const slider = /** @type {HTMLInputElement} */ (document.querySelector('[aria-label="Step"]'));
  const next = /** @type {HTMLElement} */ (document.querySelector('[aria-label="Next step"]'));
  while (slider.valueAsNumber < Number(slider.max)) {
    await new Promise((painted) =>
      requestAnimationFrame(() => {
        next.click();
        setTimeout(painted);
      }),
    );
  }
}

/** @param {number[]} values */
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * The CPU time of each task that holds a click, and with it the style, layout and paint of that frame.
 * @param {Buffer} trace
 * @returns {number[]} Milliseconds.
 */
function stepsIn(trace) {
  /** @type {{ name: string, pid: number, tid: number, ts: number, dur: number, tdur: number, args: any }[]} */
  const events = JSON.parse(trace.toString()).traceEvents;
  const tasks = events.filter(({ name }) => name === 'RunTask');
  return events
    .filter(({ name, args }) => name === 'EventDispatch' && args.data.type === 'click')
    .map((click) => {
      const task = tasks.find(
        ({ pid, tid, ts, dur }) =>
          pid === click.pid && tid === click.tid && ts <= click.ts && click.ts < ts + dur,
      );
      if (!task) throw new Error('The trace has a click outside any task.');
      return task.tdur / 1000;
    });
}

/**
 * One pass over a run, in milliseconds of CPU: the median and the mean step on the page's main thread, and
 * the mean in all of the browser's processes, which includes turning the picture into pixels.
 * @param {Browser} browser
 * @param {string} address
 */
async function measure(browser, address) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.goto(address);
  await page.getByText('step 2 of').waitFor({ timeout: 60_000 });
  await page.waitForTimeout(500);
  const system = await browser.newBrowserCDPSession();
  async function spent() {
    const { processInfo } = await system.send('SystemInfo.getProcessInfo');
    return 1000 * processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0);
  }
  await browser.startTracing(page, {
    categories: ['devtools.timeline', 'disabled-by-default-devtools.timeline'],
  });
  const before = await spent();
  await page.evaluate(stepThrough);
  const all = (await spent()) - before;
  const steps = stepsIn(await browser.stopTracing());
  await page.close();
  return [median(steps), steps.reduce((sum, time) => sum + time) / steps.length, all / steps.length];
}

const sites = [await serve(), await serve({ folder: resolve(other) })];
const browser = await chromium.launch({ executablePath: await findChromium(), args: CHROMIUM_FLAGS });
console.log(`Chromium ${browser.version()}, 1366 × 768, motion on, median of ${ROUNDS} passes\n`);
console.log('| Instance | Median step | Mean step | Mean, all processes |');
console.log('|---|--:|--:|--:|');
for (const instance of INSTANCES) {
  /** @type {number[][][]} */
  const passes = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, { url }] of sites.entries())
      passes[at].push(await measure(browser, `${url}#random=${instance}&step=2`));
  }
  const cells = [0, 1, 2].map((clock) => {
    const [ours, theirs] = passes.map((times) => median(times.map((time) => time[clock])));
    return `${ours.toFixed(1)} ÷ ${theirs.toFixed(1)} ms = ${(ours / theirs).toFixed(2)}`;
  });
  console.log(`| ${[instance, ...cells].join(' | ')} |`);
}
await browser.close();
for (const { close } of sites) await close();
