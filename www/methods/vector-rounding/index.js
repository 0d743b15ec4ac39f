/** Vector rounding, for k ≤ 2: an arrow for each switch, and a line that parts straight from crossed. */
import { say } from '../../words/phrase.js';
import { defineMethod } from '../common/define.js';
import { STEPS } from './steps.js';

export default defineMethod({
  id: 'vector-rounding',
  name: 'Vector rounding',
  facts: {
    authors: 'Goemans and Williamson',
    year: 1995,
    ratio: 1.2562,
    promise: '1.2562 + ε',
    pairsOnly: true,
    idea: 'arrows, and a line',
    about:
      'Their method for cutting directed graphs, applied to duos. Each doubled letter becomes an arrow, and a random line decides how it is matched. It needs k ≤ 2, and its ratio holds with signs and circles too.',
    trap: {
      a: 'abcdefghifjklbamnholpqniqjrmskpgtruevutocsdv',
      b: 'amsdevuefjrutrmnifgtolbabcsklpghiqjkpqnhocdv',
      duos: 19,
      optimum: 20,
    },
  },
  phases: [
    {
      id: 'arrows',
      name: 'Settle the arrows',
      kinds: ['switches', 'arrows', 'pull', 'arrows-settled', 'dual-bound'],
    },
    { id: 'line', name: 'Turn the line', kinds: ['chances', 'random-line', 'best-line', 'best-shadow'] },
  ],
  code: [
    [0, say`take each doubled letter as a switch`, 'switches'],
    [0, say`give each switch a random arrow`, 'arrows'],
    [0, say`turn arrows to their pull until at rest`, 'pull', 'arrows-settled'],
    [0, say`prove a bound on their worth`, 'dual-bound'],
    [0, say`until the bound proves the ratio:`, 'best-shadow'],
    [1, say`draw a line through a random shadow`, 'chances', 'random-line'],
    [1, say`turn the line to its best angle`, 'best-line'],
  ],
  steps: STEPS,
  bound: (run, step) => (step >= run.first('dual-bound') ? run.answer.upper_bound : null),
  argument: say`The best arrows are worth at least the optimum, and a random line keeps at least 0.79607 of their worth on average. So the ratio is
    1 ÷ 0.79607 < 1.2562, plus an $ε$ for how closely the arrows settle. Each run checks it against its own bound.`,
});
