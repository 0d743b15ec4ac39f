/** A strip of dots for each method: one dot a trial, at its ratio, against the line at 1.4. */
import { scaleLinear } from 'd3-scale';
import { h, svg } from '../../dom/element.js';
import { summaryOf } from './trials.js';

/** @import { Contender } from './methods.js' */
/** @import { Result, Trial } from './trials.js' */

export const PROMISE = 1.4;
const FURTHEST = 4;
/** Steps of the golden ratio spread any number of dots evenly over a strip's height. */
const SPREAD = 0.618_034;

/** @type {(ratio: number, digits: number) => string} */
const written = (ratio, digits) => (Number.isFinite(ratio) ? ratio.toFixed(digits) : '∞');

/**
 * The chart without its drawing. Places are percentages of a strip's width and height.
 * @param {Trial[]} trials
 * @param {Contender[]} contenders
 */
export function chartOf(trials, contenders) {
  const summaries = contenders.map(({ method }) => summaryOf(trials, method));
  const end = Math.min(FURTHEST, Math.max(1.5, ...summaries.map((summary) => summary?.worst.ratio ?? 1)));
  const scale = scaleLinear([1, end], [3, 97]).nice(5).clamp(true);
  const x = (/** @type {number} */ ratio) => scale(Math.min(ratio, FURTHEST));
  const rows = contenders.map(({ method, name }, index) => {
    const summary = summaries[index];
    const dots = (summary?.dots ?? []).map(({ trial, ratio }, at) => ({
      x: x(ratio),
      y: 18 + 64 * ((0.5 + at * SPREAD) % 1),
      proven: trial.proven,
    }));
    const figures = summary
      ? [
          written(summary.mean, 3),
          written(summary.worst.ratio, 2),
          `${Math.floor((100 * summary.optimal) / dots.length)}%`,
        ]
      : ['–', '–', '–'];
    const refused = trials.length - dots.length;
    const remark =
      refused === 0 ? '' : dots.length === 0 ? 'can’t take these strings' : `took only ${dots.length}`;
    return { method, name, summary, dots, figures, remark };
  });
  return { x, ticks: scale.ticks(5).filter((tick) => Math.abs(x(tick) - x(PROMISE)) > 6), rows };
}

/**
 * @param {ReturnType<typeof chartOf>} chart
 * @param {((trial: Trial, result: Result) => void) | null} open Shows a trial's strings; `null` while trials still arrive.
 */
export function plot({ x, ticks, rows }, open) {
  /** @type {(ratio: number, look: string, from?: string, to?: string) => SVGElement} */
  const rule = (ratio, look, y1 = '0', y2 = '100%') =>
    svg('line', { class: look, x1: `${x(ratio)}%`, x2: `${x(ratio)}%`, y1, y2 });

  const strips = rows.map(({ method, name, summary, dots, figures: [mean, worst, optimal], remark }) => {
    const strip = svg(
      'svg',
      { 'aria-hidden': 'true' },
      ...ticks.map((tick) => rule(tick, 'grid')),
      rule(PROMISE, 'promise'),
      ...dots.map(({ x, y, proven }) =>
        svg('circle', {
          class: proven ? 'proven' : 'unproven',
          cx: `${x}%`,
          cy: `${y}%`,
          r: dots.length > 200 ? 2 : 3,
        }),
      ),
      ...(summary ? [rule(summary.mean, 'mean', '8%', '92%')] : []),
    );
    const link =
      summary &&
      open &&
      summary.worst.ratio > 1 &&
      h(
        'button',
        {
          type: 'button',
          class: 'quiet',
          'aria-label': `${worst}: open the worst strings for ${name}`,
          onclick: () => open(summary.worst.trial, summary.worst.result),
        },
        worst,
      );
    return h(
      'div',
      { role: 'row', 'data-method': method },
      h('span', { role: 'rowheader' }, name, remark && h('small', {}, ` ${remark}`)),
      h('span', { class: 'dots' }, strip),
      ...[mean, link || worst, optimal].map((cell) => h('span', { role: 'cell' }, cell)),
    );
  });

  const axis = svg(
    'svg',
    { 'aria-hidden': 'true' },
    ...[...ticks, PROMISE].map((tick) =>
      svg('text', { x: `${x(tick)}%`, y: '70%', class: tick === PROMISE ? 'promise' : '' }, `${tick}`),
    ),
  );
  const [first, ...columns] = ['Method', 'mean', 'worst', 'optimal'].map((name) =>
    h('span', { role: 'columnheader' }, name),
  );
  return h(
    'div',
    { class: 'ratios', role: 'table', 'aria-label': 'Ratios' },
    h('div', { role: 'row' }, first, h('span', { class: 'dots' }, axis), ...columns),
    ...strips,
  );
}
