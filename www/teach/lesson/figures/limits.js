/** The two limits on the optimum's rivals, for every hundred of our vertices. They meet at the ratio 1.4. */
import { circle, clamp, path, rect, text } from '../../../figures/scene.js';
import { plainFrame } from '../../../run/frame.js';
import { say, tinted } from '../../../words/phrase.js';

/** @import { Drawing } from '../../../figures/figure.js' */
/** @import { Colour } from '../../../figures/palette.js' */
/** @import { Mark, Size } from '../../../figures/scene.js' */
/** @import { Frame } from '../../../run/frame.js' */
/** @import { Run } from '../../../run/run.js' */

export const OURS = 100;
/** Unpaired vertices come in threes, so that five thirds of them is a whole number. */
const [STRIDE, MOST] = [3, 99];

/**
 * The most vertices that the optimum can have.
 * @param {number} unpaired Of ours.
 */
export function limitsAt(unpaired) {
  const [paired, byEdges] = [OURS - unpaired, (5 * unpaired) / 3];
  const rivals = Math.min(byEdges, OURS);
  return { paired, byEdges, rivals, optimum: paired + rivals };
}

/**
 * @param {Run} run Any run: a frame needs one, and this figure shows nothing of it.
 * @param {number} wanted The number of ours that are unpaired.
 * @returns {Frame}
 */
export function limitsFrame(run, wanted) {
  const unpaired = clamp(STRIDE * Math.round(wanted / STRIDE), 0, MOST);
  const H = {
    title: say`Two limits on the rivals`,
    draw: (/** @type {Size} */ size) => draw(run, unpaired, size),
  };
  return { ...plainFrame(run), figures: { H, G: null } };
}

/** @type {(run: Run, unpaired: number, size: Size) => Drawing} */
function draw(run, unpaired, { width, height }) {
  const { paired, byEdges, rivals, optimum } = limitsAt(unpaired);
  const line = Math.min(height / 12.5, width / 17);
  const font = clamp(0.56 * line, 11, 28);
  const left = 0.04 * width + 4.4 * font;
  const unit = (0.97 * width - left) / limitsAt(MOST).byEdges;
  /** @param {number} count */
  const x = (count) => left + unit * count;
  /** @param {number} row */
  const y = (row) => height / 2 + line * (row - 6);

  /** @type {(key: string, words: string, at: number[], fill: Colour, anchor?: 'start' | 'end') => Mark} */
  const label = (key, words, [across, down], fill, anchor) =>
    text(key, words, across, down, font, { fill, anchor, plain: true });
  /** @type {(key: string, from: number, count: number, row: number, fill: Colour) => Mark[]} */
  function bar(key, from, count, row, fill) {
    const words = [`${count} ${key.split(' ')[0]}`, `${count}`].find(
      ({ length }) => 0.58 * font * length < unit * count - font,
    );
    const ink = fill === 'faint' ? 'ink' : 'paper';
    return [
      rect(key, [x(from), y(row - 0.7), unit * count, 1.4 * line, 0], { fill }),
      ...(words ? [label(`${key} label`, words, [x(from + count / 2), y(row)], ink)] : []),
    ];
  }
  /** @type {(key: string, count: number, row: number, words: string) => Mark[]} */
  function limit(key, count, row, words) {
    const colour = count === rivals ? 'cause' : 'thin';
    const [from, to] = [x(0), x(count)];
    return [
      path(key, 'MLML', [from, y(row), to, y(row), to, y(row - 0.25), to, y(row + 0.25)], {
        stroke: colour,
        width: count === rivals ? 3 : 1.5,
      }),
      label(`${key} label`, words, [from, y(row + 0.7)], count === rivals ? 'cause' : 'muted', 'start'),
    ];
  }

  const marks = [
    label('ours', 'ours', [left - 0.6 * font, y(1.7)], 'accent', 'end'),
    ...bar('unpaired', 0, unpaired, 1.7, 'accent'),
    ...bar('paired of ours', unpaired, paired, 1.7, 'faint'),
    path('grip line', 'ML', [x(unpaired), y(0.8), x(unpaired), y(2.9)], { stroke: 'ink', width: 2 }),
    circle('grip', x(unpaired), y(3), 0.42 * line, { fill: 'paper', stroke: 'ink', width: 2 }),
    label('grip label', '↔', [x(unpaired), y(2.97)], 'ink'),
    label('optimum', 'optimum', [left - 0.6 * font, y(5.2)], 'muted', 'end'),
    ...bar('rivals', 0, rivals, 5.2, 'cause'),
    ...bar('paired of theirs', rivals, paired, 5.2, 'faint'),
    ...limit('by edges', byEdges, 7.3, `our edges allow 5/3 × ${unpaired} = ${byEdges} rivals`),
    ...limit('by complement', OURS, 9.5, `the complement step allows ${OURS} rivals`),
  ];
  const peak = byEdges === OURS ? ' The two limits meet, and this is the worst.' : '';
  return {
    marks,
    caption: say`With ${tinted('accent', say`${unpaired} unpaired`)}, the optimum has at most ${tinted('cause', say`${rivals}`)} + ${paired} = ${optimum} for our ${OURS}.${peak}`,
    prompt: 'Drag across the figure to change how many are unpaired.',
    handle: {
      drag: (point) => limitsFrame(run, (point.x - left) / unit),
      nudge: (by) => limitsFrame(run, unpaired + STRIDE * by),
    },
  };
}
