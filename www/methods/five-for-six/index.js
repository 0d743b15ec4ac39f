/** Five-for-six: larger trades, and exchanges that leave fewer lone vertices. */
import { roles } from '../../run/frame.js';
import { continued } from '../../words/narrate.js';
import { allNamed, counted, say, tinted } from '../../words/phrase.js';
import { defineMethod, has } from '../common/define.js';
import { isPlainAddition } from '../common/improving.js';
import { SHARED } from '../common/narration.js';
import { SHARED_REASONS } from '../common/reasons.js';

/** @import { Frame } from '../../run/frame.js' */

/**
 * @param {{ add?: number[], remove?: number[] }} trade
 * @param {number[]} lone
 * @returns {Partial<Frame>}
 */
function withLone({ add = [], remove = [] }, lone) {
  const { role, focus } = roles({ enter: add, leave: remove });
  return { focus, role: (v) => role(v) ?? (has(lone, v) ? 'lone' : undefined) };
}

/** @param {number[]} lone */
const areLone = ({ length }) =>
  length === 0 ? 'no vertex is lone' : counted(length, 'vertex is lone', 'vertices are lone');

export default defineMethod({
  id: 'five-for-six',
  name: 'Five-for-six',
  facts: {
    authors: 'Xu, Chen, Luo and Lin',
    year: 2017,
    ratio: 35 / 12,
    promise: '35/12',
    idea: 'larger trades; fewer lone duos',
    about:
      'Trades up to five duos for one more, or for as many of which fewer stand alone. The ratio 35/12 rests on the original paper, and holds only if the search runs to its end.',
    trap: { a: 'ababcdeabcdd', b: 'babcdeabcdda', duos: 6, optimum: 10 },
  },
  phases: [{ id: 'improve', name: 'Replace and reduce', kinds: ['replace', 'reduce', 'stuck'] }],
  code: [
    [0, say`repeat the first that applies:`, 'stuck'],
    [1, say`replace up to 5 by one more`, 'replace'],
    [1, say`exchange up to 5, so fewer are lone`, 'reduce'],
  ],
  steps: {
    replace: {
      marks: (event) => withLone(event, event.lone),
      words: (event, run, step) =>
        continued(
          SHARED.improve({ ...event, kind: 'improve' }, run, step),
          say`A chosen vertex is lone if its block has only two letters. After this step, ${areLone(event.lone)}.`,
        ),
      why: (event, run, step) => SHARED_REASONS.improve({ ...event, kind: 'improve' }, run, step),
    },
    reduce: {
      marks: (event) => withLone(event, event.lone_before),
      words: ({ add, remove, lone, lone_before }, run) => ({
        title: say`Exchange ${tinted('bad', say`${remove.length}`)} for ${tinted('good', say`${add.length}`)}, so that fewer are lone`,
        text: say`${allNamed(run, add, 'good')} ${add.length === 1 ? 'replaces' : 'replace'} ${allNamed(run, remove, 'bad')}. That gains no duo, but
          joins blocks up: the lone vertices fall from ${lone_before.length} to ${lone.length}.`,
      }),
      why: ({ lone, lone_before }) => ({
        claim: say`A lone vertex can be in the way of six of the optimum, all by itself. One inside a longer block shares the blame with its neighbours. So a set with fewer lone vertices is nearer the optimum, or can grow again.`,
        here: say`Here they fall from ${lone_before.length} to ${lone.length}.`,
      }),
    },
    stuck: {
      marks: ({ lone }) => withLone({}, lone),
      words: ({ size, lone, finished }) => ({
        title: finished ? say`Neither move is left` : say`The search has spent its budget`,
        text: say`It ends with ${counted(size, 'vertex', 'vertices')} chosen, and ${areLone(lone)}.${!finished && ' A move may remain.'}`,
      }),
      why: ({ size, lone }) => ({
        claim: say`Each move gains a duo, or keeps as many and leaves fewer lone. Neither can go on for ever, so the search ends.`,
        here: say`Here it ends at ${size}, with ${lone.length} lone.`,
      }),
    },
  },
  routine: isPlainAddition,
  argument: say`Each vertex of the optimum shares one token among the chosen vertices in its way. Only lone ones can collect much, and the authors bound the mean by 35/12. We have not re-derived their cases.`,
});
