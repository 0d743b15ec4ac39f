/** The experiment's chart as a scene, for the exports. */
import { circle, segments, text } from '../../figures/scene.js';
import { PROMISE } from './plot.js';

/** @import { Mark, Scene } from '../../figures/scene.js' */

const [NAMES, STRIP, COLUMN, ROW, HEAD] = [150, 420, 62, 30, 46];

/**
 * @param {ReturnType<typeof import('./plot.js').chartOf>} chart
 * @param {string} caption
 * @returns {Pick<Scene, 'width' | 'height' | 'marks'>}
 */
export function chartScene({ x, ticks, rows }, caption) {
  const [width, height] = [NAMES + STRIP + 3 * COLUMN + 8, HEAD + ROW * rows.length + 6];
  const across = (/** @type {number} */ percent) => NAMES + (STRIP * percent) / 100;
  /** @type {(words: string, x: number, y: number, anchor: Mark['anchor'], fill?: Mark['fill']) => Mark} */
  const label = (words, x, y, anchor, fill = 'ink') =>
    text(`${x} ${y}`, words, x, y, 12, { plain: true, anchor, fill });
  /** @type {(cells: string[], y: number, fill?: Mark['fill']) => Mark[]} */
  const columns = (cells, y, fill) =>
    cells.map((cell, at) => label(cell, NAMES + STRIP + (at + 1) * COLUMN, y, 'end', fill));
  const upright = (/** @type {number} */ ratio) => [across(x(ratio)), HEAD, across(x(ratio)), height - 6];

  const strips = rows.flatMap(({ method, name, summary, dots, figures, remark }, at) => {
    const top = HEAD + ROW * at;
    const colour = method === 'approx' ? 'accent' : 'muted';
    const mean = summary ? [0.1, 0.9].flatMap((share) => [across(x(summary.mean)), top + share * ROW]) : [];
    return [
      label(name, 8, top + ROW / 2, 'start'),
      ...(remark ? [label(remark, NAMES + STRIP, top + ROW / 2, 'end', 'muted')] : []),
      ...dots.map(({ x, y, proven }, index) =>
        circle(
          `${method} ${index}`,
          across(x),
          top + (ROW * y) / 100,
          2.6,
          proven ? { fill: colour, tint: 0.45 } : { stroke: colour, width: 0.8 },
        ),
      ),
      ...segments(`mean ${method}`, mean, { stroke: 'ink', width: 2 }),
      ...columns(figures, top + ROW / 2),
    ];
  });
  const marks = [
    label(caption, 8, 12, 'start'),
    ...segments('grid', ticks.flatMap(upright), { stroke: 'faint', width: 1 }),
    ...segments('promise', upright(PROMISE), { stroke: 'bad', width: 1.5, dashed: true }),
    ...[...ticks, PROMISE].map((tick) =>
      label(`${tick}`, across(x(tick)), HEAD - 10, 'middle', tick === PROMISE ? 'bad' : 'muted'),
    ),
    ...columns(['mean', 'worst', 'optimal'], HEAD - 10, 'muted'),
    ...strips,
  ];
  return { width, height, marks };
}
