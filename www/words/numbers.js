/**
 * A number with its separators. Most need none, and asking the locale is slow.
 * @param {number} value
 */
export const numeral = (value) =>
  Number.isInteger(value) && Math.abs(value) < 1000 ? `${value}` : value.toLocaleString('en');

/**
 * A ratio that is known exactly: "8 / 6 ≈ 1.33".
 * @param {number} optimum
 * @param {number} duos
 */
export function quotient(optimum, duos) {
  const [over, under] = [optimum, duos].map(numeral);
  // Enough digits to tell it from 1.
  const digits = optimum === duos ? 0 : Math.max(2, Math.ceil(Math.log10(duos / (optimum - duos))));
  const sign = (optimum * 10 ** digits) % duos === 0 ? '=' : '≈';
  return `${over} / ${under} ${sign} ${Number((optimum / duos).toFixed(digits))}`;
}

/**
 * The ratio of local improvement on graphs of this maximum degree, before ε (Berman and Fujito).
 * @param {number} degree
 */
export const ratioAtDegree = (degree) => (degree + 3) / 5;
