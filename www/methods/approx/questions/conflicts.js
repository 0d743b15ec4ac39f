/** Which vertices conflict with this one? */
import { contested, edgesOf, marked, plainFrame } from '../../../run/frame.js';
import { conflictReason } from '../../../words/explain.js';
import { allNamed, counted, duo, letters, named, say, vertex, whichLetter } from '../../../words/phrase.js';

/** As in src/teach/predict.rs. */
const ENOUGH_CONFLICTS = 6;

/**
 * @param {import('../../../run/run.js').Run} run
 * @param {number} asked
 * @returns {import('../../../run/question.js').Question}
 */
export function conflicts(run, asked) {
  const rivals = run.neighbours(asked);
  const wanted = Math.min(rivals.length, ENOUGH_CONFLICTS);
  const name = named(run, asked);
  // The figures enlarge and name what is in focus, so the rivals must not be.
  const whole = { ...marked(plainFrame(run), { focus: [asked] }), focus: [asked] };
  /** @type {import('../../../run/frame.js').Frame} */
  const base = { ...whole, built: 'vertices' };

  /** @param {number} v A rival. */
  function clue(v) {
    const [{ side, position }] = contested(base, asked, v);
    return say`Look for a vertex that gives ${whichLetter(run, side, position)} another partner.`;
  }

  return {
    title: say`Which vertices conflict with ${name}?`,
    prompt: say`Its two edges are bold in $H$. Click ${rivals.length > wanted ? 'any six vertices' : 'every vertex'}
      that would give one of their four letters another partner. A vertex shows its edges when you point at it.`,
    several: true,
    concealed: true,
    solution: rivals.slice(0, wanted),
    refuse: (v) => v === asked && say`That is ${name} itself. Click the vertices that conflict with it.`,
    frame: (picks) => marked(base, { picked: picks }),
    hints: (picks) => [
      {
        words: say`You need ${counted(wanted, 'vertex', 'vertices')}. Only a duo that has one of the letters of ${duo(run, asked)} can conflict.`,
      },
      { words: clue(rivals.find((v) => !picks.includes(v)) ?? rivals[0]) },
    ],
    explain({ finding, vertices: found }, picks, told) {
      const [v] = found;
      if (finding === 'right')
        return [
          say`${name} conflicts with ${allNamed(run, found, 'good')}, so $G$ joins it to ${found.length === 1 ? 'that vertex' : 'them'}.`,
          marked(whole, { right: found }),
        ];
      if (finding === 'missed' && told < 2)
        return [
          say`${picks.length === 1 ? 'That one conflicts' : 'Those conflict'}, but ${counted(wanted - picks.length, 'is', 'are')} missing. ${told > 0 && clue(v)}`,
          marked(base, { right: picks }),
        ];
      if (finding === 'missed')
        return [
          say`${found.length === 1 ? 'One is missing:' : 'Some are missing, such as'} ${named(run, v, 'cause')}. It and ${vertex(run, asked)} ${conflictReason(base, v, asked)}.`,
          { ...marked(base, { missed: [v], picked: picks }), clash: [asked, v] },
        ];
      const shared = edgesOf(base, v).find(([i, j]) =>
        edgesOf(base, asked).some(([x, y]) => x === i && y === j),
      );
      return [
        say`${named(run, v, 'bad')} can be kept along with ${name}:
          ${shared ? say`both give the ${letters(run, 0, shared[0])} the same partner` : 'their edges share no letter'}. Click it again to take it back.`,
        marked(base, { wrong: found, picked: picks }),
      ];
    },
  };
}
