/**
 * A number with its separators. Most need none, and asking the locale is slow.
 * @param {number} value
 */
export const numeral = (value) =>
  Number.isInteger(value) && Math.abs(value) < 1000 ? `${value}` : value.toLocaleString('en');

/**
 * The ratio of local improvement on graphs of this maximum degree, before ε (Berman and Fujito).
 * @param {number} degree
 */
export const ratioAtDegree = (degree) => (degree + 3) / 5;
