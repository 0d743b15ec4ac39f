/** What the figure of blocks says about a cutting. */
import { spelled } from '../layout/text.js';
import { isGenome } from '../words/genomes.js';
import { counted, say } from '../words/phrase.js';

/** @import { Run } from '../run/run.js' */
/** @import { Phrase } from '../words/phrase.js' */
/** @import { Cutting } from './placing.js' */
/** @import { Cell, Piece, Rows } from './rows.js' */

/** @param {Cell[]} cells */
const lettersIn = (cells) => cells.reduce((sum, { span }) => sum + span, 0);

/** @param {Run} run */
const nounOf = (run) => (run.words ? (isGenome(run) ? 'gene' : 'token') : 'letter');

/**
 * "The first 12 of 5,000 letters"; nothing if A is shown whole.
 * @param {Run} run
 * @param {Rows} rows
 */
function partShown(run, [top]) {
  const [shown, all] = [lettersIn(top), run.lengths[0]];
  return shown < all && say`The first ${shown} of ${counted(all, nounOf(run))}`;
}

/**
 * @param {Rows} rows
 * @param {Piece[]} pieces
 * @returns {{ duos: number, cuts: number, letters: number }} The duos and letters of the pieces that have a place.
 */
export function scoreOf([top], pieces) {
  const placed = pieces.filter(({ b }) => b >= 0);
  const letters = lettersIn(placed.flatMap(({ a, length }) => top.slice(a, a + length)));
  const cuts = pieces.filter(({ a, length }) => top[a + length - 1].joined).length;
  return { duos: letters - placed.length, cuts, letters };
}

/**
 * Why the pieces don't make B; nothing if they do, but for single letters that B lacks.
 * @param {Rows} rows
 * @param {Cutting} cutting
 */
function objection(rows, { pieces, absent = [], unsure, untried }) {
  if (untried) return say`$A$ is not cut yet.`;
  const misfits = pieces.filter(({ b, length }) => b < 0 && length > 1);
  if (misfits.length === 0) return null;
  const { a, length } = misfits.find(({ a }) => absent.includes(a)) ?? misfits[0];
  const texts = rows[0].slice(a, a + length).map(({ text }) => text);
  const piece = [{ letters: spelled(length > 12 ? [...texts.slice(0, 4), '…', ...texts.slice(-4)] : texts) }];
  if (absent.includes(a)) return say`Not yet: ${piece} is nowhere in $B$.`;
  if (unsure) return say`No place was found for ${piece}, though there are too many ways to try them all.`;
  return say`Not yet: another block needs the place of ${piece} in $B$.`;
}

/**
 * How a cutting that works compares with what is known.
 * @param {number} duos
 * @param {{ duos: number, upper_bound: number }} answer
 */
function challenge(duos, answer) {
  if (duos >= answer.upper_bound) return 'No cutting keeps more.';
  if (duos > answer.duos) return 'That beats the algorithm!';
  return duos === answer.duos ? 'The algorithm keeps as many.' : 'Can you keep more?';
}

/**
 * "6 cuts make B, and keep 8 duos. Can you keep more?"
 * @param {Run} run
 * @param {Rows} rows
 * @param {Cutting} cutting
 * @param {boolean} editable If not, it is the run's answer, which is counted whole.
 * @returns {Phrase}
 */
export function verdictOn(run, rows, cutting, editable) {
  const { answer, lengths } = run;
  const fault = objection(rows, cutting);
  if (fault) return fault;
  const part = editable && partShown(run, rows);
  const { cuts, duos, letters } = editable
    ? scoreOf(rows, cutting.pieces)
    : { cuts: answer.breakpoints, duos: answer.duos, letters: answer.partner[0].filter(Boolean).length };
  const [made, kept, s] = [counted(cuts, 'cut'), counted(duos, 'duo'), cuts === 1 && 's'];
  if (part) return say`${part}: ${made}, and ${kept} kept.`;

  const left = lengths.flatMap((length, side) =>
    length > letters ? [say`${counted(length - letters, nounOf(run))} of ${[{ math: 'AB'[side] }]}`] : [],
  );
  const next = editable && ` ${challenge(duos, answer)}`;
  if (left.length > 0)
    return say`The blocks keep ${kept}, and leave ${left[0]}${left[1] && say` and ${left[1]}`} over.${next}`;
  if (cuts === 0) return say`No cut is needed to make $B$, which keeps ${kept}.${next}`;
  const outcome = editable ? say`make${s} $B$` : say`give${s} ${counted(answer.blocks, 'block')}`;
  return say`${made} ${outcome}, and keep${s} ${kept}.${next}`;
}

/** @type {(run: Run, rows: Rows, editable: boolean) => string} */
export function promptFor(run, rows, editable) {
  if (editable) return 'Click or tap a gap in A to cut or join.';
  const part = partShown(run, rows);
  if (part) return `${part.join('')} are shown.`;
  return run.answer.circles
    ? 'Circles are drawn open; a block may go on round the end. Play lets you choose the duos.'
    : '';
}
