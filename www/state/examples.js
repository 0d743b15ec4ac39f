/** @import { Source } from '#core' */

/**
 * @typedef {object} Example
 * @property {string} id
 * @property {string} group
 * @property {string} name
 * @property {string} a
 * @property {string} b
 * @property {Source['options']} [options]
 * @property {import('#core').Method} [method] The one that it is for, if not Approx.
 * @property {string} look Ends the sentence "Look for …".
 * @property {number} step Where that is, from 1, with that method's default settings.
 */

/** @type {(group: string, examples: Omit<Example, 'group'>[]) => Example[]} */
const group = (group, examples) => examples.map((example) => ({ ...example, group }));

/** What the bare address opens. */
export const FIRST_EXAMPLE = 'words';

/**
 * The example for an address without strings. A step or an embed there has always meant Figure 2.4.
 * @param {string} hash
 */
export const fallbackExample = (hash) => (/[#&](step|embed)=/.test(hash) ? 'figure-2.4' : FIRST_EXAMPLE);

/** tests/node/examples.test.js checks that each shows what it says, at the step that it names. */
export const EXAMPLES = [
  ...group('All together', [
    {
      id: 'words',
      name: 'Every phase, in plain words',
      a: 'saints preparing',
      b: 'spring paints are',
      look: 'the trade that gives up one duo to keep two. Taking the longest block first misses a duo here.',
      step: 15,
    },
    {
      id: 'every-phase',
      name: 'Every phase has work',
      a: 'abcdefgfabchegd',
      b: 'efabcdegfgdabch',
      look: 'the trade on what is left once a series and two leaves are gone.',
      step: 14,
    },
  ]),
  ...group('From the paper', [
    {
      id: 'figure-2.4',
      name: 'Figure 2.4: a series, then leaves',
      a: 'abcdefgbcdehyx',
      b: 'gbcdehabcdxyef',
      look: '“bcd”, which is twice in each string and can be set aside.',
      step: 7,
    },
    {
      id: 'figure-2.1',
      name: 'Figure 2.1: degree 6 is needed',
      a: 'abcdefbcde',
      b: 'fbcdeabcde',
      look: 'the vertices with six conflicts, the most that one can have.',
      step: 6,
    },
  ]),
  ...group('Where the paper needs mending', [
    {
      id: 'adjacent-leaves',
      name: 'Two leaves that conflict',
      a: 'aabb',
      b: 'abab',
      look: 'two leaves joined to each other: only one can be taken.',
      step: 8,
    },
    {
      id: 'unlisted-neighbour',
      name: 'An unlisted neighbour forces the choice',
      a: 'abcab',
      b: 'ababc',
      look: 'the chosen neighbour that decides between straight and crossed.',
      step: 13,
    },
  ]),
  ...group('Genomes', [
    {
      id: 'inversion',
      name: 'An inversion',
      a: '1 2 3 4 5 6 7 8',
      b: '1 2 -6 -5 -4 -3 7 8',
      options: { signed: true },
      look: 'the twisted ribbon: four genes turned round keep their three duos, at the cost of two breakpoints.',
      step: 12,
    },
    {
      id: 'plastome',
      name: 'A made-up plastome with its inverted repeat',
      a: 'psbA matK rpoB psbD rbcL rpl2 ycf2 rrnL ndhF ccsA -rrnL -ycf2 -rpl2 @',
      b: 'psbA -psbD -rpoB -matK rbcL rpl2 ycf2 rrnL -ccsA -ndhF -rrnL -ycf2 -rpl2 @',
      options: { signed: true, circular: true },
      look: 'the inverted repeat, which is a series whose second copy is reversed.',
      step: 7,
    },
  ]),
  ...group('One idea each', [
    {
      id: 'several-series',
      name: 'Several series',
      a: 'abcdefgfgabcde',
      b: 'cdeabcdefgfgab',
      look: 'three series that come back in reverse order, some straight and some crossed.',
      step: 18,
    },
    {
      id: 'degree-5',
      name: 'A degree-5 vertex and its leaf',
      a: 'abacbdc',
      b: 'acbdcba',
      look: 'the leaf that takes a vertex of degree 5 away with it.',
      step: 8,
    },
    {
      id: 'two-for-one',
      name: 'A 2-for-1 improvement',
      a: 'abcdbda',
      b: 'abdbcda',
      look: 'one vertex making way for two.',
      step: 11,
    },
    {
      id: 'three-for-two',
      name: 'A 3-for-2 improvement',
      a: 'abcdecadb',
      b: 'adecdbcab',
      look: 'two vertices making way for three, where no smaller trade helps.',
      step: 12,
    },
    {
      id: 'complement',
      name: 'The complement step wins',
      a: 'abcbdceaed',
      b: 'aeabdcbced',
      look: 'a larger answer made only of vertices that were passed over.',
      step: 14,
    },
    {
      id: 'tighter-bound',
      name: 'Matched edges prove too little',
      a: 'abcdebfaecfd',
      b: 'aebcfabfdecd',
      look: 'a first bound too weak to prove 1.4, and the tighter one five steps later.',
      step: 15,
    },
    {
      id: 'missed-optimum',
      name: 'Approx misses the optimum',
      a: 'abcbdecad',
      b: 'adecbcabd',
      look: 'an answer of 3 duos that no small trade improves, though 4 can be kept.',
      step: 17,
    },
    {
      id: 'three-copies',
      name: 'Three copies: k = 3',
      a: 'cdabcdabceab',
      b: 'abceabcdabcd',
      look: 'how dense G is once a letter occurs three times. The ratio 1.4 no longer holds.',
      step: 6,
    },
  ]),
  ...group('Beyond the paper', [
    {
      id: 'arrows',
      name: 'Vector rounding: arrows that fan out',
      a: 'abcadefegbgcdf',
      b: 'adfegcabgbcdef',
      method: 'vector-rounding',
      look: 'these switches to become arrows, and for a line through them to keep 6 duos, one more than Approx finds.',
      step: 7,
    },
  ]),
];

/**
 * @param {string} id
 * @returns {Source}
 */
export function exampleSource(id) {
  const example = EXAMPLES.find((example) => example.id === id);
  if (!example) throw new Error(`There is no example called ${id}.`);
  return { a: example.a, b: example.b, options: { ...example.options } };
}

/**
 * The example with these strings, read in this way, if there is one.
 * @param {Source} source
 */
export function exampleOf({ a, b, options = {} }) {
  const chosen = (/** @type {object} */ options) =>
    `${Object.entries(options)
      .filter(([, value]) => value && value !== 'auto')
      .sort()}`;
  return EXAMPLES.find(
    (example) => example.a === a && example.b === b && chosen(example.options ?? {}) === chosen(options),
  );
}
