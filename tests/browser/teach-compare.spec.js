import { readFileSync } from 'node:fs';
import { button, expect, expectAccessible, open, random, test } from './page.js';
import { expectNoSideways, FIGURE_2_1, legend, PHONE, press } from './teaching.js';

const duos = (page) => page.locator('.method b');
const status = (page) => page.locator('.experiment [role="status"]');

async function compare(page, strings = FIGURE_2_1) {
  await open(page, ...strings);
  await press(page, 'Compare');
}

async function experiment(page, fields) {
  await press(page, 'Experiment');
  await page.getByLabel('Family').selectOption('knot');
  for (const [label, value] of Object.entries(fields))
    await page.getByLabel(label, { exact: true }).fill(`${value}`);
  await press(page, 'Run');
}

test('on Figure 2.1, deleting degree 6 leaves 6 against 8', async ({ page }) => {
  await compare(page);
  for (const [method, count] of Object.entries({
    approx: 8,
    greedy: 8,
    local: 8,
    'drop-degree-six': 6,
    exact: 8,
  }))
    await expect(page.locator(`.method[data-method="${method}"] b`)).toHaveText(`${count}`);
  await page.getByRole('radio', { name: /^Local/ }).press('ArrowDown');
  await expect(page.locator('.details')).toContainText('The optimum is 8, so its ratio is at most 1.34');
  await expect(page.locator('.details code')).toContainText('--method drop-degree-six');
  await page.getByLabel('Show where the best differs').check();
  await expect(legend(page)).toContainText('gained');
  await expectAccessible(page);
  await press(page, 'Step through', 'Delete degree 6');
  await expect(page.locator('#narration h2')).toHaveText('Delete 6 vertices of degree 6');
});

test('it tells the vertices chosen from the duos kept, and promises no 1.4 for k = 3', async ({ page }) => {
  await compare(page, ['cdabcdabceab', 'abceabcdabcd']);
  await page.getByRole('radio', { name: /^Without/ }).check();
  await expect(page.locator('.details')).toContainText(/chooses 8 vertices; .* raise that to 10 duos/);
  await page.getByRole('radio', { name: /^Approx/ }).check();
  await expect(page.locator('.details')).toContainText('Ratio at worst: none, as k ≥ 3');
  await page.getByRole('radio', { name: /^LP/ }).check();
  await expect(page.locator('.details')).toContainText('it needs k ≤ 2, and a letter occurs 3 times');
});

test('a long comparison can be cancelled, and keeps what it has', async ({ page }) => {
  await compare(page);
  await random(page, 'Knot', 5000);
  await expect(page.locator('#mode-panel')).toContainText('Running: Exact', { timeout: 60_000 });
  await page.locator('#mode-panel').getByRole('button', { name: 'Cancel' }).click();
  await expect(duos(page)).toHaveText([...Array(12).fill(/\d/), '–', '–']);
  await expect(page.locator('.details')).toContainText('The optimum lies between');
  const overflowing = await page
    .locator('.method :is(.name, b)')
    .evaluateAll((cells) => cells.filter((cell) => cell.scrollWidth > cell.clientWidth).length);
  expect(overflowing).toBe(0);
});

test('the experiment plots what its CSV holds, and opens its worst case', async ({ page }) => {
  await compare(page);
  await experiment(page, { Length: 30, Instances: 12, 'First seed': 5 });
  await expect(status(page)).toContainText('Done: 12 instances');
  await expect(page.locator('.ratios text.promise')).toHaveText('1.4');
  await expectAccessible(page);

  const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Download CSV')]);
  const [header, ...lines] = readFileSync(await download.path(), 'utf8')
    .trimEnd()
    .split('\r\n');
  const rows = lines.map((line) =>
    Object.fromEntries(line.split(',').map((cell, at) => [header.split(',')[at], cell])),
  );
  await expect(page.locator('.ratios circle')).toHaveCount(rows.length);
  await press(page, 'Export');
  const [chart] = await Promise.all([page.waitForEvent('download'), press(page, 'SVG')]);
  expect(readFileSync(await chart.path(), 'utf8').match(/<circle/g)).toHaveLength(rows.length);
  await page.keyboard.press('Escape');

  const greedy = rows.filter(({ method }) => method === 'greedy');
  expect(greedy.map(({ seed }) => Number(seed))).toEqual([5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]);
  expect(rows.filter(({ method, ratio }) => method === 'approx' && ratio <= 1.4)).toHaveLength(12);

  const worst = greedy.reduce((most, row) => (Number(row.ratio) > Number(most.ratio) ? row : most));
  await press(page, `${(worst.upper_bound / worst.duos).toFixed(2)}: open the worst strings for Greedy`);
  await expect(page.getByRole('radio', { name: /^Greedy/ })).toBeChecked();
  for (const row of rows.filter(({ seed }) => seed === worst.seed))
    await expect(page.locator(`.method[data-method="${row.method}"] b`)).toHaveText(row.duos);
});

test('a link runs the experiment again, with the same results', async ({ page }) => {
  await compare(page);
  await experiment(page, { Length: 16, Instances: 4, 'First seed': 7 });
  await expect(status(page)).toContainText('Done: 4 instances');
  await expect(page).toHaveURL(/mode=compare&experiment=knot\.16\.4\.7$/);
  const [address, table] = [page.url(), await page.locator('.ratios').innerText()];
  await page.goto('about:blank');
  await page.goto(address);
  await expect(status(page)).toContainText('Done: 4 instances');
  expect(await page.locator('.ratios').innerText()).toBe(table);
  await expect(page.getByLabel('First seed')).toHaveValue('7');
});

test('the experiment names a bad field, shows progress, and can be cancelled', async ({ page }) => {
  await compare(page);
  await experiment(page, { Length: 2000, Instances: 0 });
  await expect(status(page)).toHaveText('Instances must be a whole number from 1 to 1,000.');
  await expect(page.getByLabel('Instances', { exact: true })).toBeFocused();
  await page.getByLabel('Instances', { exact: true }).fill('500');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('progressbar', { name: 'Instances done' })).not.toHaveJSProperty('value', 0);
  await press(page, 'Cancel');
  await expect(status(page)).toContainText(/Cancelled after \d+ instance.*hollow/);
  await expect(button(page, 'Download CSV')).toBeEnabled();
});

test.describe('on a phone', () => {
  test.use(PHONE);
  test('the table and the plot fit', async ({ page }) => {
    await compare(page);
    await page.getByRole('radio', { name: /^Without/ }).tap();
    await expect(page.locator('.details')).toContainText('keeps 6 duos');
    await expectNoSideways(page);
    await expectAccessible(page);
    await experiment(page, { Instances: 3 });
    await expect(status(page)).toContainText('Done');
    await expectNoSideways(page);
    await expectAccessible(page);
  });
});
