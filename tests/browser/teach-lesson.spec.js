import { button, expect, expectAccessible, open, solved, test } from './page.js';
import {
  expectNoSideways,
  FIGURE_2_1,
  feedback,
  PHONE,
  pick,
  pickByKeys,
  pickLetter,
  press,
  shown,
} from './teaching.js';

const title = (page) => page.locator('.lesson h2');
const caption = (page) => page.locator('.lesson .figure-h .figure-caption');
const newStrings = (page) => page.locator('.new-strings');

async function lesson(page, more = '') {
  await open(page, ...FIGURE_2_1, more);
  await press(page, 'Lesson');
  await expect(title(page)).toHaveText('Cut one word into another');
}

test('it opens on words that can be cut, and says when the strings change', async ({ page }) => {
  await lesson(page);
  const figure = page.locator('.lesson .figure-h');
  for (const gap of [0, 2, 4]) await figure.locator('.figure-buttons button').nth(gap).click();
  await expect(figure).toContainText('make B, and keep 3 duos');
  await expect(page.locator('.lesson').getByText('G will be built here')).toBeHidden();
  await expectAccessible(page);
  await press(page, 'Next');
  await expect(title(page)).toHaveText('The fewest blocks keep the most duos');
  await expect(newStrings(page)).toHaveCount(0);
  await press(page, 'Squares');
  await expect(newStrings(page)).toHaveText('The strings are now creamy dreams and creams dreamy');
  await press(page, 'Back');
  await expect(newStrings(page)).toContainText('jumbledtumbled');
});

test('its page outlasts a reload, Back, Share and a look at another mode', async ({ page }) => {
  await lesson(page);
  await press(page, 'Squares', 'Next', 'Next', 'Next');
  const here = () => expect(title(page)).toHaveText('Try to do better by mixing');
  await here();
  await expect(page).toHaveURL(/mode=lesson&page=squares\.4$/);
  await page.reload();
  await here();
  await page.evaluate(() => location.assign('#mode=lesson&page=ratio'));
  await expect(title(page)).toContainText('against the optimum');
  await page.goBack();
  await here();
  await press(page, 'Watch');
  await expect(page).not.toHaveURL(/page=/);
  await press(page, 'Lesson', 'Share');
  await here();
  await expect(page.getByLabel('Link', { exact: true })).toHaveValue(/page=squares\.4/);
});

for (const [name, nearest] of [
  ['cubes.2', 'Cut one word into another'],
  ['trades.9', 'Find an improvement'],
]) {
  test(`a link to ${name} says that there is no such page`, async ({ page }) => {
    await page.goto(`./#mode=lesson&page=${name}`);
    await expect(page.locator('#notice')).toContainText(`no page “${name}”`);
    await expect(title(page)).toHaveText(nearest);
  });
}

test('a flipped letter moves the matching, and its reply is in one live region', async ({ page }) => {
  await page.goto('./#mode=lesson&page=switches');
  await expect(feedback(page)).toContainText('keep 3 duos');
  await pickLetter(page, 0, 2);
  await expect(feedback(page)).toContainText('Setting e crossed wins te and he, and loses ea and er');
  await pickLetter(page, 1, 1);
  await expect(feedback(page)).toContainText('c has no choice of partner');
  await button(page, 'e crossed').press('Enter');
  await expect(feedback(page)).toContainText('Setting e straight');
  await expect(
    page.locator(':is([aria-live], [role="status"]) :is([aria-live], [role="status"])'),
  ).toHaveCount(0);
  await expectAccessible(page);
});

test('a series is mixed and mended by keys', async ({ page }) => {
  await page.goto('./#mode=lesson&page=squares.5');
  await expect(caption(page)).toContainText('2 + 4 + 2 = 8 duos');
  await button(page, 'Cross letter 1, r').focus();
  for (const key of ['Enter', 'ArrowRight', 'ArrowRight', 'Space']) await page.keyboard.press(key);
  await expect(caption(page)).toContainText('0 + 2 + 2 = 4 duos. Mixing loses 4 inside and wins none');
  await expectAccessible(page);
  await button(page, 'Set every letter like the first').press('Enter');
  await expect(caption(page)).toContainText('0 + 6 + 2 = 8 duos. Mending won 4 inside');
});

