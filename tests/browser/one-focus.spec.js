import { inView } from './in-view.js';
import { button, expect, expectAccessible, figure, open, solved, switchView, test } from './page.js';

const D = ['saints preparing', 'spring paints are'];
const counter = (page) => page.locator('.counter');
const title = (page) => page.locator('#narration h2');

test('on a laptop, a trade has at most 35 controls and 100 words in view', async ({ page }) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await open(page, ...D, '&step=15');
  await expect(figure(page, 'G')).toContainText('pr');
  const { controls, words, labels } = await page.evaluate(inView);
  expect(controls).toEqual(expect.arrayContaining(['Next step', 'Replay this step', 'Why?']));
  expect(words).toEqual(expect.arrayContaining(['Trade', 'duos', 'degree']));
  expect(controls.length, `${controls}`).toBeLessThanOrEqual(35);
  expect(words.length + labels.length, `${words} ${labels}`).toBeLessThanOrEqual(100);
});

test('indices, tools and the pseudocode come on demand, and are remembered', async ({ page }) => {
  await open(page, ...D, '&step=15');
  const parts = [
    page.locator('#pseudocode'),
    page.locator('#narration .math', { hasText: 'v7,2' }),
    page.locator('[data-count="vertices"]'),
    ...['Zoom into G', 'First step', 'Previous phase'].map((name) => button(page, name)),
  ];
  for (const part of parts) await expect(part).toBeHidden();
  await switchView(page, 'Indices and tools');
  await button(page, 'Pseudocode').click();
  await open(page, ...D, '&step=15');
  for (const part of parts) await expect(part).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Previous phase').click();
  await expect(counter(page)).toHaveText('step 12 of 22');
  await button(page, 'First step').click();
  await expect(counter(page)).toHaveText('step 1 of 22');
  for (const key of ['i', 'c']) await page.keyboard.press(key);
  await open(page, ...D, '&step=15');
  for (const part of parts) await expect(part).toBeHidden();
});

test('one switch gives the paper look, opens the pseudocode, and goes into the link', async ({ page }) => {
  await open(page, ...D, '&step=15');
  await switchView(page, 'Paper look');
  await expect(page).toHaveURL(/look=paper/);
  await page.reload();
  await expect(page.locator('#pseudocode')).toBeVisible();
  await expect(page.locator('#figures')).toHaveAttribute('data-look', 'paper');
  await switchView(page, 'Paper look');
  await expect(page.locator('#pseudocode')).toBeHidden();
  await expect(page).not.toHaveURL(/look=/);
});

test('a step can be replayed by key and by pointer', async ({ page }) => {
  await open(page, ...D, '&step=15');
  await expect(figure(page, 'G')).toContainText('pr');
  const drawing = () => figure(page, 'G').innerHTML();
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  for (const replay of [() => page.keyboard.press('r'), () => button(page, 'Replay this step').click()]) {
    const changed = figure(page, 'G').evaluate(
      (svg) =>
        new Promise((resolve) =>
          new MutationObserver(() => resolve(true)).observe(svg, { attributes: true, subtree: true }),
        ),
    );
    await drawing();
    await replay();
    expect(await changed).toBe(true);
    await expect(counter(page)).toHaveText('step 15 of 22');
    await expect
      .poll(async () => (await drawing()) === (await page.waitForTimeout(500).then(drawing)))
      .toBe(true);
  }
});

test('phases with nothing to do take one press, each way, and steps keep their numbers', async ({ page }) => {
  await open(page, 'dormitory', 'dirty room', '&step=3');
  await button(page, 'Next step').click();
  await expect(counter(page)).toHaveText('step 7 of 9');
  await expect(title(page)).toHaveText('Steps 4 to 7 have nothing to do');
  await button(page, 'Previous step').click();
  await expect(counter(page)).toHaveText('step 3 of 9');
  await page.getByLabel('Step', { exact: true }).fill('5');
  await expect(title(page)).toHaveText('There is no leaf to strip');
});

