/** Each step in words, with the instance's own letters and numbers. */
import { frameAt, frameBefore, neighboursNow } from '../run/frame.js';
import { conflictReason } from './explain.js';
import { counted, duo, letters, place, ratio, say, seriesName, vertex, vertices } from './phrase.js';

/** @import { Event as TraceEvent } from '#core' */
/** @import { Answer } from '../run/answer.js' */
/** @import { Run } from '../run/run.js' */
/** @import { Phrase } from './phrase.js' */

/**
 * @typedef {object} Narration
 * @property {Phrase} title One line, which can stand alone.
 * @property {Phrase} text
 * @property {Phrase | false} [aside] Where this differs from the paper.
 * @property {Phrase} [tip] Something to try, which makes no sense on paper.
 * @property {number[]} lines Of the pseudocode.
 */

/**
 * @param {Run} run
 * @param {number} step
 * @returns {Narration}
 */
export function narrate(run, step) {
  const event = run.event(step);
  return /** @type {(event: TraceEvent, run: Run, step: number) => Narration} */ (NARRATORS[event.kind])(
    event,
    run,
    step,
  );
}

/**
 * What is proven about an answer.
 * @param {Pick<Answer, 'duos' | 'upper_bound'>} answer
 */
export function verdict({ duos, upper_bound }) {
  return duos === upper_bound ? 'optimal' : `the optimum is at most ${upper_bound.toLocaleString('en')}`;
}

/** @param {number} round */
const laterRound = (round) =>
  round > 1 &&
  say`This is round ${round}. The paper strips once; repeating is just as safe, and shrinks $G_2$.`;

/** @type {{ [Kind in TraceEvent['kind']]: (event: Extract<TraceEvent, { kind: Kind }>, run: Run, step: number) => Narration }} */
const NARRATORS = {
  strings: (_, run) => ({
    title: say`Cut $A$ into blocks that can be rearranged into $B$`,
    text: say`Two neighbouring letters are a duo${run.joined(0, 1) && say`, like ${letters(run, 0, 1, 2)}`}. Every cut breaks
      one, and the aim is to keep as many as possible. No letter occurs more than ${run.k === 1 ? 'once' : run.k === 2 ? 'twice' : `${run.k} times`}
      in a string, so $k$ = ${run.k}${run.k > 2 && say`: the guarantee of 1.4 needs $k$ ≤ 2 and doesn’t hold here`}.`,
    lines: [],
  }),

  bipartite: ({ edges }) => ({
    title: say`Join equal letters: this is $H$`,
    text: say`An answer is a matching among ${edges === 1 ? 'this one edge' : `these ${counted(edges, 'edge')}`}, which sends each letter of $A$ to its
      place in $B$. It keeps a duo wherever two of its edges run side by side, as parallel edges.`,
    lines: [1],
  }),

  'too-large': ({ vertices: count, edges_at_most, built }, run) => ({
    title: say`$G$ is too large to draw`,
    text: say`With $k$ = ${run.k}, it has ${count} vertices and up to ${edges_at_most} edges.
      ${built ? 'Approx still ran, and its answer comes next.' : 'That is too many even to build, so the answer that follows takes the longest common substring first.'}
      Its bound is true all the same.`,
    lines: [1],
  }),

  pair: ({ vertex: v }, run) => ({
    title: say`A pair of parallel edges becomes a vertex`,
    text: say`${duo(run, v)} starts at position ${run.position(v, 0)} in $A$ and at ${run.position(v, 1)} in $B$. Using both bold
      edges would keep that duo. Call this choice ${vertex(run, v)}.`,
    lines: [1],
  }),

  vertices: ({ count }) => ({
    title: say`Every such pair becomes a vertex`,
    text: say`That gives ${counted(count, 'vertex', 'vertices')}, one for each way to keep a duo.`,
    tip: say`Point at one to see its two edges in $H$.`,
    lines: [1],
  }),

  conflict: ({ vertex: u, other: v }, run, step) => ({
    title: say`${vertex(run, u)} and ${vertex(run, v)} conflict`,
    text: say`They ${conflictReason(frameBefore(run, step), u, v)}. A letter has only one partner, so no matching keeps both. An edge of $G$ records that.`,
    lines: [1],
  }),

  conflicts({ count }, run, step) {
    const { degree } = run.countsAfter(step);
    if (run.vertexCount === 0)
      return {
        title: say`$G$ is empty`,
        text: say`No duo of $A$ occurs in $B$, so $H$ has no parallel edges and no duo can be kept.`,
        lines: [1],
      };
    if (count === 0)
      return {
        title: say`$G$ has no conflicts`,
        text: say`No two vertices need the same letter differently, so all ${run.vertexCount} can be kept together.`,
        lines: [1],
      };
    return {
      title: say`$G$ is built: now find a large independent set`,
      text: say`It has ${counted(count, 'conflict')}. Vertices with no edge among them are duos that can all be kept. The
        lower the maximum degree, the closer local search comes to the best; here it is ${degree}${run.k <= 2 && degree > 4 && ', and the next two phases bring it down to 4 or less'}.`,
      lines: [1],
    };
  },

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

  improve({ add, remove }, run, step) {
    if (remove.length === 0) {
      const blocked = neighboursNow(frameAt(run, step), add[0]).length;
      return {
        title: say`Add ${vertex(run, add[0])}`,
        text: say`None of its ${blocked} neighbours is chosen, so it can join the set, keeping the duo ${duo(run, add[0])}.`,
        lines: [11],
      };
    }
    return {
      title: say`Trade ${remove.length} for ${add.length}`,
      text: say`${vertices(run, add, 12)} don’t conflict with each other, and only ${vertices(run, remove, 12)} ${remove.length === 1 ? 'stands' : 'stand'} in their way. This improvement gains one duo.`,
      lines: [11],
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

  complement: ({ candidates, best, size, wins }) => ({
    title: wins
      ? say`The complement wins: ${best.length} against ${size}`
      : say`The complement doesn’t win: ${best.length} against ${size}`,
    text: say`${counted(candidates.length, 'vertex has', 'vertices have')} two or more chosen neighbours. Among themselves they form only paths and cycles, where
      taking every second vertex is best. That gives ${best.length}, ${wins ? 'so this set replaces the old one' : 'which is no gain'}.`,
    lines: [11],
  }),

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

  complete: ({ letters: count }) => ({
    title: say`Complete the matching`,
    text:
      count === 0
        ? say`The chosen pairs of edges already match every letter that can be matched. Each run of parallel edges is a block.`
        : say`${counted(count, 'letter lies', 'letters lie')} in no kept duo, and can take any equal letter that is free. Each run of parallel edges is a block, and so is each lone edge.`,
    lines: [13],
  }),

  result(_, run) {
    const { duos, blocks, upper_bound, optimal } = run.answer;
    const proof = optimal
      ? say`No matching keeps more.`
      : say`No matching keeps more than ${upper_bound}, so the proven ratio is ${ratio(upper_bound, duos)}.`;
    const short =
      run.k <= 2 && 5 * upper_bound > 7 * duos && ' Reaching 1.4 would take a smaller ε or a larger budget.';
    return {
      title: say`${counted(duos, 'duo')} kept in ${counted(blocks, 'block')}: ${verdict(run.answer)}`,
      text: say`Each block has the same colour in $A$ and in $B$. ${proof}${short}${run.k > 2 && say` The guarantee of 1.4 doesn’t hold for $k$ = ${run.k}; only this is claimed.`}`,
      lines: [],
    };
  },
};
