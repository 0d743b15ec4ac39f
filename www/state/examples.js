/** @typedef {{ id: string, group: string, name: string, a: string, b: string }} Example */

/** @type {(group: string, rows: string[][]) => Example[]} */
const group = (group, rows) => rows.map(([id, name, a, b]) => ({ id, group, name, a, b }));

/** tests/node/examples.test.js checks that each shows what its name says. */
export const EXAMPLES = [
  ...group('From the paper', [
    ['figure-2.4', 'Figure 2.4: a series, then leaves', 'abcdefgbcdehyx', 'gbcdehabcdxyef'],
    ['figure-2.1', 'Figure 2.1: degree 6 is needed', 'abcdefbcde', 'fbcdeabcde'],
  ]),
  ...group('Where the paper needs mending', [
    ['adjacent-leaves', 'Two leaves that conflict', 'aabb', 'abab'],
    ['unlisted-neighbour', 'An unlisted neighbour forces the choice', 'abcab', 'ababc'],
  ]),
  ...group('One idea each', [
    ['several-series', 'Several series', 'abcdefgfgabcde', 'cdeabcdefgfgab'],
    ['degree-5', 'A degree-5 vertex and its leaf', 'abacbdc', 'acbdcba'],
    ['two-for-one', 'A 2-for-1 improvement', 'abcdbda', 'abdbcda'],
    ['three-for-two', 'A 3-for-2 improvement', 'abcdecadb', 'adecdbcab'],
    ['complement', 'The complement step wins', 'abcbdceaed', 'aeabdcbced'],
    ['tighter-bound', 'Matched edges prove too little', 'abcdebfaecfd', 'aebcfabfdecd'],
    ['missed-optimum', 'Approx misses the optimum', 'abcbdecad', 'adecbcabd'],
    ['three-copies', 'Three copies: k = 3', 'cdabcdabceab', 'abceabcdabcd'],
  ]),
  ...group('All together', [['every-phase', 'Every phase has work', 'abcdefgfabchegd', 'efabcdegfgdabch']]),
];

/**
 * @param {string} id
 * @returns {import('#core').Source}
 */
export function exampleSource(id) {
  const example = EXAMPLES.find((example) => example.id === id);
  if (!example) throw new Error(`There is no example called ${id}.`);
  return { a: example.a, b: example.b, options: {} };
}