test('letter keys work on a Cyrillic layout and with Caps Lock', async ({ page }) => {
  const press = (init) => page.locator('body').dispatchEvent('keydown', { bubbles: true, ...init });
  for (const key of ['ы', 'S']) {
    await open(page, ...D, '&step=11');
    await press({ key, code: 'KeyS' });
    await expect(counter(page)).toHaveText('step 15 of 22');
  }
  await button(page, 'Play').click();
  for (const key of ['я', 'Z']) {
    await page.getByRole('button', { name: /^Start from/ }).click();
    await expect(page.locator('.scores b').first()).toHaveText('9');
    await press({ key, code: 'KeyZ', ctrlKey: true });
    await expect(page.locator('.scores b').first()).toHaveText('0');
  }
});

test('the focus goes to Next step when a step takes away what had it', async ({ page }) => {
  await open(page, ...D, '&step=7');
  await page.locator('#narration .term').first().focus();
  await page.keyboard.press('ArrowRight');
  await expect(button(page, 'Next step')).toBeFocused();
});

test('each step is announced once, the last one too', async ({ page }) => {
  await open(page, 'abcbdecad', 'adecbcabd');
  await page.evaluate(() => {
    window.spoken = [];
    new MutationObserver((changes) => {
      const regions = changes.map(({ target }) =>
        (target.closest ? target : target.parentElement)?.closest(
          '[aria-live], [role="status"], [role="alert"]',
        ),
      );
      for (const region of new Set(regions))
        if (region?.textContent && region.ariaLive !== 'off')
          window.spoken.push(region.id || region.className);
    }).observe(document.body, { subtree: true, childList: true, characterData: true });
  });
  let presses = 0;
  for (; (await page.locator('[data-duos]').count()) === 0; presses++)
    await page.keyboard.press('ArrowRight');
  await expect(page.locator('#optimum')).toContainText('the optimum is 4');
  expect(await page.evaluate(() => window.spoken)).toEqual(Array(presses).fill('narration'));
});

test('translators leave the user’s letters alone, and Dark Reader the colours', async ({ page }) => {
  await open(page, 'to be or not', 'or not to be', '&step=3');
  const translated = await page
    .locator('textarea, #narration .letters, #narration .math, [data-figure]')
    .evaluateAll((parts) => parts.map((part) => part.closest('[translate]')?.getAttribute('translate')));
  expect(new Set(translated)).toEqual(new Set(['no']));
  expect(await page.locator('#narration p').evaluate(({ translate }) => translate)).toBe(true);
  await expect(page.locator('meta[name="darkreader-lock"]')).toBeAttached();
});

test.describe('by touch', () => {
  test.use({ viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true });

  test('the words ask for a tap', async ({ page }) => {
    for (const [more, words] of [
      ['&step=4', '#narration'],
      ['&mode=predict', '#mode-panel'],
      ['&mode=play', '#mode-panel'],
    ]) {
      await page.goto(`./#a=abcab&b=ababc${more}`);
      if (words === '#narration') await solved(page);
      await expect(page.locator(words)).toContainText(/\btap\b/i);
      await expect(page.locator(words)).not.toContainText(/click|point at/i);
    }
  });
});

test('strings without a square are offered a repeat, which can be taken out again', async ({ page }) => {
  await open(page, 'dormitory', 'dirty room', '&step=7');
  await button(page, 'Add a repeat to them').click();
  await expect(title(page)).toHaveText('Set aside a repeat: ha');
  await expect(page.getByLabel('String B')).toHaveValue('ha dirty room ha');
  await expect(button(page, 'Next step')).toBeFocused();
  await button(page, 'Take it out again').click();
  await expect(page.getByLabel('String B')).toHaveValue('dirty room');
  await expect(counter(page)).toHaveText('step 7 of 9');
});

test('Streaks is not urged on an answer that is proven optimal', async ({ page }) => {
  await open(
    page,
    'approximation algorithm',
    'aproximation algorithn',
    '&read.compare_anyway=true&step=last',
  );
  await expect(title(page)).toContainText('optimal');
  await expect(button(page, 'Switch to Streaks')).toBeHidden();
});
