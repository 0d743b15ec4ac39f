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
  pickLetter,
  press,
  shown,
  title,
} from './teaching.js';

async function predict(page, strings, step = 1) {
  await open(page, ...strings, `&step=${step}`);
  await press(page, 'Predict');
  await expect(title(page)).toBeVisible();
}

test('wrong answers are explained on the figure, and only first tries score', async ({ page }) => {
  await predict(page, FIGURE_2_4);
  await expect(title(page)).toHaveText('Which vertices conflict with ab v1,7?');
  await expect(page.locator('#narration')).toBeHidden();
  await press(page, 'Check');
  await expect(feedback(page)).toContainText('Click at least one');
  await pick(page, '2,8');
  await press(page, 'Check');
  await expect(feedback(page)).toContainText(
    'Not quite. bc v2,8 can be kept along with ab v1,7: both give the b the same partner',
  );
  await expect(legend(page)).toContainText('not right');
  await expectAccessible(page);
  await pick(page, '2,8', '2,2');
  await press(page, 'Check');
  await expect(feedback(page)).toContainText('1 is missing. Look for a vertex');
  await expect(feedback(page)).not.toContainText('v8,8');
  await press(page, 'Check');
  await expect(feedback(page)).toContainText('One is missing: bc v8,8');
  await pick(page, '8,8');
  await press(page, 'Check');
  await expect(feedback(page)).toContainText('Right.');

  await press(page, 'Next question');
  await pickLetter(page, 0, 2);
  await pick(page, '9,9');
  await press(page, 'Check');
  await expect(feedback(page)).toContainText('Right. bcd occurs twice');

  // Approx takes v1,7 first; any other leaf is as right.
  await press(page, 'Next question');
  await pick(page, '11,5');
  await expect(feedback(page)).toContainText('Right. eh v11,5 rules out only de v4,4');
  await press(page, 'See Approx’s step');
  await expect(page.locator('#narration h2')).toHaveText('Take the leaf ab v1,7');

  await press(page, 'Next question');
  await pick(page, '3,3');
  await expect(feedback(page)).toContainText(
    'Not quite. Matching straight needs bc v2,2, but ab v1,7 is chosen',
  );
  await press(page, 'Crossed', 'See the result');
  await expect(page.locator('#mode-panel')).toContainText('You got 2 of 4 questions at the first try');
  await expect(page.locator('[data-duos]')).toHaveAttribute('data-duos', '9');
  await expectAccessible(page);
  await press(page, 'Start again');
  await expect(page.locator('.quiz-score')).toHaveText('Question 1 of 4');
});

test('hints come one by one, and spend the first try', async ({ page }) => {
  await predict(page, FIGURE_2_4, 7);
  await press(page, 'Hint');
  await expect(feedback(page)).toContainText(/Hint 1 of 2.*one of 3 letters/);
  await press(page, 'Hint');
  await expect(feedback(page)).toContainText('starts with b');
  await pick(page, '2,2', '3,3');
  await press(page, 'Check');
  await expect(page.locator('.quiz-score')).toContainText('First tries: 0 of 1');
});

test('a link that opens in place asks the question at its step', async ({ page }) => {
  await predict(page, FIGURE_2_4);
  await page.evaluate(() => location.assign('#mode=predict&step=17'));
  await expect(title(page)).toHaveText('Straight or crossed?');
});

test('stepping stops at an open question, and leaving Predict frees it', async ({ page }) => {
  await predict(page, FIGURE_2_4, 7);
  await press(page, 'Strings', 'Last step');
  await expect(page.locator('.counter')).toHaveText('step 7 of 19');
  await expect(title(page)).toHaveText('Where is a series of squares?');
  await pick(page, '4,4');
  await press(page, 'Check');
  await expect(feedback(page)).toContainText('de occurs twice in A and once in B');
  await press(page, 'Watch', 'Last step');
  await expect(page.locator('.counter')).toHaveText('step 19 of 19');
});

test('a series other than the solver’s is right, but two at once are not', async ({ page }) => {
  await predict(page, ['abcdefgfgabcde', 'cdeabcdefgfgab'], 7);
  await pick(page, '1,4', '6,9');
  await press(page, 'Check');
  await expect(feedback(page)).toContainText('lie in different series');
  await pick(page, '1,4');
  await press(page, 'Check');
  await expect(feedback(page)).toContainText('Right. fg occurs twice');
});

test('an improvement must be independent, and must gain', async ({ page }) => {
  await predict(page, ['abcdecadb', 'adecdbcab'], 12);
  await pick(page, '3,4');
  await expect(feedback(page)).toContainText('v3,4 is chosen already');
  await pick(page, '4,2', '5,3');
  await press(page, 'Check');
  await expect(feedback(page)).toContainText('v3,4 and ad v7,1 would have to go: no gain');
  await pick(page, '6,7');
  await press(page, 'Check');
  await expect(feedback(page)).toContainText(/v5,3 and \w+\sv6,7 can’t both come in/);
  await pick(page, '6,7', '8,5');
  await press(page, 'Check');
  await expect(feedback(page)).toContainText('Right.');
});

for (const way of ['Straight', 'Crossed']) {
  test(`where nothing forces the half, ${way} is right`, async ({ page }) => {
    await predict(page, ['abwxabyz', 'abzabxwy'], 7);
    await press(page, 'Show me', 'Next question', way);
    await expect(feedback(page)).toContainText('and so would the other way');
  });
}

test('it works by keyboard alone, and pointing gives no conflict away', async ({ page }) => {
  await open(page, ...FIGURE_2_4);
  await button(page, 'Predict').press('Enter');
  await expect(title(page)).toBeVisible();
  await shown(page, 'G').focus();
  await expect(page.locator('.explanation p')).toHaveCount(1);
  await pickByKeys(page, '2,2');
  await pickByKeys(page, '8,8');
  await button(page, 'Check').press('Enter');
  await expect(button(page, 'Next question')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(title(page)).toBeFocused();
  await button(page, 'Show me').press('Enter');
  await expect(page.locator('.quiz-score')).toContainText('First tries: 1 of 2');
});

test('it follows the strings, and says when it has nothing to ask', async ({ page }) => {
  await predict(page, FIGURE_2_4);
  for (const field of ['String A', 'String B']) await page.getByLabel(field).fill('abababab');
  await expect(page.locator('.prompt')).toContainText('any six vertices');
  await press(page, 'Show me');
  await expect(feedback(page)).toContainText('One answer.');
  await random(page, 'Knot', 5000);
  await expect(page.locator('#mode-panel')).toContainText('too large');
  await press(page, 'Open a small example');
  await expect(page.locator('.quiz-score')).toContainText('Question 1');
  await predict(page, ['abc', 'cba']);
  await expect(page.locator('#mode-panel')).toContainText('no duo in common');
});

test.describe('on a phone', () => {
  test.use(PHONE);
  test('the figure and the question are in view together', async ({ page }) => {
    await predict(page, FIGURE_2_4, 9);
    await pickDuo(page, 'de');
    await expect(feedback(page)).toContainText('would rule out 5 vertices');
    for (const part of [shown(page, 'G'), feedback(page)]) await expect(part).toBeInViewport({ ratio: 0.99 });
    await expectNoSideways(page);
    await expectAccessible(page);
    await pickDuo(page, 'ef');
    await expect(feedback(page)).toContainText('Right.');
  });
});
