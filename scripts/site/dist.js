// Writes dist/ from index.html, www/ and build/core/.

import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { remove } from '../setup/files.js';
import { Failure, root } from '../setup/shell.js';
import { bundle, closure, entryOutput } from './bundle.js';
import { licences } from './licences.js';
import { entriesOf, oneFilePage, reloadScript, sitePage } from './pages.js';

/** @param {string} [staging] Trunk's folder, which it then makes dist/. */
export async function writeDist(staging) {
  if (!existsSync(join(root, 'build/core/maxduo_bg.wasm'))) {
    throw new Failure('build/core is missing. Run `npm run build` or `npm run build:quick` first.');
  }
  const html = readFileSync(join(root, 'index.html'), 'utf8').replace(/\s*<link\s+data-trunk[^>]*>/, '');
  const entries = entriesOf(html);
  const site = await bundle(entries, { oneFile: false });
  const inlined = await bundle(entries, { oneFile: true });
  const notices = licences(site);
  const reload = staging && reloadScript(readFileSync(join(staging, 'index.html'), 'utf8'));
  const index = { path: 'index.html', bytes: Buffer.from(sitePage(html, site, reload ? [reload.tag] : [])) };
  const files = [
    ...site,
    index,
    ...(reload ? [reload] : []),
    { path: 'maxduo.html', bytes: oneFilePage(html, inlined, notices) },
    { path: 'licences.txt', bytes: notices },
  ];

  const dist = staging ?? join(root, 'dist');
  remove(dist);
  mkdirSync(join(dist, 'assets'), { recursive: true });
  for (const { path, bytes } of files) writeFileSync(join(dist, path), bytes);

  const named = entries.map((source) => entryOutput(site, source));
  reportSize([index, ...closure(site, named)]);
}

/** @param {{path: string, bytes: Buffer}[]} firstLoad */
function reportSize(firstLoad) {
  /** @type {Map<string, number>} */
  const sizes = new Map();
  for (const { path, bytes } of firstLoad) {
    const type = path.slice(path.lastIndexOf('.') + 1);
    sizes.set(type, (sizes.get(type) ?? 0) + gzipSync(bytes).length);
  }
  const kb = (/** @type {number} */ size) => (size / 1000).toFixed(1);
  const total = [...sizes.values()].reduce((sum, size) => sum + size);
  const parts = [...sizes].map(([type, size]) => `${type} ${kb(size)}`);
  console.log(`Wrote dist/. The first load is ${kb(total)} KB gzipped (${parts.join(', ')}).`);
}
