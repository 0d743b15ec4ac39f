// Approx's own steps. Those of its search are in search.js.
import { GENERAL } from '../audit.js';
import { same, sum } from '../model.js';

const stateAtKind = ({ events, stateAt }, kind) => stateAt(events.findIndex((event) => event.kind === kind));
const countOf = ({ events }, kind) => events.filter((event) => event.kind === kind).length;
const taking = ({ before, after }) => after.taken.filter((v) => !before.taken.includes(v));
const folding = ({ before, after }) => after.folded.filter((v) => !before.folded.includes(v));
const unfolding = ({ before, after }) => before.folded.filter((v) => !after.folded.includes(v));

/** The neighbours of `v` that are still in the graph. */
const rivals = ({ before }, v) => before.graph.neighbours(v);

/** A round of stripping takes what was a leaf or a singleton when it began. */
function roundOf(step) {
  let [round, ripe] = [0, []];
  for (let at = 0; at <= step.at; at++) {
    if (!['leaf', 'singletons'].includes(step.events[at].kind)) continue;
    const [before, after] = [step.stateAt(at - 1), step.stateAt(at)];
    if (taking({ before, after }).every((v) => ripe.includes(v))) continue;
    [round, ripe] = [round + 1, before.open.filter((v) => before.graph.degree(v) < 2)];
  }
  return round;
}

/** For each part of the bound, its vertices, and the most that it can truly hold. */
function partsOf({ event, vertices, after: { graph } }) {
  const all = vertices(event.vertices);
  if (!same(all, graph.vertices)) throw new Error('The parts must cover the graph.');
  const parts = Array.from(event.limits, (_, part) => all.filter((_, at) => event.parts[at] === part));
  return parts.map((part) => graph.largest(part));
}

const earlierBound = ({ events, at }) =>
  events.findLastIndex(({ kind }, earlier) => kind === 'bound' && earlier < at);

/** The letters of one copy of the step's series; with `more` at 0, those at which its duos start. */
function lettersOfCopy({ event: { series }, model }, side, which, more = 1) {
  const letters = [model.sides[side][series['ab'[side]][which] - 1]];
  while (letters.length < series.p + more) letters.push(letters.at(-1).next);
  return letters;
}

/** Whether the half that a re-expansion chooses sends the first copy in A to the first in B. */
const isStraight = (step) =>
  step.entering.some(({ starts }) =>
    starts.every((start, side) => lettersOfCopy(step, side, 0, 0).includes(start)),
  );

/** Where the copies of the series that is being set aside begin, in A and then in B. */
function startsOfCopies(step, ...said) {
  const starts = [0, 1].map((side) => [...new Set(folding(step).map((v) => v.starts[side]))]);
  const firsts = starts.map((letters) => letters.filter(({ previous }) => !letters.includes(previous)));
  // A series that closes a circle has no first letter of its own.
  if (firsts.some(({ length }) => length < 2))
    return said.filter((at, place) => starts[place >> 1].some(({ position }) => position === at));
  return firsts.flatMap((letters) => letters.map(({ position }) => position).sort((x, y) => x - y));
}

const LATER_ROUND = ['This is round #\\. The paper strips once', roundOf];

