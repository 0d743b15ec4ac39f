import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { button, expect, open, random, solved, test, withDetails } from './page.js';

const [A, B] = ['abcdefgbcdehyx', 'gbcdehabcdxyef'];
const field = (page, name) => page.getByLabel(`String ${name}`, { exact: true });
const counter = (page) => page.locator('.counter');
const notice = (page) => page.locator('#notice');
const hash = (page) => page.evaluate(() => location.hash);

/** Opens a saved file from the Share menu. */
async function openFile(page, text) {
  await button(page, 'Share').click();
  const chooser = page.waitForEvent('filechooser');
  await button(page, 'Open a saved file').click();
  await (await chooser).setFiles({
    name: 'run.maxduo.json',
    mimeType: 'application/json',
    buffer: Buffer.from(text),
  });
}

test('a link restores the strings, the reading, the settings and the step', async ({ page }) => {
  await withDetails(page);
  await page.goto('./#a=Ab+c&b=c+aB&read.case=fold&read.split=characters&t=5&layout=grid&step=3');
  await expect(counter(page)).toContainText('step 3 of');
  await expect(field(page, 'A')).toHaveValue('Ab+c');
  await expect(button(page, 'Dot plot')).toHaveAttribute('aria-pressed', 'true');
  await expect(notice(page)).toBeEmpty();
  await button(page, 'Next step').click();
  expect(await hash(page)).toBe(
    '#a=Ab%2Bc&b=c%2BaB&read.case=fold&read.split=characters&t=5&layout=grid&step=4',
  );
});

test('the address follows the page, with few rewrites and no new entry', async ({ page }) => {
  await open(page, A, B);
  const entries = await page.evaluate(() => history.length);
  const rewrites = await page.getByLabel('Step', { exact: true }).evaluate((scrubber) => {
    let count = 0;
    const replace = history.replaceState.bind(history);
    history.replaceState = (...args) => ++count && replace(...args);
    for (let move = 0; move < 300; move++) {
      scrubber.value = move === 299 ? 9 : 2 + (move % 2);
      scrubber.dispatchEvent(new Event('input'));
    }
    return count;
  });
  expect(rewrites).toBeLessThan(20);
  await expect.poll(() => hash(page)).toBe(`#a=${A}&b=${B}&step=9`);
  expect(await page.evaluate(() => history.length)).toBe(entries);
});

for (const mode of ['lesson', 'predict', 'play', 'compare', 'present']) {
  test(`the ${mode} mode’s link opens it again`, async ({ page }) => {
    await page.goto(`./#a=${A}&b=${B}&mode=${mode}&step=7`);
    const body = page.locator(
      mode === 'present' ? '[data-mode="watch"][data-presenting]' : `[data-mode="${mode}"]`,
    );
    await expect(body).toBeVisible();
    await page.waitForLoadState('networkidle');
    await page.reload();
    await expect(body).toBeVisible();
    await expect(notice(page)).toBeEmpty();
  });
}

test('a new address opens in place, and Back returns', async ({ page }) => {
  await open(page, A, B, '&step=4');
  await page.evaluate(() => location.assign('#a=aabb&b=abab&step=last'));
  await expect(page.locator('[data-duos]')).toHaveAttribute('data-duos', '1');
  await page.goBack();
  await expect(field(page, 'A')).toHaveValue(A);
  await expect(counter(page)).toContainText('step 4 of');
});

for (const slow of [false, true]) {
  test(`text typed just before a ${slow ? 'slow' : 'quick'} reload beats the address`, async ({ page }) => {
    await open(page, A, B, '&step=4');
    if (slow) await page.route(page.url().split('#')[0], (route) => setTimeout(() => route.continue(), 1500));
    await field(page, 'A').evaluate((input) => {
      for (let length = 1; length <= 40; length++) {
        input.value = 'q'.repeat(length);
        input.dispatchEvent(new InputEvent('input', { bubbles: true }));
      }
      location.reload();
    });
    await page.waitForEvent('load');
    await expect(field(page, 'A')).toHaveValue('q'.repeat(40));
    await expect(field(page, 'B')).toHaveValue(B);
    expect(await hash(page)).toBe(`#a=${'q'.repeat(40)}&b=${B}`);
  });
}

