/** A strip of dots for each method: one dot a trial, at its ratio, against the line at 1.4. */
import { scaleLinear } from 'd3-scale';
import { h, svg } from '../../dom/element.js';
import { METHODS } from './methods.js';
import { ratioOf, summaryOf } from './trials.js';

/** @import { Trial } from './trials.js' */

const PROMISE = 1.4;
const FURTHEST = 4;
/** Steps of the golden ratio spread any number of dots evenly over a strip's height. */
const SPREAD = 0.618_034;

/** @type {(ratio: number, digits: number) => string} */
const written = (ratio, digits) => (Number.isFinite(ratio) ? ratio.toFixed(digits) : '∞');

/**
 * Horizontal positions are percentages, so the plot fits any width without being redrawn.
 * @param {Trial[]} trials
 * @param {((trial: Trial) => void) | null} open Shows a trial's strings; `null` while trials still arrive.
 */
export function plot(trials, open) {
  const summaries = METHODS.map((_, index) => (trials.length > 0 ? summaryOf(trials, index) : null));
  const end = Math.min(FURTHEST, Math.max(1.5, ...summaries.map((summary) => summary?.worst ?? 1)));
  const scale = scaleLinear([1, end], [3, 97]).nice(5).clamp(true);
  const x = (/** @type {number} */ ratio) => `${scale(ratio)}%`;
  const ticks = scale.ticks(5).filter((tick) => Math.abs(scale(tick) - scale(PROMISE)) > 8);
  /** @type {(ratio: number, look: string, from?: string, to?: string) => SVGElement} */
  const rule = (ratio, look, y1 = '0', y2 = '100%') =>
    svg('line', { class: look, x1: x(ratio), x2: x(ratio), y1, y2 });

  const rows = METHODS.map(({ method, name }, index) => {
    const summary = summaries[index];
    const dots = trials.map((trial, at) =>
      svg('circle', {
        class: trial.proven ? 'proven' : 'unproven',
        cx: x(ratioOf(trial, index)),
        cy: `${18 + 64 * ((0.5 + at * SPREAD) % 1)}%`,
        r: trials.length > 200 ? 2.5 : 3.5,
      }),
    );
    const strip = svg(
      'svg',
      { 'aria-hidden': 'true' },
      ...ticks.map((tick) => rule(tick, 'grid')),
      rule(PROMISE, 'promise'),
      ...dots,
      ...(summary ? [rule(summary.mean, 'mean', '10%', '90%')] : []),
    );
    const worst = summary && written(summary.worst, 2);
    const link =
      summary &&
      open &&
      summary.worst > 1 &&
      h(
        'button',
        {
          type: 'button',
          class: 'quiet',
          'aria-label': `${worst}: open the worst strings for ${name}`,
          onclick: () => open(summary.worstTrial),
        },
        worst,
      );
    return h(
      'div',
      { role: 'row', 'data-method': method },
      h('span', { role: 'rowheader' }, name),
      h('span', { class: 'dots' }, strip),
      h('span', { role: 'cell' }, summary ? written(summary.mean, 3) : '–'),
      h('span', { role: 'cell' }, link || (worst ?? '–')),
      h('span', { role: 'cell' }, summary ? `${Math.floor((100 * summary.optimal) / trials.length)}%` : '–'),
    );
  });

  const axis = svg(
    'svg',
    { 'aria-hidden': 'true' },
    ...[...ticks, PROMISE].map((tick) =>
      svg('text', { x: x(tick), y: '70%', class: tick === PROMISE ? 'promise' : '' }, `${tick}`),
    ),
  );
  const [first, ...columns] = ['Method', 'mean', 'worst', 'optimal'].map((name) =>
    h('span', { role: 'columnheader' }, name),
  );
  return h(
    'div',
    { class: 'ratios', role: 'table', 'aria-label': 'Ratios' },
    h('div', { role: 'row' }, first, h('span', { class: 'dots' }, axis), ...columns),
    ...rows,
  );
}
