import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import AxeBuilder from '@axe-core/playwright';
import { button, expect, figure, open, solved, test, withDetails } from './page.js';

const [A, B] = ['abcdefgbcdehyx', 'gbcdehabcdxyef'];
const SIGNS = ['<b>', '\\', '%_', '=1+1', '&amp', 'é', '中', '😀'];

/** Presses a button of the open menu, and gives the file that it saves. */
async function saved(page, name) {
  const waiting = page.waitForEvent('download');
  await button(page, name).click();
  const download = await waiting;
  const path = test.info().outputPath(download.suggestedFilename());
  await download.saveAs(path);
  const bytes = readFileSync(path);
  return { name: download.suggestedFilename(), url: pathToFileURL(path).href, bytes, text: `${bytes}` };
}

async function shown(context, { url }) {
  const page = await context.newPage();
  await page.goto(url);
  return page;
}

test('the SVG stands alone, in light colours, with the page’s labels and font', async ({ page, context }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await withDetails(page);
  await open(page, A, B, '&step=7');
  const labels = await figure(page, 'G').locator('text').allTextContents();
  await button(page, 'Export').click();
  await page.getByLabel('Exported figures').selectOption('G');
  expect((await new AxeBuilder({ page }).include('#tools').analyze()).violations).toEqual([]);
  const file = await saved(page, 'SVG');
  expect(file.name).toBe('maxduo-G-step-7.svg');
  const svg = await shown(context, file);
  expect((await svg.locator('text:not([aria-hidden])').allTextContents()).sort()).toEqual(labels.sort());
  await expect(svg.locator('circle').first()).toHaveAttribute('fill', '#ffffff');
  expect(
    await svg.evaluate(async () => [...(await document.fonts.ready)].map((font) => font.status)),
  ).toEqual(['loaded']);
});

test('the PNG is the SVG at four times the size', async ({ page, context }) => {
  await open(page, A, B, '&step=last');
  await button(page, 'Export').click();
  const [svg, png] = [await saved(page, 'SVG'), await saved(page, 'PNG')];
  const blank = await context.newPage();
  const { ratio, inked, different } = await blank.evaluate(
    async (sources) => {
      const images = sources.map((src) => Object.assign(new Image(), { src }));
      await Promise.all(images.map((image) => image.decode()));
      const { width, height } = images[1];
      const [wanted, got] = images.map((image) => {
        const pen = new OffscreenCanvas(width, height).getContext('2d');
        pen.drawImage(image, 0, 0, width, height);
        return pen.getImageData(0, 0, width, height).data;
      });
      const share = (holds) => got.filter(holds).length / got.length;
      const different = share((value, at) => Math.abs(value - wanted[at]) > 100);
      return { ratio: width / images[0].width, inked: share((value) => value < 128), different };
    },
    [
      `data:image/svg+xml;base64,${svg.bytes.toString('base64')}`,
      `data:image/png;base64,${png.bytes.toString('base64')}`,
    ],
  );
  expect(ratio).toBe(4);
  expect(inked).toBeGreaterThan(0.01);
  expect(different).toBeLessThan(0.0005);
});

test('letters stay text in the SVG, the handout and the JSON', async ({ page, context }) => {
  const other = [...SIGNS.slice(3), ...SIGNS.slice(0, 3)];
  await open(page, SIGNS.join(' '), other.join(' '), '&read.literal=true&step=last');
  const steps = Number(await page.getByLabel('Step', { exact: true }).getAttribute('max'));
  await button(page, 'Export').click();
  const svg = await shown(context, await saved(page, 'SVG'));
  expect(await svg.locator('text').allTextContents()).toEqual(expect.arrayContaining(SIGNS));
  const handout = await shown(context, await saved(page, 'Handout'));
  await expect(handout.locator('section')).toHaveCount(steps);
  await expect(handout.locator('.strings')).toContainText(SIGNS.join(' '));
  await expect(handout.locator('b')).toHaveCount(0);
  expect(JSON.parse((await saved(page, 'Result as JSON')).text)).toMatchObject({
    a: SIGNS,
    b: other,
    duos: 6,
  });
});

test('a view is exported as it is on screen, and an empty figure is explained', async ({ page }) => {
  await withDetails(page);
  await open(page, A, B);
  await button(page, 'Export').click();
  await page.getByLabel('Exported figures').selectOption('G');
  await button(page, 'SVG').click();
  await expect(page.locator('.share-status:not(:empty)')).toContainText('nothing to draw');

  await page.keyboard.press('Escape');
  await button(page, 'Last step').click();
  for (let times = 0; times < 3; times++) await button(page, 'Zoom into G').click();
  await button(page, 'Export').click();
  const vertices = async () => (await saved(page, 'TikZ')).text.match(/\\path\[duo vertex/g).length;
  expect(await vertices()).toBe(14);
  await page.getByLabel('Exported view').selectOption('screen');
  expect(await vertices()).toBeLessThan(14);
});

test('strings whose G is too large still give a figure, and say why there is no graph file', async ({
  page,
}) => {
  await page.goto('./#random=dna.20000.1&step=last');
  await solved(page);
  await button(page, 'Export').click();
  expect((await saved(page, 'SVG')).text).toContain('data-layer="H"');
  await button(page, 'METIS').click();
  await expect(page.locator('.share-status:not(:empty)')).toContainText('G is too large to build');
});

test('every export works in the one file, with no request', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const address = pathToFileURL('dist/maxduo.html').href;
  const requests = [];
  page.on('request', (request) => /^(blob|data):/.test(request.url()) || requests.push(request.url()));
  await page.goto(`${address}#a=aabb&b=abab&step=last`);
  await solved(page);
  await button(page, 'Export').click();
  for (const [name, content] of [
    ['SVG', /^<\?xml.*data:font\/woff2/s],
    ['PNG', /^.PNG/],
    ['TikZ', /documentclass.*\$v_\{2,3\}\$/s],
    ['Beamer slides', /\{beamer\}.*1 duo kept.*end\{document\}/s],
    ['Handout', /1 duo kept/],
    ['DIMACS', /^p edge 2 1\ne 1 2$/m],
    ['METIS', /^2 1\n2\n1$/m],
    ['DOT', /1 -- 2/],
    ['Result as JSON', /"duos":1,/],
    ['Trace as JSON', /"vertices":\[\[2,1\],\[2,3\]\]/],
  ]) {
    expect((await saved(page, name)).text, name).toMatch(content);
  }
  await button(page, 'Copy TikZ').click();
  await expect(page.getByText('Copied.')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/^%.*\n\\begin\{tikzpicture\}/);

  await page.keyboard.press('Escape');
  await button(page, 'Previous step').click();
  expect(page.url()).toMatch(/#a=aabb&b=abab&step=\d+$/);
  await button(page, 'Share').click();
  await expect(page.getByLabel('Embed code')).toHaveValue(/^<iframe src="maxduo.html#a=aabb/);
  await expect(page.getByRole('link', { name: 'Download maxduo.html' })).toHaveCount(0);
  expect(requests).toEqual([address]);
});
