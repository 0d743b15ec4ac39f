// Local improvement, in Approx and in the methods that are little else.
import { GENERAL } from '../audit.js';
import { same } from '../model.js';

/** What the search works on: the streaks that came before it are not its to trade. */
function searched({ events, stateAt, after }) {
  const live = events.findIndex(({ kind }) => kind === 'live');
  const graph = live < 0 ? after.graph : after.graph.on(stateAt(live).open);
  const chosen = after.chosen.filter((v) => graph.vertices.includes(v));
  return { graph, chosen, unchosen: graph.vertices.length - chosen.length };
}

const isSettled = (step, size) => !searched(step).graph.canImprove(searched(step).chosen, size);
const isFree = ({ before, entering: [v] }) =>
  !before.graph.neighbours(v).some((w) => before.chosen.includes(w));
const degreeOf = ({ before, entering: [v] }) => before.graph.degree(v);
const names = (list, vertices) => list.count === vertices.length && list.every((v) => vertices.includes(v));

/** The vertices with two or more chosen neighbours, as a graph. */
function passedOver({ before: { graph, chosen } }) {
  return graph.on(
    graph.vertices.filter((v) => graph.neighbours(v).filter((w) => chosen.includes(w)).length >= 2),
  );
}

/** The chosen vertices whose block has no other. */
const lone = (model, chosen) => model.streaks(chosen).filter(({ length }) => length === 1).length;

function hasMove({ model, after: { graph, chosen } }) {
  for (const { add, remove } of graph.trades(chosen, 6)) {
    if (add.length > remove.length) return true;
    if (add.length < remove.length || add.length > 5) continue;
    if (lone(model, [...chosen.filter((v) => !remove.includes(v)), ...add]) < lone(model, chosen))
      return true;
  }
  return false;
}

const IMPROVE = [
  ['Add @', ({ entering, leaving }, list) => same(list, entering) && leaving.length === 0],
  ['It has no neighbour', (step) => degreeOf(step) === 0],
  ['Its one neighbour is not chosen', (step) => degreeOf(step) === 1 && isFree(step)],
  ['(Neither|None) of its # neighbours is chosen', (step, count) => degreeOf(step) === count && isFree(step)],
  ['comes in at no cost', ({ leaving }) => leaving.length === 0],
  ['Trade # for #', ({ entering, leaving }) => [leaving.length, entering.length]],
  [
    '@ don’t conflict with each other, and only @ stands? in their way',
    ({ before: { graph, chosen }, entering }, added, blockers) =>
      names(added, entering) &&
      graph.isIndependent(entering) &&
      names(
        blockers,
        chosen.filter((v) => entering.some((w) => graph.conflict(v, w))),
      ),
  ],
  ['gains one duo', ({ before, after }) => after.duos === before.duos + 1],
];

const LONE = [
  ['no vertex is lone', ({ model, after }) => lone(model, after.chosen) === 0],
  ['# (vertex is|vertices are) lone', ({ model, after }) => lone(model, after.chosen)],
];

export default {
  improve: IMPROVE,
  settled: [
    ['There is nothing to improve', (step) => searched(step).graph.vertices.length === 0],
    [
      'Every choice so far was safe, so the answer will be optimal',
      ({ model, after }) => after.duos === model.optimum,
    ],
    ['No (improvement of size( up to)?|trade of up to) #', isSettled],
    ['# vert\\w+ of G₂ (is|are) chosen', (step) => searched(step).chosen.length],
    ['(has chosen|stops with) # vert', (step) => searched(step).chosen.length],
    ['up to # may remain', ({ settings }) => (settings.method === 'swaps' ? 2 : settings.t)],
    ['No vertex is left to bring in', (step) => searched(step).unchosen === 0],
    [
      'Only # others? (is|are) left, and the search has tried every way to bring (it|them) in\\. So there is no larger set',
      (step, count) =>
        count === searched(step).unchosen && searched(step).graph.largest() === searched(step).chosen.length,
    ],
    [
      'if there is one, would need more than # new vert\\w+ at once',
      (step, size) => searched(step).unchosen > size && isSettled(step, size),
    ],
  ],
  complement: [
    ['# against #', (step) => [passedOver(step).largest(), step.before.chosen.length]],
    ['# vert\\w+ ha\\w+ two or more chosen neighbours', (step) => passedOver(step).vertices.length],
    [
      'They don’t conflict with each other, and taking them all',
      (step) => passedOver(step).edges.length === 0,
    ],
    [
      'None of them conflicts with more than two of the others, so the best choice is easy: go along their conflicts, and take every second',
      (step) => [1, 2].includes(passedOver(step).maxDegree),
    ],
    ['(it|all|That) gives #', (step) => passedOver(step).largest()],
    ['which is no gain', (step) => passedOver(step).largest() <= step.before.chosen.length],
    ['replaces the old one', ({ before, after }) => after.duos > before.duos],
    ['Every search ends with the complement step', GENERAL],
  ],
  replace: [...IMPROVE, ...LONE, ['lone if its block has only two letters', GENERAL]],
  reduce: [
    ['Exchange # for #', ({ entering, leaving }) => [leaving.length, entering.length]],
    [
      '@ replaces? @',
      ({ entering, leaving }, added, removed) => names(added, entering) && names(removed, leaving),
    ],
    ['gains no duo', ({ before, after }) => after.duos === before.duos],
    [
      'fall from # to #',
      ({ model, before, after }) => [before, after].map(({ chosen }) => lone(model, chosen)),
    ],
  ],
  stuck: [
    ...LONE,
    ['Neither move is left', (step) => !hasMove(step)],
    ['ends with # vert', ({ after }) => after.chosen.length],
  ],
  'drop-degree-six': [
    ['No vertex has degree 6', ({ model }) => model.vertices.every((v) => model.g.degree(v) !== 6)],
    ['nothing is deleted', ({ ruledOut }) => ruledOut.length === 0],
    [
      'Delete # vert\\w+ of degree 6',
      ({ model, ruledOut }, count) =>
        count === ruledOut.length &&
        same(
          ruledOut,
          model.vertices.filter((v) => model.g.degree(v) === 6),
        ),
    ],
    [
      'For k = 2, what is left after deleting has degree 5 at most',
      ({ model, after }) => model.k > 2 || after.graph.maxDegree <= 5,
    ],
    ['the search promises 1\\.6', GENERAL],
  ],
};
