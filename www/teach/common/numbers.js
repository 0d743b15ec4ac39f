/**
 * A ratio that is known exactly: "8 / 6 ≈ 1.33".
 * @param {number} optimum
 * @param {number} duos
 */
export function quotient(optimum, duos) {
  const [over, under] = [optimum, duos].map((count) => count.toLocaleString('en'));
  const digits = optimum < 1.01 * duos ? 4 : 2;
  const sign = (optimum * 10 ** digits) % duos === 0 ? '=' : '≈';
  return `${over} / ${under} ${sign} ${Number((optimum / duos).toFixed(digits))}`;
}

/**
 * The ratio of local improvement on graphs of this maximum degree, before ε (Berman and Fujito).
 * @param {number} degree
 */
export const ratioAtDegree = (degree) => (degree + 3) / 5;
