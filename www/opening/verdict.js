/** What the figure of blocks says about a cutting. */
import { h, svg } from '../dom/element.js';
import { spelled } from '../layout/text.js';
import { counted } from '../words/phrase.js';
import { SIGNS } from './drawing.js';
import { occurs } from './fit.js';

/** @import { Child } from '../dom/element.js' */
/** @import { Score } from './fit.js' */
/** @import { Piece, Rows } from './rows.js' */

const math = (/** @type {string} */ name) => h('span', { class: 'math' }, name);

/** @param {keyof typeof SIGNS} kind */
const sign = (kind) =>
  svg(
    'svg',
    { viewBox: '-10 -9 20 20', 'aria-hidden': 'true' },
    svg('path', { class: 'sign', d: SIGNS[kind] }),
  );

/**
 * "6 cuts make B, and keep 8 duos."
 * @param {Pick<Score, 'cuts' | 'duos'>} score
 * @param {string} [part] What was cut, if not all of A.
 * @returns {Child[]}
 */
export function tally({ cuts, duos }, part) {
  const s = cuts === 1 ? 's' : '';
  const kept = h('b', {}, counted(duos, 'duo'));
  if (part) return [`${part}: ${counted(cuts, 'cut')}, and `, kept, ' kept.'];
  if (cuts === 0) return ['No cut is needed to make ', math('B'), ', which keeps ', kept, '.'];
  return [`${counted(cuts, 'cut')} make${s} `, math('B'), `, and keep${s} `, kept, '.'];
}

/**
 * "6 cuts give 7 blocks, and keep 8 duos."
 * @param {{ blocks: number, duos: number, breakpoints: number }} answer
 * @returns {Child[]}
 */
export function result({ blocks, duos, breakpoints: cuts }) {
  if (cuts === 0) return tally({ cuts, duos });
  const s = cuts === 1 ? 's' : '';
  return [
    `${counted(cuts, 'cut')} give${s} ${counted(blocks, 'block')}, and keep${s} `,
    h('b', {}, counted(duos, 'duo')),
    '.',
  ];
}

/**
 * Why the pieces don't make B.
 * @param {Rows} rows
 * @param {Piece[]} misfits
 * @param {boolean} sure
 * @returns {Child[]}
 */
export function objection(rows, misfits, sure) {
  const absent = misfits.find((piece) => !occurs(rows, piece));
  const { a, length } = absent ?? misfits[0];
  const texts = rows[0].slice(a, a + length).map(({ text }) => text);
  const brief = length > 12 ? [...texts.slice(0, 4), '…', ...texts.slice(-4)] : texts;
  const piece = h('bdi', { class: 'letters', dir: 'ltr' }, spelled(brief));
  if (absent) return ['Not yet: ', piece, ' is nowhere in ', math('B'), '.'];
  if (!sure) return ['No place was found for ', piece, ', though there are too many ways to try them all.'];
  return ['Not yet: another block needs the place of ', piece, ' in ', math('B'), '.'];
}

/**
 * How a cutting that works compares with what is known.
 * @param {number} duos
 * @param {{ duos: number, upper_bound: number }} answer
 */
export function challenge(duos, answer) {
  if (duos >= answer.upper_bound) return 'No cutting keeps more.';
  if (duos > answer.duos) return 'That beats the algorithm!';
  return duos === answer.duos ? 'The algorithm keeps as many.' : 'Can you keep more?';
}

/** @returns {Child[]} */
export const key = () => [
  h('span', {}, sign('duo'), 'a duo: neighbours kept together'),
  h('span', {}, sign('cut'), 'a cut'),
];
