import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { root } from '../../scripts/setup/shell.js';
import { answer, button, expect, open, solved, test } from './page.js';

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
  await button(page, 'Find the optimum').click();
  await expect(page.locator('#optimum')).toContainText(/optimum is 4\./);
}

test('the first load is at most 300 KB gzipped', async ({ page, baseURL }) => {
  const urls = requests(page);
  await page.goto('./', { waitUntil: 'networkidle' });
  await solved(page);
  await page.evaluate(() => document.fonts.ready);
  const files = [...urls].map((url) => url.replace(baseURL, '') || 'index.html');
  expect(files.filter((file) => file.endsWith('.wasm'))).toHaveLength(1);
  expect(files.filter((file) => file.endsWith('.woff2'))).toHaveLength(1);
  const size = files.reduce((sum, file) => sum + gzipSync(readFileSync(join(dist, file))).length, 0);
  expect(size, 'measure after `npm run build`, not build:quick').toBeLessThanOrEqual(300_000);
});

test('long strings get the faster core, or else make do with the first', async ({ context }) => {
  const page = await context.newPage();
  const urls = requests(page);
  const cores = () => [...urls].filter((url) => url.endsWith('.wasm'));
  const [a, b] = [0, 1].map((turn) =>
    Array.from({ length: 400 }, (_, at) => (at + 7 * turn) % 400).join(' '),
  );
  await open(page, 'ab', 'ab');
  const [first] = cores();
  await context.route(
    (url) => url.pathname.endsWith('.wasm') && url.href !== first,
    (route) => route.abort(),
  );
  await open(page, a, b);
  expect((await answer(page)).duos).toBe(398);
  if (existsSync(join(root, 'build/first-core'))) expect(cores()).toHaveLength(2);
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
  const copy = test.info().outputPath('a copy.html');
  cpSync(join(dist, 'maxduo.html'), copy);
  const urls = requests(page);
  const { href } = pathToFileURL(copy);
  await page.goto(`${href}#a=${encodeURIComponent(KNOT.a)}&b=${encodeURIComponent(KNOT.b)}`);
  await solved(page);
  await findOptimum(page);
  const fonts = await page.evaluate(async () =>
    [...(await document.fonts.ready)].map(({ status }) => status),
  );
  expect(fonts).toEqual(['loaded']);
  expect([...urls]).toEqual([href]);
});
