import { readFileSync } from 'node:fs';
import { answer, button, expect, expectAccessible, figure, open, solved, test, vertexPoint } from './page.js';

const [A, B] = ['1 2 3 4 5 6 @', '3 -5 -4 6 1 2 @'];
const COUNTED = '&read.signed=true&read.circular=true';
const genomeSwitch = (page) => page.getByRole('switch', { name: 'Count signs and circles' });

async function enter(page, a, b) {
  await page.getByLabel('String A').fill(a);
  await page.getByLabel('String B').fill(b);
}

test('newly entered gene orders count signs and circles, and the link keeps the switch', async ({ page }) => {
  await open(page, 'abc', 'cab');
  await expect(genomeSwitch(page)).toBeHidden();
  await enter(page, A, B);
  await expect(page).toHaveURL(/read\.signed=true.*read\.circular=true/);
  await solved(page);
  expect((await answer(page)).duos).toBe(4);
  await expectAccessible(page);

  await genomeSwitch(page).uncheck();
  await expect(page).not.toHaveURL(/signed=true/);
  await page.reload();
  await solved(page);
  await expect(genomeSwitch(page)).not.toBeChecked();
  expect((await answer(page)).duos).toBe(1);
});

test('a link without the keys keeps its answer, and says what was not counted', async ({ page }) => {
  await open(page, A, B);
  await expect(page.locator('.reading')).toContainText(/Signs are ignored.*cut where they start/);
  expect((await answer(page)).duos).toBe(1);
  await genomeSwitch(page).check();
  await solved(page);
  expect((await answer(page)).duos).toBe(4);
});

test('plain strings typed over genomes are not closed into circles', async ({ page }) => {
  await open(page, A, B, COUNTED);
  await enter(page, 'abcd', 'cdab');
  await expect(genomeSwitch(page)).toBeHidden();
  await expect(page).toHaveURL(/a=abcd&b=cdab$/);
  await solved(page);
  expect((await answer(page)).duos).toBe(2);
});

test('pointing at a block names its genes, and the blocks can be saved', async ({ page }) => {
  await open(page, A, B, COUNTED);
  await answer(page);
  await figure(page, 'H').getByText('-5', { exact: true }).hover({ force: true });
  await expect(page.locator('.explanation')).toContainText('Block 1, reversed, has 2 genes: 4 5.');

  await button(page, 'Export').click();
  for (const [name, line] of [
    ['Table (TSV)', '2\tA1\t6\t3\tB1\t4\t1\tforward\t4\t3\t[6 1 2 3]'],
    ['PAF', 'A1\t6\t3\t5\t-\tB1\t6\t1\t3\t2\t2\t255\tbk:i:1'],
  ]) {
    const waiting = page.waitForEvent('download');
    await button(page, name).click();
    expect(readFileSync(await (await waiting).path(), 'utf8').split('\n')).toContain(line);
  }
});

test('Play keeps a reversed duo, and one across the end of a circle', async ({ page }) => {
  await open(page, A, B, COUNTED);
  await button(page, 'Play').first().click();
  await expect(page.locator('.feedback')).toBeAttached();
  const gene = (name) => figure(page, 'H').getByText(name, { exact: true });
  await gene('-5').click({ force: true });
  await expect(page.locator('.feedback')).toContainText('v4,−3');
  for (const [name, kept] of [
    ['v6,4', 'is kept'],
    ['v1,5', 'its block grows to 6 1 2'],
  ]) {
    const { x, y } = await vertexPoint(page, ...name.slice(1).split(','));
    await page.mouse.click(x, y);
    await expect(page.locator('.feedback')).toContainText(kept);
  }
});

const annotations = (name) =>
  ['-a.', '-b.'].map((side) => `tests/data/annotations/${name.replace('.', side)}`);

async function choose(page, opener, files) {
  const chooser = page.waitForEvent('filechooser');
  await button(page, opener).click();
  await (await chooser).setFiles(files);
}

test('two annotations are led to their gene orders and unified names, which a link keeps', async ({
  page,
}) => {
  await open(page, 'abc', 'cab');
  await choose(page, 'Open a file', annotations('synonyms.gb'));
  await button(page, 'the order of the annotated genes').click();
  await button(page, 'Unify their names').click();
  await expect(page).toHaveURL(/read\.unify_names=true/);
  await page.reload();
  await solved(page);
  await expect(page.locator('.reading')).toContainText('COX1 = COI as cox1');
  expect((await answer(page)).duos).toBe(5);
});

test('a table of names is opened in the menu, kept by a link, and removed', async ({ page }) => {
  await open(page, 'abc', 'cab');
  await choose(page, 'Open a file', annotations('mcscanx.gff'));
  await expect(page.getByLabel('String A')).toHaveValue('>xx1 [gene order]\ngp gq gr gs');
  await button(page, 'Change reading').click();
  const table = (text) => ({ name: 'families.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
  await choose(page, 'Open a table of two columns…', table('gp,one\ngp,two'));
  await expect(page.locator('#input').getByRole('alert')).toContainText('families.csv: line 2');
  await choose(page, 'Open a table of two columns…', table('gp,one\ngq,two\ngr,one\ngs,two'));
  await expect(button(page, 'Remove the table')).toBeVisible();
  await expectAccessible(page, '#input');
  await expect(page).toHaveURL(/read\.rename=/);
  await page.reload();
  await solved(page);
  expect((await answer(page)).duos).toBe(3);
  await button(page, 'Change reading').click();
  await button(page, 'Remove the table').click();
  await expect(page).not.toHaveURL(/rename/);
  await solved(page);
  expect((await answer(page)).duos).toBe(2);
});

test('the switch names what counts if only one of signs and circles does', async ({ page }) => {
  await open(page, A, B, '&read.signed=true');
  const only = page.getByRole('switch', { name: 'Count signs', exact: true });
  await expect(only).toBeChecked();
  await expect(only).toHaveJSProperty('indeterminate', false);
  await only.click();
  await expect(genomeSwitch(page)).not.toBeChecked();
  await button(page, 'Change reading').click();
  await expect(page.locator('.reading')).toContainText('only with --signed and --circular');
});

test('a page translator is told to leave the strings alone', async ({ page }) => {
  await open(page, 'abc', 'cab');
  await enter(page, 'the cat sat', 'the dog sat');
  await page.keyboard.press('Enter');
  await expect(page.locator('#input').getByRole('alert').locator('[translate=no]').first()).toContainText(
    'cat',
  );
  await expect(page.getByLabel('String A')).toHaveJSProperty('translate', false);
  await expect(page.locator('.strip').first()).toHaveJSProperty('translate', false);
});
