// Compares the solver with its peers and prints the tables of docs/performance.md.

import { cpus } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { Failure, main, root } from '../scripts/setup/shell.js';
import { ANSWERS } from './answers.js';
import { PROOFS } from './proofs.js';
import { SCALING } from './scaling.js';
import { VERSIONS } from './solvers.js';
import { VECTORS } from './vectors.js';

const ROWS = { ...PROOFS, ...ANSWERS, ...VECTORS, ...SCALING };

const USAGE = `Usage: node benches/run.js [ROW…] [--seed N] [--cap SECONDS] [--data FOLDER] [--against TIMER]
  ROW        ${Object.keys(ROWS).join(', ')}; all by default
  --seed     for the generated instances; a fresh one by default
  --cap      the most time that a peer gets for one proof; 10 by default
  --data     holds the folders yeast and ferdous-rahman; ../shared/public by default
  --against  another build to compare with: the program that \`cargo bench --bench native --no-run\` makes there`;

/** @param {Record<string, string | number>[]} lines */
function table(lines) {
  const heads = Object.keys(lines[0]);
  const rows = [heads, heads.map(() => '---'), ...lines.map((line) => heads.map((head) => `${line[head]}`))];
  const widths = heads.map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  return rows
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`)
    .join('\n');
}

function readArguments() {
  const text = /** @type {const} */ ({ type: 'string' });
  try {
    const { values, positionals } = parseArgs({
      options: { seed: text, cap: text, data: text, against: text },
      allowPositionals: true,
    });
    const unknown = positionals.find((name) => !Object.hasOwn(ROWS, name));
    if (unknown) throw new Error(`There is no row "${unknown}".`);
    const seed = Number(values.seed ?? Math.floor(Math.random() * 1e6));
    if (!Number.isInteger(seed) || seed < 0) throw new Error('The seed must be a whole number.');
    const cap = Number(values.cap ?? 10);
    if (!(cap > 0)) throw new Error('The cap must be a positive number of seconds.');
    const data = resolve(values.data ?? resolve(root, '../shared/public'));
    const settings = { seed, cap, data, against: values.against && resolve(values.against) };
    return { names: positionals.length > 0 ? positionals : Object.keys(ROWS), settings };
  } catch (error) {
    throw new Failure(`${/** @type {Error} */ (error).message}\n${USAGE}`);
  }
}

await main(() => {
  const { names, settings } = readArguments();
  const versions = Object.entries(VERSIONS).map((entry) => entry.join(' '));
  console.log(`Seed ${settings.seed}; ${cpus()[0]?.model}; Node ${process.version}; ${versions.join(', ')}`);
  for (const name of names) {
    const { lines, result } = ROWS[name].run(settings);
    console.log(`\n### ${name}\n\n${ROWS[name].title}: ${result}.`);
    if (lines.length > 0) console.log(`\n${table(lines)}`);
  }
});
