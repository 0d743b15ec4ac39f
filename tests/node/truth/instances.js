// Seeded instances as data, from which both the fields' text and the model are made.
import '../core.js';
import { generate } from '#core';
import { EXAMPLES } from '../../../www/state/examples.js';

/** A string is a list of chromosomes, each `{ genes, circular }`, and a gene is `{ name, reversed }`. */
const line = (names) => ({ genes: names.map((name) => ({ name, reversed: false })), circular: false });
const tokensOf = (text) => (text.includes(' ') ? text.trim().split(/\s+/) : [...text]);

/** A linear congruential generator, as `below(n)`. */
function seeded(seed) {
  let state = seed;
  return (count) => {
    state = (state * 1_103_515_245 + 12_345) % 2 ** 31;
    return Math.floor((state / 2 ** 31) * count);
  };
}

function instanceOf(name, strings, options = {}) {
  const written = ({ genes, circular }) =>
    `${genes.map((gene) => `${gene.reversed ? '-' : ''}${gene.name}`).join(' ')} ${circular ? '@' : '$'}`;
  const [a, b] = strings.map((chromosomes) => chromosomes.map(written).join(' '));
  return {
    name: a.length < 100 ? `${name} (${a} / ${b})` : name,
    strings,
    source: { a, b, options: { split: 'genes', case: 'keep', ...options } },
  };
}

export function generated(family, n, seed) {
  const { a, b } = generate(family, n, seed);
  return instanceOf(
    `${family}.${n}.${seed}`,
    [a, b].map((text) => [line(tokensOf(text))]),
  );
}

const typed = (a, b) =>
  instanceOf(
    'typed',
    [a, b].map((text) => [line([...text.replaceAll(' ', '')])]),
    { compare_anyway: true },
  );

/** Each takes plain strings and `below`, changes them, and returns how they must be read. */
const VARIANTS = {
  surplus([[a], [b]], below) {
    a.genes.splice(below(a.genes.length), 1);
    b.genes.splice(below(b.genes.length), below(2), { name: 'new', reversed: false });
    return { compare_anyway: true };
  },
  signs(strings, below) {
    for (const [{ genes }] of strings) {
      const start = below(genes.length);
      const turned = genes.splice(start, 1 + below(6)).reverse();
      genes.splice(start, 0, ...turned.map(({ name, reversed }) => ({ name, reversed: !reversed })));
    }
    return { signed: true };
  },
  circles(strings) {
    for (const [chromosome] of strings) chromosome.circular = true;
    return { circular: true };
  },
  chromosomes(strings, below) {
    for (const string of strings) {
      const { genes } = string[0];
      string.push({ genes: genes.splice(3 + below(genes.length - 5)), circular: false });
    }
    return {};
  },
};

function varied(family, n, seed, names) {
  const { name, strings } = generated(family, n, seed);
  const below = seeded(31 * seed + n);
  const options = Object.assign({}, ...names.map((variant) => VARIANTS[variant](strings, below)));
  return instanceOf(`${name.split(' ')[0]} with ${names}`, strings, options);
}

const FAMILIES = ['mixed', 'knot', 'tangle', 'block-moves', 'shuffle', 'dna'];
const MIXES = [
  ['surplus'],
  ['signs'],
  ['circles'],
  ['chromosomes'],
  ['signs', 'circles'],
  ['surplus', 'signs', 'circles', 'chromosomes'],
];
/** Set TRUTH_SEEDS to try more. */
const SEEDS = Array.from({ length: Number(process.env.TRUTH_SEEDS ?? 2) }, (_, at) => at + 1);
const sizeOf = (family, seed) => (family === 'dna' ? 9 + ((3 * seed) % 7) : 9 + ((7 * seed) % 16));

/** Small enough for every claim to be settled by exhaustive search. */
export const SMALL = [
  ...EXAMPLES.filter(({ options }) => !options).map(({ a, b }) => typed(a, b)),
  ...[
    'dormitory/dirty room',
    'approximation algorithm/aproximation algorithn',
    'a/a',
    'ab/ab',
    'ab/cd',
    'abc/abc',
    'abab/abab',
    'abcbac/baacbc',
    'ababab/bababa',
    'abcdbcbc/cbcbcdba',
    'abcbbcda/cdabbabc',
    'ababcdeabcdd/babcdeabcdda',
  ].map((pair) => typed(...pair.split('/'))),
  ...['abab/abab', 'abcabd/abdabc', 'ababc/abcab', 'abxab/abab'].map((pair) => {
    const { strings } = typed(...pair.split('/'));
    return instanceOf('circles', strings, { compare_anyway: true, ...VARIANTS.circles(strings) });
  }),
  instanceOf(
    'a way round from the end of a series to its start',
    [[line([...'abcabcx'])], [{ ...line([...'abc']), circular: true }, line([...'abcx'])]],
    { circular: true },
  ),
  ...FAMILIES.flatMap((family) =>
    SEEDS.flatMap((seed) => [
      generated(family, sizeOf(family, seed), seed),
      ...MIXES.map((names, at) => varied(family, sizeOf(family, seed + at), 10 * seed + at, names)),
    ]),
  ),
];
