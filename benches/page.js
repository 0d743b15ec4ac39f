// What a step costs in Chromium, and the longest main-thread task while solving, and then the cost of motion.
// Usage: node benches/page.js [--motion] [--against OTHER_DIST]. With --motion, only the last is measured.

import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { chromium } from '@playwright/test';
import { CHROMIUM_FLAGS, findChromium } from '../scripts/setup/browsers.js';
import { serve } from '../scripts/site/serve.js';
import { benchMotion } from './motion.js';

/** @import { Page } from '@playwright/test' */

const SAMPLES = 60;
/** The first is about the size of the paper's examples. */
const SIZES = [14, 100, 1000, 100_000];

/**
 * Runs in the page. Times each move from its event until the browser has laid out and painted the frame.
 * @param {{ jump: boolean, samples: number }} plan
 * @returns {Promise<number[]>} Milliseconds, ascending.
 */
async function timeMoves({ jump, samples }) {
  const scrubber = /** @type {HTMLInputElement} */ (document.querySelector('#transport input'));
  const next = /** @type {HTMLElement} */ (document.querySelector('[aria-label="Next step"]'));
  /** @type {(action: () => void) => Promise<number>} */
  const timed = (action) =>
    new Promise((resolve) => {
      requestAnimationFrame(() => {
        const start = performance.now();
        action();
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => resolve(performance.now() - start);
        port2.postMessage(null);
      });
    });
  const times = [];
  for (let sample = 0; sample < samples; sample++) {
    // The golden ratio spreads the samples evenly over the run, and makes each jump a long one.
    const step = 1 + Math.floor(((sample * 0.618034) % 1) * (Number(scrubber.max) - 1));
    const jumping = await timed(() => {
      scrubber.valueAsNumber = step;
      scrubber.dispatchEvent(new Event('input'));
    });
    times.push(jump ? jumping : await timed(() => next.click()));
  }
  return times.sort((a, b) => a - b);
}

/**
 * Generates and solves an instance through the Random menu.
 * @param {Page} page
 * @param {string} family
 * @param {number} n
 */
async function solve(page, family, n) {
  await page.getByRole('button', { name: 'Random' }).click();
  await page.getByLabel('Letters', { exact: true }).fill(`${n}`);
  const item = await page.getByRole('button', { name: new RegExp(`^${family}`) }).elementHandle();
  return page.evaluate(async (item) => {
    const counter = /** @type {Element} */ (document.querySelector('.counter'));
    const [before, start] = [counter.textContent, performance.now()];
    let [longest, last, solved] = [0, start, Infinity];
    /** @type {HTMLElement} */ (item).click();
    // The longest gap between timers is at least the longest task.
    while (last < solved + 1000) {
      await new Promise((resolve) => setTimeout(resolve, 1));
      longest = Math.max(longest, performance.now() - last);
      last = performance.now();
      if (counter.textContent && counter.textContent !== before) solved = Math.min(solved, last);
    }
    return { longest, seconds: (solved - start) / 1000 };
  }, item);
}

const { values: flags } = parseArgs({
  options: { motion: { type: 'boolean' }, against: { type: 'string' } },
});
const sites = [await serve(), ...(flags.against ? [await serve({ folder: resolve(flags.against) })] : [])];
const browser = await chromium.launch({ executablePath: await findChromium(), args: CHROMIUM_FLAGS });
console.log(`Chromium ${browser.version()}, 1366 × 768, motion on\n`);
if (!flags.motion) await benchSteps(sites[0].url);
await benchMotion(
  browser,
  sites.map(({ url }) => url),
);
await browser.close();
for (const { close } of sites) await close();

/** @param {string} url */
async function benchSteps(url) {
  console.log(
    '| Family | n | Step, median | Step, 95% | Jump ÷ step | Step ÷ step at 1,000 | Solving | Longest task |',
  );
  console.log('|---|--:|--:|--:|--:|--:|--:|--:|');
  for (const family of ['Mixed', 'Knot']) {
    const rows = [];
    for (const n of SIZES) {
      const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
      await page.goto(url);
      await page.getByText('step 1 of').waitFor();
      const solving = await solve(page, family, n);
      const steps = await page.evaluate(timeMoves, { jump: false, samples: SAMPLES });
      const jumps = await page.evaluate(timeMoves, { jump: true, samples: SAMPLES });
      rows.push({
        n,
        ...solving,
        step: steps[SAMPLES / 2],
        slow: steps[0.95 * SAMPLES],
        jump: jumps[SAMPLES / 2],
      });
      await page.close();
    }
    for (const { n, step, slow, jump, seconds, longest } of rows) {
      const times = [step, slow].map((time) => `${time.toFixed(1)} ms`);
      const ratios = [jump / step, step / rows[2].step].map((ratio) => ratio.toFixed(2));
      const cells = [
        family,
        n.toLocaleString('en'),
        ...times,
        ...ratios,
        `${seconds.toFixed(2)} s`,
        `${longest.toFixed(0)} ms`,
      ];
      console.log(`| ${cells.join(' | ')} |`);
    }
  }
  console.log();
}
