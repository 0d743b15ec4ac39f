// What the rows of the benchmark share: their types, and how they sum up and print numbers.

/**
 * @import { Result } from './solvers.js'
 * @typedef {{seed: number, cap: number, data: string, against?: string}} Settings
 * @typedef {Record<string, string | number>} Line
 * @typedef {{lines: Line[], result: string}} Outcome
 * @typedef {{title: string, run: (settings: Settings) => Outcome}} Row
 */

/** @param {number[]} values */
export const sum = (values) => values.reduce((total, value) => total + value, 0);
/** @param {number[]} values */
export const mean = (values) => sum(values) / values.length;
/** @param {number[]} values */
export const geometricMean = (values) => Math.exp(mean(values.map(Math.log)));
/** @param {number} value */
export const rounded = (value) => Number(value.toPrecision(3));
/** @param {number} seconds */
export const milliseconds = (seconds) => `${rounded(seconds * 1e3)} ms`;
/** @param {Result} result */
export const time = ({ duos, seconds }) => `${duos === undefined ? '> ' : ''}${milliseconds(seconds)}`;
