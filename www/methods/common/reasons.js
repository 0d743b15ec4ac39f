/** Why the steps that methods share are sound. Sections and lemmas are those of Xu et al. */
import { plainFrame } from '../../run/frame.js';
import { conflictReason } from '../../words/explain.js';
import { counted, duo, letters, say, vertex } from '../../words/phrase.js';

/** @import { Event as TraceEvent } from '#core' */
/** @import { Reason } from '../../run/method.js' */
/** @import { ByKind } from '../../words/narrate.js' */

const CITED = 'Local improvement, after Berman and Fujito';

/** @satisfies {ByKind<TraceEvent, Reason>} */
export const SHARED_REASONS = {
  strings: (_, run) => ({
    source: 'Section 1: the problem',
    claim: say`A block of $m$ letters keeps $m$ − 1 duos. So the duos kept and the blocks add up to the letters matched, and more of one means fewer of the other.${run.answer.circles && ' Only a circle that is kept whole has one duo more.'}`,
    here: say`Here they add up to ${run.answer.partner[0].reduce((sum, j) => sum + Number(j > 0), 0)}${run.answer.circles ? ', and one for each such circle' : ', however the strings are cut'}.`,
  }),

  bipartite: ({ edges }, run) => ({
    source: 'Section 2: partitions are matchings',
    claim: say`Moving blocks sends each letter to an equal one, which is a matching. In return, cutting a matching wherever neighbours are parted gives blocks. So nothing is lost by thinking of matchings.`,
    here: say`Here each letter has at most ${counted(run.k, 'edge')} to choose from, out of ${edges} in all.`,
  }),

  'too-large': (_, run) => ({
    source: 'Corollary 2.2',
    claim: say`A vertex has at most 6($k$ − 1) neighbours, and a duo of $A$ has up to $k$ vertices. So $G$ grows quickly with $k$.`,
    here: say`Here $k$ = ${run.k}, which allows a degree of ${6 * (run.k - 1)}.`,
  }),

  pair({ vertex: v }, run) {
    const [i, j] = run.label(v);
    return {
      source: 'Section 2: the graph G',
      claim: say`A duo is kept exactly when its two letters go to neighbouring places, in order${run.signed ? ' with their signs, or in the opposite order with both signs changed.' : '. So the duos that a matching keeps are its pairs of parallel edges.'}`,
      here: say`Here ${vertex(run, v)} sends the ${letters(run, 0, i)} at ${i} in $A$ to ${j} in $B$, and the next letter ${run.isReversed(v) ? 'to the place before that' : 'along with it'}, which keeps ${duo(run, v)}.`,
    };
  },

  vertices({ count }, run) {
    const duos = run.lengths[0] - Number(!run.strands[0].hasCircle);
    return {
      source: run.k <= 2 ? 'Lemma 2.3' : 'Section 2: the graph G',
      claim: say`A duo of $A$ occurs at most $k$ times in $B$, because its first letter does. So $G$ has at most ${run.strands[0].hasCircle ? say`$kn$` : say`$k$($n$ − 1)`} vertices.`,
      here: say`Here that allows ${run.k} × ${duos} = ${run.k * duos}, and there ${count === 1 ? 'is' : 'are'} ${count}.`,
    };
  },

  conflict({ vertex: u, other: v }, run) {
    const [inA, inB] = [0, 1].map((side) => run.position(v, side) - run.position(u, side));
    if (!run.plain)
      return {
        source: 'Lemma 2.1, for signs and circles',
        claim: say`Two vertices conflict exactly when their four edges give some letter two partners. With signs or circles, distances alone don’t tell that.`,
        here: say`Here ${vertex(run, u)} and ${vertex(run, v)} ${conflictReason(plainFrame(run), u, v)}.`,
      };
    const signed = (/** @type {number} */ shift) => `${shift < 0 ? '−' : ''}${Math.abs(shift)}`;
    return {
      source: 'Lemma 2.1',
      claim: say`Two vertices conflict exactly when their duos overlap in one string, and they are not the same distance apart in the other.`,
      here: say`Here, from ${vertex(run, u)} to ${vertex(run, v)}, the duo shifts by ${signed(inA)} in $A$ and by ${signed(inB)} in $B$.`,
    };
  },

  conflicts: (_, run, step) => ({
    source: 'Corollary 2.2',
    claim: say`A neighbour’s duo overlaps a vertex’s own on the left, exactly, or on the right, and does so in $A$ or in $B$. That makes six places. The neighbour sends the shared letter to another of its copies, so each place holds at most $k$ − 1, and no degree exceeds 6($k$ − 1).`,
    here: say`Here $k$ = ${run.k} allows ${6 * (run.k - 1)}, and the largest degree is ${run.countsAfter(step).degree}.`,
  }),

  improve({ add, remove }, run, step) {
    const { duos } = run.countsAfter(step);
    return {
      source: CITED,
      claim: say`If the newcomers don’t conflict with each other, and all that is in their way is dropped, the set stays independent. Each improvement makes it larger, so the search must end.`,
      here: say`Here ${duos - add.length + remove.length} + ${add.length} − ${remove.length} = ${counted(duos, 'duo')}.`,
    };
  },

  complement: ({ candidates, best, size }, run, step) => ({
    source: CITED,
    claim: say`Vertices with two or more chosen neighbours are hard to trade in, but they have few edges left for each other: at most two, if no degree exceeds 4. They then form paths and cycles, where a largest independent set is easy to find.`,
    here: say`Here the largest degree is ${run.countsAfter(step).degree}${run.countsAfter(step).degree > 4 && ', but they happen to form nothing else'}. Of ${counted(candidates.length, 'such vertex', 'such vertices')}, ${best.length} can be chosen, against ${size} now.`,
  }),

  complete: (_, run) => ({
    source: 'Section 2: independent sets are matchings',
    claim: say`Chosen vertices never give a letter two partners, so their edges are a matching. Equal letters are all joined in $H$, so those left over can be paired off until one string runs out of them, and that breaks no duo.`,
    here: say`Here ${counted(run.answer.chosen, 'chosen vertex becomes', 'chosen vertices become')} a matching that keeps ${counted(run.answer.duos, 'duo')}.`,
  }),
};
