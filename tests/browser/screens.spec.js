import { button, expect, expectAccessible, figure, solved, test } from './page.js';

/** 200% zoom halves a window's size in CSS pixels. */
const SCREENS = [
  { name: 'a laptop', width: 1366, height: 635, laptop: true },
  { name: 'a small laptop', width: 1280, height: 585, laptop: true },
  { name: 'an old projector', width: 1024, height: 768, laptop: true },
  { name: 'a phone, sideways', width: 844, height: 390, touch: true },
  { name: 'a phone', width: 390, height: 664, touch: true },
  { name: 'a laptop at 200%', width: 683, height: 317 },
  { name: 'a small laptop at 200%', width: 640, height: 292 },
];

const FIGURES = ['#figures [data-figure="H"]', '#figures [data-figure="G"]'];
const STEPPING = ['#narration h2', '[aria-label="Previous step"]', '[aria-label="Next step"]'];
const CARD = ['#mode-panel h2', '#mode-panel .actions button'];

/** What must be whole in each view. Of each selector, the first that is displayed counts. */
const VIEWS = [
  ['', ['.alone .canvas', '.alone .figure-caption', ...STEPPING]],
  ['step=7', [...FIGURES, ...STEPPING]],
  ['step=last', [...FIGURES, ...STEPPING]],
  ['random=knot.40.1&step=14', [...FIGURES, ...STEPPING, '.shortcut']],
  ['random=dna.60.1&step=30', [...FIGURES, ...STEPPING]],
  ['mode=predict', [...FIGURES, ...CARD]],
  ['mode=play', [...FIGURES, ...CARD]],
  ['mode=compare', [...FIGURES, '#mode-page .tabs', '#mode-panel label']],
  ['mode=present&step=7', [...FIGURES, ...STEPPING]],
  ['mode=lesson', ['#mode-page h2', '#mode-page .primary']],
];

/** What is missing, too small, outside the window, or under something else. */
function faults(selectors) {
  return selectors.flatMap((selector) => {
    const element = [...document.querySelectorAll(selector)].find(
      (element) => element.getClientRects().length,
    );
    if (!element) return [`${selector} is missing`];
    const { left, top, right, bottom, height } = element.getBoundingClientRect();
    if (left < 0 || top < 0 || right > innerWidth + 1 || bottom > innerHeight + 1)
      return [`${selector} is cut off`];
    if (element.matches('[data-figure]') && height < 75) return [`${selector} is ${height} high`];
    const spots = [left + 6, (left + right) / 2, right - 6].flatMap((x) =>
      [top + 5, bottom - 5].map((y) => [x, y]),
    );
    const cover = spots
      .map(([x, y]) => document.elementFromPoint(x, y))
      .find((found) => !element.contains(found));
    return cover ? [`${selector} is under ${cover.outerHTML.slice(0, 60)}`] : [];
  });
}

for (const touch of [false, true]) {
  test.describe(touch ? 'by touch' : 'with a mouse', () => {
    test.use({ hasTouch: touch });

    for (const [address, parts] of VIEWS) {
      test(`the figures, the title and the buttons are whole at #${address}`, async ({ page }) => {
        await page.goto(`./#${address}`);
        await expect(page.locator(parts.at(-1)).filter({ visible: true }).first()).toBeVisible();
        for (const { name, width, height, laptop } of SCREENS.filter((screen) => !!screen.touch === touch)) {
          await page.setViewportSize({ width, height });
          await expect
            .configure({ soft: true })
            .poll(() => page.evaluate(faults, parts), { message: name, timeout: 5000 })
            .toEqual([]);
          expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBe(width);
          if (!laptop || address === 'mode=lesson') continue;
          const box = await page.locator('#figures').boundingBox();
          expect.soft((box.width * box.height) / (width * height), name).toBeGreaterThan(0.5);
        }
      });
    }
  });
}

test('on a small laptop, the lit line of the pseudocode is in view at every step', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 585 });
  await page.goto('./#a=saintspreparing&b=springpaintsare&step=2');
  await solved(page);
  await button(page, 'Pseudocode').click();
  const lit = page
    .locator('#pseudocode :is(li li[aria-current="true"], [aria-current="true"]:not(:has(ol)))')
    .first();
  for (let step = 2; step < 21; step++) {
    if (await lit.count()) await expect(lit, `step ${step}`).toBeInViewport({ ratio: 0.9 });
    await page.keyboard.press('ArrowRight');
  }
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true });

  test('the tools are behind More, and no field is small enough to zoom the page', async ({ page }) => {
    await page.goto('./#step=7');
    await solved(page);
    await expectAccessible(page);
    await button(page, 'Random').tap();
    await expect(page.getByLabel('Seed', { exact: true })).toBeInViewport({ ratio: 1 });
    await button(page, 'More').tap();
    await button(page, 'Share').tap();
    await expect(page.getByRole('group', { name: 'Share' })).toBeInViewport({ ratio: 1 });
    const sizes = await page
      .locator('textarea, select, input:is([type="text"], [type="number"])')
      .evaluateAll((fields) => fields.map((field) => Number.parseFloat(getComputedStyle(field).fontSize)));
    expect(Math.min(...sizes)).toBeGreaterThanOrEqual(16);
  });
});

test('in print, the figures fit the paper and the words follow them', async ({ page }) => {
  await page.goto('./#step=7');
  await expect(figure(page, 'G')).not.toBeEmpty();
  await button(page, 'Pseudocode').click();
  await page.emulateMedia({ media: 'print' });
  await page.setViewportSize({ width: 700, height: 1000 });
  const boxes = await Promise.all(
    [figure(page, 'H'), figure(page, 'G'), page.locator('#narration'), page.locator('#pseudocode')].map(
      (part) => part.boundingBox(),
    ),
  );
  for (const [at, { x, y, width }] of boxes.entries()) {
    expect(x + width).toBeLessThanOrEqual(700);
    if (at > 0) expect(y).toBeGreaterThanOrEqual(boxes[at - 1].y + boxes[at - 1].height);
  }
  await expect(button(page, 'Next step')).toBeHidden();
});

test('with forced colours, the mode, the phase, the line and the slider are marked', async ({ page }) => {
  await page.emulateMedia({ forcedColors: 'active' });
  await page.goto('./#step=7');
  await solved(page);
  await button(page, 'Pseudocode').click();
  const colour = (selector) =>
    page
      .locator(selector)
      .first()
      .evaluate((element) => getComputedStyle(element).color);
  for (const part of ['#modes', '#phases', '#pseudocode']) {
    expect(await colour(`${part} :is([aria-current="true"], [aria-current="step"])`), part).not.toBe(
      await colour(`${part} [aria-current="false"]`),
    );
  }
  await expect(page.getByLabel('Step', { exact: true })).toHaveCSS('background-image', /linear-gradient/);
});
