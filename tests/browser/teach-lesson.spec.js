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
} from './teaching.js';

const title = (page) => page.locator('.lesson h2');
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
  await expectAccessible(page);
  await press(page, 'Next');
  await expect(title(page)).toHaveText('The fewest blocks keep the most duos');
  await expect(newStrings(page)).toHaveCount(0);
  await press(page, 'Squares');
  await expect(newStrings(page)).toHaveText('New strings: abcdefgbcdehyx and gbcdehabcdxyef');
  await press(page, 'Back');
  await expect(newStrings(page)).toContainText('jumbledtumbled');
});

test('its page outlasts a reload, Back, Share and a look at another mode', async ({ page }) => {
  await lesson(page);
  await press(page, 'Squares', 'Next', 'Skip');
  const here = () => expect(title(page)).toHaveText('Either way keeps 4 duos');
  await here();
  await expect(page).toHaveURL(/mode=lesson&page=squares\.3$/);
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
  await expect(page.getByLabel('Link', { exact: true })).toHaveValue(/page=squares\.3/);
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

test('the slider for Δ adds a vertex of the optimum for each degree', async ({ page }) => {
  await page.goto('./#mode=lesson&page=ratio.4');
  for (const [degree, ratio] of [
    [3, '1.2'],
    [6, '1.8'],
    [4, '1.4'],
  ]) {
    await page.getByLabel('Largest degree').fill(`${degree}`);
    await expect(page.locator('.degree-picture output b')).toHaveText(ratio);
    await expect(page.locator('circle.ours')).toHaveCount(5);
    await expect(page.locator('circle.theirs')).toHaveCount(degree + 3);
  }
  await page.getByLabel('Largest degree').press('ArrowRight');
  await expect(page.locator('.degree-picture output b')).toHaveText('1.6');
  await expect(title(page)).toHaveText('Degree 4 gives 1.4');
  await expectAccessible(page);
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
  await expect(title(page)).toContainText('leaf rule');
  await press(page, 'Recap', 'Watch it run');
  await solved(page);
  await expect(page.getByLabel('String A')).toHaveValue(FIGURE_2_1[0]);
  await press(page, 'Lesson', 'Try to beat it');
  await expect(page.locator('.scores b')).toHaveText(['0', '3', '4']);
});

test('its tasks explain a wrong answer, and take a right one by keyboard', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await lesson(page);
  await press(page, 'Leaves');
  await pick(page, '4,4');
  await expect(feedback(page)).toContainText('Not quite.');
  await expect(button(page, 'Skip')).toBeVisible();
  await expectAccessible(page);
  await pickByKeys(page, '10,4');
  await expect(feedback(page)).toContainText('Right.');
  await press(page, 'Next', 'Back', 'Back');
  await expect(title(page)).toHaveText('So count them now, and choose later');
});

test.describe('on a phone', () => {
  test.use(PHONE);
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
