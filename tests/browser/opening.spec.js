import { button, expect, expectAccessible, figure, open, solved, test } from './page.js';

const verdict = (page) => page.locator('#figures .alone .figure-caption');
const gap = (page, after) => page.getByRole('button', { name: `Cut after letter ${after},` });

test('the bare address opens on the problem, which a stranger can solve by clicking', async ({ page }) => {
  await page.goto('./');
  await expect(verdict(page)).toHaveText('6 cuts make B, and keep 8 duos. Can you keep more?');
  await expectAccessible(page);
  await button(page, 'Clear the cuts').click();
  await expect(verdict(page)).toContainText('is nowhere in B');
  for (const after of [2, 5, 7, 9, 11]) await gap(page, after).click();
  await expect(verdict(page)).toHaveText('5 cuts make B, and keep 9 duos. No cutting keeps more.');

  await page.keyboard.press('Tab');
  await button(page, 'Next step').click();
  await expect(verdict(page)).toBeHidden();
  await button(page, 'Last step').click();
  await expect(page.locator('#reasons')).toBeVisible();
  for (const name of ['H', 'G']) await expect(figure(page, name)).toBeVisible();
  await button(page, 'Strings').click();
  await expect(verdict(page)).toContainText('5 cuts');
  await page.getByRole('link', { name: 'Take the lesson' }).click();
  await expect(page.locator('body')).toHaveAttribute('data-mode', 'lesson');
});

test('it can be cut by keys, which then leave the step alone', async ({ page }) => {
  await open(page, 'abab', 'abba');
  await expect(verdict(page)).toContainText('keep 1 duo');
  await gap(page, 1).focus();
  for (const key of ['End', 'Space']) await page.keyboard.press(key);
  await expect(verdict(page)).toHaveText('Not yet: another block needs the place of ab in B.');
  for (const key of ['Enter', 'ArrowLeft', 'ArrowLeft', 'Enter']) await page.keyboard.press(key);
  await expect(gap(page, 1)).toHaveAttribute('aria-pressed', 'true');
  await expect(page.locator('.counter')).toContainText('step 1 of');
});

test('a new piece slides from its place in A', async ({ page }) => {
  await open(page, 'abcde', 'deabc');
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await figure(page, 'H').evaluate((svg) => {
    window.heights = new Set();
    new MutationObserver(() => {
      for (const text of svg.querySelectorAll('text'))
        if (text.textContent === 'd') window.heights.add(Math.round(text.getAttribute('y')));
    }).observe(svg, { subtree: true, attributes: true });
  });
  await gap(page, 4).click();
  // At rest it has two heights: in A and in B.
  await expect.poll(() => page.evaluate(() => window.heights.size)).toBeGreaterThan(3);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true });

  test('it can be cut by touch, and a long string shows its start', async ({ page }) => {
    await page.goto('./');
    await gap(page, 1).tap();
    await expect(verdict(page)).toContainText('7 cuts make B, and keep 7 duos');
    await page.goto('./#random=mixed.5000.1');
    await expect(verdict(page)).toContainText(/The first \d+ of 5,000 tokens: \d+ cuts?/);
  });
});

test('forty letters and words are shown whole', async ({ page }) => {
  await page.goto('./#random=knot.40.1');
  await solved(page);
  await expect(page.locator('.figure-buttons button')).toHaveCount(39);
  await open(page, 'to be or not', 'or not to be');
  await expect(verdict(page)).toHaveText('1 cut makes B, and keeps 2 duos. No cutting keeps more.');
});
