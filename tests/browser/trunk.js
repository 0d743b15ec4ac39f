// Plain Trunk, in a copy of the checkout: npm test -- trunk

import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { appendFileSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { chromium, expect } from '@playwright/test';
import { CHROMIUM_FLAGS, findChromium } from '../../scripts/setup/browsers.js';
import { root } from '../../scripts/setup/shell.js';
import { trunkEnvironment } from '../../scripts/setup/trunk.js';
import { serve } from '../../scripts/site/serve.js';
import { scratch } from '../node/scratch.js';

const SOURCES =
  'Cargo.toml Cargo.lock Trunk.toml index.html package-lock.json LICENSE README.md src www benches';
const LINK = '#a=abcdefbcde&b=fbcdeabcde&step=last';
const timeout = 900_000;

test('Trunk alone', async (t) => {
  const { folder } = scratch(t, SOURCES.split(' '));
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
  const quick = { CARGO_TARGET_DIR: join(root, 'target/trunk-test'), CARGO_PROFILE_DEV_OPT_LEVEL: '0' };
  const options = { cwd: folder, env: { ...trunkEnvironment(), ...quick }, stdio: 'inherit' };
  const browser = await chromium.launch({ executablePath: await findChromium(), args: CHROMIUM_FLAGS });
  t.after(() => browser.close());
  const page = await browser.newPage();
  const errors = [];
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  page.on('pageerror', (error) => errors.push(error.message));
  const solves = () =>
    expect(page.locator('[data-duos]')).toHaveAttribute('data-duos', '8', { timeout: 60_000 });

  const host = await serve({ folder: join(folder, 'dist') });
  await t.test('`trunk build` writes the whole site, and nothing else', async () => {
    assert.equal(spawnSync('trunk', ['build'], options).status, 0);
    const files = ['assets', 'guard.js', 'index.html', 'licences.txt', 'maxduo.html'];
    assert.deepEqual(readdirSync(join(folder, 'dist')).sort(), files);
    await page.goto(`${host.url}${LINK}`);
    await solves();
    await page.goto('about:blank');
  });
  host.close();

  await t.test('`trunk serve` serves the page, and reloads it after an edit in www/ or src/', async (t) => {
    const trunk = spawn('trunk', ['serve', `--port=${new URL(host.url).port}`], options);
    t.after(() => trunk.kill());
    await expect(async () => assert.ok((await fetch(host.url)).ok)).toPass({ timeout });
    const listening = page.waitForEvent('websocket');
    await page.goto(`${host.url}${LINK}`);
    await listening;
    await solves();
    assert.deepEqual(errors, []);

    appendFileSync(join(folder, 'www/main.js'), 'document.body.dataset.edited = "yes";\n');
    await expect(page.locator('body')).toHaveAttribute('data-edited', 'yes', { timeout });
    await solves();

    const fetched = page
      .context()
      .waitForEvent('request', { predicate: (request) => isEdited(request.url()), timeout });
    const isEdited = (url) =>
      url.endsWith('.wasm') &&
      readFileSync(join(folder, 'dist', new URL(url).pathname)).includes('just_edited');
    const binding = '#[wasm_bindgen::prelude::wasm_bindgen]\npub fn just_edited() {}\n';
    appendFileSync(join(folder, 'src/wasm/mod.rs'), binding);
    await fetched;
    await solves();
  });
});
