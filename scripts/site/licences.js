// The notices that must travel with the page and the npm package.

import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Failure, output, root } from '../setup/shell.js';

/**
 * The project's own, the font's, each bundled npm package's and each crate's.
 * @param {import('./bundle.js').Output[]} outputs
 */
export function licences(outputs) {
  const sources = outputs.flatMap((file) => file.sources);
  const packages = new Set(
    sources.flatMap((path) => path.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? []),
  );
  return [
    notice('maxduo', root),
    notice('The font Maxduo Math', join(root, 'www/fonts')),
    ...[...packages]
      .sort()
      .map((folder) => notice(folder.replace(/^.*node_modules\//, ''), join(root, folder))),
    readFileSync(join(root, 'build/core/licences.txt'), 'utf8'),
  ].join('\n');
}

/** Those of the crates that are linked into the wasm. */
export function crateLicences() {
  const cargo = (/** @type {string} */ words) => {
    const args = `${words} --locked --no-default-features --features wasm`.split(' ');
    const printed = output('cargo', args);
    if (!printed) throw new Failure(`Failed: cargo ${args.join(' ')}`);
    return printed;
  };
  const linked = cargo('tree --edges normal,no-proc-macro --prefix none --target wasm32-unknown-unknown');
  /** @type {{name: string, version: string, source: string | null, manifest_path: string}[]} */
  const crates = JSON.parse(
    cargo('metadata --format-version 1 --filter-platform wasm32-unknown-unknown'),
  ).packages;
  return crates
    .filter(({ name, version, source }) => source && `\n${linked}`.includes(`\n${name} v${version}`))
    .map(({ name, manifest_path }) => notice(`The crate ${name}`, dirname(manifest_path)))
    .join('\n');
}

/**
 * @param {string} title
 * @param {string} folder
 */
function notice(title, folder) {
  const names = readdirSync(folder).filter((name) => /^licen[cs]e/i.test(name));
  // Where there is a choice, MIT is taken rather than Apache.
  const taken = names.some((name) => /mit/i.test(name))
    ? names.filter((name) => !/apache/i.test(name))
    : names;
  const texts = taken.map((name) => readFileSync(join(folder, name), 'utf8').trim());
  return `== ${title}\n\n${texts.join('\n\n')}\n`;
}
