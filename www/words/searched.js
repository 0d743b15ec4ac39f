/** The last step in words, while the figures show what the search for the optimum has found. */
import { cutsTaken } from './genomes.js';
import { counted, say, tinted } from './phrase.js';

/** @import { Answer } from '../run/answer.js' */
/** @import { Run } from '../run/run.js' */
/** @import { Narration } from './narrate.js' */

/**
 * @typedef {object} Searched
 * @property {Answer} best
 * @property {number} bound The lowest that the method or the search has proven.
 * @property {'own' | 'differences' | 'best'} showing In the figures: the method's answer, the search's, or both.
 * @property {boolean} running
 */

/**
 * @param {Run} run
 * @param {Searched} search It shows more than the method's own answer.
 * @returns {Narration}
 */
export function narrateSearch(run, { best, bound, showing }) {
  const {
    answer,
    method: { name },
  } = run;
  const which = best.duos === bound ? 'The optimum' : 'The best answer found';
  if (showing === 'best')
    return {
      title: say`${which} keeps ${counted(best.duos, 'duo')} in ${counted(best.blocks, 'block')}`,
      text: say`${cutsTaken(run, best)}The figures now show this answer in place of the one from ${name}. Each block moves whole from $A$ to $B$.`,
      lines: [],
    };
  return {
    title: say`${which} keeps ${counted(best.duos, 'duo')}, which is ${best.duos - answer.duos} more than ${name}`,
    text: say`The figures show where the two answers differ: the duos that are ${tinted('good', 'gained')}, and any that are
      ${tinted('bad', 'given up')} to make room for them.`,
    lines: [],
  };
}
