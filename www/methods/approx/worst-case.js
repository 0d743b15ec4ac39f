/**
 * How far an optimum can be ahead of a set on which improvements and the complement step are both
 * stuck, for every five vertices of that set. The count is our own reconstruction of Berman and
 * Fujito's bound, and leaves out its ε.
 *
 * Vertices that the two sets share, or that face each other one for one, pair off. Each other vertex
 * of the optimum is a rival, with two or more edges to our unpaired ones. Rivals with two edges can't
 * outnumber those, or some would form an improvement; the rest need three. And the complement step
 * finds 5 of every Δ + 1 rivals, by the same count at degree Δ − 2, so there are at most Δ + 1.
 */

export const OURS = 5;
export const DEGREES = { least: 3, promised: 4, most: 6 };

/**
 * @param {number} degree
 * @returns {{ paired: number, contested: number, rivals: number[], optimum: number }} `rivals` has
 *   the number of edges of each.
 */
export function worstCase(degree) {
  const contested = 3;
  const paired = OURS - contested;
  const spare = contested * degree - 2 * contested;
  const rivals = [...Array(contested).fill(2), ...Array(spare / 3).fill(3)];
  return { paired, contested, rivals, optimum: paired + rivals.length };
}
