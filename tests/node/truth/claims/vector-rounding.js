import { GENERAL } from '../audit.js';
import { sum } from '../model.js';

const ofKind = ({ events }, kind) => events.find((event) => event.kind === kind);
const copies = (letters, { name }) => letters.filter((letter) => letter.name === name);

/** The settings that a vertex needs: each switch by its first letter in A, and whether it is crossed. */
function needsOf({ model }, { edges }) {
  const needs = edges.flatMap(([a, b]) => {
    const [inA, inB] = [copies(model.a, a), copies(model.b, b)];
    return inA.length + inB.length > 2 ? [[inA[0], inA.indexOf(a) !== inB.indexOf(b)]] : [];
  });
  return [...new Map(needs)];
}

function switchesOf(step) {
  const needed = new Set(step.model.vertices.flatMap((v) => needsOf(step, v).map(([letter]) => letter)));
  return step.model.a.filter((letter) => needed.has(letter));
}

/** The duos that each line keeps, from the side of it on which each letter's arrow is drawn. */
function curveOf(step, { arrows }) {
  const bearings = new Map(switchesOf(step).map((letter, at) => [letter, arrows.bearings[at + 1]]));
  const demands = step.model.vertices.map((v) => needsOf(step, v));
  return Array.from({ length: 180 }, (_, line) => {
    const side = (bearing) => Math.sin(((bearing - line - 0.5) * Math.PI) / 180) > 0;
    const isMet = ([letter, crossed]) => (side(bearings.get(letter)) !== side(0)) === crossed;
    return demands.filter((needs) => needs.every(isMet)).length;
  });
}

const keptBy = (step, cast, line) => curveOf(step, cast)[line];
const firstCast = (step) => ofKind(step, 'random-line').cast;

/** Whether a number is the sum of these parts, each of which is rounded to two decimals. */
const addsUp = (number, parts) => Math.abs(number - sum(parts)) <= 0.005 * parts.length + 0.06;
const worthsOf = ({ state }) => state.worths.map((worth) => worth / 100);
const chancesOf = (step) => ofKind(step, 'chances').angles.map((angles) => 1 - sum(angles) / 360);
/** A vertex's worth, from the angles that its chance is worked out from. */
const worthFrom = (angles) => (1 + sum(angles.map((angle) => Math.cos((angle * Math.PI) / 180)))) / 4;

const needsAre = (step, [v]) =>
  needsOf(step, v)
    .map(([letter, crossed]) => `‹${step.model.spell(letter, 1)}› ${crossed ? 'crossed' : 'straight'}`)
    .join(' and ') === step.said.replace(/^.* needs /, '');

export default {
  switches: [
    ['There is no switch to set', (step) => switchesOf(step).length === 0],
    ['can be matched in two ways is a switch', GENERAL],
    ['No duo here depends on one', (step) => switchesOf(step).length === 0],
    ['every vertex is kept', ({ after, model }) => after.chosen.length === model.vertices.length],
    ['there is nothing to decide', ({ model }) => model.vertices.length === 0],
    ['and # more are switches', (step) => switchesOf(step).length - 5],
    [
      'Each vertex needs at most two switches',
      (step) => step.model.vertices.every((v) => needsOf(step, v).length <= 2),
    ],
    ['@ needs % (straight|crossed)( and % (straight|crossed))?', needsAre],
  ],
  arrows: [['a space of # dimensions', ({ event }) => event.dimensions]],
  pull: [
    ['A vertex pulls its two arrows together', GENERAL],
    ['After # rounds', ({ event }) => event.state.sweeps],
    [
      'goes from # to #',
      ({ events, at }, from, to) =>
        addsUp(from, worthsOf(events[at - 1])) && addsUp(to, worthsOf(events[at])) && from <= to,
    ],
  ],
  'arrows-settled': [
    [
      'settle, at a worth of #',
      ({ event, model }, worth) => addsUp(worth, worthsOf(event)) && worth >= model.optimum - 0.01,
    ],
    [
      'After # rounds?, turning them further gains next to nothing',
      (step, rounds) =>
        rounds === step.event.state.sweeps &&
        ofKind(step, 'dual-bound').value - step.event.state.worth < 0.02,
    ],
    [
      'Every vertex is now worth a whole duo or nothing',
      (step) => ofKind(step, 'chances').angles.every((angles) => Math.abs(worthFrom(angles) - 0.5) > 0.47),
    ],
    ['demands can’t all be met', ({ model }) => model.optimum < model.vertices.length],
  ],
  'dual-bound': [
    ['No answer keeps more than #', ({ model }, bound) => model.optimum <= bound],
    [
      'no arrows are worth more than #',
      (step, bound) =>
        bound >= step.model.optimum && bound >= ofKind(step, 'arrows-settled').state.worth - 1e-4,
    ],
    [
      'duos come in whole numbers|gives a lower one here',
      ({ event, said }) => said.startsWith('gives') === event.bound < Math.floor(event.value),
    ],
  ],
  chances: [
    ['live in # dimensions', (step) => ofKind(step, 'arrows').dimensions],
    ['keeps # duos? on average', (step, expected) => addsUp(expected, chancesOf(step))],
    [
      'is at least # of its worth',
      (step, share) =>
        step.event.angles.every((angles, v) => chancesOf(step)[v] >= share * worthFrom(angles) - 0.005),
    ],
  ],
  'random-line': [
    [
      'fell at #°, where it keeps # duo',
      (step, line, duos) => duos === keptBy(step, step.event.cast, line) && duos === step.after.duos,
    ],
  ],
  'best-line': [
    ['keep the most: # duo', (step) => Math.max(...curveOf(step, firstCast(step)))],
    [
      'at every angle, and #° is (one of )?the best',
      (step, line) =>
        `${curveOf(step, firstCast(step))}` === `${firstCast(step).duos}` &&
        keptBy(step, firstCast(step), line) === step.after.duos &&
        step.said.includes('one of') ===
          firstCast(step).duos.filter((duos) => duos === step.after.duos).length > 1,
    ],
    ['That gains #', ({ before, after }) => after.duos - before.duos],
    ['The random line was as good', ({ before, after }) => after.duos === before.duos],
  ],
  'best-shadow': [
    [
      'The best of # shadows keeps # duo',
      (step) => [step.event.shadows, Math.max(...curveOf(step, step.event.cast))],
    ],
    [
      'None of them beats the first|shadow number #, the first',
      ({ event, before, after }, number) =>
        number ? number === event.number && after.duos > before.duos : after.duos === before.duos,
    ],
  ],
};
