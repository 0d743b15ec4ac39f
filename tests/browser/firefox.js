// A smoke test in a stock Firefox, which Playwright can't drive: npm run check:firefox

import assert from 'node:assert/strict';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { launch } from 'puppeteer-core';
import { findFirefox } from '../../scripts/setup/browsers.js';
import { root } from '../../scripts/setup/shell.js';
import { serve } from '../../scripts/site/serve.js';

/** With no name lookups, Firefox's own services can reach nothing. */
const LOOPBACK_ONLY = {
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'dom.push.connection.enabled': false,
};

const server = await serve({ base: '/courses/maxduo/' });
const browser = await launch({
  browser: 'firefox',
  executablePath: findFirefox(),
  extraPrefsFirefox: LOOPBACK_ONLY,
  defaultViewport: { width: 1366, height: 768 },
  timeout: 120_000,
});
after(async () => {
  await browser.close();
  server.close();
});
mkdirSync(join(root, 'test-results'), { recursive: true });

const PLACES = { site: server.url, 'one-file': pathToFileURL(join(root, 'dist/maxduo.html')).href };

for (const [name, url] of Object.entries(PLACES)) {
  test(`${name}: steps through a run, and finds an optimum`, async () => {
    const page = await browser.newPage();
    page.setDefaultTimeout(60_000);
    const errors = [];
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    page.on('pageerror', (error) => errors.push(error.message));
    const press = (label) =>
      page.locator(`::-p-xpath(//button[@aria-label="${label}" or normalize-space()="${label}"])`).click();
    const narration = () => page.$eval('#narration', (element) => element.textContent);

    await page.goto(url);
    await page.waitForSelector('svg[data-figure="H"] text');
    const seen = new Set();
    while (!(await page.$('[data-duos]'))) {
      const before = await narration();
      assert.ok(!seen.has(before), 'a phase came twice');
      seen.add(before);
      await press('Next phase');
      await page.waitForFunction(
        (text) => document.querySelector('#narration').textContent !== text,
        {},
        before,
      );
    }
    assert.ok(seen.size >= 6);
    assert.equal(await page.$eval('[data-duos]', (element) => element.dataset.duos), '9');
    assert.ok((await page.$$('svg[data-figure="G"] circle')).length >= 9);
    const fonts = await page.evaluate(async () =>
      [...(await document.fonts.ready)].map((font) => font.status),
    );
    assert.deepEqual(fonts, ['loaded']);
    await page.screenshot({ path: join(root, `test-results/firefox-${name}.png`) });

    await page.goto('about:blank');
    await page.goto(`${url}#a=abcdebfaecfd&b=aebcfabfdecd`);
    await page.waitForSelector('svg[data-figure="H"] text');
    await press('Last step');
    await page.waitForFunction(() =>
      document.querySelector('#optimum').textContent.includes('optimum is 4.'),
    );
    assert.deepEqual(errors, []);
  });
}
