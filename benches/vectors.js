// The row that compares vector rounding with Approx, and with general solvers of its semidefinite program.

import { geometricMean, rounded, sum, time } from './figures.js';
import { nameOf } from './instances.js';
import { generated, ours, peer } from './solvers.js';

/** @type {Record<string, import('./figures.js').Row>} */
export const VECTORS = {
  vectors: {
    title: 'Vector rounding on knots of 200 to 1,000 letters',
    run({ seed, cap }) {
      const cases = [200, 400, 600, 800, 1000].map((n) => {
        const file = generated('knot', n, seed);
        const [own, approx] = ['vector-rounding', 'approx'].map((method) => ours(file, method));
        const [sdpa, dsdp] = /** @type {const} */ (['sdpa', 'dsdp']).map((name) => peer(name, file, cap));
        // Each peer gives its dual value, which is at most 0.1% above the program's optimum.
        const relaxation = Math.min(sdpa.duos ?? Infinity, dsdp.duos ?? Infinity);
        const lead = Math.min(sdpa.seconds, dsdp.seconds) / own.seconds;
        const line = {
          Instance: nameOf(file),
          Duos: own.duos,
          Approx: approx.duos,
          Bound: own.bound,
          'Approx’s bound': approx.bound,
          Relaxation: relaxation.toFixed(1),
          Ours: time(own),
          SDPA: time(sdpa),
          DSDP: time(dsdp),
          Lead: `${rounded(lead)}×`,
        };
        return { line, lead, excess: own.bound / relaxation - 1 };
      });
      const [lines, leads] = [cases.map(({ line }) => line), cases.map(({ lead }) => lead)];
      const excess = Math.max(0, ...cases.map(({ excess }) => excess));
      const result = [
        `${sum(lines.map((line) => line.Duos))} duos against Approx’s ${sum(lines.map((line) => line.Approx))}`,
        `the bound is at most ${rounded(100 * excess)}% above the relaxation`,
        `the lead is ${rounded(geometricMean(leads))}×, and at least ${rounded(Math.min(...leads))}×`,
      ];
      return { lines, result: result.join('; ') };
    },
  },
};