export default {
  strings: [
    ['The guarantee of 1\\.4 needs k ≤ 2, and doesn’t hold here', ({ model }) => model.k > 2],
    [
      'at least 5 of every 7 duos that the best answer keeps\\. That is the ratio 1\\.4',
      ({ model, run }) => 7 * run.answer.duos >= 5 * model.optimum,
    ],
  ],
  conflicts: [
    [
      'The next two phases bring it down to 4 or less',
      (step) => step.model.g.maxDegree > 4 && stateAtKind(step, 'stripped').graph.maxDegree <= 4,
    ],
  ],
  contract: [
    [
      'It occurs twice in each string',
      (step) =>
        [0, 1].every(
          (side) =>
            new Set(folding(step).map(({ starts }) => starts[side])).size === folding(step).length / 2,
        ),
    ],
    ['making a square', (step) => step.model.squares(folding(step)).length === 1],
    ['# squares in a row', (step) => step.model.squares(folding(step)).length],
    ['the copies keep # duos either way', (step) => step.model.g.largest(folding(step))],
    ['shrink each copy to one letter', GENERAL],
    ['S\\^#', (step) => step.model.squares(folding(step)).length],
    ['\\(#, ?#; #, ?#\\)', startsOfCopies],
    ['start at # and # in A, and at # and # in B', startsOfCopies],
  ],
  'ruled-out': [
    [
      'Strike out @',
      ({ ruledOut }, list) => list.count === ruledOut.length && list.every((v) => ruledOut.includes(v)),
    ],
    [
      'straight at one end and crossed at the other\\. Now that each copy is one letter, that can’t be',
      ({ ruledOut, before }) => ruledOut.every((v) => before.graph.conflict(v, v)),
    ],
    ['The paper has no circles, and so no such step', GENERAL],
    ['It costs nothing', ({ model, after }) => after.duos + after.graph.largest() === model.optimum],
  ],
  contracted: [
    [
      'not contracted when k ≥ 3 ¶ The rule needs each letter to have at most two copies, and here one has #',
      ({ model }) => model.k,
    ],
    [
      'There is no square to contract ¶ No duo occurs twice in both strings',
      ({ model }) => model.squares().length === 0,
    ],
    ['No square is left', ({ model, after }) => model.squares(after.open).length === 0],
    [
      'Each copy of a repeat is now one letter, with # duos set aside in # repeat',
      (step) => [step.after.folded.length / 2, countOf(step, 'contract')],
    ],
    ['No vertex remains', ({ after }) => after.open.length === 0],
    ['# vert\\w+ remains?\\.', ({ after }) => after.open.length],
    [
      'Degree 6 has gone with the squares',
      ({ model, after }) => model.g.maxDegree === 6 && after.graph.maxDegree < 6,
    ],
    ['maximum degree is( now)? #', ({ after }) => after.graph.maxDegree],
    [
      'makes # new conflict',
      ({ model, after }) => after.graph.edges.length - model.g.on(after.open).edges.length,
    ],
    [
      'The ring %–%–%–% is not a square',
      ({ model, after: { graph, open } }, ...duos) => {
        const spelling = (list, at) => list.filter((v) => model.spell(v.starts[0], 2) === duos[at]);
        let walks = spelling(open, 0).map((v) => [v]);
        for (const at of [1, 2, 3])
          walks = walks.flatMap((walk) =>
            spelling(graph.neighbours(walk.at(-1)), at).map((v) => [...walk, v]),
          );
        return walks.some(
          (walk) =>
            new Set(walk).size === 4 && graph.conflict(walk[0], walk[3]) && model.squares(walk).length === 0,
        );
      },
    ],
    ['A square’s four corners all keep the same duo', GENERAL],
  ],
  singletons: [
    ['Take # singletons', (step) => taking(step).length],
    ['@', (step, list) => list.count === taking(step).length && list.every((v) => taking(step).includes(v))],
    [
      'conflicts? with nothing that is left, so choosing (it|them) costs nothing',
      (step) => taking(step).every((v) => rivals(step, v).length === 0),
    ],
    LATER_ROUND,
  ],
  leaf: [
    ['Take the leaf @', (step, list) => same(list, taking(step))],
    [
      'Its only neighbour, @, is already struck out',
      (step, [v]) =>
        rivals(step, taking(step)[0]).length === 0 &&
        step.before.struck.includes(v) &&
        step.before.graph.conflict(v, taking(step)[0]),
    ],
    [
      'It conflicts only with @',
      (step, list) => same(list, rivals(step, taking(step)[0])) && same(list, step.ruledOut),
    ],
    ['and lose nothing', ({ before, after }) => before.graph.largest() === after.graph.largest() + 1],
    [
      'Both ends of this edge are leaves\\. As written, the paper would take both, though they conflict; we take one',
      (step) => [...taking(step), ...step.ruledOut].every((v) => rivals(step, v).length === 1),
    ],
    LATER_ROUND,
  ],
  stripped: [
    [
      'There is no leaf to strip|No leaf is left|Every vertex has two or more neighbours',
      ({ after }) => after.open.every((v) => after.graph.degree(v) >= 2),
    ],
    ['maximum degree #', ({ after }) => after.graph.maxDegree],
    ['# vert\\w+ w\\w+ taken', ({ after }) => after.taken.length],
    ['at no loss', ({ model, after }) => after.duos + after.graph.largest() === model.optimum],
    ['Nothing remains', ({ after }) => after.open.length === 0],
    ['# vertices remain', ({ after }) => after.open.length],
    [
      'Every vertex of degree 5 had a leaf beside it, so none is left',
      (step) => {
        const { graph } = stateAtKind(step, 'contracted');
        const fives = graph.vertices.filter((v) => graph.degree(v) === 5);
        const besideLeaf = (v) => graph.neighbours(v).some((w) => graph.degree(w) === 1);
        return fives.length > 0 && fives.every(besideLeaf) && step.after.graph.maxDegree < 5;
      },
    ],
  ],
  bound: [
    ['(The optimum is at most|The bound stays at) #', ({ model }, bound) => model.optimum <= bound],
    [
      'lower the bound from # to #',
      (step, from, to) =>
        from === step.events[earlierBound(step)].upper_bound && to < from && step.model.optimum <= to,
    ],
    ['# shaded part', (step) => partsOf(step).length],
    [
      'The vertices of a part all conflict, so only one of them can be chosen',
      (step) => partsOf(step).every((room) => room === 1),
    ],
    [
      'A part has room for one chosen vertex, or for the number on it',
      (step) => partsOf(step).every((room, at) => room <= step.event.limits[at]),
    ],
    ['has room for at most # chosen', (step, room) => sum(partsOf(step)) <= room],
    ['the # duos? from earlier phases', ({ after }) => after.duos - after.chosen.length],
    ['We have # duo', ({ after }) => after.duos],
    ['so that is optimal', ({ model, after }) => after.duos === model.optimum],
    ['the ratio is at most #', ({ event, after }, ratio) => event.upper_bound <= ratio * after.duos + 1e-9],
    ['within the target ratio', ({ event, after }) => 5 * event.upper_bound <= 7 * after.duos],
    ['not yet good enough', ({ event, after }) => 5 * event.upper_bound > 7 * after.duos],
    ['gained nothing', (step) => step.after.duos === step.stateAt(earlierBound(step)).duos],
    ['gained # duo', (step) => step.after.duos - step.stateAt(earlierBound(step)).duos],
    ['The paper guarantees 1\\.4|can’t guarantee 1\\.4 in advance', GENERAL],
  ],
  deepen: [
    [
      'with t = #|up to # vertices',
      ({ settings, events, at }, t, again) =>
        (t ?? again) === settings.t + events.slice(0, at + 1).filter(({ kind }) => kind === 'deepen').length,
    ],
  ],
  union: [
    ['a set I₁ of # vert', ({ after }) => after.chosen.length],
    [
      'Stripping chose # vert\\w+ and the search in G₂ chose #',
      ({ before }) => [before.taken.length, before.chosen.length],
    ],
    ['none of them conflict', ({ after }) => after.graph.isIndependent(after.chosen)],
    [
      'There are no choices to join|G₁ had no vertex to choose',
      ({ after }) => after.graph.vertices.length === 0,
    ],
    [
      'There is nothing to re-expand|No repeat was set aside, so none has to come back',
      ({ after }) => after.folded.length === 0,
    ],
    ['the # repeats come back', (step) => countOf(step, 'expand')],
  ],
  expand: [
    [
      'No chosen vertex touches it',
      (step) =>
        step.before.chosen.every((v) => unfolding(step).every((w) => !step.after.graph.conflict(v, w))),
    ],
    [
      '@ is chosen, and sends the % of the (first|second) copy in A to the (first|second) copy in B\\. So the copies must be matched',
      (step, [v], letter) => {
        const copies = step.said
          .match(/\w+(?= copy in)/g)
          .map((word, side) => lettersOfCopy(step, side, Number(word === 'second')));
        return (
          step.before.chosen.includes(v) &&
          v.edges.some(
            ([a, b]) => copies[0].includes(a) && copies[1].includes(b) && step.model.spell(a, 1) === letter,
          ) &&
          unfolding(step).some((w) => !step.entering.includes(w) && step.after.graph.conflict(v, w))
        );
      },
    ],
    ['first copy with first|must be matched straight', isStraight],
    ['must be matched crossed', (step) => !isStraight(step)],
    ['chooses the # duos', ({ entering }) => entering.length],
    [
      'Corollary 2\\.9 doesn’t list this neighbour, though it forces the choice\\. We check all eight',
      GENERAL,
    ],
  ],
  result: [
    ['The guarantee of 1\\.4 doesn’t hold for k = #', ({ model }) => model.k],
    ['The paper proves 1\\.4 only without signs and circles', GENERAL],
  ],
};
