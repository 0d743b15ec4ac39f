// The teaching modes know no method.
import { button, expect, test } from './page.js';
import { FIGURE_2_4, press, title } from './teaching.js';

const STRINGS = `a=${FIGURE_2_4[0]}&b=${FIGURE_2_4[1]}`;

test('Predict says when a method has no questions, and offers Approx on the same strings', async ({
  page,
}) => {
  await page.goto(`./#${STRINGS}&method=parity&mode=predict`);
  await expect(title(page)).toHaveText(/has no questions$/);
  await press(page, 'Predict with Approx');
  await expect(title(page)).toContainText('Which vertices conflict');
  await expect(page).toHaveURL(new RegExp(`#${STRINGS}&mode=predict`));
});

test('the lesson runs Approx whatever is picked, and leaves the pick alone', async ({ page }) => {
  await page.goto(`./#${STRINGS}&method=streaks&t=1&mode=lesson&page=complement`);
  await expect(page.locator('.lesson .task')).toContainText('no improvement of up to 3');
  await press(page, 'Watch');
  await expect(page).toHaveURL(/method=streaks/);
});

test('Why?, Present and Play work for another method', async ({ page }) => {
  await page.goto(`./#${STRINGS}&method=parity&step=last`);
  const duos = await page.locator('[data-duos]').getAttribute('data-duos');
  await press(page, 'Why?');
  await expect(page.locator('.reason .here')).toContainText(duos);
  await press(page, 'Present');
  await expect(button(page, 'Stop presenting')).toBeVisible();
  await page.keyboard.press('PageUp');
  await expect(page.locator('[data-duos]')).toHaveCount(0);
  await expect(page.locator('#narration p').first()).toBeVisible();
  await press(page, 'Stop presenting', 'Play');
  await page.getByRole('button', { name: /^Start from/ }).click();
  await expect(page.locator('.scores b')).toHaveText([duos, duos, '9']);
  await expect(page.locator('.scores')).not.toContainText('Approx');
});
