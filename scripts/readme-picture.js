// Films the built page for the README: a few steps of one example, as an animated GIF.
// Usage: npm run build && node scripts/readme-picture.js

import { writeFile } from 'node:fs/promises';
import { chromium } from '@playwright/test';
import gifenc from 'gifenc';
import { CHROMIUM_FLAGS, findChromium } from './setup/browsers.js';
import { serve } from './site/serve.js';

const FILE = new URL('../docs/images/page.gif', import.meta.url);
const STRINGS = 'a=saints%20preparing&b=spring%20paints%20are';
const SIZE = { width: 1200, height: 660 };
/** Each take goes from one step to the next. The first is the trade, so a viewer that shows only a still has that. */
const TAKES = [14, 19, 21, 1, 2, 7, 9];
/** In milliseconds. */
const [TICK, MOTION, HOLD] = [60, 1260, 1700];
/** The last of a GIF's colours stands for a pixel that has not changed. */
const UNCHANGED = 255;

const site = await serve();
const browser = await chromium.launch({ executablePath: await findChromium(), args: CHROMIUM_FLAGS });
const [page, darkroom] = [await browser.newPage({ viewport: SIZE }), await browser.newPage()];

/** The page's pixels, as RGBA. */
async function shoot() {
  const raw = await darkroom.evaluate(
    async (png) => {
      const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${png}`)).blob());
      const pen = /** @type {OffscreenCanvasRenderingContext2D} */ (
        new OffscreenCanvas(image.width, image.height).getContext('2d')
      );
      pen.drawImage(image, 0, 0);
      const reader = new FileReader();
      reader.readAsDataURL(new Blob([pen.getImageData(0, 0, image.width, image.height).data]));
      await new Promise((loaded) => reader.addEventListener('load', loaded));
      return `${reader.result}`.split(',')[1];
    },
    (await page.screenshot()).toString('base64'),
  );
  return new Uint8Array(Buffer.from(raw, 'base64'));
}

// The page's clock is ours, so the film is the same on a machine of any speed.
await page.clock.install();
await page.goto(`${site.url}#${STRINGS}`);
await page.getByText('step 1 of').waitFor();
await page.clock.pauseAt(await page.evaluate(() => Date.now() + 60_000));
/** @type {{ pixels: Uint8Array, delay: number }[]} */
const frames = [];
for (const step of TAKES) {
  const slider = page.getByRole('slider', { name: 'Step' });
  await slider.fill(`${step - 1 + Number(await slider.getAttribute('min'))}`);
  await slider.blur();
  await page.clock.runFor(2 * MOTION);
  frames.push({ pixels: await shoot(), delay: step === 1 ? HOLD : HOLD / 2 });
  await page.keyboard.press('ArrowRight');
  for (let time = TICK; time <= MOTION; time += TICK) {
    await page.clock.runFor(TICK);
    frames.push({ pixels: await shoot(), delay: time === MOTION ? HOLD : TICK });
  }
}
await browser.close();
await site.close();

// The loop starts at the end of the first take.
frames.push(...frames.splice(0, MOTION / TICK));
const sample = Buffer.concat(frames.filter((_, at) => at % 7 === 0).map(({ pixels }) => pixels));
const palette = gifenc.quantize(new Uint8Array(sample), UNCHANGED);
const encoder = gifenc.GIFEncoder();
/** @type {Uint8Array | undefined} */
let shown;
for (const { pixels, delay } of frames) {
  const [before, colours] = [shown, gifenc.applyPalette(pixels, palette)];
  const changes = before
    ? colours.map((colour, at) => (colour === before[at] ? UNCHANGED : colour))
    : colours;
  const table = before
    ? { transparent: true, transparentIndex: UNCHANGED }
    : { palette: [...palette, [0, 0, 0]] };
  encoder.writeFrame(changes, SIZE.width, SIZE.height, { ...table, delay, dispose: 1 });
  shown = colours;
}
encoder.finish();
await writeFile(FILE, encoder.bytes());
console.log(`Wrote ${frames.length} frames, ${Math.round(encoder.bytes().length / 1024)} KB.`);
