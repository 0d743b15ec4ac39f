import assert from 'node:assert/strict';
import { appendFileSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../../scripts/setup/shell.js';
import { serve } from '../../scripts/site/serve.js';
import { scratch } from './scratch.js';

test('new wasm renames every script that leads to it', (t) => {
  const { folder, evaluate } = scratch(t, ['www', 'index.html', 'LICENSE', 'build/core']);
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
  const built = () => {
    const { status, stderr } = evaluate("await (await import('./scripts/site/dist.js')).writeDist()");
    assert.equal(status, 0, stderr);
    const read = (path) => readFileSync(join(folder, 'dist', path));
    const assets = new Map(
      readdirSync(join(folder, 'dist/assets')).map((name) => [name, read(`assets/${name}`)]),
    );
    return { assets, script: String(read('index.html')).match(/<script type="module" src="(.+?)"/)[1] };
  };
  const before = built();
  appendFileSync(join(folder, 'build/core/maxduo_bg.wasm'), 'changed');
  const after = built();
  assert.notEqual(after.script, before.script);
  for (const [name, bytes] of after.assets) {
    assert.ok(before.assets.get(name)?.equals(bytes) ?? true, `${name} changed under its old name`);
  }
});

test('both pages carry the notices of the font, the packages and the crates', () => {
  for (const file of ['licences.txt', 'maxduo.html']) {
    const text = readFileSync(join(root, 'dist', file), 'utf8');
    for (const notice of [
      /SIL OPEN FONT/,
      /== d3-selection\s+Copyright/,
      /== The crate wasm-bindgen\s+Copyright/,
    ]) {
      assert.ok(notice.test(text), `${file}: ${notice}`);
    }
  }
});

test('the server gives out its folder and nothing else', async (t) => {
  const { url, close } = await serve({ base: '/sub/' });
  t.after(close);
  const status = async (path) => (await fetch(new URL(path, url))).status;
  assert.equal(await status('?query'), 200);
  for (const path of ['/index.html', '..%2Fpackage.json', '%zz', 'assets'])
    assert.equal(await status(path), 404, path);
});
