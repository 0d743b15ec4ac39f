import { answer, button, expect, expectAccessible, open, solved, test } from './page.js';

const TELLS_APART = ['abccadcade', 'adecadcabc'];
const picker = (page) => page.locator('#method .menu-button');

async function pick(page, name) {
  await picker(page).click();
  await page.locator('#method .menu-item', { hasText: new RegExp(`^${name}`) }).click();
  await expect(picker(page)).toContainText(name);
}

test('one control starts another method at its own first step, and its result stands beside the optimum', async ({
  page,
}) => {
  await open(page, ...TELLS_APART, '&step=last');
  for (const [name, duos] of Object.entries({ Parity: 3, 'Hitting set': 4, Triplets: 5, Greedy: 6 })) {
    await pick(page, name);
    await expect(page).toHaveURL(/step=7/);
    await solved(page);
    await page.keyboard.press('End');
    await expect(page.locator('[data-duos]')).toHaveAttribute('data-duos', `${duos}`);
    await expect(page.locator('#optimum')).toContainText(
      `the optimum is 7. ${name} missed it by ${7 - duos} duo`,
    );
  }
  await expect(page).toHaveURL(/method=greedy/);
  await page.reload();
  await expect(page.locator('#phases')).toContainText('Take streaks');
  await button(page, 'Pseudocode').click();
  await expect(page.locator('#pseudocode')).toHaveAttribute('aria-label', 'Algorithm Greedy');
});

test('the menu has the method’s own settings and its bad example, and Compare has the map', async ({
  page,
}) => {
  await open(page, 'abcdedfgbc', 'abgbcdfcde', '&method=streaks');
  await button(page, 'Compare').click();
  await button(page, 'Guarantees').click();
  await expect(page.locator('.method-map .current')).toHaveText('Streaks');
  await expect(page).toHaveURL(/mode=compare&tab=guarantees/);
  await expectAccessible(page);
  await button(page, 'Watch').click();
  await picker(page).click();
  await button(page, 'About Streaks, and its settings').click();
  await expect(page.locator('.method-menu')).toContainText('reconstructed');
  await expectAccessible(page, '.method-menu');
  await page.getByLabel('Shortest streak q').fill('2');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/method=streaks&q=2/);
  await page.keyboard.press('Escape');
  await solved(page);
  expect((await answer(page)).duos).toBe(2);

  await picker(page).click();
  await button(page, 'About Streaks, and its settings').click();
  await page.getByRole('button', { name: /^See it do badly/ }).click();
  await expect(page.locator('#optimum')).toContainText('the optimum is 5. Streaks missed it by 3 duos.');
});

test('for k ≥ 3, Approx offers streaks, and a method that can’t run says why', async ({ page }) => {
  await open(page, 'AAGATAACATACAGGAGCAC', 'ACAAGTAACAATCACAAGGG');
  await expect(picker(page)).toContainText('Approx');
  await button(page, 'Switch to Streaks').click();
  await expect(picker(page)).toContainText('Streaks');
  await expect(page.locator('#offer')).toBeHidden();

  await open(page, ...TELLS_APART);
  await pick(page, 'LP rounding');
  await expect(page.locator('#status')).toContainText('it needs k ≤ 2, and a letter occurs 3 times');
  await expect(page.getByLabel('String A')).toHaveValue(TELLS_APART[0]);
  await button(page, 'Switch to Streaks').click();
  await solved(page);
  expect((await answer(page)).duos).toBe(6);
});

test('another method has Why?, and can be presented', async ({ page }) => {
  await open(page, ...TELLS_APART, '&method=parity&step=7');
  await button(page, 'Why?').click();
  await expect(page.locator('#reasons')).toContainText('With one parity in each string');
  await button(page, 'Present').click();
  await expect(page.locator('#narration h2')).toHaveText('Lay dominoes, in two offsets');
  await page.keyboard.press('ArrowRight');
  await expect(page.locator('#narration h2')).toContainText('Odd in A, odd in B');
});
