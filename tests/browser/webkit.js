// A smoke test in Safari's engine: npm run check:webkit

import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { root } from '../../scripts/setup/shell.js';
import { serve } from '../../scripts/site/serve.js';
import { launchWebKit } from './webdriver.js';

const RESULTS = join(root, 'test-results');
mkdirSync(RESULTS, { recursive: true });

/** In the page: collects errors, and the files that would be saved. */
function listen() {
  Object.assign(window, { errors: [], files: [] });
  addEventListener('error', ({ message }) => errors.push(message));
  addEventListener('unhandledrejection', ({ reason }) => errors.push(`${reason}`));
  const address = URL.createObjectURL;
  URL.createObjectURL = (blob) => {
    if (blob.type.startsWith('image/')) {
      const reader = Object.assign(new FileReader(), { onload: () => files.push(reader.result) });
      reader.readAsDataURL(blob);
    }
    return address(blob);
  };
  HTMLAnchorElement.prototype.click = () => {};
}

/** In the page: the middle of the enabled button with this name, once it can be hit. */
function buttonPoint(name) {
  for (const button of document.querySelectorAll('button:enabled, summary')) {
    if ((button.ariaLabel ?? button.textContent.trim()) !== name || !button.getClientRects().length) continue;
    for (const block of ['nearest', 'center']) {
      button.scrollIntoView({ block, behavior: 'instant' });
      const { x, y, width, height } = button.getBoundingClientRect();
      const point = { x: x + width / 2, y: y + height / 2 };
      if (button.contains(document.elementFromPoint(point.x, point.y))) return point;
    }
  }
  return null;
}

/** In the page: the middle of one of G's vertices. */
function vertexPoint() {
  const vertex = document.querySelector('#figures svg[data-figure="G"] circle');
  vertex.scrollIntoView({ block: 'center', behavior: 'instant' });
  const { x, y, width, height } = vertex.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2 };
}

test('in WebKit', async (t) => {
  const server = await serve({ base: '/courses/maxduo/' });
  t.after(server.close);
  const page = await launchWebKit(t);
  t.afterEach(
    ({ name, passed }) =>
      passed || page.screenshot(join(RESULTS, `webkit-failed-${name.replace(/\W+/g, '-')}.png`)),
  );
  const press = async (name) => page.tap(await page.until(`the button ${name}`, buttonPoint, name));
  const shows = (text) => page.until(`“${text}”`, (text) => document.body.textContent.includes(text), text);
  const settled = () =>
    page.until('stillness', async () => {
      const before = document.querySelector('#figures').innerHTML;
      await new Promise((resume) => setTimeout(resume, 500));
      return document.querySelector('#figures').innerHTML === before;
    });
  async function open(address) {
    await page.open(address);
    await page.evaluate(listen);
    await shows('step 1 of');
  }

  for (const [name, url, width, height] of [
    ['laptop', server.url, 1366, 768],
    // The narrowest that the browser's window can be.
    ['phone', server.url, 450, 800],
    ['one-file', pathToFileURL(join(root, 'dist/maxduo.html')).href, 1366, 768],
  ]) {
    const kept = (file) => join(RESULTS, `webkit-${name}-${file}`);
    await page.resize(width, height);

    await t.test(`${name}: steps, and explains a vertex that is pressed`, async () => {
      await open(`${url}#a=abcdefgbcdehyx&b=gbcdehabcdxyef`);
      for (let step = 2; step <= 6; step++) {
        await press('Next step');
        await shows(`step ${step} of`);
      }
      await settled();
      const tip = () =>
        [...document.querySelectorAll('.explanation')].find((tip) => tip.offsetHeight)?.textContent;
      assert.ok(!(await page.evaluate(tip)));
      await page.tap(await page.evaluate(vertexPoint));
      assert.match(await page.until('its explanation', tip), /duo/);
      await settled();
      page.screenshot(kept('vertex.png'));
      const underline = await page.evaluate(
        () => getComputedStyle(document.querySelector('.term')).textDecorationLine,
      );
      assert.equal(underline, 'underline');
      await press('Last step');
      assert.equal(
        await page.until('the answer', () => document.querySelector('[data-duos]')?.dataset.duos),
        '9',
      );
      assert.deepEqual(await page.evaluate(() => errors), []);
    });

    await t.test(`${name}: finds the optimum, and exports PNGs and a GIF`, async () => {
      await open(`${url}#a=abcdebfaecfd&b=aebcfabfdecd`);
      await press('Last step');
      await shows('optimum is 4.');
      await settled();
      page.screenshot(kept('optimum.png'));

      if (name === 'phone') await press('More');
      await press('Export');
      const files = [];
      for (const format of name === 'laptop' ? ['PNG', 'PNG', 'GIF'] : ['PNG', 'PNG']) {
        await press(format);
        const address = await page.until(`the ${format}`, () => window.files.pop());
        files.push(Buffer.from(address.split(',')[1], 'base64'));
        writeFileSync(kept(`export.${format.toLowerCase()}`), files.at(-1));
      }
      assert.equal(files[0].toString('latin1', 1, 4), 'PNG');
      assert.ok(files[0].length > 30_000, 'the PNG is blank');
      assert.ok(
        files[0].equals(files[1]),
        'the first PNG differs from the second, as it would without its font',
      );
      assert.deepEqual(await page.evaluate(() => errors), []);
    });
  }
});
