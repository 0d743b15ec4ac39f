// The steps that all methods have: building H and G, and the result.
import { GENERAL } from '../audit.js';
import { sum } from '../model.js';

/** The vertices that the final matching keeps. */
const keptBy = ({ model, run }) =>
  model.vertices.filter(({ edges }) =>
    edges.every(([a, b]) => run.answer.partner[0][a.position] === b.position),
  );

/** How many blocks the final matching has, among those that are turned round or among all. */
function blocksIn(step, onlyReversed = false) {
  const { model, run } = step;
  const matched = model.edges.filter(
    ([a, b]) =>
      run.answer.partner[0][a.position] === b.position && (!onlyReversed || a.reversed !== b.reversed),
  );
  const kept = keptBy(step).filter(({ reversed }) => !onlyReversed || reversed);
  const open = model.streaks(kept).flat();
  // A block has one letter more than it has duos, unless it is a whole circle.
  const circles = kept.filter((v) => !open.includes(v) && v.edges[1][0].position <= v.i);
  return matched.length - kept.length + circles.length;
}

const lettersIn = (vertices) => new Set(vertices.flatMap(({ edges }) => edges.map(([a]) => a)));
const keptDuos = (step) => keptBy(step).length;
const within = (step, ratio) => step.model.optimum <= ratio * keptDuos(step) + 1e-9;
const blocksWithin = (step, ratio) =>
  blocksIn(step) <= ratio * (step.model.matchable - step.model.optimum) + 1e-9;

/** Each series has four streaks of vertices, one through each corner of its squares. */
function seriesIn(model) {
  const copies = (side, v) => model.vertices.filter(({ starts }) => starts[side] === v.starts[side]).length;
  return model.streaks(model.vertices.filter((v) => copies(0, v) === 2 && copies(1, v) === 2)).length / 4;
}

/** How many steps of a kind a merged step stands for, from what the run comes to. */
function merged({ events, before, after, entering, model, said }) {
  const shown = (kind) => events.filter((event) => event.kind === kind).length;
  const total = (kind) => events.find((event) => event.kind === kind);
  if (said.includes('streak')) return model.streaks(entering).length;
  if (said.includes('series')) return seriesIn(model) - shown('shared-coin');
  if (said.includes('coin')) return total('fixed').left - shown('coin');
  if (said.includes('word')) return total('balanced').charged - shown('unbalanced');
  return after.duos - before.duos;
}

