import { button, expect, vertexPoint } from './page.js';

export const FIGURE_2_4 = ['abcdefgbcdehyx', 'gbcdehabcdxyef'];
export const FIGURE_2_1 = ['abcdefbcde', 'fbcdeabcde'];
export const PHONE = { viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true };

/** The figure on show: the lesson has its own. */
export const shown = (page, name) => page.locator(`svg[data-figure="${name}"]:visible`);
export const feedback = (page) => page.locator('.feedback:visible');
export const legend = (page) => page.locator('.figure-g .legend:visible');
export const title = (page) => page.locator('#mode-panel h2');

export async function press(page, ...names) {
  for (const name of names) await button(page, name).click();
}

const touch = (page, { x, y }) =>
  page.viewportSize().width < 500 ? page.touchscreen.tap(x, y) : page.mouse.click(x, y);

/** Clicks, or on a phone taps, the vertices with these labels. */
export async function pick(page, ...labels) {
  for (const label of labels) {
    await touch(page, await vertexPoint(page, ...label.split(','), shown(page, 'G')));
  }
}

/** Taps the first vertex of each duo: a small G shows no labels. */
export async function pickDuo(page, ...duos) {
  for (const duo of duos) {
    const { x, y, width, height } = await shown(page, 'G')
      .getByText(duo, { exact: true })
      .first()
      .boundingBox();
    await touch(page, { x: x + width / 2, y: y + height / 2 });
  }
}

/** Where H draws the letter at a position of A (side 0) or B (side 1). */
async function letterPoint(page, side, position) {
  await shown(page, 'H').scrollIntoViewIfNeeded();
  const points = await shown(page, 'H').evaluate((svg) =>
    [...svg.querySelectorAll('text')]
      .filter(({ textContent }) => /^[a-z]$/.test(textContent))
      .map((text) => text.getBoundingClientRect())
      .map(({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 })),
  );
  const middle = points.reduce((sum, { y }) => sum + y, 0) / points.length;
  return points.filter(({ y }) => Number(y > middle) === side).sort((p, q) => p.x - q.x)[position - 1];
}

export async function pickLetter(page, side, position) {
  await touch(page, await letterPoint(page, side, position));
}

export async function pickEdge(page, i, j) {
  const [from, to] = [await letterPoint(page, 0, i), await letterPoint(page, 1, j)];
  await touch(page, { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 });
}

/** Walks through G with the arrow keys to a vertex, and presses Enter. */
export async function pickByKeys(page, label) {
  await shown(page, 'G').focus();
  const card = page.locator('.explanation:visible p').first();
  for (let steps = 0; steps < 40; steps++) {
    await page.keyboard.press('ArrowRight');
    if ((await card.textContent()).startsWith(`v${label} `)) return page.keyboard.press('Enter');
  }
  throw new Error(`The arrow keys never reach v${label}.`);
}

export async function expectNoSideways(page) {
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(page.viewportSize().width);
}
