/** The steps of local improvement, for the methods that are little else. */
import { counted, say } from '../../words/phrase.js';
import { sharedFrame } from './frames.js';
import { SHARED } from './narration.js';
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
    words: ({ t, size, finished }) => ({
      title: finished
        ? say`No trade of up to ${t} ${t === 1 ? 'vertex' : 'vertices'} gains a duo`
        : say`The search has spent its budget`,
      text: finished
        ? say`The search has chosen ${counted(size, 'vertex', 'vertices')}. A larger set, if there is one, needs more than ${t} to come in at once.`
        : say`It stops with ${counted(size, 'vertex', 'vertices')} chosen. A trade of up to ${t} may remain.`,
    }),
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
