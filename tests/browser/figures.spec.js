import { PALETTES } from '../../www/figures/palette.js';
import { overlap } from '../../www/layout/geometry.js';
import { button, expect, expectAccessible, figure, open, test, vertexPoint, withDetails } from './page.js';

const card = (page) => page.locator('#figures .explanation');
const { light, dark } = PALETTES;
/** What is pointed at has a bold ring in ink. */
const RING = `[stroke="${light.ink}"][fill="none"]`;
const FIGURE_2_4 = ['abcdefgbcdehyx', 'gbcdehabcdxyef'];

test('pointing at a vertex lights its edges and letters, and explains each conflict', async ({ page }) => {
  await open(page, ...FIGURE_2_4, '&step=6');
  const { x, y } = await vertexPoint(page, 1, 7);
  await page.mouse.move(x, y);
  await expect(card(page)).toContainText('v1,7 keeps the duo ab');
  await expect(card(page)).toContainText('Conflicts with bc v2,2: both need the b at A[2].');
  await expect(figure(page, 'H').locator(`path${RING}`)).toHaveCount(2);
  await expect(figure(page, 'H').locator(`rect${RING}`)).toHaveCount(4);
  await expect(figure(page, 'G').locator('circle[stroke="#bf4300"]')).toHaveCount(2);

  await figure(page, 'H').getByText('f', { exact: true }).first().hover();
  await expect(card(page)).toContainText('A[6] is f. Equal to B[14].');
  await expect(card(page)).toContainText('Used by v5,13');
  await expect(figure(page, 'G').locator(`circle${RING}`)).toHaveCount(1);
  await page.mouse.move(0, 0);
  await expect(card(page)).toBeEmpty();
});

test('the keyboard reaches vertices, letters and edges, and each figure has a text form', async ({
  page,
}) => {
  await withDetails(page);
  await open(page, ...FIGURE_2_4, '&step=6');
  await figure(page, 'G').focus();
  await page.keyboard.press('ArrowRight');
  await expect(card(page)).toContainText('v2,2 keeps the duo bc');
  await figure(page, 'H').focus();
  await expect(card(page)).toContainText('A[1] is a');
  await page.keyboard.press('ArrowLeft');
  await expect(card(page)).toContainText('This edge would match');
  await expect(page.locator('.counter')).toHaveText('step 6 of 19');

  await button(page, 'Last step').click();
  for (const name of 'HG') await button(page, `Show ${name} as text`).click();
  await expect(page.getByRole('group', { name: 'H as text' })).toContainText(
    'A[1] is a, matched with B[7] in block 1.',
  );
  await expect(page.getByRole('group', { name: 'G as text' })).toContainText(
    'v5,13, duo ef: chosen; conflicts with v4,4.',
  );
  await expectAccessible(page);
});

test('zoom, pan, fit and the dot plot', async ({ page }) => {
  await withDetails(page);
  await open(page, ...FIGURE_2_4, '&step=6');
  const before = await figure(page, 'G').innerHTML();
  for (let times = 0; times < 2; times++) await button(page, 'Zoom into G').click();
  await expect(button(page, 'Follow the step in G')).toHaveAttribute('aria-pressed', 'false');
  const from = await vertexPoint(page, 3, 3);
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(from.x + 50, from.y, { steps: 4 });
  await page.mouse.up();
  expect((await vertexPoint(page, 3, 3)).x).toBeCloseTo(from.x + 50, 0);
  await page.mouse.move(0, 0);
  await button(page, 'Fit G').click();
  expect(await figure(page, 'G').innerHTML()).toBe(before);

  await button(page, 'Dot plot').click();
  const [v22, v28, v82] = [
    await vertexPoint(page, 2, 2),
    await vertexPoint(page, 2, 8),
    await vertexPoint(page, 8, 2),
  ];
  expect([v28.x - v22.x, v82.y - v22.y].map(Math.round).map(Math.abs)).toEqual([0, 0]);
});

test('the figures follow the window as it shrinks and grows', async ({ page }) => {
  await open(page, ...FIGURE_2_4, '&step=6');
  const slack = (svg) => [
    svg.parentElement.clientWidth - svg.clientWidth,
    svg.parentElement.clientHeight - svg.clientHeight,
  ];
  for (const width of [1000, 1600]) {
    await page.setViewportSize({ width, height: 0.65 * width });
    for (const name of 'HG') {
      await expect
        .poll(async () => Math.max(...(await figure(page, name).evaluate(slack)).map(Math.abs)))
        .toBeLessThanOrEqual(1);
    }
  }
});

