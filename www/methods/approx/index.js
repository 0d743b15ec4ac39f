/** Approx, from Xu, Chen, Lin, Liu, Luo and Zhang (ISAAC 2017). */
import { phasesAround } from '../common/phases.js';
import { drawnAfter, frame, stage } from './frames.js';
import { latestBound } from './line-eleven.js';
import { narrate } from './narration.js';
import { PSEUDOCODE } from './pseudocode.js';

/** @type {import('../../run/method.js').Method} */
export default {
  id: 'approx',
  name: 'Approx',
  credit: 'The (1.4 + ε)-approximation of Xu, Chen, Lin, Liu, Luo and Zhang',
  facts: {
    authors: 'Xu, Chen, Lin, Liu, Luo and Zhang',
    year: 2017,
    ratio: 1.4,
    promise: '1.4 + ε',
    pairsOnly: true,
    idea: 'squares, leaves, then search',
    about:
      'Removes squares and leaves at no loss, searches in what is left, and proves its ratio with a bound. It needs k ≤ 2.',
    settings: ['t', 'epsilon'],
    trap: { a: 'abcbdecad', b: 'adecbcabd', duos: 3, optimum: 4 },
  },
  phases: phasesAround([
    { id: 'contract', name: 'Contract squares', kinds: ['contract', 'contracted'] },
    { id: 'strip', name: 'Strip leaves', kinds: ['singletons', 'leaf', 'stripped'] },
    {
      id: 'improve',
      name: 'Local improvement',
      kinds: ['improve', 'settled', 'complement', 'bound', 'deepen'],
    },
    { id: 'expand', name: 'Re-expand', kinds: ['union', 'expand'] },
  ]),
  pseudocode: PSEUDOCODE,
  frame,
  stage,
  drawnAfter,
  narrate,
  bound(run, step) {
    if (step >= run.start('expand')) return run.answer.upper_bound;
    return latestBound(run, step)?.upper_bound ?? null;
  },
  routine(run, step) {
    const event = run.event(step);
    return event.kind === 'improve' && event.remove.length === 0;
  },
  idle(run, step) {
    const event = run.event(step);
    if (event.kind === 'contracted') return event.count === 0;
    if (event.kind === 'stripped') return event.taken === 0;
    if (event.kind === 'settled') return run.countsAfter(step).vertices === 0;
    return event.kind === 'union' && event.improved === 0 && run.seriesCount === 0;
  },
  teaching: () => import('./teaching.js'),
};
