import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { copy } from '../../scripts/setup/files.js';
import { root } from '../../scripts/setup/shell.js';
import { answer, expect, open, solved, test } from './page.js';

const dist = join(root, 'dist');
/** Approx finds the optimum of this pair, but its bound does not prove that. */
const KNOT = readFileSync(join(root, 'tests/data/known.jsonl'), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line))
  .find(({ name }) => name === 'weak-matching-bound');

/** The addresses that the page and its workers ask for from now on. */
function requests(page) {
  const urls = new Set();
  page.context().on('request', (request) => {
    if (!/^(blob|data|about):/.test(request.url())) urls.add(request.url().replace(/#.*/, ''));
  });
  return urls;
}

async function findOptimum(page) {
  expect((await answer(page)).upperBound).toBeGreaterThan(KNOT.optimum);
  await expect(page.locator('#optimum')).toContainText(/optimum is 4\./);
}

test('the first load is at most 1 MB gzipped', async ({ page, baseURL }) => {
  const urls = requests(page);
  await page.goto('./', { waitUntil: 'networkidle' });
  await solved(page);
  await page.evaluate(() => document.fonts.ready);
  const files = [...urls].map((url) => url.replace(baseURL, '') || 'index.html');
  expect(files.filter((file) => file.endsWith('.wasm'))).toHaveLength(1);
  expect(files.filter((file) => file.endsWith('.woff2'))).toHaveLength(1);
  const size = files.reduce((sum, file) => sum + gzipSync(readFileSync(join(dist, file))).length, 0);
  expect(size, 'measure after `npm run build`, not build:quick').toBeLessThanOrEqual(1_000_000);
});

/** Opens an address while the core is held back. Returns the function that lets it through. */
async function openWithoutCore(page, fragment) {
  let release;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  await page.context().route('**/*.wasm', (route) => released.then(() => route.continue()));
  await page.goto(`./#${fragment}`);
  await expect(page.getByText('Solving…')).toBeVisible();
  return release;
}

for (const [fragment, a] of [
  ['a=abcab&b=ababc', 'abcab'],
  ['a=abcab&b=ababc&read.split=characters', 'abcab'],
  ['random=knot.20.1', ''],
]) {
  test(`${fragment} shows before the core arrives, and what is typed meanwhile is kept`, async ({ page }) => {
    const release = await openWithoutCore(page, fragment);
    await expect(page.getByLabel('String A')).toHaveValue(a);
    await page.getByLabel('String A').fill('listen');
    await page.getByLabel('String B').fill('enlist');
    release();
    await solved(page);
    expect((await answer(page)).duos).toBe(4);
    await expect(page.getByLabel('String A')).toHaveValue('listen');
  });
}

test('a recipe gets its strings once the core arrives, and its address stays', async ({ page }) => {
  const fragment = 'step=3&random=knot.20.1&colour=red';
  (await openWithoutCore(page, fragment))();
  await solved(page);
  await expect(page.getByText(/^step 3 of/)).toBeVisible();
  await expect(page.locator('#notice')).toContainText('colour');
  expect(new URL(page.url()).hash).toBe(`#${fragment}`);
});

test('every request stays in the sub-folder', async ({ page, baseURL }) => {
  const urls = requests(page);
  await open(page, KNOT.a, KNOT.b);
  await findOptimum(page);
  expect([...urls].filter((url) => url.endsWith('.wasm')).length).toBeGreaterThan(0);
  expect([...urls].filter((url) => !url.startsWith(baseURL))).toEqual([]);
});

test('the policy stops inline code, on the site and in the one file', async ({ context }) => {
  const page = await context.newPage();
  for (const url of ['./', pathToFileURL(join(dist, 'maxduo.html')).href]) {
    await page.goto(url);
    const ran = await page.evaluate(() => {
      document.head.append(Object.assign(document.createElement('script'), { text: 'self.ran = true' }));
      return self.ran;
    });
    expect(ran).toBeUndefined();
  }
});

test('a host that sends wasm as plain bytes still serves the page', async ({ page, context }) => {
  await context.route('**/*.wasm', async (route) => {
    const body = await (await route.fetch()).body();
    await route.fulfill({ body, contentType: 'application/octet-stream' });
  });
  await open(page, 'abcdefbcde', 'fbcdeabcde');
  expect((await answer(page)).duos).toBe(8);
});

test('the one file runs alone from file://, with no request', async ({ page }) => {
  const file = test.info().outputPath('a copy.html');
  copy(join(dist, 'maxduo.html'), file);
  const urls = requests(page);
  const { href } = pathToFileURL(file);
  await page.goto(`${href}#a=${encodeURIComponent(KNOT.a)}&b=${encodeURIComponent(KNOT.b)}`);
  await solved(page);
  await findOptimum(page);
  const fonts = await page.evaluate(async () =>
    [...(await document.fonts.ready)].map(({ status }) => status),
  );
  expect(fonts).toEqual(['loaded']);
  expect([...urls]).toEqual([href]);
});