test('a switch shows a series straight, crossed and gone, and the next step forgets it', async ({ page }) => {
  await open(page, ...FIGURE_2_4, '&step=7');
  const legend = page.getByRole('list', { name: 'Legend of G' });
  const objectors = figure(page, 'G').locator(`circle[stroke="${light.bad}"]`);
  await expect(objectors).toHaveCount(0);
  await button(page, 'straight').click();
  await expect(objectors).toHaveCount(3);
  await button(page, 'crossed').click();
  await expect(objectors).toHaveCount(1);
  await expect(legend).toContainText('crossed');
  await expect(legend).not.toContainText('straight');
  await button(page, 'after').click();
  await expect(button(page, 'after')).toBeFocused();
  await expect(legend).toContainText('new conflict');
  await expect(figure(page, 'H').getByText('bcd', { exact: true })).toHaveCount(4);
  await expectAccessible(page);

  await button(page, 'Next step').click();
  await expect(button(page, 'after')).toHaveCount(0);
  await button(page, 'Previous step').click();
  await expect(button(page, 'before')).toHaveAttribute('aria-pressed', 'true');
});

test('arrow keys work the switch, which says what it shows and keeps the focus in the figures', async ({
  page,
}) => {
  await open(page, ...FIGURE_2_4, '&step=7');
  await button(page, 'straight').focus();
  await page.keyboard.press('ArrowRight');
  await expect(button(page, 'crossed')).toBeFocused();
  await expect(button(page, 'crossed')).toHaveAttribute('aria-pressed', 'true');
  await expect(page.locator('.figure-spoken')).toContainText(/^Crossed: .* In conflict: de/);
  for (const key of ['ArrowRight', 'ArrowRight']) await page.keyboard.press(key);
  await expect(page.locator('.counter')).toHaveText('step 7 of 19');
  await page.keyboard.press('Shift+ArrowRight');
  await expect(button(page, 'crossed')).toHaveCount(0);
  await expect(page.locator('#figures')).toBeFocused();
  await expect(page.locator('[translate="no"] > [data-figure]')).toHaveCount(2);
});

test('a step plays in beats, can be replayed, and never holds up the next', async ({ page }) => {
  await page.clock.install();
  await open(page, 'saintspreparing', 'springpaintsare', '&step=14');
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await page.clock.pauseAt(await page.evaluate(() => Date.now() + 60_000));
  const fills = () =>
    Promise.all(['7,2', '8,14'].map((name) => page.locator(`[data-name="${name}"]`).getAttribute('fill')));
  for (const key of ['ArrowRight', 'r']) {
    await page.keyboard.press(key);
    const beats = [];
    for (let beat = 0; beat < 3; beat++) {
      await page.clock.runFor(beat === 0 ? 330 : beat === 1 ? 350 : 500);
      beats.push(await fills());
    }
    expect(beats).toEqual([
      [light.bad, light.paper],
      [light.paper, light.paper],
      [light.paper, light.good],
    ]);
  }
  for (const key of ['ArrowLeft', 'ArrowRight']) await page.keyboard.press(key);
  expect(await fills()).toEqual([light.paper, light.good]);
});

test('the paper look is black on white in the dark, and in an embed', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await open(page, ...FIGURE_2_4, '&step=last&look=paper&embed=G');
  await expect(page.locator('#figures')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await expect(figure(page, 'G').locator('circle[fill="#000000"]')).toHaveCount(9);
  await expect(figure(page, 'G').locator('circle[fill="#ffffff"]')).toHaveCount(5);
  await expect(figure(page, 'G').getByText('v1,7')).toBeVisible();
  await expectAccessible(page);
});

for (const viewport of [
  { width: 1366, height: 635 },
  { width: 390, height: 664 },
  { width: 844, height: 390 },
]) {
  test(`at ${viewport.width} × ${viewport.height}, an explanation is whole and covers no vertex`, async ({
    page,
  }) => {
    await page.setViewportSize(viewport);
    await open(page, ...FIGURE_2_4, '&step=6');
    const boxes = await figure(page, 'G')
      .locator(`circle[stroke="${light.ink}"]`)
      .evaluateAll((circles) => circles.map((circle) => circle.getBoundingClientRect().toJSON()));
    expect(boxes).toHaveLength(14);
    for (const { x, y, width } of boxes) {
      await page.mouse.move(x + width / 2, y + width / 2);
      await expect(card(page)).toBeInViewport({ ratio: 1 });
      const shown = await card(page).evaluate((element) => element.getBoundingClientRect().toJSON());
      expect(boxes.filter((box) => overlap(box, shown))).toEqual([]);
    }
  });
}

