import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { answer, button, expect, expectAccessible, open, solved, test } from './page.js';

const at = (path) => fileURLToPath(new URL(path, import.meta.url));
const sample = (name) => at(`../data/inputs/${name}`);
const field = (page, name) => page.getByLabel(`String ${name}`);
const description = (page) => page.locator('.reading-description');
const error = (page) => page.locator('#input').getByRole('alert');
const marks = (page, side) => page.locator('.under-field').nth(side).locator('mark');
const file = (name, content) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });

async function choose(page, files) {
  const chooser = page.waitForEvent('filechooser');
  await button(page, 'Open a file').click();
  await (await chooser).setFiles(files);
}

async function paste(page, name, text) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await field(page, name).focus();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('ControlOrMeta+v');
}

async function drop(target, content) {
  const dataTransfer = await target.page().evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([content], 'dropped.txt'));
    return transfer;
  }, content);
  await target.dispatchEvent('drop', { dataTransfer });
}

async function expectFields(page, a, b) {
  await expect(field(page, 'A')).toHaveValue(a);
  await expect(field(page, 'B')).toHaveValue(b);
}

async function expectOptimumWithin(page, optimum) {
  await solved(page);
  const { duos, upperBound } = await answer(page);
  expect(duos).toBeLessThanOrEqual(optimum);
  expect(upperBound).toBeGreaterThanOrEqual(optimum);
  return duos;
}

async function ignoreSigns(page) {
  await expect(description(page)).toContainText('signs counted');
  await page.getByRole('switch', { name: 'Count signs and circles' }).uncheck();
  await expect(description(page)).toContainText('signs ignored');
}

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

test.beforeEach(async ({ page }) => {
  await open(page, 'xyz', 'zxy');
});

test('every sample file gives its expected result', async ({ page }) => {
  test.slow();
  for (const [name, expected] of Object.entries(JSON.parse(readFileSync(sample('expected.json'))))) {
    await test.step(name, async () => {
      await field(page, 'A').fill('xyz');
      await field(page, 'B').fill('zxy');
      await expect(description(page)).toHaveText('3 characters');
      await choose(page, sample(name));
      if (expected.error) return expect(error(page)).toContainText(expected.error);
      await expect(description(page)).toHaveText(new RegExp(`^${expected.n} `));
      if (name === 'signed.unimog') await ignoreSigns(page);
      expect(await expectOptimumWithin(page, expected.optimum)).toBe(expected.optimum);
    });
  }
});

for (const [other, optimum] of [
  ['Ncastellii', 123],
  ['Knaganishii', 105],
]) {
  test(`S. cerevisiae and ${other} agree with the optimum ${optimum}`, async ({ page }) => {
    const path = at(`../../../shared/public/yeast/Scerevisiae-${other}.grimm`);
    test.skip(!existsSync(path), `${path} is absent`);
    await choose(page, path);
    await ignoreSigns(page);
    await expect(description(page)).toHaveText(/^290 genes on 16 and \d+ chromosomes; signs ignored/);
    await expect(page.locator('#input')).toContainText('Signs are ignored');
    expect(1.4 * (await expectOptimumWithin(page, optimum))).toBeGreaterThanOrEqual(optimum);
  });
}

test('both strings pasted into one field fill both', async ({ page }) => {
  await paste(page, 'B', 'abcd\r\ncdab\r\n');
  await expectFields(page, 'abcd', 'cdab');
  await field(page, 'A').fill('$A = (a,b,c)$ and $B = (c,a,b)$');
  await expectFields(page, '$A = (a,b,c)$', '$B = (c,a,b)$');
  await paste(page, 'A', 'human\tmouse\ncox1\tnad5\nnad5\tatp6\natp6\tcox1\n');
  await expectFields(page, 'cox1\tnad5\tatp6', 'nad5\tatp6\tcox1');
  await expect(page.locator('#input')).toContainText('Read as columns');
});

test('one string pasted into each field stays there', async ({ page }) => {
  for (const [a, b, reading] of [
    ['on no', 'no on', '2 tokens'],
    ['cox1\nnad5\natp6\n', 'atp6\ncox1\nnad5\n', '3 tokens'],
    ['>x\nACGT\nAC', '>y\nacacgt', '6 characters of FASTA'],
  ]) {
    await paste(page, 'A', a);
    await paste(page, 'B', b);
    await expect(description(page)).toContainText(reading);
    await expectFields(page, a, b);
  }
});

test('typing goes from A to B with Enter', async ({ page }) => {
  await field(page, 'A').fill('');
  await page.keyboard.type('abcd\ncdab\n');
  await expectFields(page, 'abcd', 'cdab');
  expect(await expectOptimumWithin(page, 2)).toBe(2);
});

