// Matching groups of duos, in Triplets and in Streaks with q = 2.
import { GENERAL } from '../audit.js';
import { matchingSize, sum } from '../model.js';

const latest = ({ events, at }, kind) =>
  events.findLast((event, earlier) => event.kind === kind && earlier <= at);
const holds = ({ start, duos }, position) => start <= position && position < start + duos;

/** For each free group of A, the free groups of B that it shares a duo with. */
function linesOf(step) {
  const { a, b } = latest(step, 'groups');
  return a.map((x) => b.filter((y) => step.before.open.some(({ i, j }) => holds(x, i) && holds(y, j))));
}
const lineCount = (step) => linesOf(step).flat().length;

/** The vertices that the round's links offer, as a graph. */
function offered(step) {
  const links = ['thick-links', 'group-matching'].flatMap((kind) => latest(step, kind)?.links ?? []);
  return step.model.g.on(links.flatMap((link) => step.vertices(link.vertices)));
}

/** How many brackets of A can each have a bracket of B with the same three letters. */
function equalTriplets(step) {
  const { model } = step;
  const round = latest(step, 'triplet-round');
  const [a, b] = [round.a, round.b].map((groups, side) =>
    groups.filter(({ duos }) => duos === 2).map(({ start }) => model.spell(model.sides[side][start - 1], 3)),
  );
  return matchingSize(a.map((word) => [...b.keys()].filter((at) => b[at] === word)));
}

/** What each round kept. */
const scoresOf = ({ events, stateAt }) =>
  events.flatMap(({ kind }, at) => (kind === 'halve' ? [stateAt(at).duos] : []));
const roundOf = ({ events, at }) =>
  events.slice(0, at + 1).filter(({ kind }) => kind === 'triplet-round').length;

export default {
  groups: [
    [
      'No free groups have a duo in common ¶ No free group of A shares a duo with one of B, so there is nothing to match',
      (step) => lineCount(step) === 0,
    ],
    [
      'a group of up to two neighbouring duos',
      ({ event }) => [...event.a, ...event.b].every(({ duos }) => duos <= 2),
    ],
    ['to one of B wherever they share a duo, which makes # line', lineCount],
  ],
  'group-matching': [
    [
      'There are no groups to match ¶ No group has a partner, so this step offers no further vertex',
      (step) => lineCount(step) === 0,
    ],
    [
      'Match # pairs? of groups ¶ This is as many lines as can be chosen without using a group twice',
      (step) => matchingSize(linesOf(step)),
    ],
    [
      'Each pair offers one vertex, for a duo that the two share',
      ({ event, vertices }) =>
        event.links.every(
          (link) =>
            link.vertices.length === 1 &&
            vertices(link.vertices).every(({ i, j }) => holds(link.a, i) && holds(link.b, j)),
        ),
    ],
  ],
  clashes: [
    ['Nothing clashes|can all be kept', (step) => offered(step).edges.length === 0],
    ['No vertex was offered', (step) => offered(step).vertices.length === 0],
    ['Find # clash', (step) => offered(step).edges.length],
    ['the # offered vertices', (step) => offered(step).vertices.length],
    ['None has more than two such conflicts', (step) => offered(step).maxDegree <= 2],
  ],
  halve: [
    ['There is nothing to keep ¶ No vertex was offered', (step) => offered(step).vertices.length === 0],
    [
      'Keep all that was offered: # vert',
      (step, count) => count === offered(step).vertices.length && count === step.entering.length,
    ],
    ['With no clash, nothing has to go', (step) => offered(step).edges.length === 0],
    ['keep # of #', (step) => [offered(step).largest(), offered(step).vertices.length]],
    [
      'A vertex with no clash stays',
      (step) => offered(step).vertices.every((v) => offered(step).degree(v) > 0 || step.entering.includes(v)),
    ],
  ],
  'triplet-round': [
    ['Round #:', roundOf],
    [
      'bracket both strings into triplets ¶ Each bracket holds three letters, and so two duos, unless it is at an end',
      ({ model, event }) =>
        [event.a, event.b].every((groups, side) => {
          const letters = model.sides[side];
          const atEnd = ({ start }) => !letters[start].next || !letters[start - 1].previous;
          const covered = sum(groups.map(({ duos }) => duos)) === letters.filter(({ next }) => next).length;
          return covered && groups.every((group) => group.duos === 2 || atEnd(group));
        }),
    ],
    [
      'shift the brackets of B by one',
      ({ event }) => event.b.every(({ start, duos }) => duos === 1 || start % 2 === 0),
    ],
    ['did not line up in round 1 will line up now', GENERAL],
  ],
  'thick-links': [
    [
      'No bracket of A has the same three letters as a bracket of B ¶ So every pair of brackets in this round is worth one duo at most',
      (step) => equalTriplets(step) === 0,
    ],
    ['Find # pairs? of equal triplets', equalTriplets],
    [
      'joins two brackets with the same three letters, and offers two vertices',
      ({ model, event }) =>
        event.links.every(
          ({ a, b, vertices }) =>
            vertices.length === 2 &&
            model.spell(model.a[a.start - 1], 3) === model.spell(model.b[b.start - 1], 3),
        ),
    ],
  ],
  'better-round': [
    [
      'Keep round #, with # duo',
      (step) => [scoresOf(step).indexOf(Math.max(...scoresOf(step))) + 1, step.after.duos],
    ],
    ['Round 1 kept #, and round 2 kept #', scoresOf],
  ],
};
