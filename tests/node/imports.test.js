import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { test } from 'node:test';

const WWW = new URL('../../www/', import.meta.url);
/** As in docs/architecture.md. Folders in one row don't import each other. */
const LAYERS = [
  'fonts',
  'dom',
  'run',
  'layout',
  'words',
  'figures',
  'opening',
  'methods',
  'solver',
  'state',
  'panels input optimum',
  'share teach',
  'main.js',
];
const layerOf = (folder) => LAYERS.findIndex((row) => row.split(' ').includes(folder));

test('the page’s folders import code one way', () => {
  const files = readdirSync(WWW, { recursive: true }).map((file) => file.replaceAll('\\', '/'));
  let crossings = 0;
  for (const file of files.filter((file) => file.endsWith('.js'))) {
    const code = readFileSync(new URL(file, WWW), 'utf8').replace(/\/\*.*?\*\//gs, '');
    for (const [, target] of code.matchAll(/(?:from |import\()'(\.[^']+)'/g)) {
      const [from, to] = [file, posix.join(posix.dirname(file), target)].map((path) => path.split('/')[0]);
      if (from === to) continue;
      assert.ok(layerOf(to) >= 0 && layerOf(to) < layerOf(from), `${file} imports ${target}`);
      crossings++;
    }
  }
  assert.ok(crossings > 50);
});