test('files can be dropped, on the page or on one field, and opened two at a time', async ({ page }) => {
  await drop(page.locator('#figures'), 'abcd\ncdab');
  await expectFields(page, 'abcd', 'cdab');
  await drop(field(page, 'B'), 'dabc\n');
  await expectFields(page, 'abcd', 'dabc');
  await choose(page, [file('x.fa', '>x\nACG\n'), file('y.fa', '>y\nGAC\n')]);
  await expectFields(page, '>x\nACG', '>y\nGAC');
});

test('a surplus is marked, and has two remedies', async ({ page }) => {
  await field(page, 'A').fill('abcab');
  await field(page, 'B').fill('abcad');
  await expect(error(page)).toContainText('A has one more b, B has one more d');
  await expect(marks(page, 0)).toHaveText(['b', 'b']);
  await expect(marks(page, 1)).toHaveAttribute('data-position', '5');
  await expectAccessible(page);

  await button(page, 'Compare anyway').click();
  expect(await expectOptimumWithin(page, 3)).toBe(3);
  await expect(page.locator('#input')).toContainText('the surplus stays unmatched');
  await button(page, 'Undo').click();

  await button(page, 'Make B from A').click();
  await expect(error(page)).toBeEmpty();
  await expect(field(page, 'A')).toHaveValue('abcab');
  const b = await field(page, 'B').inputValue();
  expect([...b].sort().join('')).toBe('aabbc');
  expect(b).not.toBe('abcab');
});

test('the letters that make k ≥ 3 are marked', async ({ page }) => {
  await open(page, 'banana', 'nanaba');
  await expect(page.locator('#input')).toContainText('k = 3: A and B each have 3 copies of a');
  await expect(marks(page, 1)).toHaveText(['a', 'a', 'a']);
  await expectAccessible(page);
});

test('the reading can be overridden', async ({ page }) => {
  await open(page, 'to be or', 'or to be');
  await expect(description(page)).toHaveText('3 tokens, split at spaces');
  await button(page, '6 characters; spaces ignored').click();
  await expect(description(page)).toHaveText('6 characters; spaces ignored');
  expect(await expectOptimumWithin(page, 4)).toBe(4);

  await open(page, 'Listen', 'Silent');
  await button(page, 'Change reading').click();
  await expectAccessible(page);
  await page.getByLabel('Case', { exact: true }).selectOption('keep');
  await expect(error(page)).toContainText('one more L');

  await choose(page, file('genes.csv', 'gene,gene\nx,y\ny,z\nz,x'));
  await expectFields(page, 'gene, x, y, z', 'gene, y, z, x');
  await page.keyboard.press('Escape');
  await button(page, 'Change reading').click();
  await page.getByLabel('The first row is').selectOption('yes');
  await expectFields(page, 'x, y, z', 'y, z, x');
});

test('of several records the user picks two, also after a reload', async ({ page }) => {
  await page.goto('./');
  await choose(page, sample('three-records.fasta'));
  await expect(error(page)).toContainText('three records: which two?');
  await expectAccessible(page);
  await page.reload();
  await page.getByLabel('Record for B').selectOption('3');
  await button(page, 'Compare these two').click();
  await expectFields(page, '>x\nACG', '>z\nCAG');
  await page.getByLabel('Record for A').selectOption('2');
  await expectFields(page, '>y\nGCA', '>z\nCAG');
  expect(await expectOptimumWithin(page, 1)).toBe(1);
});

test('what was typed survives a refused file, an error and a reload', async ({ page }) => {
  await page.goto('./');
  await field(page, 'A').fill('<b>“x');
  await field(page, 'B').fill('x“<b>');
  await choose(page, file('sheet.xlsx', 'PK\x03\x04\x00\x00'));
  await expect(error(page)).toContainText('sheet.xlsx: this is a spreadsheet');
  await expectFields(page, '<b>“x', 'x“<b>');
  await solved(page);
  await field(page, 'B').fill('<img src=x>');
  await page.reload();
  await expectFields(page, '<b>“x', '<img src=x>');
  await expect(error(page)).toContainText('not permutations');
  await expect(page.locator('#input img')).toHaveCount(0);
});

