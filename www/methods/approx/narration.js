/** Each step of Approx in words, with the instance's own letters and numbers. */
import { frameAt, inGraph, neighboursNow } from '../../run/frame.js';
import { lettersIn, positionIn } from '../../run/series.js';
import { byKind, continued } from '../../words/narrate.js';
import {
  allNamed,
  asDetail,
  counted,
  letters,
  named,
  say,
  seriesLetters,
  seriesName,
  tinted,
} from '../../words/phrase.js';
import { SHARED } from '../common/narration.js';
import { LINE_ELEVEN } from './line-eleven.js';
import { aboutRing } from './ring.js';

/** @import { SeriesLabel, Event as TraceEvent } from '#core' */
/** @import { Run } from '../../run/run.js' */
/** @import { ByKind, Narration } from '../../words/narrate.js' */

/** @param {number} round */
const laterRound = (round) =>
  round > 1 &&
  say`This is round ${round}. The paper strips once; repeating is just as safe, and shrinks $G_2$.`;

/** @type {(run: Run, series: SeriesLabel) => import('../../words/phrase.js').Phrase} */
const lettersOf = (run, series) => tinted('series', seriesLetters(run, series));

/** @param {SeriesLabel} series What sets it apart from the paper's. */
const manner = ({ reversed, closed }) =>
  say`${reversed && ', counting reversed copies'}${closed && ', and closes into a circle'}`;

/** In a larger graph, new conflicts are not counted: a step must cost little at any size. */
const MOST_COUNTED = 2000;

/**
 * What to say of the conflicts that contraction has added to G₁.
 * @param {Run} run
 * @param {number} step
 */
function newConflicts(run, step) {
  if (run.vertexCount > MOST_COUNTED) return say`Vertices that have come to share a letter may now conflict.`;
  const frame = frameAt(run, step);
  let count = 0;
  for (let u = 0; u < run.vertexCount; u++)
    if (inGraph(frame, u))
      count += neighboursNow(frame, u).filter((v) => u < v && frame.isNew?.(u, v)).length;
  return (
    count > 0 &&
    say`Vertices from either side of a repeat now share a letter, which makes ${tinted('bad', counted(count, 'new conflict'))}.`
  );
}

/**
 * What a vertex beside a series does with the letter that they share.
 * @param {Run} run
 * @param {SeriesLabel} series
 * @param {number} v
 */
function sending(run, series, v) {
  /** @type {(side: number, position: number) => string | undefined} */
  const copyAt = (side, position) =>
    ['first', 'second'].find((_, copy) =>
      [0, lettersIn(series) - 1].some((q) => positionIn(run, series, side, copy, q) === position),
    );
  const [first, second] = run.edges(v);
  const [i, j] = copyAt(0, second[0]) ? second : first;
  return say`sends the ${letters(run, 0, i)} of the ${copyAt(0, i)} copy in $A$ to the ${copyAt(1, j)} copy in $B$`;
}

