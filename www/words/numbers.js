/**
 * A ratio that is known exactly: "8 / 6 ≈ 1.33".
 * @param {number} optimum
 * @param {number} duos
 */
export function quotient(optimum, duos) {
  const [over, under] = [optimum, duos].map((count) => count.toLocaleString('en'));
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
