import '../node/core.js';
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../../scripts/setup/shell.js';
import { pictureOf } from '../../www/figures/picture.js';
import { frameAt } from '../../www/run/frame.js';
import { figureSheet, wholeScene } from '../../www/share/export/sheet.js';
import { svgFile } from '../../www/share/export/svg.js';
import { runOf } from '../node/runs.js';

const FOLDER = join(root, 'build/exports');

/** The PNG that Inkscape makes of a sheet, down to `bottom`. */
function painted(name, sheet, bottom) {
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(join(FOLDER, `${name}.svg`), svgFile(sheet, ''));
  const area = `--export-area=0:0:${sheet.width}:${Math.floor(bottom)}`;
  execFileSync('inkscape', [area, `--export-filename=${name}.png`, `${name}.svg`], {
    cwd: FOLDER,
    stdio: 'pipe',
  });
  return readFileSync(join(FOLDER, `${name}.png`));
}

test('Inkscape keeps a zoomed G off H', () => {
  const run = runOf({ a: 'abcdefgbcdehyx', b: 'gbcdehabcdxyef' });
  const frame = frameAt(run, 5);
  const picture = pictureOf('G', frame, { width: 600, height: 200 }, null);
  const { k, x, y, shift } = picture.fit();
  const zoomed = picture.constrain({ k: 3 * k, x: 3 * x - 600, y: 3 * y - 200, shift });
  const figures = [
    { name: 'H', scene: wholeScene('H', frame, null) },
    { name: 'G', scene: picture.scene(zoomed, null) },
  ];
  const sheet = figureSheet(frame, figures, false);
  const g = sheet.layers.find(({ name }) => name === 'G');
  const others = sheet.layers.filter((layer) => layer !== g);
  const above = (name, layers) => painted(name, { ...sheet, layers: [...others, ...layers] }, g.clip.top - 1);
  const alone = above('without-g', []);
  assert.ok(!above('unclipped-g', [{ ...g, clip: undefined }]).equals(alone), 'G must reach across H');
  assert.ok(above('zoomed-g', [g]).equals(alone));
  painted('zoomed-whole', sheet, sheet.height);
});
