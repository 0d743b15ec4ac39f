// The rows on time and memory: as strings get long, and against another build.

import { milliseconds, rounded, time } from './figures.js';
import { longFiles, movedDna, nameOf } from './instances.js';
import { generated, ours } from './solvers.js';

/**
 * @import { Row } from './figures.js'
 * @import { OurResult } from './solvers.js'
 */

/** @param {OurResult} result */
const bytesOf = ({ bytes }) => bytes ?? Number.NaN;
/** @param {OurResult} result */
const megabytes = (result) => `${rounded(bytesOf(result) / 1e6)} MB`;

/** @type {(cases: string[][], against: string) => ReturnType<Row['run']>} each case is a method and a file */
function compared(cases, against) {
  const lines = cases.map(([method, file]) => {
    // The builds take turns, and the quickest of three runs counts.
    const runs = [1, 2, 3].map(() => [undefined, against].map((timer) => ours(file, method, { timer })));
    const [own, other] = [0, 1].map(
      (build) => runs.map((run) => run[build]).sort((x, y) => x.seconds - y.seconds)[0],
    );
    return {
      Method: method,
      Instance: nameOf(file),
      Ours: milliseconds(own.seconds),
      'Other build': milliseconds(other.seconds),
      Time: rounded(own.seconds / other.seconds),
      Memory: rounded(bytesOf(own) / bytesOf(other)),
    };
  });
  const worst = (/** @type {'Time' | 'Memory'} */ key) => Math.max(...lines.map((line) => line[key]));
  return { lines, result: `at worst ${worst('Time')}× its time and ${worst('Memory')}× its memory` };
}

/** @type {Record<string, Row>} */
export const SCALING = {
  long: {
    title: 'From 10⁵ to 10⁶ letters',
    run({ seed }) {
      const cases = [
        ['approx', 'block-moves'],
        ['approx', 'knot'],
        ['approx', 'mixed'],
        ['greedy', 'dna'],
        ['vector-rounding', 'knot'],
        ['exact', 'tangle'],
        ['exact', 'dna'],
      ];
      const runs = cases.map(([method, family]) => {
        const [small, large] = [1e5, 1e6].map((n) =>
          ours(generated(family, n, seed), method, { seconds: 6 }),
        );
        const growth = bytesOf(large) / bytesOf(small);
        const times = { '10⁵': time(small), '10⁶': time(large) };
        const memory = { 'Memory, 10⁶': megabytes(large), 'Memory grows': `${rounded(growth)}×` };
        return { line: { Method: method, Family: family, ...times, ...memory }, growth };
      });
      const worst = Math.max(...runs.map(({ growth }) => growth));
      return { lines: runs.map(({ line }) => line), result: `memory grows at most ${rounded(worst)}×` };
    },
  },

  builds: {
    title: 'Quick cases, against the other build',
    run({ seed, against }) {
      if (!against) return { lines: [], result: 'skipped: no --against' };
      const cases = [
        ['exact', generated('knot', 240, seed)],
        ['exact', generated('tangle', 100_000, seed)],
        ['exact', generated('block-moves', 100_000, seed)],
        ['exact', generated('dna', 100, seed)],
        ['exact', movedDna(3000, 100, seed)],
        ['exact', movedDna(20_000, 100, seed)],
        ['approx', generated('knot', 100_000, seed)],
        ['approx', generated('mixed', 100_000, seed)],
        ['greedy', generated('dna', 100_000, seed)],
      ];
      return compared(cases, against);
    },
  },

  reading: {
    title: 'Reading a million tokens, against the other build',
    run({ seed, against }) {
      if (!against) return { lines: [], result: 'skipped: no --against' };
      return compared(
        longFiles(seed).map((file) => ['read', file]),
        against,
      );
    },
  },
};