test('files in each format are read, and what would help is offered', async ({ page }) => {
  test.slow();
  const report = (name) => at(`../data/reports/${name}`);
  for (const [names, reading, optimum, offer] of [
    [['pair.fa.gz'], /^8 characters/, 6],
    [['two-records.gb'], /^12 characters/, 10],
    [['quoted-line-break.csv'], /^5 /, 3],
    [['escapes.json'], /^3 tokens/, 1],
    [['first.fa', 'second.fa'], /^8 characters/, 6],
    [['benchmark-with-header.dat'], /^12 characters/, 9],
    [['anagram-with-accent.txt'], /^8 characters/, 1, /^Read as 8 characters.*accents ignored/],
    [['rna-against-dna.fa'], /^9 characters.*U as T/, 8, /^Read as .*U as T$/],
    [['moved-lines.txt'], /^5 lines/, 2, '5 lines'],
    [['record-per-chromosome.txt'], /^6 genes on 2 chromosomes/, 2, 'Compare these two'],
  ]) {
    await test.step(names.join(), async () => {
      await choose(page, names.map(report));
      if (offer) await page.locator('#input').getByRole('button', { name: offer }).click();
      await expect(description(page)).toHaveText(reading);
      await expectOptimumWithin(page, optimum);
    });
  }
});

test('a short legacy file offers other encodings', async ({ page }) => {
  await choose(page, at('../data/reports/windows-1251.txt'));
  await expectFields(page, 'апельсин', 'спаниель');
  await expect(page.locator('#input')).toContainText('too short to be sure');
  await page.locator('.reading-remarks .link').first().click();
  await expect(field(page, 'A')).not.toHaveValue('апельсин');
});

test('what is ignored stays in the link', async ({ page }) => {
  await open(page, "l'été", "té'lé");
  await button(page, 'Change reading').click();
  await page.getByLabel('Ignore punctuation').check();
  await page.getByLabel('Ignore accents').check();
  await expect(page).toHaveURL(/read\.ignore=.*punctuation.*accents/);
  await page.evaluate(() => sessionStorage.clear());
  await page.reload();
  await expect(description(page)).toHaveText('4 characters; punctuation and accents ignored');
});

test('a damaged file can be read in another encoding', async ({ page }) => {
  await choose(page, file('old.txt', Buffer.from('\xdf\x9c\xdf\x9c\n\xdf\x9c\x9c\xdf', 'latin1')));
  await expect(error(page)).toContainText('line 2 is not valid UTF-8');
  await page.getByLabel('Encoding').selectOption('windows-1252');
  await expectFields(page, 'ßœßœ', 'ßœœß');
});

test('long strings stay out of the text controls, and survive a reload', async ({ page }) => {
  test.slow();
  await page.goto('./');
  const a = Array.from({ length: 100_000 }, (_, i) => i);
  const [x, y] = [a.join(' '), [...a.slice(500), ...a.slice(0, 500)].join(' ')];
  await paste(page, 'A', `${x}\n${y}`);
  await expect(description(page)).toHaveText('100,000 tokens, split at spaces', { timeout: 30_000 });
  expect((await field(page, 'A').inputValue()).length).toBeLessThan(1000);
  await field(page, 'B').press('x');
  await page.reload();
  await expect(description(page)).toHaveText('100,000 tokens, split at spaces', { timeout: 30_000 });
  await field(page, 'B').press('ControlOrMeta+a');
  await page.keyboard.press('ControlOrMeta+c');
  expect((await page.evaluate(() => navigator.clipboard.readText())) === y).toBe(true);
  await button(page, 'Clear B').click();
  await expect(error(page)).toContainText('only one string');
});

test('a string past the limit is refused, and the page goes on', async ({ page }) => {
  test.slow();
  await choose(page, file('long.txt', `${'a'.repeat(2_000_001)}\n`.repeat(2)));
  await expect(error(page)).toContainText('limit of 2,000,000 letters', { timeout: 30_000 });
  await paste(page, 'A', 'abcd\ncdab');
  await expectFields(page, 'abcd', 'cdab');
  expect(await expectOptimumWithin(page, 2)).toBe(2);
});

test('two files that are opened in turn are A and B, and a third starts anew', async ({ page }) => {
  await open(page);
  await choose(page, file('one.csv', 'gene,strand\ncox1,+\ncox2,-\nnad1,+\n'));
  await expect(error(page)).toContainText('Open the file with the other one');
  await choose(page, file('two.csv', 'gene,strand\nnad1,+\ncox1,+\ncox2,-\n'));
  await expect(field(page, 'A')).toHaveValue('>A1 [gene order]\n+cox1 -cox2 +nad1');
  await expect(field(page, 'B')).toHaveValue('>B1 [gene order]\n+nad1 +cox1 -cox2');
  await expect(description(page)).toContainText('3 genes');
  await choose(page, file('three.txt', 'abcab'));
  await expect(field(page, 'B')).toHaveValue('');
  await choose(page, file('both.txt', 'xyz\nzxy'));
  await expect(field(page, 'A')).toHaveValue('xyz');
});
