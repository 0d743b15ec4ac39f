// The rows that compare answers and bounds after a fixed time.

import { join } from 'node:path';
import { mean, rounded, sum, time } from './figures.js';
import { filesIn, nameOf, stored } from './instances.js';
import { generated, ours, peer } from './solvers.js';

/** @import { Row } from './figures.js' */

/**
 * Counts in blocks rather than duos, as the literature on large k does.
 * @type {(files: string[], seconds: number, against?: string) => {lines: import('./figures.js').Line[], gaps: number[][]}}
 */
function blocks(files, seconds, against) {
  const timers = against ? [undefined, against] : [undefined];
  const runs = files.map((file) => timers.map((timer) => ours(file, 'exact', { seconds, timer })));
  const lines = files.map((file, at) => {
    const cells = runs[at].flatMap((run, build) => [
      [['Ours', 'Other build'][build], run.n - run.duos],
      [['Our bound', 'Its bound'][build], run.n - run.bound],
      [['Our time', 'Its time'][build], time(run)],
    ]);
    const greedy = ours(file, 'greedy');
    return { Instance: nameOf(file), Greedy: greedy.n - greedy.duos, ...Object.fromEntries(cells) };
  });
  return { lines, gaps: timers.map((_, build) => runs.map((run) => run[build].bound - run[build].duos)) };
}

/** @type {(describe: (gaps: number[]) => string, gaps: number[][]) => string} */
const ofBoth = (describe, gaps) => gaps.map(describe).join('; the other build: ');

/** @type {Record<string, Row>} */
export const ANSWERS = {
  large: {
    title: 'Duos after 1 s on large instances with k = 2',
    run({ seed }) {
      const files = [
        stored('knot-1000'),
        generated('knot', 1000, seed),
        generated('knot', 10_000, seed),
        generated('mixed', 3950, seed),
      ];
      const lines = files.map((file) => {
        const { duos, bound } = ours(file, 'exact', { seconds: 1 });
        const other = peer('online-mis', file, 1).duos ?? 0;
        return { Instance: nameOf(file), Ours: duos, KaMIS: other, 'Our bound': bound };
      });
      const count = (/** @type {number} */ sign) =>
        lines.filter((l) => Math.sign(l.Ours - l.KaMIS) === sign).length;
      return {
        lines,
        result: `more than KaMIS on ${count(1)}, as many on ${count(0)}, fewer on ${count(-1)}`,
      };
    },
  },

  'ferdous-rahman': {
    title: 'Ferdous and Rahman’s group 1, in 5 s each',
    run({ data, against }) {
      const { lines, gaps } = blocks(filesIn(join(data, 'ferdous-rahman')), 5, against);
      if (lines.length === 0) return { lines, result: `skipped: no ferdous-rahman in ${data}` };
      const proven = ofBoth(
        (gaps) => `${gaps.filter((gap) => gap === 0).length} of ${gaps.length} proven`,
        gaps,
      );
      return { lines, result: `${rounded(mean(lines.map((line) => Number(line.Ours))))} blocks; ${proven}` };
    },
  },

  dna: {
    title: 'Random DNA of 200 to 400 letters, in 4 s each',
    run({ seed, against }) {
      const files = [200, 250, 300, 350, 400].flatMap((n) =>
        [0, 1].map((more) => generated('dna', n, seed + more)),
      );
      const { lines, gaps } = blocks(files, 4, against);
      return { lines, result: ofBoth((gaps) => `the gaps sum to ${sum(gaps)}`, gaps) };
    },
  },

  'long-dna': {
    title: 'Random DNA of 600 to 10,000 letters, in 2 s each',
    run({ seed, against }) {
      const { lines } = blocks(
        [600, 2000, 10_000].map((n) => generated('dna', n, seed)),
        2,
        against,
      );
      const savings = lines.map((line) => 100 * (1 - Number(line.Ours) / Number(line.Greedy)));
      return { lines, result: `${rounded(mean(savings))}% fewer blocks than greedy` };
    },
  },
};