test('the figures follow dark mode and forced colours, and print on white', async ({ page }) => {
  await open(page, ...FIGURE_2_4, '&step=11');
  const letter = figure(page, 'H').getByText('x', { exact: true }).first();
  await expect(letter).toHaveAttribute('fill', light.ink);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(letter).toHaveAttribute('fill', dark.ink);

  await letter.evaluate((node) =>
    addEventListener('beforeprint', () => {
      window.printed = node.getAttribute('fill');
    }),
  );
  await page.pdf();
  expect(await page.evaluate(() => window.printed)).toBe(light.ink);
  await expect(letter).toHaveAttribute('fill', dark.ink);

  await page.emulateMedia({ forcedColors: 'active' });
  await expect(letter).toHaveAttribute('fill', 'CanvasText');
});

test('a long H is the same picture however its step was reached', async ({ page }) => {
  await page.goto('./#random=mixed.100.1&step=30');
  await page.getByText('step 30 of').waitFor();
  const drawn = () => Promise.all(['H', 'G'].map((name) => figure(page, name).innerHTML()));
  await expect(figure(page, 'H')).toContainText('a');
  const direct = await drawn();
  for (const name of ['Next step', 'Previous step']) {
    for (let times = 0; times < 6; times++) await button(page, name).click();
  }
  expect(await drawn()).toEqual(direct);
});

const ALPHABETS = {
  genes: ['trnH-GUG', 'psbA', 'rrn4.5', 'ndhB', 'MWW'],
  CJK: [...'日本語漢字'],
  'right-to-left': [...'אבגدس'],
  emoji: ['👩‍🔬', '🇨🇦', '👍🏽', '🍎', '😀'],
  markup: ['<b>', '&amp', '\\', '%_', '=1+1'],
};

for (const [name, alphabet] of Object.entries(ALPHABETS)) {
  test(`${name} letters run left to right, and no rendered labels overlap`, async ({ page }) => {
    const [a, b] = [
      [0, 1, 2, 3, 4, 1, 2],
      [4, 1, 2, 0, 1, 2, 3],
    ].map((order) => order.map((at) => alphabet[at]));
    await open(page, a.join(' '), b.join(' '), '&step=6');
    const boxes = (svg) =>
      [...svg.querySelectorAll('text')].map((text) => ({
        text: text.textContent,
        ...text.getBoundingClientRect().toJSON(),
      }));
    const letters = (await figure(page, 'H').evaluate(boxes)).filter(({ text }) => alphabet.includes(text));
    const top = letters.slice(0, 7).sort((p, q) => p.left - q.left);
    expect(top.map(({ text }) => text)).toEqual(a);
    for (let at = 1; at < 7; at++) expect(top[at].left).toBeGreaterThan(top[at - 1].right);
  });
}

for (const [name, colorScheme, viewport] of [
  ['a laptop', 'light', { width: 1366, height: 768 }],
  ['a phone in the dark', 'dark', { width: 375, height: 667 }],
]) {
  test(`axe finds nothing in any phase on ${name}`, async ({ page }) => {
    await page.setViewportSize(viewport);
    await page.emulateMedia({ colorScheme });
    await open(page, 'abcdefgfabchegd', 'efabcdegfgdabch');
    for (let phase = 0; phase < 8; phase++) {
      await button(page, 'Next phase').click();
      await expectAccessible(page);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width);
    }
    for (const menu of ['Examples', 'Random', 'Method Approx']) {
      await button(page, menu).click();
      // A menu may half cover a button under it, which axe would take for a small target.
      await expect(page.locator('.menu-panel:not([hidden])')).toBeVisible();
      await expectAccessible(page, '.menu-panel:not([hidden])');
      await page.keyboard.press('Escape');
    }
  });
}

test.describe('by touch', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 375, height: 667 } });

  test('a tap explains a vertex', async ({ page }) => {
    await open(page, ...FIGURE_2_4, '&step=5');
    await button(page, 'Next step').tap();
    await figure(page, 'G').evaluate((svg) => svg.scrollIntoView({ block: 'center' }));
    const { x, y } = await vertexPoint(page, 5, 13);
    await page.touchscreen.tap(x, y);
    await expect(card(page)).toContainText('v5,13 keeps the duo ef');
    const [shown, next] = await Promise.all(
      [card(page), button(page, 'Next step')].map((one) =>
        one.evaluate((node) => node.getBoundingClientRect().toJSON()),
      ),
    );
    expect(overlap(shown, next)).toBe(false);
    await card(page).tap();
    await expect(card(page)).toBeEmpty();
  });
});
