import { GENERAL } from '../audit.js';

/** Each search looks for one duo more than the best colouring so far has shown. */
function targetOf({ events, stateAt, at }) {
  const start = events.findLastIndex(({ kind }, earlier) => kind === 'target' && earlier <= at);
  return stateAt(start - 1).duos + 1;
}

/** That 2d letters get 2d different colours. */
function chanceOf(step) {
  const colours = 2 * targetOf(step);
  return Array.from({ length: colours }, (_, at) => (at + 1) / colours).reduce(
    (product, share) => product * share,
  );
}

/** The most duos of any answer that uses no colour twice in B. */
function mostColourful({ model, event: { colours } }, kept = [], rest = model.vertices) {
  const isColourful = (vertices) => {
    const letters = new Set(vertices.flatMap(({ edges }) => edges.map(([, b]) => b)));
    return new Set([...letters].map(({ position }) => colours[position - 1])).size === letters.size;
  };
  const sizes = rest.map((v, at) => {
    if (!isColourful([...kept, v])) return 0;
    const compatible = rest.slice(at + 1).filter((w) => !model.g.neighbours(v).includes(w));
    return mostColourful({ model, event: { colours } }, [...kept, v], compatible);
  });
  return Math.max(kept.length, ...sizes);
}

export default {
  target: [
    ['Look for # duos?, with # colours', (step) => [targetOf(step), 2 * targetOf(step)]],
    ['# duos? uses? at most # letters', (step) => [targetOf(step), 2 * targetOf(step)]],
    [
      'all different colours with a chance of 1 in # or better',
      (step, odds) => chanceOf(step) * odds >= 1 - 1e-9,
    ],
    ['try up to # colouring', (step, tries) => (1 - chanceOf(step)) ** tries < 0.001],
  ],
  colouring: [
    // The first colouring for each target is shown, and then the one that succeeds.
    ['Colouring #', ({ events, at }, attempt) => (attempt === 1) === (events[at - 1].kind === 'target')],
    ['shows( only)? # duo', (step) => mostColourful(step)],
    ['No block can avoid using a colour twice', (step) => mostColourful(step) === 0],
    [
      'keep the most duos that can be kept without using a colour twice',
      (step) => mostColourful(step) === step.after.duos,
    ],
    [
      'That reaches the target of #',
      (step, target) => target === targetOf(step) && step.after.duos >= target,
    ],
    ['short of the target of #', (step, target) => target === targetOf(step) && step.after.duos < target],
  ],
  'given-up': [
    [
      'After # colourings?, none has shown # duo',
      (step, tried, target) => {
        const { needed } = step.events.findLast(({ kind }) => kind === 'target');
        return target === targetOf(step) && (step.event.finished ? tried === needed : tried < needed);
      },
    ],
    [
      'a chance of 1 in # at most',
      (step, odds) => (1 - chanceOf(step)) ** step.event.tried * odds <= 1 + 1e-9,
    ],
    ['most likely no such answer, though this proves nothing', GENERAL],
  ],
  'colours-done': [
    ['the best found: # duo', ({ after }) => after.duos],
    ['no need to look for more', ({ model, after }) => after.duos === model.optimum],
  ],
};