/** @type {ByKind<TraceEvent, Narration>} */
const NARRATORS = {
  ...SHARED,
  ...LINE_ELEVEN,

  strings: (event, run) =>
    continued(
      SHARED.strings(event, run),
      run.k > 2
        ? say`The guarantee of 1.4 needs $k$ ≤ 2, and doesn’t hold here.`
        : say`Approx, from a paper by Xu and others, sets out to keep at least 5 of every 7 duos that the best answer keeps. That is the ratio 1.4.`,
    ),

  conflicts: (event, run, step) =>
    continued(
      SHARED.conflicts(event, run, step),
      run.k <= 2 &&
        run.plain &&
        run.countsAfter(step).degree > 4 &&
        say`The next two phases bring it down to 4 or less.`,
    ),

  contract({ series }, run) {
    const { a, b, p } = series;
    return {
      title: say`Set aside a repeat: ${lettersOf(run, series)}`,
      text: say`It occurs twice in each string${manner(series)}, making ${tinted('series', p === 1 ? 'a square' : say`${p} squares in a row`)} in $G$.
        Matched straight or crossed, the copies keep ${2 * p} duos either way. So count those now, shrink each copy
        to one letter, and decide which way at the end.`,
      tip: say`The buttons at the top show each way.`,
      aside: asDetail(
        say`The paper calls this the series ${seriesName(series)}: its copies start at ${a[0]} and ${a[1]} in $A$, and at ${b[0]} and ${b[1]} in $B$.`,
      ),
      lines: [3, 4, 5],
    };
  },

  'ruled-out': ({ series, vertices: list }, run) => ({
    title: say`Strike out ${allNamed(run, list, 'bad', 4)}`,
    text: say`Round a circle, ${list.length === 1 ? 'it leads' : 'each leads'} from the end of ${lettersOf(run, series)} back to its start, and needs the
      repeat straight at one end and crossed at the other. Now that each copy is one letter, that can’t be.`,
    aside: say`The paper has no circles, and so no such step. It costs nothing: keeping these would break a square.`,
    lines: [5],
  }),

  contracted({ count, duos }, run, step) {
    if (run.k > 2)
      return {
        title: say`Squares are not contracted when $k$ ≥ 3`,
        text: say`The rule needs each letter to have at most two copies, and here one has ${run.k}. So $G_1$ is just $G$.`,
        lines: [2, 7],
      };
    if (count === 0)
      return {
        title: say`There is no square to contract`,
        text: say`No duo occurs twice in both strings, so $G_1$ is just $G$.`,
        aside: aboutRing(run, step),
        lines: [2, 7],
      };
    const { vertices: left, degree } = run.countsAfter(step);
    const before = run.countsAfter(run.builtAt).degree;
    const degrees =
      before === 6 && degree < 6
        ? say`Degree 6 has gone with the squares, and the maximum degree is now ${degree}.`
        : say`The maximum degree is ${degree}.`;
    const rest = say`${counted(left, 'vertex remains', 'vertices remain')}. ${degrees}`;
    return continued(
      {
        title: say`No square is left: this is $G_1$`,
        text: say`Each copy of a repeat is now one letter, with ${tinted('series', say`${duos} duos set aside`)} in ${counted(count, 'repeat')}.
          ${left === 0 ? 'No vertex remains.' : rest}`,
        aside: aboutRing(run, step),
        lines: [7],
      },
      left > 0 && newConflicts(run, step),
    );
  },

  singletons: ({ round, vertices: list }, run) => ({
    title:
      list.length === 1
        ? say`Take the singleton ${named(run, list[0], 'good')}`
        : say`Take ${tinted('good', say`${list.length} singletons`)}`,
    text:
      list.length === 1
        ? say`It conflicts with nothing that is left, so choosing it costs nothing.`
        : say`${allNamed(run, list, 'good')} conflict with nothing that is left, so choosing them costs nothing.`,
    aside: laterRound(round),
    lines: [8],
  }),

  leaf: ({ round, leaf, neighbour, shared, twin }, run) => ({
    title: say`Take the leaf ${named(run, leaf, 'good')}`,
    text: shared
      ? say`Its only neighbour, ${named(run, neighbour)}, is already struck out, so it comes free.`
      : say`It conflicts only with ${named(run, neighbour, 'bad')}. An answer that used that neighbour could use the leaf instead
        and lose nothing. So ${tinted('good', 'take the leaf')}, and ${tinted('bad', 'strike the neighbour out')}.`,
    aside: twin
      ? say`Both ends of this edge are leaves. As written, the paper would take both, though they conflict; we take one.`
      : laterRound(round),
    lines: [8, 9],
  }),

  stripped({ taken }, run, step) {
    const { vertices: left, degree } = run.countsAfter(step);
    if (taken === 0) {
      const why =
        left === 0
          ? say`$G_1$ is empty, and so is $G_2$.`
          : say`Every vertex has two or more neighbours, so $G_2$ is just $G_1$, with maximum degree ${degree}.`;
      return { title: say`There is no leaf to strip`, text: why, lines: [8, 10] };
    }
    const hadFive = run.k <= 2 && run.plain && run.countsAfter(run.start('strip') - 1).degree > 4;
    const rest = say`${left} vertices remain, with maximum degree ${degree}.${hadFive && ' Every vertex of degree 5 had a leaf beside it, so none is left.'}`;
    return {
      title: say`No leaf is left: this is $G_2$`,
      text: say`${tinted('accent', counted(taken, 'vertex was taken', 'vertices were taken'))} at no loss. ${left === 0 ? 'Nothing remains.' : rest}`,
      lines: [10],
    };
  },

  union({ stripped, improved }, run) {
    const [total, { seriesCount }] = [stripped + improved, run];
    const sources =
      total === 0
        ? say`$G_1$ had no vertex to choose.`
        : say`Stripping chose ${counted(stripped, 'vertex', 'vertices')} and the search in $G_2$ chose ${improved}${total > 1 && ', and none of them conflict'}.`;
    const next =
      seriesCount === 0
        ? say`No repeat was set aside, so none has to come back.`
        : say`Now ${tinted('series', seriesCount === 1 ? 'the repeat comes' : say`the ${seriesCount} repeats come`)} back.`;
    const joined =
      total === 0
        ? say`There are no choices to join`
        : say`Join the choices into a set${asDetail(say` $I_1$`)} of ${tinted('accent', counted(total, 'vertex', 'vertices'))}`;
    return {
      title: improved === 0 && seriesCount === 0 ? say`There is nothing to re-expand` : joined,
      text: say`${sources} ${next}`,
      lines: [12],
    };
  },

  expand({ series, crossed, forced_by: cause, in_paper }, run) {
    const way = tinted('series', crossed ? 'crossed' : 'straight');
    const gain = say`That chooses the ${2 * series.p} duos that were set aside.`;
    const title = say`Re-expand ${lettersOf(run, series)}, ${way}`;
    if (cause === null)
      return {
        title,
        text: say`No chosen vertex touches it, so either way would do. Match first copy with first, and second with second. ${gain}`,
        lines: [13],
      };
    return {
      title,
      text: say`${named(run, cause, 'cause')} is chosen, and ${sending(run, series, cause)}. So the copies must be matched
        ${way}. ${gain}`,
      tip: say`The buttons at the top show why ${crossed ? 'straight' : 'crossed'} won’t do.`,
      aside:
        !in_paper &&
        say`Corollary 2.9 doesn’t list this neighbour, though it forces the choice. We check all eight.`,
      lines: [13],
    };
  },

  result(event, run) {
    const { duos, upper_bound } = run.answer;
    const more =
      run.k > 2
        ? say`The guarantee of 1.4 doesn’t hold for $k$ = ${run.k}.`
        : 5 * upper_bound > 7 * duos &&
          say`Reaching 1.4 would take a larger budget, or a smaller margin ε in the method’s settings.`;
    const aside =
      !run.plain &&
      run.k <= 2 &&
      say`The paper proves 1.4 only without signs and circles. Here the bound proves the ratio, run by run.`;
    return { ...continued(SHARED.result(event, run), more), aside };
  },
};

export const narrate = byKind(NARRATORS);
