import { button, expect, expectAccessible, open, random, test } from './page.js';
import {
  expectNoSideways,
  FIGURE_2_4,
  feedback,
  legend,
  PHONE,
  pick,
  pickByKeys,
  pickDuo,
  pickEdge,
  pickLetter,
  press,
  shown,
} from './teaching.js';

const expectScores = (page, ...scores) => expect(page.locator('.scores b')).toHaveText(scores.map(String));

async function play(page, strings) {
  await open(page, ...strings);
  await press(page, 'Play');
  await expect(button(page, 'Hint')).toBeVisible();
}

test('blocks form, a conflict is explained, and every move can be undone', async ({ page }) => {
  await play(page, FIGURE_2_4);
  await expectScores(page, 0, 9, 9);
  await pick(page, '1,7', '2,8');
  await expect(feedback(page)).toContainText('its block grows to abc');
  await pick(page, '2,2');
  await expect(feedback(page)).toContainText('conflicts with ab v1,7: they both need the first b of A');
  await expect(legend(page)).toContainText('in the way');
  await expectScores(page, 2, 9, 9);
  await expectAccessible(page);
  await press(page, 'Swap it in');
  await expectScores(page, 1, 9, 9);
  await press(page, 'Undo');
  await expectScores(page, 2, 9, 9);
  await pick(page, '1,7');
  await expect(feedback(page)).toContainText('is given up');
  await press(page, 'Clear');
  await expectScores(page, 0, 9, 9);
  await press(page, 'Undo', 'Watch', 'Play');
  await expectScores(page, 1, 9, 9);
});

test('pairs are picked in H, by an edge or by letters', async ({ page }) => {
  await play(page, ['abcdab', 'abdcab']);
  await pickLetter(page, 0, 1);
  await expect(feedback(page)).toContainText('ab occurs twice in B');
  await pickLetter(page, 1, 1);
  await expect(feedback(page)).toContainText('ab v1,1 is kept');
  await pickLetter(page, 0, 3);
  await expect(feedback(page)).toContainText('cd, which is not in B');
  await pickEdge(page, 6, 6);
  await expect(feedback(page)).toContainText('You have the optimum: 2 duos in 4 blocks');
});

test('a hint improves on Approx where Approx misses the optimum', async ({ page }) => {
  await play(page, ['abcbdecad', 'adecbcabd']);
  await expectScores(page, 0, 3, 4);
  await press(page, 'Start from Approx’s answer', 'Hint');
  await expect(feedback(page)).toContainText('there is an improvement');
  await expect(button(page, 'Do it')).toHaveCount(0);
  await press(page, 'Hint', 'Hint', 'Do it');
  await expectScores(page, 4, 3, 4);
  await press(page, 'Hint');
  await expect(feedback(page)).toContainText('No hint can help');
});

test('it works by keyboard alone', async ({ page }) => {
  await play(page, FIGURE_2_4);
  await pickByKeys(page, '4,4');
  await expectScores(page, 1, 9, 9);
  for (const _ of [1, 2, 3]) await button(page, 'Hint').press('Enter');
  await button(page, 'Do it').press('Enter');
  await expectScores(page, 2, 9, 9);
  await expect(button(page, 'Hint')).toBeFocused();
  await page.keyboard.press('Control+z');
  await expectScores(page, 1, 9, 9);
});

test('it follows the strings: long ones, k ≥ 3, and too many vertices', async ({ page }) => {
  await play(page, FIGURE_2_4);
  await pick(page, '1,7');
  for (const [family, n] of [
    ['Knot', 3000],
    ['DNA', 30],
  ]) {
    await random(page, family, n);
    await expect(page.locator('.scores b').first()).toHaveText('0');
    await press(page, 'Hint', 'Hint', 'Hint', 'Do it');
    await expect(page.locator('.scores b').first()).toHaveText('1');
  }
  await random(page, 'DNA', 5000);
  await expect(page.locator('#mode-panel')).toContainText('far too large', { timeout: 60_000 });
});

test.describe('on a phone', () => {
  test.use(PHONE);
  test('taps choose vertices, with the score and the reason in view', async ({ page }) => {
    await play(page, FIGURE_2_4);
    await pickDuo(page, 'de', 'ef');
    await expect(feedback(page)).toContainText('conflicts with de v4,4');
    for (const part of [shown(page, 'G'), feedback(page), page.locator('.scores')])
      await expect(part).toBeInViewport({ ratio: 0.99 });
    await expectNoSideways(page);
    await expectAccessible(page);
  });
});

test('letters are flipped, undone on any keyboard, and handed back as duos', async ({ page }) => {
  await page.goto('./#a=heart%20others&b=rather%20those&mode=play');
  const mine = page.locator('.scores b').first();
  await press(page, 'Flip letters');
  await expect(mine).toHaveText('2');
  for (const key of ['я', 'Z']) {
    await press(page, 'h straight');
    await expect(mine).toHaveText('0');
    await page.locator('body').dispatchEvent('keydown', { key, code: 'KeyZ', ctrlKey: true });
    await expect(mine).toHaveText('2');
  }
  await press(page, 't straight', 'Choose duos');
  await expect(feedback(page)).toContainText('duos that your switches keep');
  await page.goto('./#a=aaab&b=abaa&mode=play');
  await expect(button(page, 'Hint')).toBeVisible();
  await expect(button(page, 'Flip letters')).toHaveCount(0);
});
