// Runs one wasm solver, for run.js: `wasm.js ours FILE` or `wasm.js highs DIMACS_FILE SECONDS MODULE`.
// Prints JSON. Each solver is loaded and warmed up first; only its own call is timed, in CPU time.

import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';

/** Shorter runs are repeated until they fill this time. */
const SHORTEST = 0.2;

/** @typedef {() => number | undefined} Solve The optimum, or nothing if time ran out. */

function cpuSeconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** @param {Solve} solve */
function timed(solve) {
  const start = cpuSeconds();
  for (let runs = 1; ; runs++) {
    const duos = solve();
    const seconds = cpuSeconds() - start;
    if (seconds >= SHORTEST) return { duos, seconds: seconds / runs };
  }
}

/** @type {(text: string) => Promise<Solve>} */
async function ours(text) {
  const { initSync, Problem } = await import('#core');
  initSync({ module: readFileSync(new URL(import.meta.resolve('#core/wasm'))) });
  const [a, b] = text.split('\n');
  const problem = new Problem({ a, b, options: {} });
  const solve = () => problem.solve({ method: 'exact' }).duos;
  timed(solve);
  return solve;
}

/**
 * The same model as in peers.py.
 * @type {(dimacs: string, limit: number, module: string) => Promise<Solve>}
 */
async function highs(dimacs, limit, module) {
  const solver = await (await import(pathToFileURL(module).href)).default();
  const [header, ...edges] = dimacs
    .split('\n')
    .flatMap((line) => (/^[pe]/.test(line) ? [line.split(' ')] : []));
  const names = Array.from({ length: Number(header[2]) }, (_, v) => `x${v + 1}`);
  const rows = edges.map(([, u, v]) => `x${u} + x${v} <= 1`);
  const model = ['Maximize', names.join('\n + '), 'Subject To', ...rows, 'Binary', ...names, 'End'].join(
    '\n',
  );
  /** @param {number} seconds */
  const solveWithin = (seconds) => {
    const result = solver.solve(model, { time_limit: seconds, mip_rel_gap: 0, mip_abs_gap: 0.999 });
    return result.Status === 'Optimal' ? Math.round(result.ObjectiveValue) : undefined;
  };
  solveWithin(0.5);
  return () => solveWithin(limit);
}

const [solver, file, limit, module] = process.argv.slice(2);
const text = readFileSync(file, 'utf8');
console.log(
  JSON.stringify(timed(await (solver === 'ours' ? ours(text) : highs(text, Number(limit), module)))),
);
