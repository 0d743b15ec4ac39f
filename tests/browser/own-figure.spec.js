// The stage by itself, with a figure that a frame brings: a knob to drag, and a second pane that follows it.

import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, figure, test } from './page.js';

const STAGE = `
import './styles/figures.css';
import { Figures } from './figures/figures.js';
import { circle, text } from './figures/scene.js';
import { plainFrame } from './run/frame.js';

const at = (x) => ({
  ...plainFrame({ vertexCount: 0, hasChromosomes: false }),
  built: 'letters',
  figures: {
    H: { title: ['Readout'], draw: () => ({ marks: [text('x', 'at ' + x, 50, 50, 20, { fill: 'ink' })] }) },
    G: {
      title: ['Knob'],
      explain: ({ target }) => [['This is the ' + target.id]],
      draw: () => ({
        marks: [circle('knob', x, 50, 9, { fill: 'good', means: 'a knob' })],
        spots: [{ target: { kind: 'own', id: 'knob' }, from: [x, 50] }],
        caption: ['It stands at ' + x],
        handle: { drag: (point) => at(Math.round(point.x)), nudge: (by) => at(x + by) },
        buttons: [{ label: 'Double', press: async () => at(2 * x) }],
      }),
    },
  },
});
new Figures(document.querySelector('#figures'), {}).show(at(100));`;

test('a frame’s own figure has a title, a legend and a tooltip, and what changes it changes both panes', async ({
  page,
}) => {
  const resolveDir = fileURLToPath(new URL('../../www', import.meta.url));
  const { outputFiles } = await build({
    stdin: { contents: STAGE, resolveDir },
    bundle: true,
    write: false,
    outdir: 'stage',
  });
  const [script, style] = ['.js', '.css'].map(
    (end) => outputFiles.find(({ path }) => path.endsWith(end)).text,
  );
  await page.setContent('<div id="figures" style="height: 500px"></div>');
  await page.addStyleTag({ content: style });
  await page.addScriptTag({ content: script });

  await expect(page.locator('.figure-g .figure-title')).toHaveText('Knob');
  await expect(page.getByRole('list', { name: 'Legend of G' })).toHaveText('a knob');
  const { x, y } = await figure(page, 'G').boundingBox();
  await page.mouse.move(x + 100, y + 50);
  await expect(page.locator('.explanation')).toHaveText('This is the knob');

  await page.mouse.down();
  await page.mouse.move(x + 160, y + 80, { steps: 3 });
  await expect(figure(page, 'H')).toHaveText('at 160');
  await page.mouse.up();
  await figure(page, 'G').focus();
  for (const key of ['Shift+ArrowRight', 'ArrowLeft']) await page.keyboard.press(key);
  await expect(page.locator('.figure-g').getByRole('status')).toHaveText('It stands at 169');
  await page.getByRole('button', { name: 'Double' }).evaluate((button) => [button.click(), button.click()]);
  await expect(figure(page, 'H')).toHaveText('at 676');
});
