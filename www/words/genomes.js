/** What signs, circles and chromosomes add to the words. */
import { shown, spelled } from '../layout/text.js';
import { blockOf } from '../run/answer.js';
import { counted, letters, say } from './phrase.js';

/** @import { Answer } from '../run/answer.js' */
/** @import { Run } from '../run/run.js' */
/** @import { Phrase } from './phrase.js' */

/** Of a longer block, only the first and last are named. */
const MOST_NAMED = 40;

/** @param {Run} run Whether it has signs, circles or several chromosomes. */
export const isGenome = (run) => run.signed || run.hasChromosomes;

/** @param {Run} run The rules beyond those for plain strings. */
export function rules(run) {
  const turned = () => [{ letters: spelled([run.opposite(0, 2), run.opposite(0, 1)], run.words) }];
  return say`${
    run.signed &&
    say` A block may be turned round${run.joined(0, 1) && say`, which keeps ${letters(run, 0, 1, 2)} as ${turned()}`}.`
  }${run.strands.some(({ hasCircle }) => hasCircle) && ' On a circle, the last letter is followed by the first.'}`;
}

/**
 * "That takes 3 cuts in A." A genome has breakpoints instead.
 * @param {Run} run
 * @param {Answer} answer
 */
export const cutsTaken = (run, { duos, blocks }) =>
  !isGenome(run) && blocks > 0 && say`That takes ${counted(run.lengths[0] - 1 - duos, 'cut')} in $A$. `;

/**
 * "A has 2 breakpoints, and 1 block is reversed."
 * @param {Run} run
 * @param {Answer} answer
 */
export function breakpoints(run, { breakpoints, reversedBlocks }) {
  const reversed = say`, and ${counted(reversedBlocks, 'block is', 'blocks are')} reversed`;
  return (
    isGenome(run) && say`$A$ has ${counted(breakpoints, 'breakpoint')}${reversedBlocks > 0 && reversed}. `
  );
}

/**
 * "5 to 9 of chromosome 2"
 * @param {Run} run
 * @param {number} side
 * @param {number} start
 * @param {number} length
 */
function stretch(run, side, start, length) {
  const strand = run.strands[side];
  const chromosome = strand.chromosomeAt(start);
  const [from, to] = [start, strand.moved(start, length - 1)].map((at) => at - chromosome.start + 1);
  const name = chromosome.name
    ? [{ letters: shown(chromosome.name) }]
    : say`chromosome ${chromosome.index + 1}`;
  const places = length === 1 ? say`${from}` : say`${from}${to < from && ' round'} to ${to}`;
  return say`${places}${strand.count > 1 && say` of ${name}`}`;
}

/**
 * A block's genes, and where it lies.
 * @param {Run} run
 * @param {Answer} answer
 * @param {number} number
 * @returns {Phrase[]}
 */
export function aboutBlock(run, answer, number) {
  const { a, b, length, reversed, closed } = blockOf(answer, number);
  const half = MOST_NAMED / 2;
  const named =
    length <= MOST_NAMED
      ? run.letters(0, a, length)
      : [...run.letters(0, a, half), '…', ...run.letters(0, run.strands[0].moved(a, length - half), half)];
  const size = counted(length, run.words && isGenome(run) ? 'gene' : 'letter');
  return [
    say`Block ${number}, ${closed && 'a whole circle, '}${reversed && 'reversed, '}has ${size}: ${[{ letters: spelled(named, run.words) }]}.`,
    say`In $A$: ${stretch(run, 0, a, length)}. In $B$: ${stretch(run, 1, b, length)}.`,
  ];
}
