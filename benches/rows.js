// The rows of the table: what each runs, and when its target is met.

import { existsSync, readdirSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import { Failure, root } from '../scripts/setup/shell.js';
import { generated, highsInWasm, ours, oursInWasm, peer } from './solvers.js';

/**
 * @import { Result } from './solvers.js'
 * @typedef {{seed: number, cap: number, data: string}} Settings
 * @typedef {{lines: Record<string, string | number>[], result: string, met?: boolean}} Outcome
 * @typedef {{target: string, run: (settings: Settings) => Outcome}} Row
 */

/** @param {string} name */
const stored = (name) => join(root, 'benches/instances', `${name}.txt`);
/** @param {string} file */
const nameOf = (file) => basename(file, extname(file));
/** @param {string} folder */
const filesIn = (folder) =>
  (existsSync(folder) ? readdirSync(folder).sort() : []).map((f) => join(folder, f));
/** @param {number[]} values */
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
/** @param {number[]} values */
const geometricMean = (values) => Math.exp(mean(values.map(Math.log)));
/** @param {number} value */
const rounded = (value) => Number(value.toPrecision(3));
/** @param {Result} result */
const time = ({ duos, seconds }) => `${duos === undefined ? '> ' : ''}${rounded(seconds * 1e3)} ms`;

/** @param {Settings} settings */
const knots = ({ seed }) =>
  [160, 200, 240, 280].flatMap((n) => [stored(`knot-${n}`), generated('knot', n, seed)]);

/** @type {(file: string, optimum: number | undefined, others: Result[]) => void} */
function agree(file, optimum, others) {
  if (optimum === undefined || others.some(({ duos }) => duos !== undefined && duos !== optimum))
    throw new Failure(`The solvers do not prove the same optimum for ${file}.`);
}

/**
 * Ours against the better peer. KaMIS is stopped once it has taken as long as HiGHS.
 * @type {(file: string, cap: number) => {line: Outcome['lines'][0], ratio: number}}
 */
function race(file, cap) {
  const exact = ours(file, 'exact');
  const highs = peer('highs', file, cap);
  const kamis = peer('branch-reduce', file, Math.max(highs.seconds, 0.1));
  agree(file, exact.duos === exact.bound ? exact.duos : undefined, [highs, kamis]);
  const ratio = Math.min(highs.seconds, kamis.seconds) / exact.seconds;
  const times = { Ours: time(exact), HiGHS: time(highs), KaMIS: time(kamis) };
  return {
    line: { Instance: nameOf(file), Optimum: exact.duos, ...times, Lead: `${rounded(ratio)}×` },
    ratio,
  };
}

/** @type {Record<string, Row>} */
export const ROWS = {
  knots: {
    target: 'Proving knots of 160 to 280 letters: at least 2× faster than the better peer',
    run(settings) {
      const races = knots(settings).map((file) => race(file, settings.cap));
      const lead = geometricMean(races.map(({ ratio }) => ratio));
      return { lines: races.map(({ line }) => line), result: `${rounded(lead)}× faster`, met: lead >= 2 };
    },
  },

  wasm: {
    target: 'The same in wasm: at least 5× faster than npm’s highs, and within 2× of native',
    run(settings) {
      const runs = knots(settings).map((file) => {
        const [native, wasm, highs] = [
          ours(file, 'exact'),
          oursInWasm(file),
          highsInWasm(file, settings.cap),
        ];
        agree(file, native.duos, [wasm, highs]);
        return { file, native, wasm, highs };
      });
      const lead = geometricMean(runs.map(({ wasm, highs }) => highs.seconds / wasm.seconds));
      const cost = geometricMean(runs.map(({ wasm, native }) => wasm.seconds / native.seconds));
      return {
        lines: runs.map(({ file, native, wasm, highs }) => ({
          Instance: nameOf(file),
          'Ours, native': time(native),
          'Ours, wasm': time(wasm),
          'HiGHS, wasm': time(highs),
        })),
        result: `${rounded(lead)}× faster; ${rounded(cost)}× native time`,
        met: lead >= 5 && cost <= 2,
      };
    },
  },

  reducible: {
    target: 'Tangles of 10,000 letters and the yeast pairs: proven, no slower than the better peer',
    run({ seed, cap, data }) {
      const yeasts = filesIn(join(data, 'yeast'));
      const files = [stored('tangle-10000'), generated('tangle', 10_000, seed), ...yeasts];
      const races = files.map((file) => race(file, cap));
      const lead = Math.min(...races.map(({ ratio }) => ratio));
      const result = `at least ${rounded(lead)}× faster${yeasts.length ? '' : ` (no yeast in ${data})`}`;
      return { lines: races.map(({ line }) => line), result, met: lead >= 1 };
    },
  },

  large: {
    target: 'Large knots and mixed, 1 s: at least as many duos as KaMIS OnlineMIS',
    run({ seed }) {
      const kinds = /** @type {const} */ ([
        ['knot', 1000],
        ['knot', 10_000],
        ['mixed', 3950],
      ]);
      const files = kinds.flatMap(([family, n]) => [stored(`${family}-${n}`), generated(family, n, seed)]);
      const lines = files.map((file) => {
        const { duos, bound } = ours(file, 'exact', 1);
        return {
          Instance: nameOf(file),
          Ours: duos,
          KaMIS: peer('online-mis', file, 1).duos ?? 0,
          'Our bound': bound,
        };
      });
      const count = (/** @type {number} */ sign) =>
        lines.filter((l) => Math.sign(l.Ours - l.KaMIS) === sign).length;
      return {
        lines,
        result: `more on ${count(1)}, equal on ${count(0)}, fewer on ${count(-1)}`,
        met: count(-1) === 0,
      };
    },
  },

  'ferdous-rahman': {
    target: 'Ferdous and Rahman’s group 1, 5 s each: at most 45.8 blocks on average',
    run({ data }) {
      const lines = filesIn(join(data, 'ferdous-rahman')).map((file) => blocks(file, 5));
      if (lines.length === 0) return { lines, result: `skipped: no ferdous-rahman in ${data}` };
      const average = mean(lines.map((line) => line.Ours));
      const proven = lines.filter((line) => line.Ours === line['Our bound']).length;
      return {
        lines,
        result: `${rounded(average)} blocks; ${proven} of ${lines.length} proven`,
        met: average <= 45.8,
      };
    },
  },

  dna: {
    target: 'DNA of 600 letters, 10 s: at least 12% fewer blocks than greedy',
    run({ seed }) {
      const lines = [0, 1, 2, 3, 4].map((more) => blocks(generated('dna', 600, seed + more), 10));
      const savings = lines.map((line) => 100 * (1 - line.Ours / line.Greedy));
      const result = `${rounded(mean(savings))}% fewer; at worst ${rounded(Math.min(...savings))}%`;
      return { lines, result, met: mean(savings) >= 12 };
    },
  },

  approx: {
    target: 'Approx from 10⁵ to 10⁶ letters: time and memory grow at most 12×; at most 300 bytes a letter',
    run({ seed }) {
      const runs = ['shuffle', 'block-moves', 'tangle', 'knot', 'mixed'].map((family) =>
        scaling(family, seed),
      );
      const worst = (/** @type {'slower' | 'larger' | 'bytes'} */ key) =>
        rounded(Math.max(...runs.map((r) => r[key])));
      return {
        lines: runs.map(({ line }) => line),
        result: `at worst ${worst('slower')}× time, ${worst('larger')}× memory, ${worst('bytes')} bytes a letter`,
        met: worst('slower') <= 12 && worst('larger') <= 12 && worst('bytes') <= 300,
      };
    },
  },
};

/**
 * Counts in blocks rather than duos, as the literature on large k does.
 * @param {string} file
 * @param {number} seconds
 */
function blocks(file, seconds) {
  const exact = ours(file, 'exact', seconds);
  return {
    Instance: nameOf(file),
    Greedy: exact.n - ours(file, 'greedy').duos,
    Ours: exact.n - exact.duos,
    'Our bound': exact.n - exact.bound,
    Time: time(exact),
  };
}

/**
 * Memory is the peak of the whole process, reading included. Each time is that of a first run
 * in a new process, and the least of three.
 * @param {string} family
 * @param {number} seed
 */
function scaling(family, seed) {
  /** @type {(file: string, method: string) => ReturnType<typeof ours>} */
  const quickest = (file, method) =>
    [1, 2, 3]
      .map(() => ours(file, method))
      .map((run) => ({ ...run, seconds: run.first }))
      .sort((x, y) => x.seconds - y.seconds)[0];
  const files = [1e5, 1e6].map((n) => generated(family, n, seed));
  const [small, large] = files.map((file) => quickest(file, 'approx'));
  const [readSmall, readLarge] = files.map((file) => quickest(file, 'read'));
  const slower = large.seconds / small.seconds;
  const larger = (large.bytes ?? Number.NaN) / (small.bytes ?? Number.NaN);
  const bytes = Math.max(...[small, large].map(({ bytes, n }) => (bytes ?? Number.NaN) / n));
  const line = {
    Family: family,
    '10⁵': time(small),
    '10⁶': time(large),
    'Time grows': `${rounded(slower)}×`,
    'With reading': `${rounded((large.seconds + readLarge.seconds) / (small.seconds + readSmall.seconds))}×`,
    'Time ÷ reading, 10⁶': rounded(large.seconds / readLarge.seconds),
    'Memory grows': `${rounded(larger)}×`,
    'Bytes a letter': rounded(bytes),
  };
  return { line, slower, larger, bytes };
}
