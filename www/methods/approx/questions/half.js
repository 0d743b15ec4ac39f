/** Straight or crossed? */
import { marked } from '../../../run/frame.js';
import { CHOSEN, OPEN } from '../../../run/run.js';
import { conflictReason } from '../../../words/explain.js';
import { allNamed, named, say, seriesLetters, tinted } from '../../../words/phrase.js';
import { halves } from './series.js';

/** @import { Frame } from '../../../run/frame.js' */

/**
 * @param {Frame} before
 * @param {Extract<import('#core').Event, { kind: 'expand' }>} event
 * @returns {import('../../../run/question.js').Question}
 */
export function half(before, { series: label, vertices: taken }) {
  const { run } = before;
  const role = halves(run, label);
  const [straight, crossed] = run.square(label, 0);
  const ends = [0, label.p - 1].flatMap((q) => run.square(label, q));
  const around = [...new Set(ends.flatMap((v) => run.neighbours(v)))].filter(
    (w) => before.state(w) === CHOSEN,
  );
  /** @type {Frame} */
  const open = {
    ...before,
    stage: '',
    folded: before.folded - 1,
    series: label,
    state: (v) => (role(v) ? OPEN : before.state(v)),
    focus: [...new Set([...ends, ...around])],
  };
  const copies = tinted('series', seriesLetters(run, label));
  return {
    title: say`Straight or crossed?`,
    prompt: say`The two copies of ${copies} are back. Straight matches first with first, and crossed first with
      second. Which way disturbs no chosen vertex?`,
    solution: [taken[0]],
    choices: [
      ['Straight', straight],
      ['Crossed', crossed],
    ],
    refuse: (v) => !role(v) && say`${named(run, v)} is not in this series. Pick a corner of a bold square.`,
    frame: () => open,
    hints: () => [
      { words: say`A chosen duo that overlaps an end of a copy has already given that letter its partner.` },
      around.length === 0
        ? { words: say`Look at the letters just outside the copies. Does any chosen duo reach in?` }
        : {
            words: say`Follow the edges of ${named(run, around[0], 'cause')} in $H$. Which copies do they join?`,
            marks: { cause: around.slice(0, 1) },
          },
    ],
    explain({ finding, vertices: found, others }) {
      const way = role(found[0]) ?? 'straight';
      if (finding !== 'right')
        return [
          say`Matching ${way} needs ${named(run, found[0], 'bad')}, but ${named(run, others[0], 'bad')} is chosen, and they ${conflictReason(open, found[0], others[0])}.`,
          { ...marked(open, { wrong: found, blocker: others }), clash: [found[0], others[0]] },
        ];
      const chosen = new Set(found);
      return [
        others.length === 0
          ? say`No chosen vertex touches the copies, so ${way} fits, and so would the other way.`
          : say`${allNamed(run, others, 'cause')} ${others.length === 1 ? 'rules' : 'rule'} out the other way. Matched ${way}, the copies add ${found.length} duos.`,
        {
          ...marked(open, { [way]: found, cause: others }),
          state: (v) => (chosen.has(v) ? CHOSEN : open.state(v)),
        },
      ];
    },
  };
}