export default {
  strings: [
    ['Two neighbouring letters are a duo', GENERAL],
    ['Every cut breaks one', GENERAL],
    ['No letter occurs more than once in a string', ({ model }) => model.k === 1],
    ['No letter occurs more than twice in a string', ({ model }) => model.k === 2],
    ['No letter occurs more than # times in a string', ({ model }) => model.k],
    ['so k = #', ({ model }) => model.k],
    ['rearranged into B', ({ model }) => model.sides.every(({ length }) => length === model.matchable)],
    ['# letters? of A', ({ model }) => model.a.length - model.matchable],
    ['# letters? of B', ({ model }) => model.b.length - model.matchable],
  ],
  bipartite: [
    [
      'No letter of A occurs in B, so H has no edge and no duo can be kept',
      ({ model }) => model.edges.length === 0,
    ],
    ['this one edge', ({ model }) => model.edges.length === 1],
    ['these # edges', ({ model }) => model.edges.length],
    ['wherever two of its edges run side by side', GENERAL],
  ],
  'too-large': [
    ['With k = #, it has # vertices', ({ model }) => [model.k, model.vertices.length]],
    ['up to # edges', ({ model }, most) => edgesAtLeast(model) <= most],
    ['true all the same', ({ run }) => run.answer.duos <= run.answer.upper_bound],
  ],
  pair: [
    [
      '% starts at position # in A and at # in B(, reversed to %)?\\. Using both bold edges would keep that duo\\. That choice becomes a vertex of G, called v\\(#,−?#\\)',
      ({ model }, duo, inA, inB, turned, i, j) => {
        const { starts, reversed } = model.vertex(i, j);
        const spelled = starts.map((letter) => model.spell(letter, 2));
        return (
          `${starts.map(({ position }) => position)}` === `${[inA, inB]}` &&
          `${spelled}` === `${[duo, reversed ? turned : duo]}`
        );
      },
    ],
  ],
  vertices: [
    [
      'Every such pair becomes a vertex ¶ That gives # vert\\w+, one for each way',
      ({ model }) => model.vertices.length,
    ],
    ['Point at one to see its two edges', GENERAL],
  ],
  conflict: [
    [
      '@ conflict ¶ They both need the % at [AB]\\[#\\]: one for [AB]\\[#\\], the other for [AB]\\[#\\]\\. A letter has only one partner, so no matching keeps both',
      ({ model, said }, pair, letter, at, first, second) => {
        const side = Number(said.includes(' at B['));
        const wanted = pair.map(
          ({ edges }) => edges.find((edge) => edge[side].position === at)?.[1 - side].position,
        );
        return (
          first !== second &&
          `${wanted}` === `${[first, second]}` &&
          model.spell(model.sides[side][at - 1], 1) === letter
        );
      },
    ],
  ],
  conflicts: [
    [
      'No duo of A occurs in B, so H has no parallel edges and no duo can be kept',
      ({ model }) => model.vertices.length === 0,
    ],
    [
      'G has no conflicts|No two vertices need the same letter differently',
      ({ model }) => model.g.edges.length === 0,
    ],
    ['Its one vertex has no rival', ({ model }) => model.vertices.length === 1],
    ['both can be kept together', ({ model }) => model.optimum === 2 && model.vertices.length === 2],
    [
      'all # can be kept together',
      ({ model }, count) => model.optimum === count && model.vertices.length === count,
    ],
    ['It has # conflict', ({ model }) => model.g.edges.length],
    ['Vertices with no edge among them are duos that can all be kept', GENERAL],
    ['the maximum degree is #', ({ model }) => model.g.maxDegree],
  ],
  more: [
    ['# more (streak|improvement|trade|series|coin|unbalanced word)', merged],
    ['Altogether, # vert\\w+ comes? in', ({ entering }) => entering.length],
  ],
  complete: [
    [
      'already cover every letter that can be matched',
      ({ model, before }) => lettersIn(before.chosen).size === model.matchable,
    ],
    [
      '# more letters? of A, in no chosen duo',
      ({ model, before }) => model.matchable - lettersIn(before.chosen).size,
    ],
    ['By luck, that keeps # more', (step) => keptDuos(step) - step.before.chosen.length],
  ],
  result: [
    ['# duos? kept in # block', (step) => [keptDuos(step), blocksIn(step)]],
    [': optimal|No matching keeps more\\.', (step) => keptDuos(step) === step.model.optimum],
    ['Every block is a single letter', (step) => keptDuos(step) === 0],
    ['No letter can be matched', ({ model }) => model.matchable === 0],
    ['That takes # cut', (step) => step.model.a.filter(({ next }) => next).length - keptDuos(step)],
    ['A has # breakpoint', (step) => step.model.a.filter(({ next }) => next).length - keptDuos(step)],
    ['# blocks? (is|are) reversed', (step) => blocksIn(step, true)],
    ['no matching keeps more than #', ({ model }, bound) => model.optimum <= bound],
    [
      'more than #, so its ratio is at most #',
      (step, bound, ratio) => bound <= ratio * keptDuos(step) + 1e-9,
    ],
    ['a ratio of # \\(optimum', within],
    ['at most # times the fewest blocks', blocksWithin],
    ['misses a better answer at most once in 100 runs', GENERAL],
    ['No other ratio is claimed', ({ run }) => run.claims.length === 0],
    ['(Five-for-six|Without degree 6) proves', GENERAL],
  ],
};

/** Vertices that keep the same duo of A all conflict. Counting every conflict would take too long here. */
function edgesAtLeast({ a, vertices }) {
  const rows = new Map(a.map((letter) => [letter, 0]));
  for (const { starts } of vertices) rows.set(starts[0], rows.get(starts[0]) + 1);
  return sum([...rows.values()].map((count) => (count * (count - 1)) / 2));
}
