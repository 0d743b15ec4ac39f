// The main thread's time for each frame of a step's motion, and for each step under a held key.

/** @import { Browser, Page } from '@playwright/test' */
/** @typedef {{ name: string, pid: number, tid: number, ts: number, dur: number, tdur: number }} TraceEvent */

const INSTANCES = ['mixed.100.1', 'knot.100.1', 'tangle.100.1'];
/** Steps whose motion is timed, spread over the run. */
const PLAYED = 8;
const ROUNDS = 3;
/** In milliseconds: a frame at 60 Hz, the longest motion, and the time between a held key's repeats. */
const [FRAME, LONGEST_MOTION, REPEAT] = [16.7, 1500, 33];

/** @type {(values: number[], share: number) => number} */
const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(share * values.length)];

/**
 * The tasks of the page's main thread during some work, in order, and whether each drew a frame.
 * @param {Browser} browser
 * @param {Page} page
 * @param {() => Promise<unknown>} work
 */
async function tasksDuring(browser, page, work) {
  await browser.startTracing(page, {
    categories: ['devtools.timeline', 'disabled-by-default-devtools.timeline'],
  });
  await work();
  /** @type {TraceEvent[]} */
  const events = JSON.parse((await browser.stopTracing()).toString()).traceEvents;
  const draws = events.filter(({ name }) => name === 'Paint' || name === 'FireAnimationFrame');
  return events
    .filter(({ name, pid, tid }) => name === 'RunTask' && pid === draws[0].pid && tid === draws[0].tid)
    .sort((one, other) => one.ts - other.ts)
    .map(({ ts, dur = 0, tdur = 0 }) => ({
      wall: dur / 1000,
      cpu: tdur / 1000,
      drew: draws.some((draw) => draw.ts >= ts && draw.ts < ts + dur),
    }));
}

/**
 * @param {Browser} browser
 * @param {string} url
 * @param {string} instance
 */
async function opened(browser, url, instance) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.goto(`${url}#random=${instance}&step=2`);
  await page.getByText('step 2 of').waitFor({ timeout: 60_000 });
  await page.waitForTimeout(500);
  return page;
}

/**
 * Each frame's milliseconds, from the key's press on: its own task, and all since the frame before.
 * @type {(browser: Browser, url: string, instance: string) => Promise<{ wall: number, cpu: number }[]>}
 */
async function frameTimes(browser, url, instance) {
  const page = await opened(browser, url, instance);
  const slider = page.getByRole('slider', { name: 'Step' });
  const last = Number(await slider.getAttribute('max'));
  const frames = [];
  for (let sample = 0; sample < PLAYED; sample++) {
    await slider.fill(`${1 + Math.floor((sample * (last - 2)) / (PLAYED - 1))}`);
    await slider.blur();
    await page.waitForTimeout(LONGEST_MOTION);
    const tasks = await tasksDuring(browser, page, async () => {
      await page.keyboard.press('ArrowRight');
      await page.waitForTimeout(LONGEST_MOTION);
    });
    let frame = { wall: 0, cpu: 0 };
    for (const { wall, cpu, drew } of tasks) {
      frame = { wall: frame.wall + wall, cpu: frame.cpu + cpu };
      if (!drew) continue;
      frames.push(frame);
      frame = { wall: 0, cpu: 0 };
    }
  }
  await page.close();
  return frames;
}

/**
 * The main thread's CPU milliseconds for each press, while → is held from the second step to the last.
 * @type {(browser: Browser, url: string, instance: string) => Promise<number>}
 */
async function heldKey(browser, url, instance) {
  const page = await opened(browser, url, instance);
  let presses = 0;
  const tasks = await tasksDuring(browser, page, async () => {
    presses = await page.evaluate(async (pause) => {
      const slider = /** @type {HTMLInputElement} */ (document.querySelector('[aria-label="Step"]'));
      let count = 0;
      for (; slider.valueAsNumber < Number(slider.max); count++) {
        document.body.dispatchEvent(
          new KeyboardEvent('keydown', { key: 'ArrowRight', repeat: true, bubbles: true }),
        );
        await new Promise((resume) => setTimeout(resume, pause));
      }
      return count;
    }, REPEAT);
  });
  await page.close();
  return tasks.reduce((sum, { cpu }) => sum + cpu, 0) / presses;
}

/**
 * Prints a table.
 * @param {Browser} browser
 * @param {string[]} urls This build's, and another's to compare the held key with, if there is one.
 */
export async function benchMotion(browser, urls) {
  console.log(`| Instance | Frames | Under ${FRAME} ms | 95% | 95%, CPU | Held key, CPU for each step |`);
  console.log('|---|--:|--:|--:|--:|--:|');
  for (const instance of INSTANCES) {
    const frames = await frameTimes(browser, urls[0], instance);
    const quick = frames.filter(({ wall }) => wall < FRAME).length / frames.length;
    const slow = [frames.map(({ wall }) => wall), frames.map(({ cpu }) => cpu)].map((times) =>
      quantile(times, 0.95),
    );
    /** @type {number[][]} */
    const passes = urls.map(() => []);
    for (let round = 0; round < ROUNDS; round++)
      for (const [at, url] of urls.entries()) passes[at].push(await heldKey(browser, url, instance));
    const [ours, theirs] = passes.map((times) => quantile(times, 0.5));
    const held = theirs
      ? `${ours.toFixed(1)} ÷ ${theirs.toFixed(1)} ms = ${(ours / theirs).toFixed(2)}`
      : `${ours.toFixed(1)} ms`;
    const cells = [
      instance,
      frames.length,
      `${(100 * quick).toFixed(1)}%`,
      ...slow.map((time) => `${time.toFixed(1)} ms`),
      held,
    ];
    console.log(`| ${cells.join(' | ')} |`);
  }
}
