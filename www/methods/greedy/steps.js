/** Taking longest streaks: all of greedy, and the first phase of streaks. */
import { counted, letters, say, tinted } from '../../words/phrase.js';

/** @type {import('../common/define.js').Entries} */
export const TAKING = {
  streak: {
    words: ({ a, s, reversed, struck, cost }, run) => ({
      title: say`Take the streak ${tinted('good', letters(run, 0, a, s + 1))}`,
      text: say`It is a longest stretch that is still free in both strings${reversed && ', reversed in one'}. It keeps ${tinted('good', counted(s, 'duo'))}
        for good${
          struck.length === 0
            ? ', and is in nobody’s way.'
            : say`, and ${tinted('bad', `rules out ${counted(struck.length, 'vertex', 'vertices')}`)} that would need its letters.${run.plain && struck.length > cost && say` A best answer can have used at most ${cost} of those.`}`
        }`,
    }),
    why: ({ s, cost, total, total_cost }) => ({
      claim: say`A streak of $s$ duos touches $s$ + 2 duo positions in each string. The optimum can’t fill all of them, or a longer streak would have been free. So it loses at most 2$s$ + 2.`,
      here: say`Here $s$ = ${s} costs at most ${cost}. Added up, that worst case is ${total_cost} for the ${total} taken so far; the true loss is usually far less.`,
    }),
  },
  'streaks-taken': {
    done: true,
    idle: ({ count }) => count === 0,
    words: ({ q, count, total }) => ({
      title: q === 1 ? say`No duo is free in both strings` : say`No streak of ${q} duos is left`,
      text:
        count === 0
          ? say`The strings have no common stretch of ${q + 1} letters, so this phase takes nothing.`
          : say`${counted(count, 'streak keeps', 'streaks keep')} ${tinted('accent', counted(total, 'duo'))}.${q > 1 && ' A shorter streak could cost too much for what it keeps, so the rest is chosen with more care.'}`,
    }),
    why: ({ q, total, total_cost }) => ({
      claim: say`A streak of $s$ ≥ $q$ duos costs at most 2$s$ + 2, which is at most 2 + 2/$q$ for each duo that it keeps. The longer the streak, the better the bargain.`,
      here: say`Here $q$ = ${q}, and the ${total} kept cost ${total_cost} in the worst case.`,
    }),
  },
};
