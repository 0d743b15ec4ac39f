import { ratioAtDegree } from '../../words/numbers.js';

/** @import { Method } from '#core' */

/**
 * @typedef {object} Contender
 * @property {Method} method As `--method` takes it.
 * @property {string} name
 * @property {string} about
 * @property {(k: number) => string} guarantee
 */

/** @type {Contender[]} */
export const METHODS = [
  {
    method: 'greedy',
    name: 'Greedy',
    about:
      'Makes the longest common substring a block, and repeats on what is left. It never goes back on a choice.',
    guarantee: () => 'no ratio claimed',
  },
  {
    method: 'local',
    name: 'Local improvement on G',
    about:
      'The search that Approx uses, without first removing squares and leaves. Its ratio follows from the degree of G.',
    guarantee: (k) => `${ratioAtDegree(6 * (Math.max(k, 2) - 1))} + ε, with very large improvements`,
  },
  {
    method: 'drop-degree-six',
    name: 'Without degree 6',
    about:
      'Deletes the vertices of degree 6, then searches. An earlier paper took that to be safe, but it can lose every optimum.',
    guarantee: (k) => (k <= 2 ? '1.6 + ε was claimed; its proof fails' : 'no ratio claimed'),
  },
  {
    method: 'approx',
    name: 'Approx',
    about:
      'Removes squares and leaves at no loss, searches in what is left, and proves its ratio with a bound.',
    guarantee: (k) => (k <= 2 ? '1.4 + ε, proven on each run' : 'only its bound, as k ≥ 3'),
  },
  {
    method: 'exact',
    name: 'Exact',
    about: 'Searches until the optimum is proven, which can take time exponential in the length.',
    guarantee: () => 'optimal, if it finishes',
  },
];
