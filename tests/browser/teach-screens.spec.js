// In every teaching mode the figures, the title and the buttons are whole and uncovered, with no scrolling.
import { button, expect, expectAccessible, test } from './page.js';
import { FIGURE_2_4, feedback, press, shown } from './teaching.js';

const STRINGS = `a=${FIGURE_2_4[0]}&b=${FIGURE_2_4[1]}`;
/** The last is the first at 200% zoom. */
const SCREENS = [
  [1366, 635],
  [1280, 585],
  [1024, 768],
  [844, 390],
  [390, 664],
  [683, 317],
];
const PARTS = [
  'svg[data-figure]',
  '.plate > *',
  'main h2',
  '.actions button',
  '.turning button',
  '#transport .buttons button',
  '#presenter button',
].join();

/** What is cut off, covered or squeezed, once the page has been drawn at its size. */
const faults = (page) =>
  page.evaluate(async (selector) => {
    await new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)));
    const parts = [...document.querySelectorAll(selector)].filter(
      (part) => part.checkVisibility({ visibilityProperty: true }) && !part.closest('[inert], .scrolling'),
    );
    const faulty = parts.filter((part) => {
      const { left, right, top, bottom, height } = part.getBoundingClientRect();
      const points = [top + 3, (top + bottom) / 2, bottom - 3].flatMap((y) =>
        [left + 5, (left + right) / 2, right - 5].map((x) => document.elementFromPoint(x, y)),
      );
      // A figure's own buttons lie over it.
      const isOwn = (hit) => (part.closest('.canvas') ?? part).contains(hit);
      return !points.every(isOwn) || (part.matches('svg') && height < 70);
    });
    const names = faulty.map(
      (part) => part.dataset.figure ?? part.ariaLabel ?? part.textContent.slice(0, 40),
    );
    const lacking = ['h2', 'button'].filter((tag) => !parts.some((part) => part.matches(tag)));
    return [
      ...names,
      ...lacking,
      ...(scrollY || document.documentElement.scrollWidth > innerWidth ? ['scrolls'] : []),
    ];
  }, PARTS);

async function expectFitsEverywhere(page, what) {
  for (const [width, height] of SCREENS) {
    await page.setViewportSize({ width, height });
    expect.soft(await faults(page), `${what} at ${width} × ${height}`).toEqual([]);
  }
}

for (const [width, height] of SCREENS) {
  test(`every page of the lesson fits ${width} × ${height}`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    await page.goto('./#mode=lesson');
    const title = page.locator('.lesson h2');
    for (let last = false; !last; ) {
      const text = await title.textContent();
      expect.soft(await faults(page), text).toEqual([]);
      const unread = await page
        .locator('.scrolling')
        .evaluate((words) => words.scrollHeight - words.clientHeight);
      if (width >= 1024) expect.soft(unread, `the words of “${text}”`).toBeLessThan(3);
      last = await page.locator('.turning button').last().isDisabled();
      if (last) continue;
      await page.keyboard.press('ArrowRight');
      await expect(title).not.toHaveText(text);
    }
    await expect(title).toHaveText('Eight neighbours can force the way');
  });
}

for (const present of ['', '&present=1']) {
  test(`Predict fits, asking and answered ${present}`, async ({ page }) => {
    await page.goto(`./#${STRINGS}&mode=predict${present}`);
    await press(page, 'Hint');
    await expectFitsEverywhere(page, 'a hint');
    await press(page, 'Show me');
    await expect(button(page, 'Next question')).toBeVisible();
    await expectFitsEverywhere(page, 'an answer');
    await press(page, 'See Approx’s step');
    await expectFitsEverywhere(page, 'a step between questions');
  });

  test(`Play fits, with its longest hint ${present}`, async ({ page }) => {
    await page.goto(`./#a=abcbdecad&b=adecbcabd&mode=play${present}`);
    await press(page, 'Start from Approx’s answer', 'Hint', 'Hint', 'Hint');
    await expect(button(page, 'Do it')).toBeVisible();
    await expectFitsEverywhere(page, 'Play');
    await expect(feedback(page)).toBeInViewport();
  });
}

test('Present fits, in Watch and in the lesson', async ({ page }) => {
  for (const [link, title] of [
    [`${STRINGS}&mode=present&step=7`, '#narration h2'],
    ['mode=lesson&page=squares.2&present=1', '.lesson h2'],
  ]) {
    await page.goto(`./#${link}`);
    await expect(page.locator(title)).toBeVisible();
    await expect(button(page, 'Stop presenting')).toBeVisible();
    await expectFitsEverywhere(page, link);
  }
});

test('Present fills a projector', async ({ page }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await page.goto(`./#${STRINGS}&mode=present&step=7`);
  await expect(button(page, 'Stop presenting')).toBeVisible();
  const width = (name) => shown(page, name).evaluate((svg) => svg.getBBox().width);
  await expect.poll(() => width('H')).toBeGreaterThan(0.66 * 1920);
  const [figures, words] = [
    await page.locator('#figures').boundingBox(),
    await page.locator('#side').boundingBox(),
  ];
  expect(figures.width + words.width).toBeGreaterThan(0.95 * 1920);
  expect(figures.height).toBeGreaterThan(0.9 * 1080);
});

test('in forced colours the current chapter and page are marked, and the bars differ', async ({ page }) => {
  await page.emulateMedia({ forcedColors: 'active' });
  await page.goto('./#mode=lesson&page=bound.2');
  await expect(page.locator('.lesson .accounting')).toBeVisible();
  for (const selector of ['.tabs button', '.pips i', '.lesson .swatch']) {
    const grounds = await page
      .locator(selector)
      .evaluateAll((parts) => parts.map((part) => getComputedStyle(part).background));
    expect(new Set(grounds).size, selector).toBe(selector.includes('swatch') ? grounds.length : 2);
  }
  await expectAccessible(page);
});

for (const [link, words, figures] of [
  ['mode=lesson&page=squares.2', '.lesson .task', '.lesson-stage'],
  [`${STRINGS}&mode=predict`, '#mode-panel', '#figures'],
  [`${STRINGS}&mode=play`, '#mode-panel', '#figures'],
  [`${STRINGS}&mode=present&step=7`, '#narration', '#figures'],
]) {
  test(`#${link} prints its words clear of its figures`, async ({ page }) => {
    await page.goto(`./#${link}`);
    await expect(page.locator(`${words} h2`)).toBeVisible();
    await expect(shown(page, 'G').locator('circle').first()).toBeVisible();
    await page.emulateMedia({ media: 'print' });
    await page.setViewportSize({ width: 700, height: 1000 });
    const [text, drawing] = [
      await page.locator(words).boundingBox(),
      await page.locator(figures).boundingBox(),
    ];
    expect(Math.max(text.y - drawing.y - drawing.height, drawing.y - text.y - text.height)).toBeGreaterThan(
      -1,
    );
    expect(drawing.height).toBeGreaterThan(300);
    expect(drawing.x + drawing.width).toBeLessThanOrEqual(700);
    await expect(page.locator('main button:visible:not([aria-pressed])')).toHaveCount(0);
  });
}
