/**
 * Prose as nodes.
 * @param {string} prose
 * @param {Set<string>} _seen The terms already defined in this phrase.
 * @returns {(Node | string)[]}
 */
export function withTerms(prose, _seen) {
  return [prose];
}
