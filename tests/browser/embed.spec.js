import { button, expect, expectAccessible, open, solved, test } from './page.js';

const [A, B] = ['abcdefgbcdehyx', 'gbcdehabcdxyef'];

/** Shows a page of lecture notes, beside the site so that the frames' storage can be read. */
async function host(page, baseURL, frames) {
  const body = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><input aria-label="Notes" autofocus>${frames}<div style="height: 4000px"></div>`;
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

test('at every width, an embed explains its step above the figures', async ({ page }) => {
  for (const [width, height, more] of [
    [900, 620, 'embed=both'],
    [340, 620, 'embed=both'],
    [700, 340, 'embed=H'],
    [520, 460, 'embed=G&method=streaks'],
  ]) {
    await page.setViewportSize({ width, height });
    await open(page, A, B, `&step=last&${more}`);
    const parts = ['#counts', '#narration h2', '#narration p', '.embed-link'].map((part) =>
      page.locator(part),
    );
    const words = async (...parts) =>
      (await Promise.all(parts.map((part) => part.innerText()))).join('').replace(/\s/g, '');
    expect(await words(page.locator('#side'))).toBe(await words(...parts));
    const figures = await page.locator('#figures').boundingBox();
    for (const part of parts) {
      await expect(part).toBeInViewport({ ratio: 0.99 });
      const box = await part.boundingBox();
      expect(box.y + box.height).toBeLessThanOrEqual(figures.y);
    }
    await expect(button(page, 'Previous step')).toBeInViewport({ ratio: 1 });
  }
});

test('the paper look opens the pseudocode in an embed', async ({ page }) => {
  for (const width of [900, 360]) {
    await page.setViewportSize({ width, height: 620 });
    await open(page, A, B, '&step=7&embed=both&look=paper');
    await expect(page.locator('#pseudocode [aria-current="true"]').first()).toBeInViewport();
    await expect(button(page, 'Next step')).toBeInViewport({ ratio: 1 });
  }
});

test('as a frame’s srcdoc, the one file opens the link in its name, and shares a real one', async ({
  page,
  baseURL,
}) => {
  const file = await (await page.request.get('maxduo.html')).text();
  const srcdoc = file.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
  await host(
    page,
    baseURL,
    `<iframe name="#a=${A}&amp;b=${B}&amp;step=7" srcdoc="${srcdoc}" width="1200" height="700"></iframe>`,
  );
  const frame = page.frameLocator('iframe');
  await button(frame, 'Next step').click();
  await button(frame, 'Share').click();
  await expect(frame.getByLabel('Link', { exact: true })).toHaveValue(`maxduo.html#a=${A}&b=${B}&step=8`);
  await expect(frame.getByLabel('Embed code')).toHaveValue(/^<iframe src="maxduo\.html#.* data-external="1"/);
});

test('an embed says why its strings can’t be read', async ({ page }) => {
  await page.goto('./#a=abc&b=abd&embed=both');
  await expect(page.locator('#notice')).toContainText('permutation');
});
