import { readFileSync } from 'node:fs';
import { button, expect, expectAccessible, open, test } from './page.js';
import { expectNoSideways, FIGURE_2_4, PHONE, press } from './teaching.js';

const reasons = (page) => page.locator('#reasons');
const headline = (page) => page.locator('#narration h2');

test('Why? gives each step’s lemma with its values, in the pseudocode’s place', async ({ page }) => {
  await open(page, ...FIGURE_2_4, '&step=7');
  await press(page, 'Pseudocode');
  await button(page, 'Why?').press('Enter');
  await expect(reasons(page)).toContainText('Lemma 2.8 and Corollary 2.9');
  await expect(reasons(page)).toContainText('bcd has 2 squares, so the optimum is 4 more');
  await expect(page.locator('#pseudocode')).toBeHidden();
  await expect(reasons(page)).toBeInViewport({ ratio: 0.99 });
  await expectAccessible(page);
  await page.keyboard.press('ArrowRight');
  await expect(reasons(page)).toContainText('Corollary 2.5');
  await press(page, 'Why?');
  await expect(page.locator('#pseudocode')).toBeVisible();
});

test('Why? at a series opens its figure, and gives the stage back afterwards', async ({ page }) => {
  await open(page, ...FIGURE_2_4, '&step=7');
  const caption = page.locator('#figures .figure-h .figure-caption');
  await press(page, 'Why?', 'Cross letter 3, d');
  await expect(caption).toContainText('Mixing loses 2 inside');
  await press(page, 'Set every letter like the first');
  await expect(caption).toContainText('Mending won 2 inside');
  await press(page, 'Why?');
  await expect(caption).toBeEmpty();
  await press(page, 'Why?');
  await expect(caption).toContainText('Every letter is straight');
  await press(page, 'Next step');
  await expect(caption).toBeEmpty();
  await press(page, 'More in the lesson');
  await expect(page.locator('.lesson h2')).toHaveText('A neighbour has six places to be');
});

test('Why? at the degree of G speaks of that alone, under the step’s text', async ({ page }) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  await open(page, 'saints preparing', 'spring paints are', '&step=6');
  await press(page, 'Why?');
  await expect(reasons(page)).toContainText('six places');
  await expect(reasons(page)).not.toContainText(/ratio|search/);
  await expect(page.locator('#narration')).toBeInViewport({ ratio: 1 });
});

test('the last step shows the accounting against the bound', async ({ page }) => {
  await open(page, 'abcdefgfabchegd', 'efabcdegfgdabch');
  await press(page, 'Last step');
  await expect(page.locator('.accounting li')).toHaveText([
    /^4 from squares/,
    /^2 from leaves/,
    /^3 from G2/,
  ]);
  await expect(page.locator('.accounting .bars b')).toHaveText(['9', '9', '12.6']);
  const colours = await page.locator('.accounting .swatch').evaluateAll((swatches) => {
    const pixel = document.createElement('canvas').getContext('2d');
    return swatches.map((swatch) => {
      pixel.fillStyle = getComputedStyle(swatch).backgroundColor;
      pixel.fillRect(0, 0, 1, 1);
      return [...pixel.getImageData(0, 0, 1, 1).data.slice(0, 3)];
    });
  });
  for (const rgb of colours) expect(Math.max(...rgb) - Math.min(...rgb), 'a grey').toBeLessThan(25);
  await expectAccessible(page);
  await open(page, 'abcbdecad', 'adecbcabd');
  await press(page, 'Last step');
  await expect(page.locator('.accounting')).toContainText('3 from G2, of at most 4');
  const [kept, gap] = await Promise.all(
    ['searched', 'gap'].map((part) => page.locator(`.bar.${part}`).last().boundingBox()),
  );
  expect(kept.width / gap.width).toBeCloseTo(3, 1);
});

