/** Each step of Approx in words, with the instance's own letters and numbers. */
import { byKind, continued } from '../../words/narrate.js';
import {
  counted,
  duo,
  letters,
  place,
  ratio,
  say,
  seriesName,
  vertex,
  vertices,
} from '../../words/phrase.js';
import { SHARED } from '../common/narration.js';

/** @import { Event as TraceEvent } from '#core' */
/** @import { ByKind, Narration } from '../../words/narrate.js' */

/** @param {number} round */
const laterRound = (round) =>
  round > 1 &&
  say`This is round ${round}. The paper strips once; repeating is just as safe, and shrinks $G_2$.`;

/** @type {ByKind<TraceEvent, Narration>} */
const NARRATORS = {
  ...SHARED,

  strings: (event, run) =>
    continued(
      SHARED.strings(event, run),
      run.k > 2 && say`The guarantee of 1.4 needs $k$ ≤ 2, and doesn’t hold here.`,
    ),

  conflicts: (event, run, step) =>
    continued(
      SHARED.conflicts(event, run, step),
      run.k <= 2 && run.countsAfter(step).degree > 4 && say`The next two phases bring it down to 4 or less.`,
    ),

  improve: (event, run, step) => ({ ...SHARED.improve(event, run, step), lines: [11] }),

  complement: (event) => ({ ...SHARED.complement(event), lines: [11] }),

  contract: ({ series }, run) => ({
    title: say`Set aside the series ${seriesName(series)}`,
    text: say`${letters(run, 0, series.a[0], series.p + 1)} occurs twice in each string, making ${series.p === 1 ? 'a square' : `${series.p} squares in a row`}.
      Matched straight or crossed, the copies keep ${2 * series.p} duos, and some optimum does one or the other. So count
      those now, shrink each copy to its last letter ${letters(run, 0, series.a[0] + series.p)}, and choose later.`,
    lines: [3, 4, 5],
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
        text: say`No duo occurs twice in both strings. So no vertex has degree 6, and $G_1$ is just $G$.`,
        lines: [2, 7],
      };
    const { vertices: left, degree } = run.countsAfter(step);
    return {
      title: say`No square is left: this is $G_1$`,
      text: say`The letters have closed up, with ${duos} duos set aside in ${counted(count, 'series', 'series')}.
        ${left === 0 ? 'No vertex remains.' : say`${counted(left, 'vertex remains', 'vertices remain')}, under the old labels. Only a square’s vertices can have degree 6, and the maximum is now ${degree}.`}`,
      lines: [7],
    };
  },

  singletons: ({ round, vertices: list }, run) => ({
    title:
      list.length === 1
        ? say`Take the singleton ${vertex(run, list[0])}`
        : say`Take ${list.length} singletons`,
    text: say`${vertices(run, list)} ${list.length === 1 ? 'conflicts' : 'conflict'} with nothing that is left, so choosing ${list.length === 1 ? 'it' : 'them'} costs nothing.`,
    aside: laterRound(round),
    lines: [8],
  }),

  leaf: ({ round, leaf, neighbour, shared, twin }, run) => ({
    title: say`Take the leaf ${vertex(run, leaf)}`,
    text: shared
      ? say`Its only neighbour, ${vertex(run, neighbour)}, is already struck out, so its duo ${duo(run, leaf)} comes free.`
      : say`Its duo ${duo(run, leaf)} conflicts only with ${vertex(run, neighbour)}. An answer that used that neighbour could use the
        leaf instead and lose nothing. So take the leaf, and strike the neighbour out.`,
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
    return {
      title: say`No leaf is left: this is $G_2$`,
      text: say`${counted(taken, 'vertex was', 'vertices were')} taken at no loss.
        ${left === 0 ? 'Nothing remains.' : say`${left} remain, with maximum degree ${degree}.${run.k <= 2 && ' It can’t exceed 4, since every vertex of degree 5 had a leaf beside it.'}`}`,
      lines: [10],
    };
  },

  settled({ t, size, finished }, run, step) {
    if (run.countsAfter(step).vertices === 0)
      return {
        title: say`There is nothing to improve`,
        text: say`$G_2$ is empty. Every choice so far was safe, so the answer will be optimal.`,
        lines: [11],
      };
    if (!finished)
      return {
        title: say`The search has spent its budget`,
        text: say`It stops with ${size} vertices of $G_2$ chosen. An improvement of size up to ${t} may remain.`,
        lines: [11],
      };
    return {
      title: say`No improvement of size up to ${t} is left`,
      text: say`${counted(size, 'vertex', 'vertices')} of $G_2$ ${size === 1 ? 'is' : 'are'} chosen. Any larger set would need more than ${t} new ${t === 1 ? 'vertex' : 'vertices'} at once.`,
      lines: [11],
    };
  },

  bound({ limits, total, upper_bound, proven }, run, step) {
    const { duos } = run.countsAfter(step);
    const outlook =
      run.k > 2 ? '' : proven ? ', which is within the promised ratio' : ', which is not yet good enough';
    return {
      title: say`The optimum is at most ${upper_bound}`,
      text: say`Split $G_2$ into the ${counted(limits.length, 'shaded part')}. Even taken one at a time, they hold only ${total} independent
        vertices${upper_bound > total && say`, and ${upper_bound - total} duos came before`}. ${duos === upper_bound ? say`We have ${duos}, so that is optimal.` : say`We have ${duos}: a ratio of at most ${ratio(upper_bound, duos)}${outlook}.`}`,
      aside: say`The paper gets 1.4 + ε from a theorem that needs enormous improvements. We prove the ratio on each run instead.`,
      lines: [11],
    };
  },

  deepen: ({ t }) => ({
    title: say`Search deeper, with $t$ = ${t}`,
    text: say`The ratio is not proven yet, and slightly larger parts didn’t lower the bound. So try improvements of up to ${t} vertices.`,
    lines: [11],
  }),

  union: ({ stripped, improved }, run) => ({
    title: say`Together they make $I_1$, with ${counted(stripped + improved, 'vertex', 'vertices')}`,
    text: say`${stripped} came from stripping and ${improved} from $G_2$; none of them conflict.
      ${run.seriesCount === 0 ? 'No series was set aside, so there is nothing to re-expand.' : `Now the ${run.seriesCount === 1 ? 'series comes' : `${run.seriesCount.toLocaleString('en')} series come`} back.`}`,
    lines: [12],
  }),

  expand({ series, crossed, forced_by: cause, in_paper }, run) {
    const way = crossed ? 'crossed' : 'straight';
    const copies = letters(run, 0, series.a[0], series.p + 1);
    const gain = say`That chooses the ${2 * series.p} duos that were set aside.`;
    const title = say`Re-expand ${seriesName(series)}, ${way}`;
    if (cause === null)
      return {
        title,
        text: say`No chosen vertex touches ${copies}, so either way would do. Match first copy with first, and second with second. ${gain}`,
        lines: [13],
      };
    const before = series.a.includes(run.position(cause, 0) + 1);
    const [i, j] = run.label(cause).map((position) => position + (before ? 1 : 0));
    return {
      title,
      text: say`${vertex(run, cause)} is chosen, and matches ${place(0, i)} with ${place(1, j)}. So the copies of ${copies} must be matched
        ${crossed ? 'crossed: first with second' : 'straight: first with first'}. ${gain}`,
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
        : 5 * upper_bound > 7 * duos && say`Reaching 1.4 would take a smaller ε or a larger budget.`;
    return continued(SHARED.result(event, run), more);
  },
};

export const narrate = byKind(NARRATORS);
