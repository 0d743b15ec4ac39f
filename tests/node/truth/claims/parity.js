import { matchingSize } from '../model.js';

const CLASSES = ['odd/odd', 'odd/even', 'even/odd', 'even/even'];

/** The most duos that one class can keep, given as in "odd/even". */
function scoreOf({ model }, name) {
  const [inA, inB] = name.split('/').map((parity) => Number(parity === 'odd'));
  const vertices = model.vertices.filter(({ i, j }) => i % 2 === inA && j % 2 === inB);
  return matchingSize(
    model.a.map(({ position }) => vertices.filter(({ i }) => i === position).map(({ j }) => j)),
  );
}

const SCORE = ['(odd|even)/(odd|even)\u00a0#', (step) => scoreOf(step, step.said.split('\u00a0')[0])];

export default {
  dominoes: [
    [
      'in two offsets',
      ({ event }) =>
        [event.a, event.b].every(
          ([odd, even]) => odd.every((at) => at % 2 === 1) && even.every((at) => at % 2 === 0),
        ),
    ],
    [
      'of the same kind share no letter',
      ({ event }) =>
        [...event.a, ...event.b].every((starts) => starts.every((at) => !starts.includes(at + 1))),
    ],
  ],
  'parity-class': [
    [
      '(Odd|Even) in A, (odd|even) in B: # duo',
      (step) =>
        scoreOf(
          step,
          step.said
            .toLowerCase()
            .match(/odd|even/g)
            .join('/'),
        ),
    ],
    [
      'the first equal one of B that is still free',
      ({ after: { chosen } }) =>
        chosen.every((u) =>
          chosen.every(
            (v) => u.i >= v.i || u.j < v.j || u.edges.some(([a], at) => a.name !== v.edges[at][0].name),
          ),
        ),
    ],
    ['none has a match', ({ after }) => after.duos === 0],
    SCORE,
  ],
  'parity-best': [
    [
      'Keep the best way: \\w+/\\w+',
      (step) => CLASSES.every((name) => scoreOf(step, name) <= scoreOf(step, step.said.split(': ')[1])),
    ],
    [
      'The four ways kept|The other three are thrown away',
      (step) => step.after.duos === Math.max(...CLASSES.map((name) => scoreOf(step, name))),
    ],
    SCORE,
  ],
};
