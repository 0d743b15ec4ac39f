import { answer, button, expect, expectAccessible, figure, open, random, solved, test } from './page.js';

/** Keeps the page's workers from hearing of runs until `window.held` is false, as if they were slow. */
const holdRuns = (page) =>
  page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message) {
      if (message.kind === 'run' && window.held) window.busyWorker = this;
      else post.call(this, message);
    };
  });

test('at n = 100,000 the page solves, steps, and draws only what is in view', async ({ page }) => {
  await open(page, 'ab', 'ab');
  await random(page, 'Mixed', 100_000);
  await expect(page.locator('.counter')).toHaveText(/of \d\d,\d\d\d/, { timeout: 60_000 });
  for (let phase = 0; phase < 7; phase++) {
    await button(page, 'Next phase').click();
    expect(await page.locator('#figures svg *').count()).toBeLessThan(1500);
  }
  const { duos, upperBound } = await answer(page);
  expect(duos > 50_000 && upperBound <= 1.4 * duos).toBe(true);
});

test('where G is too large, the page says so and still answers', async ({ page }) => {
  await open(page, 'ab', 'ab');
  await random(page, 'DNA', 10_000);
  await expect(page.locator('.counter')).toHaveText('step 1 of 4', { timeout: 60_000 });
  await button(page, 'G').click();
  await expect(page.locator('#narration')).toContainText('too large to draw');
  const { duos, upperBound } = await answer(page);
  expect(duos > 7000 && upperBound < 10_000).toBe(true);
});

test('long work can be cancelled, an edit never shows a stale answer, and a crash is survived', async ({
  page,
}) => {
  await holdRuns(page);
  await open(page, 'abcdefbcde', 'fbcdeabcde');
  expect((await answer(page)).duos).toBe(8);
  await page.evaluate(() => Object.assign(window, { held: true }) && null);
  await page.getByLabel('String B').fill('abcdefbcde');
  await expect(page.locator('[data-duos]')).toHaveCount(0);
  await expect(page.locator('.figure-h')).toHaveCSS('opacity', '0.4');
  await button(page, 'Cancel').click();
  await expect(page.locator('#status')).toContainText('Cancelled');

  await page.evaluate(() => delete window.busyWorker);
  await button(page, 'Solve again').click();
  await expect(button(page, 'Cancel')).toBeVisible();
  await expect.poll(() => page.evaluate(() => 'busyWorker' in window)).toBe(true);
  await page.evaluate(() => {
    window.held = false;
    window.busyWorker.dispatchEvent(new ErrorEvent('error', { message: 'out of memory' }));
  });
  await expect(page.locator('#status')).toContainText('The solver crashed');
  await button(page, 'Solve again').click();
  await solved(page);
  expect((await answer(page)).duos).toBe(9);
});

test('the last step shows what Approx missed, and offers no search once the optimum is known', async ({
  page,
}) => {
  await open(page, 'abcbdecad', 'adecbcabd', '&step=12');
  await expect(button(page, 'Find the optimum')).toBeHidden();
  await button(page, 'Last step').click();
  await button(page, 'Differences').click();
  await expect(button(page, 'Find the optimum')).toBeHidden();
  await expect(page.locator('#narration h2')).toHaveText(
    'The optimum keeps 4 duos, which is 1 more than Approx',
  );
  await expect(page.locator('#optimum')).toContainText('the optimum is 4. Approx missed it by 1 duo.');
  await expect(page.locator('[data-duos]')).toHaveAttribute('data-duos', '3');
  const givenUp = figure(page, 'H').locator('path[stroke="#bf4300"]:not([stroke-dasharray="none"])');
  await expect(givenUp.first()).toBeAttached();
  await expectAccessible(page);
  await button(page, 'Previous step').click();
  await expect(givenUp).toHaveCount(0);
});

test('a search that is cancelled keeps its best answer and a bound above it', async ({ page }) => {
  await open(page, 'ab', 'ab');
  await random(page, 'Knot', 4000);
  await expect(page.locator('.counter')).toHaveText(/of \d,\d\d\d/);
  const approx = await answer(page);
  await button(page, 'Find the optimum').click();
  await expect(button(page, 'Differences')).toBeVisible();
  await button(page, 'Cancel').click();
  await expect(page.locator('#optimum')).toContainText('Cancelled. The optimum is between');
  const [best, bound] = (await page.locator('#optimum [role="status"]').textContent())
    .replaceAll(',', '')
    .match(/\d+/g)
    .map(Number);
  expect(approx.duos < best && best < bound && bound <= approx.upperBound).toBe(true);
  const [kept, most] = [best, bound].map((count) => count.toLocaleString('en'));
  await expect(page.locator('#narration h2')).toContainText(`keeps ${kept} duos`);
  await expect(page.locator('[data-count="duos"] dd')).toHaveText(kept);
  await expect(page.locator('[data-count="bound"] dd')).toHaveText(most);
  await expect(page.locator('#optimum .plot')).toContainText(`bound ${most}`);
});
