import { button, expect, expectAccessible, open, test } from './page.js';
import { FIGURE_2_4, feedback, press, shown, title } from './teaching.js';

const STRINGS = `a=${FIGURE_2_4[0]}&b=${FIGURE_2_4[1]}`;
const where = (page) => page.locator('#presenter .where');

test('Present shows the figures and the step in words, and follows a clicker', async ({ page }) => {
  await open(page, ...FIGURE_2_4, '&step=6');
  await press(page, 'Present');
  await expect(button(page, 'Stop presenting')).toBeVisible();
  await expect.poll(() => page.evaluate(() => !!document.fullscreenElement)).toBe(true);
  await expect(page).toHaveURL(/mode=present&step=6$/);
  for (const hidden of ['#strings', '#phases', '#pseudocode', '#modes'])
    await expect(page.locator(hidden)).toBeHidden();
  await expect(page.locator('#counts')).toHaveText(/duos\s*0\s*max degree\s*6/, { useInnerText: true });
  await page.keyboard.press('PageDown');
  await expect(page.locator('#narration')).toContainText('twice in each string', { useInnerText: true });
  const size = await page.locator('#narration h2').evaluate((line) => getComputedStyle(line).fontSize);
  expect(Number.parseFloat(size)).toBeGreaterThan(32);
  await expect(shown(page, 'G')).toBeInViewport({ ratio: 0.99 });
  await expectAccessible(page);
  for (const key of ['PageDown', 'ArrowRight', 'PageUp']) await page.keyboard.press(key);
  await expect(where(page)).toContainText('step 8 of 19');

  await page.keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Keys' })).toContainText('PageDown');
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.keyboard.press('Escape');
  await expect(button(page, 'Present')).toBeFocused();
  await expect(page.locator('.counter')).toHaveText('step 8 of 19');
  await expect.poll(() => page.evaluate(() => !!document.fullscreenElement)).toBe(false);
});

test('Present has keys for Why? and the pseudocode, and ends on the accounting', async ({ page }) => {
  await open(page, ...FIGURE_2_4, '&mode=present&step=7');
  await expect(button(page, 'Stop presenting')).toBeVisible();
  await page.keyboard.press('w');
  await expect(page.locator('#reasons')).toContainText('Lemma 2.8', { useInnerText: true });
  await expect(page.locator('#narration h2')).toBeInViewport({ ratio: 1 });
  await page.keyboard.press('c');
  await expect(page.locator('#reasons')).toBeHidden();
  await expect(page.locator('#pseudocode [aria-current="true"]').first()).toBeInViewport();
  await expectAccessible(page);
  await press(page, 'Pseudocode');
  await expect(page.locator('#pseudocode')).toBeHidden();
  await page.keyboard.press('Space');
  await expect(where(page)).toContainText('step 8 of 19');
  await page.keyboard.press('End');
  await expect(page.locator('.accounting')).toBeInViewport({ ratio: 1 });
});

test('a class can vote: the clicker stops at the question, and Esc returns to it', async ({ page }) => {
  await page.goto(`./#${STRINGS}&mode=predict&step=17`);
  await expect(title(page)).toHaveText('Straight or crossed?');
  await press(page, 'Present');
  await expect(button(page, 'Next step')).toHaveAttribute('aria-disabled', 'true');
  for (const key of ['PageDown', 'End']) await page.keyboard.press(key);
  await page.reload();
  await expect(where(page)).toContainText('step 17 of 19');
  await expect(title(page)).toBeVisible();
  await expect(page.locator('#narration')).toBeHidden();
  await expectAccessible(page);
  await press(page, 'Straight');
  await expect(feedback(page)).toContainText('Not quite.');
  await page.keyboard.press('Escape');
  await expect(button(page, 'Predict')).toHaveAttribute('aria-current', 'true');
  await expect(feedback(page)).toContainText('Not quite.');
});

test('a clicker turns the lesson’s pages, even from a figure that takes the arrows', async ({ page }) => {
  await page.goto('./#mode=lesson&page=ratio.10&present=1');
  await expect(page.locator('.lesson h2')).toContainText('two limits');
  await page.locator('.lesson svg[data-figure="H"]').press('PageDown');
  await expect(page.locator('.lesson h2')).toContainText('what we borrowed');
  await page.keyboard.press('Escape');
  await expect(page).toHaveURL(/mode=lesson&page=ratio\.11$/);
});

test('an embed never presents', async ({ page }) => {
  await page.goto(`./#${STRINGS}&mode=present&step=7&embed=both`);
  await expect(page.locator('.counter')).toHaveText('step 7 of 19');
  await expect(page.locator('#presenter')).toHaveCount(0);
  await expect(page.locator('#notice')).toBeEmpty();
});
