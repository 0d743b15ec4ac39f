/** The best answer and the bound closing in on each other. */
import { path, roundStride, segments, text } from '../figures/scene.js';

/** @import { Mark } from '../figures/scene.js' */
/** @typedef {{ seconds: number, duos: number, bound: number }} Sample */

export const PLOT = { width: 320, height: 120 };
const BOX = { left: 40, top: 10, right: 236, bottom: 96 };

/**
 * Time is on a square-root scale, since most happens early.
 * @param {Sample[]} samples
 * @returns {Mark[]}
 */
export function plotMarks(samples) {
  const start = samples[0].duos;
  const last = samples[samples.length - 1];
  const [span, range] = [Math.max(last.seconds, 0.001), Math.max(1, samples[0].bound - start)];
  const x = (/** @type {number} */ seconds) =>
    BOX.left + (BOX.right - BOX.left - 8) * Math.sqrt(seconds / span);
  const y = (/** @type {number} */ duos) => BOX.bottom - ((BOX.bottom - BOX.top) * (duos - start)) / range;
  /** @param {'duos' | 'bound'} key */
  const stairs = (key) => [
    [BOX.left, y(samples[0][key])],
    ...samples.flatMap((sample, at) =>
      at > 0 && sample[key] !== samples[at - 1][key]
        ? [samples[at - 1], sample].map((level) => [x(sample.seconds), y(level[key])])
        : [],
    ),
    [BOX.right, y(last[key])],
  ];
  const [lower, upper] = [stairs('duos'), stairs('bound')];
  const ops = (/** @type {number[][]} */ points) => `M${'L'.repeat(points.length - 1)}`;
  const gap = [...lower, ...upper.toReversed()];
  const apart = Math.max(0, 14 - y(last.duos) + y(last.bound)) / 2;
  const label = /** @type {const} */ ({ plain: true, anchor: 'start' });
  const ticks = [0, 0.25, 1].map((share, at) => {
    const anchor = /** @type {const} */ (['start', 'middle', 'middle'])[at];
    return text(`time ${at}`, `${Number((share * span).toPrecision(2))} s`, x(share * span), 113, 11, {
      ...label,
      anchor,
      fill: 'muted',
    });
  });
  const stride = roundStride(range / 3);
  const lowest = Math.ceil(start / stride) * stride;
  const levels = Array.from(
    { length: Math.floor((start + range - lowest) / stride) + 1 },
    (_, at) => lowest + at * stride,
  );
  return [
    ...segments(
      'grid',
      levels.flatMap((duos) => [BOX.left, y(duos), BOX.right, y(duos)]),
      { stroke: 'faint', width: 1 },
    ),
    ...levels.map((duos) =>
      text(`level ${duos}`, duos.toLocaleString('en'), BOX.left - 5, y(duos), 11, {
        ...label,
        anchor: 'end',
        fill: 'muted',
      }),
    ),
    text('unit', 'duos', BOX.left - 5, 113, 11, { ...label, anchor: 'end', fill: 'muted' }),
    path('gap', `${ops(gap)}Z`, gap.flat(), { fill: 'muted', tint: 0.1 }),
    ...segments('axis', [BOX.left, 103, BOX.right, 103], { stroke: 'thin', width: 1 }),
    path('bound', ops(upper), upper.flat(), { stroke: 'cause', width: 2, dashed: true }),
    path('best', ops(lower), lower.flat(), { stroke: 'good', width: 2.4 }),
    text(
      'bound label',
      `bound ${last.bound.toLocaleString('en')}`,
      BOX.right + 6,
      y(last.bound) - apart,
      11.5,
      { ...label, fill: 'cause' },
    ),
    text('best label', `best ${last.duos.toLocaleString('en')}`, BOX.right + 6, y(last.duos) + apart, 11.5, {
      ...label,
      fill: 'good',
    }),
    ...ticks,
  ];
}