for (const [link, cause] of [
  ['z=eJyLVkpMSlbSUUpKTAQ', 'compressed strings are damaged'],
  ['v=9&a=ab&b=ba', 'version “9”'],
  ['a=ab&b=ba&mode=%3Cb%3E', 'not “<b>”'],
  ['a=ab&b=ba&read.split=7', 'read.split'],
  ['a=ab&b=ba&step=900', 'step 900'],
  ['omitted', 'too long for a link'],
]) {
  test(`#${link} gets a message and a working page`, async ({ page }) => {
    await page.goto(`./#${link}`);
    await expect(notice(page)).toContainText(cause);
    await solved(page);
  });
}

for (const [letters, start] of [
  [1500, /^#z=/],
  [40_000, /^#random=shuffle\.40000\.3/],
]) {
  test(`the copied link to ${letters} random letters opens elsewhere`, async ({ page, context }) => {
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    await open(page, A, B);
    await random(page, 'Shuffle', letters, 3);
    await expect.poll(() => hash(page)).toMatch(start);
    await solved(page);
    await button(page, 'Last step').click();
    await button(page, 'Share').click();
    await button(page, 'Copy link').click();
    await expect(page.getByText('Copied.')).toBeVisible();
    const other = await context.newPage();
    await other.goto(await page.evaluate(() => navigator.clipboard.readText()));
    await expect(other.locator('[data-duos]')).toHaveText(await page.locator('[data-duos]').textContent());
  });
}

test('strings too long for a link survive a reload, and travel as a file', async ({ page }) => {
  const words = Array.from({ length: 6000 }, (_, at) =>
    createHash('md5').update(`${at}`).digest('hex').slice(0, 12),
  );
  const [a, b] = [words, [...words.slice(7), ...words.slice(0, 7)]].map((list) => list.join(' '));
  await open(page, A, B);
  await openFile(page, JSON.stringify({ maxduo: 1, step: 'last', a, b }));
  await expect(page.locator('[data-duos]')).toHaveAttribute('data-duos', '5998');
  await expect.poll(() => hash(page)).toBe('#omitted');
  await page.reload();
  await expect(page.locator('[data-duos]')).toHaveAttribute('data-duos', '5998');
  await expect(notice(page)).toBeEmpty();
  await page.evaluate(() => location.assign('#a=aabb&b=abab'));
  await expect(field(page, 'A')).toHaveValue('aabb');
  await page.goBack();
  await expect(page.locator('[data-duos]')).toHaveAttribute('data-duos', '5998');

  await button(page, 'Share').click();
  await expect(page.getByText('too long for a link')).toBeVisible();
  const download = page.waitForEvent('download');
  await button(page, 'Save as a file').click();
  expect(JSON.parse(readFileSync(await (await download).path(), 'utf8'))).toMatchObject({ maxduo: 1, a, b });
});

test('a file that is damaged or of another kind leaves the strings alone', async ({ page }) => {
  await open(page, 'aabb', 'abab');
  for (const [text, cause] of [
    ['{"maxduo": 1, "a": "ab', 'damaged'],
    ['{"maxduo": 2, "a": "ab", "b": "ba"}', 'version “2”'],
    ['ab\nba\n', 'not a file from Share'],
  ]) {
    await openFile(page, text);
    await expect(notice(page)).toContainText(cause);
    await expect(field(page, 'A')).toHaveValue('aabb');
  }
});

test('Share is accessible, and offers the one file', async ({ page }) => {
  await open(page, A, B);
  await button(page, 'Share').click();
  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Download maxduo.html' }).click();
  expect(readFileSync(await (await download).path()).equals(readFileSync('dist/maxduo.html'))).toBe(true);
  expect((await new AxeBuilder({ page }).include('#tools').analyze()).violations).toEqual([]);
});
