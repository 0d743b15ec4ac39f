import { GENERAL } from '../audit.js';
import { Graph, matchingSize, merging, sum } from '../model.js';

const ofKind = ({ events }, kind) => events.find((event) => event.kind === kind);
const inSeries = ({ events, vertices }) =>
  events.flatMap((event) =>
    event.kind === 'shared-coin' ? vertices([...event.straight, ...event.crossed]) : [],
  );
const ownSeries = ({ event, vertices }) => vertices([...event.straight, ...event.crossed]);

/** The LP's optimum is half the largest independent set of the bipartite double cover. */
function lpValue(step) {
  const graph = new Graph(
    step.model.vertices.filter((v) => !inSeries(step).includes(v)),
    merging(inSeries(step)),
  );
  return graph.vertices.length - matchingSize(graph.vertices.map((v) => graph.neighbours(v))) / 2;
}

/** Whether no conflict holds more than 1 when the vertices are filled as the step says. */
function isFeasible({ model, event, vertices }) {
  const [full, half] = [event.full, event.half].map(vertices);
  return full.every((u) => [...full, ...half].every((v) => !model.g.conflict(u, v)));
}

/**
 * The duos that are kept on average when the coins in `open` are tossed fairly. The others lie as they do in
 * the end, but for one that is `turned` over.
 */
function expectation(step, open, turned) {
  const { coins } = ofKind(step, 'rounded');
  const chanceOf = ({ edges }) => {
    const needs = new Map();
    for (const [a, b] of edges) {
      const coin = coins.find((coin) => coin.a.includes(a.position));
      if (!coin) continue;
      const asItLies = coin.edges.some(([i, j]) => i === a.position && j === b.position);
      if (needs.get(coin.a[0]) === !asItLies) return 0;
      needs.set(coin.a[0], asItLies);
    }
    const chances = [...needs].map(([coin, asItLies]) =>
      open.includes(coin) ? 0.5 : Number(asItLies !== (coin === turned)),
    );
    return chances.reduce((product, chance) => product * chance, 1);
  };
  return sum(step.model.vertices.map(chanceOf));
}

/** The coins that are tossed after this step, each by its first letter. */
const later = ({ events, at }) =>
  events.slice(at + 1).flatMap(({ kind, coin }) => (kind === 'coin' ? [coin.a[0]] : []));

export default {
  'shared-coin': [
    [
      '% occurs twice in both strings: one coin for it',
      ({ model }, word) =>
        word.includes('…') || [0, 1].every((side) => model.occurrences(side, word).length === 2),
    ],
    ['Two copies can be matched in two ways', GENERAL],
    ['Either way these keep # duos', (step) => step.model.g.largest(ownSeries(step))],
    [
      'all their letters will fall the same way',
      (step) => {
        const { chosen } = step.stateAt(step.events.length - 1);
        return [step.event.straight, step.event.crossed].some((half) =>
          step.vertices(half).every((v) => chosen.includes(v)),
        );
      },
    ],
  ],
  fractional: [
    ['they add up to #', lpValue],
    ['two that conflict add up to 1 at most', isFeasible],
    [
      '# full vert\\w+ and # half full',
      (step, full, half) => full === step.event.full.length && full + half / 2 === lpValue(step),
    ],
    ['the # duos of the series', (step) => inSeries(step).length / 2],
    ['no answer keeps more than #', ({ model }, bound) => model.optimum <= bound],
  ],
  fixed: [
    ['No coin is forced', (step) => ofKind(step, 'rounded').coins.length === later(step).length],
    ['fix # coin', (step) => ofKind(step, 'rounded').coins.length - later(step).length],
    ['none is left to toss', (step) => later(step).length === 0],
    [
      'the # open coins? fairly would keep # duo',
      (step) => [later(step).length, expectation(step, later(step))],
    ],
  ],
  coin: [
    [
      'straight would keep # duos? on average, and crossed #',
      (step) => {
        const { a, crossed } = step.event.coin;
        const sides = [undefined, a[0]].map((turned) => expectation(step, later(step), turned));
        return crossed ? sides.reverse() : sides;
      },
    ],
  ],
  rounded: [['All coins are down: # duo', (step) => expectation(step, [])]],
};
