import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../setup/shell.js';

/**
 * The notices that must travel with the page: its own, the font's and each bundled npm package's.
 * @param {import('./bundle.js').Output[]} outputs
 */
export function licences(outputs) {
  const sources = outputs.flatMap((output) => output.sources);
  const packages = new Set(
    sources.flatMap((path) => path.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? []),
  );
  const parts = [
    ['maxduo', '.'],
    ['The font Maxduo Math', 'www/fonts'],
    ...[...packages].sort().map((folder) => [folder.replace(/^.*node_modules\//, ''), folder]),
  ];
  return parts.map(([name, folder]) => `== ${name}\n\n${licenceIn(join(root, folder))}\n`).join('\n');
}

/** @param {string} folder */
function licenceIn(folder) {
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => /^licen[cs]e/i.test(name)) : [];
  return names.map((name) => readFileSync(join(folder, name), 'utf8').trim()).join('\n\n');
}
