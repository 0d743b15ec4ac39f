/** Why contracting is safe, as something to try: flip the letters of a series, and then have the attempt mended. */
import { plainFrame } from '../../../run/frame.js';
import { lettersIn, positionIn } from '../../../run/series.js';
import { counted, letters, say, tinted } from '../../../words/phrase.js';
import { cellsOf, copyMarks, nameOf, switchRow } from './drawing.js';
import { attemptAfter, isCrossed, lettersOf, tallyOf } from './tally.js';

/** @import { Button, Drawing } from '../../../figures/figure.js' */
/** @import { Style } from '../../../figures/picture.js' */
/** @import { Size } from '../../../figures/scene.js' */
/** @import { Frame } from '../../../run/frame.js' */
/** @import { Phrase } from '../../../words/phrase.js' */
/** @import { Attempt, Subject, Tally } from './tally.js' */

/**
 * @typedef {object} Showing
 * @property {boolean} [mending] Whether the attempt can be mended.
 * @property {Tally} [before] The attempt's tally, if it has just been mended.
 */

/** The share of the height that the copies get. */
const UPPER = 0.58;

/**
 * @param {Subject} subject
 * @param {Attempt} attempt
 * @param {Showing} showing
 * @returns {Frame}
 */
export function attemptFrame(subject, attempt, showing) {
  const { run, series } = subject;
  const [first, last] = [0, lettersIn(series) - 1].map((q) =>
    tinted('series', letters(run, 0, positionIn(run, series, 0, 0, q))),
  );
  const H = {
    title: say`Could matching ${first} straight and ${last} crossed keep more?`,
    size: { width: 620, height: 320 },
    draw: (/** @type {Size} */ size, /** @type {Style} */ style) =>
      draw(subject, attempt, showing, size, style),
  };
  return { ...plainFrame(run), figures: { H, G: null } };
}

/**
 * @param {Subject} subject
 * @param {Attempt} attempt
 * @param {Showing} showing
 * @param {Size} size
 * @param {Style} style
 * @returns {Drawing}
 */
function draw(subject, { answer, mended }, { mending, before }, { width, height }, { look }) {
  const cells = cellsOf(subject, width);
  const used = Math.min(height, 0.75 * width);
  const upper = UPPER * used;
  const row = switchRow(subject, answer, cells, { width, top: upper + 0.07 * used, height: 0.35 * used });
  const [tally, rule] = [tallyOf(subject, answer), tallyOf(subject, mended)];

  /** @type {Button[]} */
  const buttons = cells.map((cell, at) => ({
    label: `Cross letter ${cell.first + 1}${cell.last > cell.first ? ` to ${cell.last + 1}` : `, ${nameOf(subject, cell)}`}`,
    pressed: isCrossed(subject, answer, cell.first),
    box: row.boxes[at],
    async press(core) {
      const flips = lettersOf(subject).slice(cell.first, cell.last + 1);
      return attemptFrame(subject, await attemptAfter(core, subject, answer, flips), { mending });
    },
  }));
  const isMixed = tally.inside < rule.inside;
  if (mending && isMixed)
    buttons.push({
      label: 'Set every letter like the first',
      press: () => attemptFrame(subject, { answer: mended, mended }, { mending, before: tally }),
    });
  const sum = say`${tinted('accent', say`${tally.left}`)} + ${tinted('series', say`${tally.inside}`)} + ${tinted('accent', say`${tally.right}`)} = ${counted(tally.total, 'duo')}.`;
  return {
    marks: [...copyMarks(subject, answer, cells, { width, height: upper }, look === 'paper'), ...row.marks],
    caption: say`${sum} ${before ? aboutMending(before, tally) : isMixed ? aboutMixing(tally, rule) : `Every letter is ${isCrossed(subject, answer, 0) ? 'crossed' : 'straight'}.`}`,
    prompt: mending && isMixed ? '' : 'A filled dot is a kept duo. Press a letter’s button to flip it.',
    buttons,
  };
}

/** @type {(tally: Tally, rule: Tally) => Phrase} */
function aboutMixing(tally, rule) {
  const won = tally.right - rule.right;
  const atEnd = won < 0 ? say`loses ${-won} more` : say`wins ${won || 'none'}`;
  const outcome = tally.total === rule.total ? 'a tie' : say`a loss of ${rule.total - tally.total}`;
  return say`Mixing ${tinted('bad', say`loses ${rule.inside - tally.inside} inside`)} and ${tinted('accent', say`${atEnd} at the right end`)}: ${outcome}.`;
}

/** @type {(before: Tally, after: Tally) => Phrase} */
function aboutMending(before, after) {
  const lost = before.right - after.right;
  const atEnd = lost < 0 ? say`won ${-lost} more` : say`lost ${lost || 'none'}`;
  return say`Mending ${tinted('series', say`won ${after.inside - before.inside} inside`)} and ${tinted('accent', say`${atEnd} at the right end`)}.`;
}
