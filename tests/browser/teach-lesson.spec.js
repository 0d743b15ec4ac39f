import { button, expect, expectAccessible, open, solved, test } from './page.js';
import {
  expectNoSideways,
  FIGURE_2_1,
  feedback,
  PHONE,
  pick,
  pickByKeys,
  pickLetter,
  press,
  shown,
} from './teaching.js';

const chapter = (page) => page.locator('.lesson h2');

async function lesson(page) {
  await open(page, ...FIGURE_2_1);
  await press(page, 'Lesson');
  await expect(chapter(page)).toHaveText('Cut one word into another');
}

test('the arrow keys turn every page, each fits the screen, and the strings are left alone', async ({
  page,
}) => {
  await lesson(page);
  const titles = new Set();
  const onward = page.locator('.turning button').last();
  while (await onward.isEnabled()) {
    const before = await page.locator('.task').textContent();
    await page.keyboard.press('ArrowRight');
    await expect(page.locator('.task')).not.toHaveText(before);
    await expect(shown(page, 'H').locator('text').first()).toBeVisible();
    expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(768);
    titles.add(await chapter(page).textContent());
  }
  expect(titles.size).toBe(11);
  await expect(chapter(page)).toHaveText('Where we differ from the paper');
  await expectAccessible(page);
  await press(page, 'Watch it run');
  await solved(page);
  await expect(page.getByLabel('String A')).toHaveValue(FIGURE_2_1[0]);
  await press(page, 'Lesson');
  await expect(chapter(page)).toHaveText('Where we differ from the paper');
});

test('its tasks explain a wrong answer, and take a right one by keyboard', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await lesson(page);
  await press(page, 'Leaves');
  await pick(page, '4,4');
  await expect(feedback(page)).toContainText('Not quite.');
  await expect(button(page, 'Skip')).toBeVisible();
  await expectAccessible(page);
  await pickByKeys(page, '10,4');
  await expect(feedback(page)).toContainText('Right.');
  await press(page, 'Next', 'Back', 'Back');
  await expect(page.locator('.task')).toContainText('bcd has shrunk to d');
});

test.describe('on a phone', () => {
  test.use(PHONE);
  test('duos are kept by tapping letters', async ({ page }) => {
    await lesson(page);
    await press(page, 'Matchings', 'Next', 'Next');
    await expect(button(page, 'Hint')).toBeVisible();
    for (const position of [1, 2]) await pickLetter(page, 0, position);
    await expect(feedback(page)).toContainText('ea conflicts with te');
    await expectNoSideways(page);
    await expectAccessible(page);
    for (const position of [4, 5]) await pickLetter(page, 0, position);
    await expect(feedback(page)).toContainText('You have the optimum: 3 duos in 4 blocks');
  });
});
