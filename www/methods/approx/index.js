/** Approx, from Xu, Chen, Lin, Liu, Luo and Zhang (ISAAC 2017). */
import { phasesAround } from '../common/phases.js';
import { frame, stage } from './frames.js';
import { narrate } from './narration.js';
import { PSEUDOCODE } from './pseudocode.js';

/** @type {import('../../run/method.js').Method} */
export default {
  id: 'approx',
  name: 'Approx',
  credit: 'The (1.4 + ε)-approximation of Xu, Chen, Lin, Liu, Luo and Zhang',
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
  narrate,
  bound(run, step) {
    const event = run.event(step);
    if (event.kind === 'bound') return event.upper_bound;
    return step >= run.start('expand') ? run.answer.upper_bound : null;
  },
  routine(run, step) {
    const event = run.event(step);
    return event.kind === 'improve' && event.remove.length === 0;
  },
  teaching: () => import('./teaching.js'),
};
