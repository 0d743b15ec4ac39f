// The rows that time proofs against the peers'.

import { join } from 'node:path';
import { Failure } from '../scripts/setup/shell.js';
import { geometricMean, rounded, time } from './figures.js';
import { filesIn, genomes, inserted, nameOf, stored, woven } from './instances.js';
import { plot } from './plot.js';
import { generated, highsInWasm, ours, oursInWasm, PEERS, peer, written } from './solvers.js';

/**
 * @import { Outcome, Row } from './figures.js'
 * @import { Peer, Result } from './solvers.js'
 */

const SIZES = [160, 200, 240, 280];
/** Once a peer has finished, the others get this many times as long, and at least so many seconds. */
const PATIENCE = { times: 2, seconds: 0.3 };

/** @type {(file: string, optimum: number | undefined, others: Result[]) => void} */
function agree(file, optimum, others) {
  if (optimum === undefined || others.some(({ duos }) => duos !== undefined && duos !== optimum))
    throw new Failure(`The solvers do not prove the same optimum for ${file}.`);
}

/**
 * Ours against the best of the peers on each file. The likeliest winner should come first.
 * @type {(files: string[], peers: Peer[], cap: number, flags?: string[]) => Outcome}
 */
function race(files, peers, cap, flags = []) {
  const races = files.map((file) => {
    const exact = ours(file, 'exact', { flags });
    let best = cap;
    const results = peers.map((name) => {
      const result = peer(
        name,
        file,
        Math.min(cap, Math.max(PATIENCE.times * best, PATIENCE.seconds)),
        flags,
      );
      best = Math.min(best, result.seconds);
      return result;
    });
    agree(file, exact.duos === exact.bound ? exact.duos : undefined, results);
    const times = Object.fromEntries(peers.map((name, at) => [PEERS[name].label, time(results[at])]));
    const lead = best / exact.seconds;
    const line = { Instance: nameOf(file), Optimum: exact.duos, Ours: time(exact), ...times };
    return { line: { ...line, Lead: `${rounded(lead)}×` }, lead };
  });
  const leads = races.map(({ lead }) => lead);
  return {
    lines: races.map(({ line }) => line),
    result: `${rounded(geometricMean(leads))}× the best peer's speed; ${rounded(Math.min(...leads))}× at the least`,
  };
}

/**
 * The middle time of three seeds, for us and for toulbar2.
 * @type {(make: (seed: number) => string, seed: number, cap: number) => Result[]}
 */
function medians(make, seed, cap) {
  const runs = [seed, seed + 1, seed + 2].map(make).map((file) => {
    const [exact, other] = [ours(file, 'exact', { seconds: cap }), peer('toulbar2', file, cap)];
    if (exact.duos !== exact.bound) return [{ seconds: cap }, other];
    agree(file, exact.duos, [other]);
    return [exact, other];
  });
  return [0, 1].map((solver) => runs.map((run) => run[solver]).sort((x, y) => x.seconds - y.seconds)[1]);
}

/** @type {Record<string, Row>} */
export const PROOFS = {
  knots: {
    title: 'Proving knots of 160 to 280 letters',
    run({ seed, cap }) {
      const files = SIZES.flatMap((n) => [stored(`knot-${n}`), generated('knot', n, seed)]);
      return race(files, ['toulbar2', 'branch-reduce', 'highs', 'highs-compact'], cap);
    },
  },

  tripled: {
    title: 'The same with a third copy of 1 to 5 letters',
    run({ seed, cap }) {
      const files = SIZES.flatMap((n) => [1, 3, 5].map((count) => inserted(n, count, seed + count)));
      return race(files, ['toulbar2', 'highs-compact'], cap);
    },
  },

  growth: {
    title: 'Knots of 200 letters, as more letters are tripled',
    run({ seed, cap }) {
      const counts = [0, 1, 5, 10, 20, 30];
      const panels = [
        { title: 'Third copies put in at random', name: 'Inserted', make: inserted },
        { title: 'Third copies woven into the knot', name: 'Woven', make: woven },
      ].map(({ title, name, make }) => ({
        title,
        name,
        times: counts.map((count) => medians((own) => make(200, count, own), seed, cap)),
      }));
      const lines = counts.map((count, at) => {
        const cells = panels.flatMap(({ name, times }) => [
          [`${name}: ours`, time(times[at][0])],
          [`${name}: toulbar2`, time(times[at][1])],
        ]);
        return { Tripled: count, ...Object.fromEntries(cells) };
      });
      return {
        lines,
        result: `plotted in ${written('tripled.svg', plot(counts, panels, ['maxduo', 'toulbar2']))}`,
      };
    },
  },

  reducible: {
    title: 'Proving tangles of 10,000 letters and the yeast pairs, without signs',
    run({ seed, cap, data }) {
      const files = [
        stored('tangle-10000'),
        generated('tangle', 10_000, seed),
        ...filesIn(join(data, 'yeast')),
      ];
      return race(files, ['branch-reduce', 'highs'], cap);
    },
  },

  genomes: {
    title: 'Proving signed genomes of 20,000 genes, and the yeast pairs',
    run({ seed, cap, data }) {
      const files = [genomes(20_000, 1000, seed), ...filesIn(join(data, 'yeast'))];
      return race(files, ['highs', 'branch-reduce'], cap, ['--signed']);
    },
  },

  wasm: {
    title: 'Proofs in wasm',
    run({ seed, cap }) {
      const files = [generated('knot', 160, seed), inserted(280, 5, seed), generated('dna', 130, seed)];
      const runs = files.map((file) => {
        const [native, wasm, highs] = [ours(file, 'exact'), oursInWasm(file), highsInWasm(file, cap)];
        agree(file, native.duos, [wasm, highs]);
        return { file, native, wasm, highs, cost: wasm.seconds / native.seconds };
      });
      return {
        lines: runs.map(({ file, native, wasm, highs, cost }) => ({
          Instance: nameOf(file),
          'Ours, native': time(native),
          'Ours, wasm': time(wasm),
          Ratio: rounded(cost),
          'HiGHS on G, wasm': time(highs),
        })),
        result: `${rounded(geometricMean(runs.map(({ cost }) => cost)))}× the native time`,
      };
    },
  },
};
