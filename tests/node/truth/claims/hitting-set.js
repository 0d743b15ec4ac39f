const wordOf = ({ event }) => event.word.join('');
const countIn = (step, side) => step.model.occurrences(side, wordOf(step)).length;

/** The letters that a cut follows, in each string, by the duos that the steps so far have named. */
function cutsOf({ model, events, at }, upTo = at) {
  const duos = events.slice(0, upTo + 1).flatMap((event) => (event.kind === 'unbalanced' ? event.duos : []));
  return [0, 1].map((side) => [...new Set(duos.flatMap((duo) => model.occurrences(side, duo.join(''))))]);
}

/** The words of two or more letters that no cut breaks in one string; with `whole`, only its pieces. */
function uncut(step, side, whole = false) {
  const cuts = cutsOf(step)[side];
  const goesOn = (letter) => letter?.next && !cuts.includes(letter);
  return step.model.sides[side].flatMap((first) => {
    const words = [];
    for (let [letter, length] = [first, 2]; goesOn(letter); [letter, length] = [letter.next, length + 1])
      words.push(step.model.spell(first, length));
    return whole ? (goesOn(first.previous) ? [] : words.slice(-1)) : words;
  });
}

const areAlike = (step, whole) => `${uncut(step, 0, whole).sort()}` === `${uncut(step, 1, whole).sort()}`;
const sideOf = ({ said }) => Number(said.startsWith('B'));

export default {
  unbalanced: [
    ['[AB] lacks it', (step) => countIn(step, sideOf(step)) === 0],
    ['[AB] has it once', (step) => countIn(step, sideOf(step)) === 1],
    ['[AB] has it twice', (step) => countIn(step, sideOf(step)) === 2],
    ['[AB] has it # times', (step) => countIn(step, sideOf(step))],
    [
      'cut every %( and %)? in both strings: # new cut',
      (step) => cutsOf(step).flat().length - cutsOf(step, step.at - 1).flat().length,
    ],
  ],
  balanced: [
    ['Every uncut word is balanced', (step) => areAlike(step, false)],
    [
      'every word of two or more letters equally often, so nothing is cut',
      (step) => areAlike(step, false) && cutsOf(step).flat().length === 0,
    ],
    [
      '# words? led to # cuts? in A and # in B',
      (step) => [
        step.events.filter(({ kind }) => kind === 'unbalanced').length,
        ...cutsOf(step).map(({ length }) => length),
      ],
    ],
  ],
  pieces: [
    [
      'Only single letters can be paired ¶ No duo that both strings have is left uncut',
      (step) => uncut(step, 0).every((word) => !uncut(step, 1).includes(word)),
    ],
    [
      '# pieces? of two or more letters in A, and the same in B',
      (step, count) => count === uncut(step, 0, true).length && areAlike(step, true),
    ],
    ['keeps # duo', ({ after }) => after.duos],
  ],
};
