/** Taking longest streaks: all of greedy, and the first phase of streaks. */
import { counted, letters, say, tinted } from '../../words/phrase.js';

/** @type {import('../common/define.js').Entries} */
export const TAKING = {
  streak: {
    words: ({ a, s, reversed, struck, cost }, run) => ({
      title: say`Take the streak ${tinted('good', letters(run, 0, a, s + 1))}`,
      text: say`No longer stretch is still free in both strings${reversed && ' (this one is reversed)'}. It keeps ${tinted('good', counted(s, 'duo'))}
        for good${struck.length === 0 ? ', and is in nobody’s way.' : say`, and ${tinted('bad', `rules out ${counted(struck.length, 'vertex', 'vertices')}`)} that would need its letters.`}
        Took ${s}; that costs the optimum at most ${cost}.`,
    }),
    why: ({ s, cost, total, total_cost }) => ({
      claim: say`A streak of $s$ duos touches $s$ + 2 duo positions in each string. The optimum can’t fill all of them, or a longer streak would have been free. So it loses at most 2$s$ + 2.`,
      here: say`Here $s$ = ${s} costs at most ${cost}. So far ${total} ${total === 1 ? 'is' : 'are'} taken, at a cost of at most ${total_cost}.`,
    }),
  },
  'streaks-taken': {
    done: true,
    words: ({ q, count, total, total_cost }) => ({
      title: q === 1 ? say`No duo is still free` : say`No streak of ${q} duos is left`,
      text:
        count === 0
          ? say`The strings have no common stretch of ${q + 1} letters, so this phase takes nothing.`
          : say`${counted(count, 'streak keeps', 'streaks keep')} ${tinted('accent', counted(total, 'duo'))}, at a cost to the optimum of at most ${total_cost}.
            ${q > 1 && 'A shorter streak could cost too much for what it keeps, so the rest is chosen with more care.'}`,
    }),
    why: ({ q, total, total_cost }) => ({
      claim: say`A streak of $s$ ≥ $q$ duos costs at most 2$s$ + 2, which is at most 2 + 2/$q$ for each duo that it keeps. The longer the streak, the better the bargain.`,
      here: say`Here $q$ = ${q}, and ${total} kept cost at most ${total_cost}.`,
    }),
  },
};