test('the worst case is built by hand, and the limits move by keys', async ({ page }) => {
  await page.goto('./#mode=lesson&page=ratio.7');
  const join = (...ours) => press(page, ...ours.map((at) => `Join the new vertex to ours number ${at}`));
  await join(1, 2);
  await press(page, 'Add the new vertex');
  await expect(caption(page)).toContainText('The search trades 3 of ours for these 4');
  await expectAccessible(page);
  await press(page, 'Remove the optimum’s number 4, joined to 1, 2');
  for (const total of [4, 5]) {
    await join(1, 2, 3);
    await press(page, 'Add the new vertex');
    await expect(caption(page)).toContainText(`${total} against our 3, and no cheap trade helps us`);
  }
  await join(1);
  await expect(caption(page)).toHaveText('No vertex may have more than 4 edges.');

  await page.goto('./#mode=lesson&page=ratio.10');
  await expect(caption(page)).toContainText('= 120 for our 100');
  await shown(page, 'H').press('Shift+ArrowRight');
  await expect(caption(page)).toContainText('= 140 for our 100');
  await expect(title(page)).toHaveText('The two limits meet at 1.4');
});

test('a tip about the step’s figure goes while Why? shows another', async ({ page }) => {
  await page.goto('./#a=hour%20sources&b=course%20hours&step=7');
  const tip = page.getByText('The buttons at the top show each way.');
  await expect(tip).toBeVisible();
  await press(page, 'Why?');
  await expect(tip).toBeHidden();
  await press(page, 'Why?');
  await expect(tip).toBeVisible();
});

test('it ends with a recap, the paper, and strings on which Approx can be beaten', async ({ page }) => {
  await lesson(page, '&t=9');
  await press(page, 'Recap');
  await expect(page.getByRole('link', { name: /2-Max-Duo/ })).toHaveAttribute(
    'href',
    /LIPIcs\.ISAAC\.2017\.66$/,
  );
  await expectAccessible(page);
  await page.getByRole('button', { name: /Strip leaves/ }).click();
  await expect(title(page)).toHaveText('A leaf is always safe to take');
  await press(page, 'Recap', 'Watch it run');
  await solved(page);
  await expect(page.getByLabel('String A')).toHaveValue(FIGURE_2_1[0]);
  await press(page, 'Lesson', 'Try to beat it');
  await expect(page.locator('.scores b')).toHaveText(['0', '3', '4']);
});

test('its tasks explain a wrong answer, and take a right one by keyboard', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await lesson(page);
  await press(page, 'Leaves', 'Next');
  await pick(page, '5,10');
  await expect(feedback(page)).toContainText('Not quite.');
  await expect(button(page, 'Skip')).toBeVisible();
  await expectAccessible(page);
  await pickByKeys(page, '7,7');
  await expect(feedback(page)).toContainText('Right.');
  await press(page, 'Next', 'Back', 'Back');
  await expect(title(page)).toHaveText('A leaf is always safe to take');
});

test.describe('on a phone', () => {
  test.use(PHONE);
  test('tapping the places makes a leaf, and then a square', async ({ page }) => {
    await page.goto('./#mode=lesson&page=neighbours');
    for (const place of ['on the left in A', 'on the right in A', 'on the left in B', 'on the right in B'])
      await button(page, `Fill the place ${place}`).tap();
    await expect(caption(page)).toHaveText('The vertex v has 4 neighbours. There is no square.');
    await button(page, 'Fill the place in the middle in A').tap();
    await expect(caption(page)).toContainText('its neighbour u is a leaf');
    await button(page, 'Fill the place in the middle in B').tap();
    await expect(caption(page)).toContainText('6 neighbours. But ar now occurs twice in each string');
    await expectNoSideways(page);
    await expectAccessible(page);
  });

  test('a wrong choice is explained, and a right one ends the task', async ({ page }) => {
    await page.goto('./#mode=lesson&page=squares.10');
    await button(page, '3').tap();
    await expect(feedback(page)).toContainText('Not quite. That is the number of letters');
    await expect(button(page, 'Skip')).toBeVisible();
    await button(page, '4').tap();
    await expect(feedback(page)).toContainText('Right.');
    await expect(button(page, 'Next')).toBeVisible();
  });

  test('a duo is kept by tapping its first letter, and no other', async ({ page }) => {
    await lesson(page);
    await page.getByLabel('Chapter', { exact: true }).selectOption('matchings');
    await press(page, 'Next', 'Next');
    await expect(button(page, 'Hint')).toBeVisible();
    await pickLetter(page, 0, 3);
    await expect(feedback(page)).toContainText('starts the duo ac, which is not in B');
    for (const position of [1, 2]) await pickLetter(page, 0, position);
    await expect(feedback(page)).toContainText('ea conflicts with te');
    await expectNoSideways(page);
    await expectAccessible(page);
    for (const position of [4, 5]) await pickLetter(page, 0, position);
    await expect(feedback(page)).toContainText('You have the optimum: 3 duos in 4 blocks');
  });
});
