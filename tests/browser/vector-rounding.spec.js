import { button, expect, expectAccessible, figure, solved, test } from './page.js';

test('the example opens on its switches, and its line turns by mouse and keys, and stays turned in a link', async ({
  page,
}) => {
  await page.goto('./');
  await solved(page);
  await button(page, 'Examples').click();
  await page.getByRole('button', { name: /arrows that fan out/ }).click();
  const caption = page.locator('#figures .figure-g .figure-caption');
  const count = page.locator('[data-count="duos"] dd');
  await expect(caption).toContainText('only if a is crossed');
  for (let step = 7; step < 14; step++) await button(page, 'Next step').click();
  await expect(caption).toContainText('At 160°, the line keeps 4 duos');
  const before = await figure(page, 'H').innerHTML();

  // The rim is the figure's first circle. The drag ends a little past 90°, just outside it.
  const rim = await figure(page, 'G').locator('circle').first().boundingBox();
  const [x, y, reach] = [rim.x + rim.width / 2, rim.y + rim.height / 2, rim.width / 2 + 10];
  await page.mouse.move(x, y + reach / 2);
  await page.mouse.down();
  await page.mouse.move(x + reach, y + reach * Math.tan((0.5 * Math.PI) / 180), { steps: 4 });
  await expect(caption).toContainText('At 90°');
  await page.mouse.up();

  await figure(page, 'G').focus();
  for (const key of ['Shift+ArrowRight', 'Shift+ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowLeft'])
    await page.keyboard.press(key);
  await expect(caption).toContainText('At 111°, the line keeps 6 duos. That is optimal!');
  await expect(count).toHaveText('6');
  expect(await figure(page, 'H').innerHTML()).not.toBe(before);
  await expectAccessible(page, '#figures');

  await expect(page).toHaveURL(/method=vector-rounding.*&handle=111/);
  const link = page.url();
  await page.goto('about:blank');
  await page.goto(link);
  await expect(caption).toContainText('At 111°');
  await button(page, 'Next step').click();
  await expect(page).not.toHaveURL(/handle=/);
});
