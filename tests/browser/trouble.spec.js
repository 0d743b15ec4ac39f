// The page names the cause when it can't start or go on. Such pages log errors, so this is Playwright's plain `test`.

import { readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium, expect, test } from '@playwright/test';
import { copy, remove } from '../../scripts/setup/files.js';
import { root } from '../../scripts/setup/shell.js';
import { serve } from '../../scripts/site/serve.js';
import { button, expectAccessible, solved } from './page.js';

const [A, B] = ['abcbdecad', 'adecbcabd'];
const LINK = `#a=${A}&b=${B}`;
const trouble = (page) => page.locator('#trouble');
const onDisk = (file) => pathToFileURL(join(root, file)).href;

/** A copy of the site, and a way to replace it by one whose scripts and wasm have other names. */
async function site() {
  const folder = test.info().outputPath('site');
  copy(join(root, 'dist'), folder);
  function update() {
    const assets = readdirSync(join(folder, 'assets')).filter((name) => /\.(js|wasm)$/.test(name));
    const scripts = assets.filter((name) => name.endsWith('.js')).map((name) => `assets/${name}`);
    for (const path of ['index.html', ...scripts].map((name) => join(folder, name))) {
      const renamed = assets.reduce(
        (text, name) => text.replaceAll(name, `new-${name}`),
        readFileSync(path, 'utf8'),
      );
      writeFileSync(path, renamed);
    }
    for (const name of assets)
      renameSync(join(folder, 'assets', name), join(folder, 'assets', `new-${name}`));
  }
  return { folder, update, ...(await serve({ folder })) };
}

test('a page that works reports no trouble', async ({ page }) => {
  await page.goto(`./${LINK}`);
  await solved(page);
  await expect(trouble(page)).toHaveCount(0);
  await expect(page.locator('#incomplete')).toBeHidden();
});

test('without WebAssembly', async ({ baseURL, launchOptions }) => {
  const browser = await chromium.launch({
    ...launchOptions,
    args: [...launchOptions.args, '--js-flags=--jitless --noexpose-wasm'],
  });
  const page = await (await browser.newContext()).newPage();
  for (const url of [baseURL, onDisk('dist/maxduo.html')]) {
    await page.goto(`${url}${LINK}`);
    await expect(trouble(page)).toContainText('needs WebAssembly');
    await expect(page.getByLabel('String A')).toHaveValue(A);
    await expect(page.locator('#status')).toContainText('could not be loaded');
    await expect(page.locator('body')).not.toContainText('memory');
  }
  await browser.close();
});

test('in an old browser', async ({ page }) => {
  await page.addInitScript(() => delete Intl.Segmenter);
  await page.goto(`./${LINK}`);
  await expect(trouble(page)).toContainText(/too old.*Firefox 125/);
  expect(page.url()).toContain(LINK);
});

test('from a disk, a link leads to the one file with the same strings', async ({ page }) => {
  await page.goto(`${onDisk('dist/index.html')}${LINK}`);
  await expect(trouble(page)).toContainText('from a disk');
  await page.getByRole('link', { name: 'Open maxduo.html' }).click();
  await solved(page);
  await expect(page.getByLabel('String B')).toHaveValue(B);

  await page.goto(onDisk('index.html'));
  await expect(trouble(page)).toContainText('npm start');
});

test('index.html without its other files', async ({ page }) => {
  const alone = test.info().outputPath('index.html');
  copy(join(root, 'dist/index.html'), alone);
  await page.goto(pathToFileURL(alone).href);
  await expect(page.locator('#incomplete')).toBeVisible();
});

test('in a sandboxed frame, and both remedies work', async ({ page, baseURL }) => {
  const frame = (file, sandbox) =>
    `<iframe src="${file}${LINK}&embed=both" sandbox="allow-scripts ${sandbox}" width="800" height="600"></iframe>`;
  const body = frame('./', '') + frame('./', 'allow-same-origin') + frame('maxduo.html', '');
  await page.route('**/notes.html', (route) => route.fulfill({ contentType: 'text/html', body }));
  await page.goto(`${baseURL}notes.html`);
  const [barred, ...mended] = [0, 1, 2].map((at) => page.locator('iframe').nth(at).contentFrame());
  await expect(trouble(barred)).toContainText(/sandboxed.*allow-same-origin/);
  await expect(trouble(barred).getByRole('link')).toHaveAttribute('href', new RegExp(LINK));
  for (const embed of mended) await solved(embed);
});

for (const [part, use] of Object.entries({
  'a menu': (page) => button(page, 'Export').click(),
  'the search': (page) => button(page, 'Last step').click(),
})) {
  test(`after an update, ${part} asks for a reload, which keeps what was typed`, async ({ page }) => {
    const { url, update, close } = await site();
    await page.goto(`${url}#a=ab&b=ab`);
    await solved(page);
    await page.getByLabel('String A').fill(A);
    await page.getByLabel('String B').fill(B);
    await expect(page).toHaveURL(new RegExp(LINK));
    // The last step would fetch the search before the update.
    await solved(page);
    await button(page, 'Next step').click();
    await expect(page).toHaveURL(/step=2/);
    await page.waitForLoadState('networkidle');
    update();
    await use(page);
    await expect(trouble(page)).toContainText('has been updated');
    await expectAccessible(page);
    await button(trouble(page), 'Reload').click();
    await expect(trouble(page)).toHaveCount(0);
    await solved(page);
    await expect(page.locator('.counter')).not.toHaveText(/^step 1 of/);
    await expect(page.getByLabel('String B')).toHaveValue(B);
    close();
  });
}

for (const file of ['main-', 'worker-', 'maxduo_bg-']) {
  test(`when the host lacks ${file}…`, async ({ page }) => {
    const { folder, url, close } = await site();
    for (const name of readdirSync(join(folder, 'assets'))) {
      if (name.startsWith(file) && !name.endsWith('.css')) remove(join(folder, 'assets', name));
    }
    await page.goto(`${url}${LINK}`);
    await expect(trouble(page)).toContainText('did not load');
    await expect(page.locator('body')).not.toContainText(/crashed|memory/);
    close();
  });
}

test('when the connection is lost', async ({ page }) => {
  const { url, close } = await site();
  await page.goto(`${url}${LINK}`);
  await solved(page);
  close();
  await button(page, 'Export').click();
  await expect(trouble(page)).toContainText('connection is lost');
  await button(page, 'Not now').click();
  await button(page, 'Last step').click();
  await expect(page.locator('[data-duos]')).toBeAttached();
});
