/** The steps of local improvement, for the methods that are little else. */
import { counted, say } from '../../words/phrase.js';
import { sharedFrame } from './frames.js';
import { outOfReach, SHARED } from './narration.js';
import { SHARED_REASONS } from './reasons.js';

/** @import { Method } from '../../run/method.js' */
/** @import { Phrase } from '../../words/phrase.js' */
/** @import { Entries } from './define.js' */

/**
 * @param {Phrase} claim Why a set that no improvement enlarges is good.
 * @returns {Entries}
 */
export const improving = (claim) => ({
  improve: {
    marks: (_, run, step) => sharedFrame(run, step),
    words: SHARED.improve,
    why: SHARED_REASONS.improve,
  },
  complement: {
    marks: (_, run, step) => sharedFrame(run, step),
    words: SHARED.complement,
    why: SHARED_REASONS.complement,
  },
  settled: {
    idle: ({ size, finished }) => size === 0 && finished,
    words({ t, size, finished }, run, step) {
      const chosen = counted(size, 'vertex', 'vertices');
      if (!finished)
        return {
          title: say`The search has spent its budget`,
          text: say`It stops with ${chosen} chosen. A trade that brings in up to ${t} may remain.`,
        };
      if (size === 0)
        return { title: say`There is nothing to improve`, text: say`No vertex is left to bring in.` };
      const { vertices, duos } = run.countsAfter(step);
      return {
        title: say`No trade of up to ${counted(t, 'vertex', 'vertices')} gains a duo`,
        text: say`The search has chosen ${chosen}. ${outOfReach(t, vertices - duos)}`,
      };
    },
    why: ({ t, size, finished }) => ({
      claim,
      here: say`Here the search ${finished ? 'ended' : 'was cut short'} at ${counted(size, 'vertex', 'vertices')}, with $t$ = ${t}.`,
    }),
  },
});

/** @type {NonNullable<Method['routine']>} */
export function isPlainAddition(run, step) {
  const event = run.event(step);
  return (event.kind === 'improve' || event.kind === 'replace') && event.remove.length === 0;
}
