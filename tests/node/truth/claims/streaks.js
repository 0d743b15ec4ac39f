// Greedy, and the streaks that are taken before a finer method.
import { GENERAL } from '../audit.js';

/** The vertices whose letters no chosen vertex uses. */
function free({ model }, chosen) {
  const used = new Set(chosen.flatMap(({ edges }) => edges.flat()));
  return model.vertices.filter(({ edges }) => edges.flat().every((letter) => !used.has(letter)));
}

/** The most duos in a streak of these vertices that uses no letter twice, but to close a circle. */
function longest({ model }, vertices) {
  const follower = (v) => vertices.find(({ edges: [[a, b]] }) => a === v.edges[1][0] && b === v.edges[1][1]);
  const grown = (chain) => {
    const next = follower(chain.at(-1));
    return next && !chain.includes(next) && model.g.isIndependent([...chain, next])
      ? grown([...chain, next])
      : chain;
  };
  return Math.max(0, ...vertices.map((v) => grown([v]).length));
}

export default {
  streak: [
    [
      'a longest stretch that is still free in both strings',
      (step) => step.entering.length === longest(step, free(step, step.before.chosen)),
    ],
    ['reversed in one', ({ entering }) => entering.every(({ reversed }) => reversed)],
    ['keeps # duos? for good', ({ entering }) => entering.length],
    [
      'in nobody’s way',
      (step) =>
        free(step, step.before.chosen).length === free(step, step.after.chosen).length + step.entering.length,
    ],
    [
      'rules out # vert',
      (step) =>
        free(step, step.before.chosen).length - free(step, step.after.chosen).length - step.entering.length,
    ],
    ['at most # of those', ({ model, ruledOut }, most) => model.g.largest(ruledOut) <= most],
  ],
  'streaks-taken': [
    ['No duo is free in both strings', (step) => free(step, step.after.chosen).length === 0],
    ['No streak of # duos is left', (step, duos) => longest(step, free(step, step.after.chosen)) < duos],
    [
      'no common stretch of # letters, so this phase takes nothing',
      (step, letters) => longest(step, step.model.vertices) < letters - 1 && step.after.duos === 0,
    ],
    [
      '# streaks? keeps? # duo',
      ({ events, after }) => [events.filter(({ kind }) => kind === 'streak').length, after.duos],
    ],
  ],
  live: [
    [
      'No vertex is still live ¶ The letters that are still free can keep no duo, so the second phase has nothing to do',
      (step) => free(step, step.after.chosen).length === 0,
    ],
    ['# vert\\w+ \\w+ still live', (step) => free(step, step.after.chosen).length],
    ['while all its letters are free', GENERAL],
    ['can keep at most #', (step, most) => step.model.g.largest(free(step, step.after.chosen)) <= most],
  ],
};
