/** The steps that methods share, in the instance's own letters and numbers. Line 1 of any method builds the graphs. */
import { frameAt, frameBefore, neighboursNow } from '../../run/frame.js';
import { conflictReason } from '../../words/explain.js';
import { breakpoints, cutsTaken, rules } from '../../words/genomes.js';
import {
  allNamed,
  asDetail,
  counted,
  duo,
  letters,
  named,
  ratio,
  say,
  tinted,
  vertex,
} from '../../words/phrase.js';
import { matchedLast, surplusOf } from './leftovers.js';

/** @import { Event as TraceEvent } from '#core' */
/** @import { ByKind, Narration } from '../../words/narrate.js' */

/** @param {import('../../run/run.js').Run} run */
function surplus(run) {
  const [a, b] = surplusOf(run).map(
    (count, side) => count > 0 && say`${counted(count, 'letter')} of ${[{ math: 'AB'[side] }]}`,
  );
  return (
    (a || b) &&
    say` The strings differ in their letters, so ${a}${a && b && ' and '}${b} must stay unmatched.`
  );
}

/**
 * What a search that has come to rest has shown about larger sets.
 * @param {number} t The most vertices that it brings in at once.
 * @param {number} unchosen
 */
export function outOfReach(t, unchosen) {
  if (unchosen === 0) return say`No vertex is left to bring in.`;
  if (unchosen <= t)
    return say`Only ${counted(unchosen, 'other is', 'others are')} left, and the search has tried every way to bring ${unchosen === 1 ? 'it' : 'them'} in. So there is no larger set.`;
  return say`A larger set, if there is one, would need more than ${counted(t, 'new vertex', 'new vertices')} at once.`;
}

