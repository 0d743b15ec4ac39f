import { button, expect, expectAccessible, open, solved, test } from './page.js';

const [A, B] = ['abcdefgbcdehyx', 'gbcdehabcdxyef'];

/** Shows a page of lecture notes, beside the site so that the frames' storage can be read. */
async function host(page, baseURL, frames) {
  const body = `<!doctype html><link rel="icon" href="data:,"><input aria-label="Notes" autofocus>${frames}<div style="height: 4000px"></div>`;
  await page.route('**/notes.html', (route) => route.fulfill({ contentType: 'text/html', body }));
  await page.goto(`${baseURL}notes.html`);
}

const iframe = (fragment, size = 'width="640" height="500"') =>
  `<iframe src="./#${fragment}" ${size}></iframe>`;

test('the code from Share embeds the chosen figure and steps', async ({ page, baseURL }) => {
  await open(page, A, B, '&step=7');
  await button(page, 'Share').click();
  await page.getByLabel('Embedded figures').selectOption('G');
  await page.getByLabel('Steps', { exact: true }).fill('6');
  await page.getByLabel('to', { exact: true }).fill('9');
  await expect(page.getByLabel('Embed code')).toHaveValue(/range=6-9/);
  await host(page, baseURL, await page.getByLabel('Embed code').inputValue());

  const embed = page.frameLocator('iframe');
  await expect(embed.locator('.counter')).toContainText('step 7 of');
  await expect(embed.locator('#narration h2')).toContainText('Set aside');
  await expect(embed.locator('svg[data-figure="G"]')).toBeVisible();
  for (const hidden of ['svg[data-figure="H"]', '#modes', '#strings'])
    await expect(embed.locator(hidden)).toBeHidden();
  await button(embed, 'Last step').click();
  await expect(embed.locator('.counter')).toContainText('step 9 of');
  await button(embed, 'First step').click();
  await expect(embed.locator('.counter')).toContainText('step 6 of');
  await expect(embed.getByRole('link', { name: 'Open in maxduo' })).toHaveAttribute(
    'href',
    `#a=${A}&b=${B}&step=6`,
  );
});

test('embeds leave each other and the host alone', async ({ page, baseURL }) => {
  const fragments = [`a=${A}&b=${B}&embed=both`, 'a=aabb&b=abab&embed=H'];
  await host(page, baseURL, fragments.map((fragment) => iframe(fragment)).join(''));
  const [one, two] = [0, 1].map((at) => page.locator('iframe').nth(at).contentFrame());
  await solved(one);
  await solved(two);
  await expect(page.getByLabel('Notes')).toBeFocused();
  const entries = await page.evaluate(() => history.length);

  await page.keyboard.press('ArrowRight');
  await button(one, 'Next step').click();
  await page.keyboard.press('ArrowRight');
  await expect(one.locator('.counter')).toContainText('step 3 of');
  await expect(two.locator('.counter')).toContainText('step 1 of');
  expect(await page.evaluate(() => scrollY)).toBe(0);

  await one.locator('svg[data-figure="G"]').hover();
  await page.mouse.wheel(0, 200);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(200);

  expect(
    page
      .frames()
      .slice(1)
      .map((frame) => frame.url().split('#')[1]),
  ).toEqual(fragments);
  expect(await page.evaluate(() => history.length)).toBe(entries);
  const stored = await page.evaluate(async () => {
    for (const frame of document.querySelectorAll('iframe')) frame.remove();
    return [localStorage.length, sessionStorage.length, (await indexedDB.databases()).length];
  });
  expect(stored).toEqual([0, 0, 0]);
});

test('a narrow embed fits its frame, and is accessible', async ({ page }) => {
  await page.setViewportSize({ width: 340, height: 620 });
  await open(page, A, B, '&step=7&embed=both');
  await expect(button(page, 'Next step')).toBeInViewport({ ratio: 1 });
  expect(await page.locator('html').evaluate((root) => [root.scrollWidth, root.scrollHeight])).toEqual([
    340, 620,
  ]);
  await expectAccessible(page);
});

test('at every width, an embed’s title bar holds the title and the link, and no more', async ({ page }) => {
  for (const [width, height, more] of [
    [900, 620, 'embed=both'],
    [340, 620, 'embed=both'],
    [700, 340, 'embed=H'],
    [520, 460, 'embed=G&method=streaks'],
  ]) {
    await page.setViewportSize({ width, height });
    await open(page, A, B, `&step=last&${more}`);
    const [title, link] = [page.locator('#narration h2'), page.getByRole('link', { name: 'Open in maxduo' })];
    const words = async (...parts) =>
      (await Promise.all(parts.map((part) => part.innerText()))).join('').replace(/\s/g, '');
    expect(await words(page.locator('#side'))).toBe(await words(title, link));
    const [box, figures] = [await title.boundingBox(), await page.locator('#figures').boundingBox()];
    expect(box.y).toBeGreaterThanOrEqual(0);
    expect(box.y + box.height).toBeLessThanOrEqual(figures.y);
    await expect(button(page, 'Previous step')).toBeInViewport({ ratio: 1 });
  }
});

test('an embed says why its strings can’t be read', async ({ page }) => {
  await page.goto('./#a=abc&b=abd&embed=both');
  await expect(page.locator('#notice')).toContainText('permutation');
});
