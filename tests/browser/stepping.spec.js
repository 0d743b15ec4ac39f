import { answer, button, expect, figure, open, random, test } from './page.js';

const narration = (page) => page.locator('#narration');
const counter = (page) => page.locator('.counter');
const frameOf = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll('#figures [data-figure], #narration, #counts, #pseudocode')].map(
      (node) => node.innerHTML,
    ),
  );

test('Figure 2.4 opens paused, and fits 1366 × 768 at every step', async ({ page }) => {
  await open(page, 'abcdefgbcdehyx', 'gbcdehabcdxyef');
  await expect(counter(page)).toHaveText('step 1 of 19');
  await expect(button(page, 'Play steps')).toBeVisible();
  const overflow = () =>
    [document.documentElement, document.getElementById('side')].map(
      (node) => node.scrollHeight - node.clientHeight,
    );
  for (let step = 1; step < 19; step++) {
    await expect(page.locator('[data-duos]')).toHaveCount(0);
    expect(await page.evaluate(overflow), `step ${step}`).toEqual([0, 0]);
    await button(page, 'Next step').click();
  }
  expect(await answer(page)).toEqual({ duos: 9, upperBound: 9 });
  await expect(narration(page)).toContainText('9 duos kept in 5 blocks: optimal');
});

test('going forward and then back gives the same frames', async ({ page }) => {
  await open(page, 'abcdefgfabchegd', 'efabcdegfgdabch');
  await page.keyboard.press('c');
  const steps = Number((await counter(page).textContent()).split(' of ')[1]);
  const frames = [];
  for (let step = 1; step < steps; step++) {
    frames.push(await frameOf(page));
    await page.keyboard.press('ArrowRight');
  }
  expect(new Set(frames.map(String)).size).toBe(frames.length);
  for (const frame of frames.reverse()) {
    await page.keyboard.press('ArrowLeft');
    await expect.poll(() => frameOf(page)).toEqual(frame);
  }
});

test('motion keeps each element, never holds up a key, and ends on the same frame', async ({ page }) => {
  await open(page, 'abcdefgbcdehyx', 'gbcdehabcdxyef', '&step=7');
  const still = await frameOf(page);
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  // A step that follows the last one at once counts as hurried, and has no motion.
  await page.waitForTimeout(250);
  const places = await figure(page, 'H').evaluate(async (svg) => {
    const letter = [...svg.querySelectorAll('text')].find((text) => text.textContent === 'a');
    const seen = [letter.getAttribute('x')];
    document.body.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowRight', bubbles: true }));
    seen.push(letter.getAttribute('x'));
    while (letter.getAttribute('x') === seen[0]) await new Promise(requestAnimationFrame);
    return [...seen, letter.isConnected];
  });
  expect(places).toEqual([places[0], places[0], true]);
  for (const key of ['Right', 'Right', 'Left', 'Left', 'Left']) await page.keyboard.press(`Arrow${key}`);
  expect(await counter(page).textContent()).toBe('step 7 of 19');
  await expect.poll(() => frameOf(page)).toEqual(still);
});

test('phases, the scrubber, playing and the lit line', async ({ page }) => {
  await open(page, 'abcdefgbcdehyx', 'gbcdehabcdxyef');
  await page.keyboard.press('c');
  for (let phase = 0; phase < 3; phase++) await button(page, 'Next phase').click();
  await expect(page.locator('#phases [aria-current="step"]')).toHaveText('Contract squares');
  await expect(narration(page)).toContainText('occurs twice in each string, making 2 squares in a row');
  await expect(page.locator('#pseudocode [aria-current="true"]').first()).toHaveText(
    'find a maximal series of squares',
  );
  await button(page, 'Local improvement').click();
  await expect(narration(page)).toContainText('G2 is empty');
  await page.keyboard.press('Shift+ArrowLeft');
  await expect(narration(page)).toContainText('Take the leaf');
  await page.getByLabel('Step', { exact: true }).fill('17');
  await expect(narration(page)).toContainText('v10,4 is chosen');
  await button(page, 'Play steps').click();
  await page.getByLabel('Speed').selectOption('4');
  await expect(counter(page)).toHaveText('step 19 of 19');
  await expect(button(page, 'Play steps')).toBeVisible();
});

test('examples, settings and seeds', async ({ page }) => {
  await open(page, 'ab', 'ab');
  await button(page, 'Examples').click();
  await button(page, 'A 3-for-2 improvement').click();
  await expect(page.getByLabel('String A')).toHaveValue('abcdecadb');
  expect((await answer(page)).duos).toBe(4);
  await open(page, 'abcdecadb', 'adecdbcab', '&t=2');
  expect((await answer(page)).duos).toBe(3);

  const strings = [];
  for (const [seed, letters] of [
    [5, 20],
    [6, 22],
    [5, 20],
  ]) {
    await random(page, 'Knot', letters, seed);
    await expect(page.getByLabel('String B')).toHaveValue(new RegExp(`^.{${letters}}$`));
    strings.push(await page.getByLabel('String B').inputValue());
  }
  expect(strings[2]).toBe(strings[0]);
});

test('for k = 3 the page says that the guarantee doesn’t hold', async ({ page }) => {
  await open(page, 'cdabcdabceab', 'abceabcdabcd');
  const { duos, upperBound } = await answer(page);
  expect(duos <= 10 && upperBound >= 10).toBe(true);
  await expect(narration(page)).toContainText('The guarantee of 1.4 doesn’t hold for k = 3');
});
