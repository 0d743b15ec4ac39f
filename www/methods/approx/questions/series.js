/** Where is a series of squares? */
import { marked } from '../../../run/frame.js';
import { lettersIn, squareIn } from '../../../run/series.js';
import { counted, duo, letters, named, say, seriesLetters, tinted } from '../../../words/phrase.js';

/** @import { SeriesLabel, Event as TraceEvent } from '#core' */
/** @import { Frame } from '../../../run/frame.js' */
/** @import { Run } from '../../../run/run.js' */

/** @param {number} count */
const times = (count) => (count === 1 ? 'once' : 'twice');

/**
 * Tells the half of a series that a vertex is in, if any.
 * @param {Run} run
 * @param {SeriesLabel} label
 * @returns {Frame['role']}
 */
export function halves(run, label) {
  return (v) => {
    const q = squareIn(run, label, v);
    if (q < 0) return undefined;
    return run.square(label, q).indexOf(v) % 2 ? 'crossed' : 'straight';
  };
}

/**
 * @param {Frame} base
 * @param {Extract<TraceEvent, { kind: 'contract' }>} event
 * @returns {import('../../../run/question.js').Question}
 */
export function series(base, { series: next }) {
  const { run } = base;
  const labels = Array.from({ length: run.seriesCount }, (_, index) => run.series(index));
  /** @param {number} v */
  const seriesOf = (v) => labels.find((label) => halves(run, label)(v)) ?? next;

  return {
    title: say`Where is ${base.folded > 0 ? 'another' : 'a'} series of squares?`,
    prompt: say`Find a substring that occurs twice in each string${run.signed && ', perhaps reversed'}, and follow it as far as it goes. Click a vertex
      of its first duo and one of its last; for a single duo, one click is enough.`,
    several: true,
    anyAtLetter: true,
    solution: [...new Set([0, next.p - 1])].map((q) => run.square(next, q)[0]),
    frame: (picks) => marked(base, { picked: picks }),
    hints: () => [
      {
        words: say`Read along $A$ for a repeat, and check it in $B$. There is one of ${lettersIn(next)} letters.`,
      },
      { words: say`One such repeat starts with ${letters(run, 0, next.a[0])}.` },
    ],
    explain({ finding, vertices: found, others }, picks, told) {
      const [v] = found;
      const label = seriesOf(v);
      if (finding === 'right')
        return [
          say`${tinted('series', seriesLetters(run, label))} occurs twice in each string, and no longer substring around it does. That makes ${counted(label.p, 'square')}.`,
          { ...base, series: label, focus: found.slice(0, 24) },
        ];
      if (finding === 'missed' && told < 2) {
        const way = squareIn(run, label, v) === 0 ? 'left' : 'right';
        return [
          say`That is part of a series, but not both of its ends. ${told > 0 && `In the strings, the repeat goes on to the ${way}.`}`,
          marked(base, { right: picks }),
        ];
      }
      if (finding === 'missed')
        return [
          say`The series goes further: ${tinted('cause', duo(run, v))} makes a square at its end. Pick a vertex there too.`,
          marked(base, { missed: found, picked: picks }),
        ];
      if (finding === 'mixed')
        return [
          say`${named(run, v, 'cause')} and ${named(run, others[0], 'bad')} lie in different series: no repeated substring has both. Either series will do, but only one.`,
          marked(base, { wrong: others, picked: picks }),
        ];
      const [inA, inB] = [1, 0].map((side) => run.verticesAt(side, run.position(v, side)).length);
      const why =
        inA === 2 && inB === 2
          ? say`is in no series: ${duo(run, v)} leads back to the series’ first letter, and the circles of $A$ and $B$ close differently`
          : say`is in no square: ${duo(run, v)} occurs ${times(inA)} in $A$ and ${times(inB)} in $B$, and a square needs it twice in both`;
      return [
        say`${named(run, v, 'bad')} ${why}. Click it again to take it back.`,
        marked(base, { wrong: found, picked: picks }),
      ];
    },
  };
}
