// An embed in a real reveal.js deck, on another origin, with the lines that docs/sharing.md gives.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { copy } from '../../scripts/setup/files.js';
import { root } from '../../scripts/setup/shell.js';
import { serve } from '../../scripts/site/serve.js';
import { expect, figure, solved, test } from './page.js';

const [, SCRIPT] = readFileSync(join(root, 'docs/sharing.md'), 'utf8').match(
  /### In a slide deck.*?```js\n(.*?)```/s,
);

let server;
test.afterEach(() => server.close());

/** Three slides, of which the second has steps 6 to 8. */
async function openDeck(page, baseURL, script) {
  const folder = test.info().outputPath('deck');
  copy(join(root, 'node_modules/reveal.js/dist'), folder);
  const address = `${baseURL}#a=abcdefgbcdehyx&b=gbcdehabcdxyef&range=6-8&embed=both`;
  writeFileSync(
    join(folder, 'index.html'),
    `<!doctype html><link rel="icon" href="data:,"><link rel="stylesheet" href="reveal.css">
    <div class="reveal"><div class="slides">
      <section id="before">Before</section>
      <section id="embed"><iframe src="${address}" width="100%" height="620" style="border: 0"></iframe></section>
      <section id="after">After</section>
    </div></div>
    <script src="reveal.js"></script><script src="plugin/notes.js"></script><script>${script}</script>`,
  );
  server = await serve({ folder });
  await page.goto(server.url);
  const embed = page.frameLocator('iframe');
  await expect(page.locator('.reveal.ready')).toBeAttached();
  await expect(embed.getByText('step 6 of').first()).toBeAttached({ timeout: 60_000 });

  async function press(key, slide, step) {
    await page.keyboard.press(key);
    await expect(page.locator('section.present')).toHaveId(slide);
    await expect(embed.getByText(`step ${step} of`).first()).toBeAttached();
  }
  return { embed, press };
}

for (const [next, previous] of [
  ['PageDown', 'PageUp'],
  ['ArrowRight', 'ArrowLeft'],
]) {
  test(`${next} goes through the embed to the next slide, and ${previous} back`, async ({
    page,
    baseURL,
  }) => {
    const { press } = await openDeck(page, baseURL, SCRIPT);
    for (const step of [6, 7, 8]) await press(next, 'embed', step);
    await press(next, 'after', 8);
    for (const step of [8, 7, 6]) await press(previous, 'embed', step);
    await press(previous, 'before', 6);
  });
}

for (const [deck, script] of Object.entries({ 'those lines': SCRIPT, 'no lines': 'Reveal.initialize()' })) {
  test(`after a click on a figure, a deck with ${deck} gets the clicker back`, async ({ page, baseURL }) => {
    const { embed, press } = await openDeck(page, baseURL, script);
    await press('PageDown', 'embed', 6);
    await solved(embed);
    await figure(embed, 'H').click();
    for (const step of [7, 8]) await press('PageDown', 'embed', step);
    await press('PageDown', 'after', 8);
    await expect(page.locator('iframe')).not.toBeFocused();
    await press('PageUp', 'embed', 8);
  });
}

test('the audience sees the steps that are taken in the speaker view', async ({ page, baseURL }) => {
  const { embed, press } = await openDeck(page, baseURL, `Reveal.registerPlugin(RevealNotes);${SCRIPT}`);
  for (const step of [6, 7]) await press('PageDown', 'embed', step);
  const [speaker] = await Promise.all([page.waitForEvent('popup'), page.keyboard.press('s')]);
  const preview = speaker.frameLocator('#current-slide iframe').frameLocator('iframe');
  await expect(preview.locator('.counter')).toContainText('step 7 of', { timeout: 60_000 });
  await speaker.keyboard.press('PageDown');
  for (const copy of [preview, embed]) await expect(copy.locator('.counter')).toContainText('step 8 of');
  await speaker.keyboard.press('PageDown');
  await expect(page.locator('section.present')).toHaveId('after');
});
