/** A run as pages, for the slides and the handout. */
import { shownIn } from '../../figures/figure.js';
import { sceneOf } from '../../figures/picture.js';
import { emWidth, spelled } from '../../layout/text.js';
import { frameAt } from '../../run/frame.js';
import { narrate } from '../../words/narrate.js';
import { counted, say } from '../../words/phrase.js';
import { steadySheet } from './sheet.js';

/** @import { Style } from '../../figures/picture.js' */
/** @import { Run } from '../../run/run.js' */
/** @import { Phrase } from '../../words/phrase.js' */

export const MOST_PAGES = 60;
/** A phase opens with examples and closes with its summary, so its ends are always shown. */
const [OPENING, CLOSING] = [2, 4];
/** The room for a string on the first page, in ems. */
const LINE = 24;
const SIZES = {
  H: { width: 620, height: 160 },
  G: { width: 620, height: 266 },
  alone: { width: 620, height: 300 },
};

/**
 * All steps, or `MOST_PAGES` of them: short phases whole, and of long ones the ends and an even sample.
 * @param {Pick<Run, 'phaseStarts'>} run
 * @returns {number[]} Ascending.
 */
export function chosenSteps({ phaseStarts }) {
  const phases = phaseStarts
    .slice(0, -1)
    .map((start, at) => ({ start, length: phaseStarts[at + 1] - start }));
  let left = MOST_PAGES;
  const steps = phases
    .sort((one, other) => one.length - other.length)
    .flatMap(({ start, length }, at) => {
      const share = Math.min(length, Math.floor(left / (phases.length - at)));
      left -= share;
      const stride = (length - OPENING - CLOSING + 1) / (share - OPENING - CLOSING + 1);
      return Array.from({ length: share }, (_, q) => {
        if (q < OPENING || share === length) return start + q;
        if (q >= share - CLOSING) return start + length - share + q;
        return start + OPENING - 1 + Math.round((q - OPENING + 1) * stride);
      });
    });
  return steps.sort((one, other) => one - other);
}

/**
 * A step's figures, at the same size and place as every other step's.
 * @param {Run} run
 * @param {number} step
 * @param {Partial<Style> | null} style Indices are always drawn, since the words use them.
 * @param {('H' | 'G')[]} [names]
 */
export function stepSheet(run, step, style, names = ['H', 'G']) {
  const frame = frameAt(run, step);
  const shown = shownIn(frame, names);
  const figures = shown.map((name) => {
    const size = shown.length < names.length ? SIZES.alone : SIZES[name];
    return { name, scene: sceneOf(name, frame, size, { ...style, details: true }) };
  });
  return steadySheet(frame, figures);
}

/**
 * @param {Run} run
 * @param {Partial<Style> | null} style
 */
export function* pagesOf(run, style) {
  let previous = -1;
  for (const step of chosenSteps(run)) {
    const { title, text, aside } = narrate(run, step);
    const skipped = step - previous - 1;
    yield {
      title,
      text,
      aside,
      phase: run.phaseName(step).replace(/^[HG]$/, 'Build $&'),
      opensPhase: run.phase(step) !== run.phase(previous),
      place: say`Step ${step + 1} of ${run.steps}${skipped > 0 && `, after ${counted(skipped, 'step')} not shown`}`,
      sheet: stepSheet(run, step, style),
    };
    previous = step;
  }
}

/**
 * What goes before the steps.
 * @param {Run} run
 */
export function frontMatter(run) {
  return {
    title: say`2-Max-Duo, step by step`,
    subtitle: say`${run.method.credit}`,
    strings: [0, 1].map((side) => opening(run, side)),
    scope:
      run.steps > MOST_PAGES
        ? say`${MOST_PAGES} of the ${run.steps} steps are shown: the start and end of each phase, and an even sample between.`
        : say`All ${run.steps} steps are shown.`,
  };
}

/**
 * A string, or as much of its start as fits on a line.
 * @param {Run} run
 * @param {number} side
 */
function opening(run, side) {
  const length = run.lengths[side];
  const gap = run.words ? ' ' : '';
  let [text, count] = ['', 0];
  while (count < length && emWidth(text) < LINE) {
    const between = count === 0 ? '' : run.joined(side, count) ? gap : ' | ';
    text += between + spelled([run.letter(side, ++count)]);
  }
  return say`${[{ math: 'AB'[side] }]} = ${[{ letters: text }]}${count < length && ` … (${counted(length, 'letter')})`}`;
}