/** @satisfies {ByKind<TraceEvent, Narration>} */
export const SHARED = {
  strings: (_, run) => ({
    title: surplus(run)
      ? say`Cut $A$ into blocks that can be found again in $B$`
      : say`Cut $A$ into blocks that can be rearranged into $B$`,
    text: say`Two neighbouring letters are a duo${run.joined(0, 1) && say`, like ${letters(run, 0, 1, 2)}`}. Every cut breaks
      one, and the aim is to keep as many as possible. No letter occurs more than ${run.k === 1 ? 'once' : run.k === 2 ? 'twice' : `${run.k} times`}
      in a string, so $k$ = ${run.k}.${rules(run)}${surplus(run)}`,
    lines: [],
  }),

  bipartite: ({ edges }, run) => ({
    title: say`Join equal letters: this is $H$`,
    text:
      edges === 0
        ? say`No letter of $A$ occurs in $B$, so $H$ has no edge and no duo can be kept.`
        : say`An answer picks a matching among ${edges === 1 ? 'this one edge' : `these ${counted(edges, 'edge')}`}, to say where the letters of $A$ go in $B$.
          It keeps a duo wherever two of its edges run side by side, as parallel edges.${run.signed && ' An edge ignores signs. A duo that is turned round is kept by a pair of edges that cross.'}`,
    lines: [1],
  }),

  'too-large': ({ vertices: count, edges_at_most, built }, run) => ({
    title: say`$G$ is too large to draw`,
    text: say`With $k$ = ${run.k}, it has ${count} vertices and up to ${edges_at_most} edges.
      ${built ? `${run.method.name} still ran, and its answer comes next.` : 'That is too many even to build, so the answer that follows takes the longest common substring first.'}
      Its bound is true all the same.`,
    lines: [1],
  }),

  pair: ({ vertex: v }, run) => ({
    title: say`A pair of ${run.isReversed(v) ? 'crossing' : 'parallel'} edges becomes a vertex`,
    text: say`${duo(run, v)} starts at position ${run.position(v, 0)} in $A$ and at ${run.position(v, 1)} in $B$${run.isReversed(v) && say`, reversed to ${letters(run, 1, run.position(v, 1), 2)}`}. Using both bold
      edges would keep that duo. That choice becomes a vertex of $G$${asDetail(say`, called ${vertex(run, v)}`)}.`,
    lines: [1],
  }),

  vertices: ({ count }, run) => ({
    title: say`Every such pair becomes a vertex`,
    text: say`That gives ${counted(count, 'vertex', 'vertices')}, one for each way to keep a duo.${run.signed && asDetail(say` A minus in a vertex’s name says that it keeps its duo reversed.`)}`,
    tip: say`Point at one to see its two edges in $H$.`,
    lines: [1],
  }),

  conflict: ({ vertex: u, other: v }, run, step) => ({
    title: say`${named(run, u)} and ${named(run, v, 'bad')} conflict`,
    text: say`They ${conflictReason({ ...frameBefore(run, step), indices: true }, u, v)}. A letter has only one partner, so no matching keeps both. ${tinted('bad', 'An edge')} of $G$ records that.`,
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
        text:
          run.vertexCount === 1
            ? say`Its one vertex has no rival, so that duo can be kept.`
            : say`No two vertices need the same letter differently, so ${run.vertexCount === 2 ? 'both' : say`all ${run.vertexCount}`} can be kept together.`,
        lines: [1],
      };
    return {
      title: say`$G$ is built: now find a large independent set`,
      text: say`It has ${counted(count, 'conflict')}. Vertices with no edge among them are duos that can all be kept. A large
        set of them is easier to find when vertices have few conflicts. Here the maximum degree is ${degree}.`,
      lines: [1],
    };
  },

  improve({ add, remove }, run, step) {
    if (remove.length === 0) {
      const { length } = neighboursNow(frameAt(run, step), add[0]);
      const free = [
        'It has no neighbour',
        'Its one neighbour is not chosen',
        'Neither of its 2 neighbours is chosen',
      ];
      return {
        title: say`Add ${named(run, add[0], 'good')}`,
        text: say`${free[length] ?? say`None of its ${length} neighbours is chosen`}, so it ${tinted('good', 'comes in')} at no cost, and keeps
          the duo ${tinted('good', duo(run, add[0]))}.`,
        lines: [],
      };
    }
    return {
      title: say`Trade ${tinted('bad', say`${remove.length}`)} for ${tinted('good', say`${add.length}`)}`,
      text: say`${allNamed(run, add, 'good', 8)} don’t conflict with each other, and only ${allNamed(run, remove, 'bad', 8)} ${remove.length === 1 ? 'stands' : 'stand'} in their way. This improvement gains one duo.`,
      lines: [],
    };
  },

  complement({ candidates, best, size, wins }) {
    const score = say`${tinted(wins ? 'good' : 'cause', say`${best.length}`)} against ${tinted(wins ? 'bad' : 'accent', say`${size}`)}`;
    const several = say`${counted(candidates.length, 'vertex has', 'vertices have')} two or more chosen neighbours`;
    // Where all of them come in, none is left to show in their own colour.
    const found =
      wins && best.length === candidates.length ? tinted('good', several) : tinted('cause', several);
    const outcome = wins ? 'so this set replaces the old one' : 'which is no gain';
    const choice =
      best.length === candidates.length
        ? say`${best.length === 1 ? 'Taking it' : 'They don’t conflict with each other, and taking them all'} gives ${best.length}`
        : say`None of them conflicts with more than two of the others, so the best choice is easy: go along their conflicts, and
          take every second vertex. That gives ${best.length}`;
    return {
      title: say`Starting afresh ${wins ? 'wins' : 'doesn’t win'}: ${score}`,
      text: say`The complement step starts again from what was passed over: ${found}. ${choice}, ${outcome}.`,
      lines: [],
    };
  },

  complete(_, run, step) {
    const [count, extra] = [matchedLast(run, step), run.answer.duos - run.answer.chosen];
    const matching =
      count === 0
        ? say`The chosen duos already cover every letter that can be matched.`
        : say`${counted(count, 'more letter')} of $A$, in no chosen duo, ${count === 1 ? 'is' : 'are each'} matched with an equal letter that is still free.`;
    const luck = extra > 0 && say` By luck, that keeps ${counted(extra, 'more duo')}.`;
    return {
      title: say`Complete the matching`,
      text: say`${matching}${luck} Letters that stay together form a block${count > 0 && ', and a letter on its own is a block too'}.`,
      lines: [run.method.pseudocode.length],
    };
  },

  result(_, run) {
    const { duos, blocks, upper_bound, optimal } = run.answer;
    const proof = optimal
      ? say`No matching keeps more.`
      : say`By itself, ${run.method.name} proves that no matching keeps more than ${upper_bound}${duos > 0 && `, so its ratio is at most ${ratio(upper_bound, duos)}`}.`;
    return {
      title: say`${counted(duos, 'duo')} kept in ${counted(blocks, 'block')}${optimal && ': optimal'}`,
      text: say`${cutsTaken(run, run.answer)}${duos > 0 ? say`Each block moves whole from $A$ to $B$.` : blocks > 0 ? 'Every block is a single letter.' : 'No letter can be matched.'} ${breakpoints(run, run.answer)}${proof}`,
      lines: [],
    };
  },
};
