/** Hints in Play, by degrees: what kind of move there is, where it is, and at last the move. */
import { counted, letters, say, tinted } from '../../words/phrase.js';
import { verticesKept } from '../common/frames.js';

/** @import { Source } from '#core' */
/** @import { Answer } from '../../run/answer.js' */
/** @import { Hint } from '../../run/question.js' */
/** @import { Run } from '../../run/run.js' */
/** @import { Solver } from '../../solver/client.js' */
/** @import { Phrase } from '../../words/phrase.js' */

/** @typedef {{ add: number[], remove: number[] }} Move */

/** The letters that a hint points to, of which two are the duo. */
const STRETCH = 4;

/**
 * A smallest improvement that the core finds, or else the way to the best answer known.
 * @param {Pick<Solver, 'ask'>} solver
 * @param {Source} source
 * @param {Run} run
 * @param {number[]} chosen
 * @param {Answer} best
 * @returns {Promise<Move | null>}
 */
export async function betterMove(solver, source, run, chosen, best) {
  const { vertices: add, others: remove } = await solver.ask(source, '_play', Uint32Array.from(chosen));
  if (add.length > 0) return { add, remove };
  if (best.duos <= chosen.length) return null;
  const [mine, theirs] = [new Set(chosen), new Set(verticesKept(run, best))];
  return { add: [...theirs].filter((v) => !mine.has(v)), remove: chosen.filter((v) => !theirs.has(v)) };
}

/**
 * @param {Run} run
 * @param {Move} move It gains a duo at least.
 * @param {(list: number[]) => Phrase} names
 * @returns {Hint[]} Only the last tells what to bring in.
 */
export function hintsFor(run, { add, remove }, names) {
  if (remove.length === 0)
    return [
      { words: say`You can keep another duo without giving any up.` },
      { words: say`Look in $A$ ${stretchAround(run, add[0])}.` },
      { words: say`Nothing is in the way of ${tinted('good', names(add))}.`, marks: { enter: add } },
    ];
  const [coming, going] = [tinted('good', names(add)), tinted('bad', names(remove))];
  const trade = say`giving up ${counted(remove.length, 'duo')} makes room for ${add.length}`;
  return [
    { words: say`Nothing more fits, but there is an improvement: ${trade}.` },
    { words: say`Give up ${going}. What fits then?`, marks: { leave: remove } },
    { words: say`Give up ${going} for ${coming}.`, marks: { enter: add, leave: remove } },
  ];
}

/**
 * Stretches follow a fixed grid, so that a duo's place within one tells nothing.
 * @param {Run} run
 * @param {number} v
 */
function stretchAround(run, v) {
  const i = run.position(v, 0);
  const { start: first, end: last } = run.strands[0].chromosomeAt(i);
  if (i === last) return say`where a circle closes`;
  const start = Math.max(first, Math.min(i - ((i - first) % (STRETCH - 1)), last - STRETCH + 1));
  const end = Math.min(last, start + STRETCH - 1);
  return say`among the letters ${letters(run, 0, start, end - start + 1)}, at ${start} to ${end}`;
}
