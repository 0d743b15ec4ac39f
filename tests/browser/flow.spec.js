import { button, expect, expectAccessible, figure, open, random, solved, test } from './page.js';

const field = (page, name) => page.getByLabel(`String ${name}`);
const counter = (page) => page.locator('.counter');
const back = (page) => button(page, 'Bring back previous strings');

async function example(page, name) {
  await button(page, 'Examples').click();
  await button(page, name).click();
}

for (const [width, height] of [
  [1366, 635],
  [390, 664],
]) {
  test(`at ${width} × ${height}, typing dims the figures, says what is missing, and moves nothing`, async ({
    page,
  }) => {
    await page.setViewportSize({ width, height });
    await open(page, 'abcab', 'ababc', '&step=6');
    const scene = () =>
      Promise.all([page.locator('#figures').boundingBox(), figure(page, 'H').locator('*').count()]);
    await expect(figure(page, 'H')).not.toBeEmpty();
    const before = await scene();
    await field(page, 'A').press('End');
    await page.keyboard.type('xy');
    await expect(page.locator('.calm-line')).toContainText(/Not yet: A has .*x.*y/);
    await expect(page.locator('#input').getByRole('alert')).toBeHidden();
    await expect(page.locator('.figure-h')).toHaveCSS('opacity', '0.4');
    expect(await scene()).toEqual(before);

    await field(page, 'B').press('End');
    await page.keyboard.type('y');
    await expect(page.locator('.calm-line')).toContainText('one more x');
    await page.keyboard.press('Enter');
    await expect(page.locator('#input').getByRole('alert')).toBeVisible();
    await page.keyboard.type('x');
    await solved(page);
    await expect(page.locator('.figure-h')).toHaveCSS('opacity', '1');
  });
}

test('leaving the fields brings the whole report, and Compare anyway lasts for those strings only', async ({
  page,
}) => {
  await open(page, 'abcab', 'ababc');
  await field(page, 'A').press('x');
  await page.locator('h1').click();
  await expect(page.locator('#input').getByRole('alert')).toContainText('one more x');
  await expectAccessible(page);
  await button(page, 'Compare anyway').click();
  await solved(page);
  await field(page, 'B').fill('abzabc');
  await expect(button(page, 'Compare anyway')).toBeVisible();
  await expect(button(page, 'Next step')).toBeDisabled();
});

test('replaced strings can be brought back, even after a reload', async ({ page }) => {
  await page.goto('./');
  await example(page, 'Several series');
  await expect(back(page)).toBeHidden();
  await field(page, 'A').fill('listen');
  await field(page, 'B').fill('silent');
  await solved(page);
  await example(page, 'A 2-for-1 improvement');
  await random(page, 'Knot', 20);
  await expect(field(page, 'A')).toHaveValue(/^.{20}$/);
  await page.reload();
  await back(page).click();
  await expect(field(page, 'A')).toHaveValue('listen');
  await expect(field(page, 'B')).toHaveValue('silent');
  await expect(back(page)).toBeHidden();
});

test('an example says what to look for and goes there, by arrow keys too', async ({ page }) => {
  await page.goto('./');
  await button(page, 'Show me').click();
  await expect(counter(page)).toHaveText('step 15 of 22');
  await button(page, 'Examples').press('Enter');
  await expect(button(page, 'Several series')).toBeVisible();
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await expect(counter(page)).toHaveText('step 7 of 19');
  await expect(page.locator('#guide')).toContainText('Look for “bcd”');
  await expectAccessible(page);
});

test('a run of additions takes one press, and the slider marks the trades', async ({ page }) => {
  await open(page, 'saints preparing', 'spring paints are', '&step=11');
  await button(page, 'Take 3 plain additions at once').click();
  await expect(counter(page)).toHaveText('step 15 of 22');
  await expect(button(page, 'Next step')).toBeFocused();
  await button(page, 'Previous step').click();
  await expect(counter(page)).toHaveText('step 14 of 22');
  await expect(page.locator('.trades')).toHaveText('trade');
  const mark = await page.locator('.trades i').boundingBox();
  await page.mouse.click(mark.x + mark.width / 2, mark.y + mark.height / 2);
  await expect(counter(page)).toHaveText('step 15 of 22');
});

test('two keys reach Next step, which says when it is spent', async ({ page }) => {
  await open(page, 'abcab', 'ababc');
  const address = page.url();
  for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
  await expect(button(page, 'Next step')).toBeFocused();
  expect(page.url()).toBe(address);
  await page.keyboard.press('End');
  await expect(button(page, 'Next step')).toHaveAttribute('aria-disabled', 'true');
  await expect(button(page, 'Next step')).toBeFocused();
});

test('strings that are typed or pasted over come back as a pair', async ({ page }) => {
  await open(page, 'listen', 'silent');
  await field(page, 'A').fill('night');
  await expect(page.locator('.calm-line')).toContainText('Not yet');
  await field(page, 'B').selectText();
  await page.keyboard.type('thing');
  await solved(page);
  await back(page).click();
  await expect(field(page, 'A')).toHaveValue('listen');
  await expect(field(page, 'B')).toHaveValue('silent');
  await back(page).click();
  await expect(field(page, 'B')).toHaveValue('thing');
});

test('a link that names a step and no strings still opens Figure 2.4', async ({ page }) => {
  await page.goto('./#step=7');
  await expect(field(page, 'A')).toHaveValue('abcdefgbcdehyx');
  await expect(counter(page)).toHaveText('step 7 of 19');
});
