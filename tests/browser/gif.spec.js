import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import AxeBuilder from '@axe-core/playwright';
import { button, expect, open, solved, test } from './page.js';

async function choose(page, from, to) {
  await page.getByLabel('Steps', { exact: true }).fill(`${from}`);
  await page.getByLabel('to', { exact: true }).fill(`${to}`);
}

/** Makes the GIF, and reads it with the browser's own decoder. */
async function frames(page) {
  const waiting = page.waitForEvent('download');
  await button(page, 'GIF').click();
  const download = await waiting;
  const path = test.info().outputPath(download.suggestedFilename());
  await download.saveAs(path);
  const read = await page.evaluate(
    async (base64) => {
      const data = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
      const decoder = new ImageDecoder({ data, type: 'image/gif' });
      await decoder.tracks.ready;
      const all = [];
      for (let frameIndex = 0; frameIndex < decoder.tracks.selectedTrack.frameCount; frameIndex++) {
        const { image } = await decoder.decode({ frameIndex });
        const pen = new OffscreenCanvas(image.displayWidth, image.displayHeight).getContext('2d');
        pen.drawImage(image, 0, 0);
        // Below the caption, which differs in any case.
        const { data } = pen.getImageData(0, 100, image.displayWidth, image.displayHeight - 100);
        const ink = data.reduce((sum, value) => sum + (value < 128), 0);
        all.push({ seconds: image.duration / 1e6, corner: [...data.slice(0, 3)], ink });
      }
      return all;
    },
    readFileSync(path, 'base64'),
  );
  return { name: download.suggestedFilename(), read };
}

test('a GIF has a different picture for each step of the range, on white', async ({ page }) => {
  await open(page, 'abcdefgbcdehyx', 'gbcdehabcdxyef');
  await button(page, 'Export').click();
  await choose(page, 6, 9);
  await page.getByLabel('Time for each step').selectOption('1');
  expect((await new AxeBuilder({ page }).include('#tools').analyze()).violations).toEqual([]);
  const { name, read } = await frames(page);
  expect(name).toBe('maxduo-steps-6-9.gif');
  expect(read.map(({ seconds }) => seconds)).toEqual([1, 1, 1, 2]);
  expect(new Set(read.map(({ ink }) => ink)).size).toBe(4);
  for (const { corner, ink } of read) {
    expect(corner).toEqual([255, 255, 255]);
    expect(ink).toBeGreaterThan(10_000);
  }
});

test('the one file makes a GIF, even of steps where the figure is still empty', async ({ page }) => {
  await page.goto(`${pathToFileURL('dist/maxduo.html').href}#a=aabb&b=abab`);
  await solved(page);
  await button(page, 'Export').click();
  await page.getByLabel('Animated figures').selectOption('G');
  await choose(page, 1, 4);
  const { read } = await frames(page);
  expect(read.map(({ ink }) => ink > 0)).toEqual([false, false, true, true]);
});

test('a long GIF shows its progress and can be cancelled, and a bad range is explained', async ({ page }) => {
  await page.goto('./#random=knot.3000.1');
  await solved(page);
  const saved = [];
  page.on('download', (download) => saved.push(download.suggestedFilename()));
  await button(page, 'Export').click();
  for (const [from, to, complaint] of [
    [9, 3, 'must be in order'],
    [1, 501, 'can hold 500 steps'],
  ]) {
    await choose(page, from, to);
    await button(page, 'GIF').click();
    await expect(page.getByText(complaint)).toBeVisible();
  }
  await choose(page, 1, 200);
  await button(page, 'GIF').click();
  const progress = page.getByRole('progressbar', { name: 'Making the GIF' });
  await expect(progress).toHaveAttribute('value', /^[1-9]/, { timeout: 60_000 });
  await page.keyboard.press('Escape');
  await button(page, 'Export').click();
  await button(page, 'Cancel').click();
  await expect(page.getByText('Cancelled.')).toBeVisible();
  await expect(progress).toBeHidden();
  await choose(page, 2, 2);
  expect((await frames(page)).read).toHaveLength(1);
  expect(saved).toEqual(['maxduo-steps-2-2.gif']);
});