test('a term is defined on hover and on focus, but a user’s word is no term', async ({ page }) => {
  await open(page, 'leaf duo square', 'square leaf duo');
  const term = page.locator('#narration .term').first();
  const tip = page.getByRole('tooltip');
  await term.hover();
  await expect(tip).toContainText('Two neighbouring letters');
  await tip.hover();
  await expectAccessible(page);
  await page.mouse.move(5, 5);
  await expect(tip).toBeHidden();
  await term.focus();
  await expect(term).toHaveAccessibleDescription(/^Duo/);
  await page.keyboard.press('Escape');
  await expect(tip).toBeHidden();
  await expect(page.locator('#narration .letters')).toContainText('leaf');
  await expect(page.locator('.letters .term')).toHaveCount(0);
  await term.blur();
  await term.focus();
  await expect(tip).toBeVisible();
  await page.keyboard.press('End');
  await expect(tip).toBeHidden();
});

test('a question mark typed into a string is only a letter', async ({ page }) => {
  await open(page, 'ab', 'ba');
  await page.getByLabel('String A').press('?');
  await expect(page.getByLabel('String A')).toHaveValue(/\?/);
  await expect(page.getByRole('dialog')).toHaveCount(0);
});

test('no mode is fetched until it is asked for, and quick switching leaves only the last', async ({
  page,
}) => {
  const fetched = [];
  page.on('request', (request) => /\/mode-/.test(request.url()) && fetched.push(request.url()));
  await open(page, ...FIGURE_2_4);
  expect(fetched).toEqual([]);
  await page.locator('#modes').evaluate((modes) => {
    for (const at of [1, 2, 4, 3]) modes.children[at].click();
  });
  await expect(button(page, 'Hint')).toBeVisible();
  expect(fetched).toHaveLength(4);
  await expect(page.locator('#mode-page')).toBeEmpty();
  await press(page, 'Watch');
  await expect(page.locator('#mode-panel')).toBeEmpty();
});

test('the links of the lecture plan open what they promise', async ({ page }) => {
  const plan = readFileSync(new URL('../../docs/teaching.md', import.meta.url), 'utf8');
  const links = [...plan.slice(plan.indexOf('## A plan')).matchAll(/`(#[^`]+)`/g)].map(([, link]) => link);
  const promised = [
    'Cut one word into another',
    'Join equal letters',
    'A doubled letter is a switch',
    'Fewer neighbours make a better promise',
    'A repeated duo makes a square',
    'A leaf is always safe',
    'A neighbour has six places',
    'Choose while anything fits',
    'against the optimum',
    'That is all of Approx',
    'Start from Approx’s answer',
    'Both ends of this edge are leaves',
    'doesn’t list this neighbour',
    'Set aside a repeat: our',
    'How few cuts',
  ];
  expect(links).toHaveLength(promised.length);
  for (const [at, link] of links.entries()) {
    await page.goto('about:blank');
    await page.goto(`./${link}`);
    await expect(page.locator('main')).toContainText(promised[at], { useInnerText: true });
    await expect(page.locator('#presenter')).toHaveCount(Number(link.includes('present')));
    await expect(page.locator('#notice')).toBeEmpty();
  }
});

test.describe('on a phone', () => {
  test.use(PHONE);
  test('terms open on a tap, and Why? and Present fit', async ({ page }) => {
    await open(page, ...FIGURE_2_4, '&step=7');
    await page.locator('#narration .term').first().tap();
    await expect(page.getByRole('tooltip')).toBeInViewport({ ratio: 1 });
    await button(page, 'Why?').tap();
    await expect(page.getByRole('tooltip')).toBeHidden();
    await expect(reasons(page)).toBeInViewport({ ratio: 0.99 });
    for (const name of ['More', 'Present']) await button(page, name).tap();
    await expect(button(page, 'Stop presenting')).toBeInViewport();
    await button(page, 'Next step').tap();
    await expect(headline(page)).toContainText('No square is left');
    await expectNoSideways(page);
    await expectAccessible(page);
    await button(page, 'Stop presenting').tap();
    await expect(page.getByLabel('String A')).toBeVisible();
  });
});
