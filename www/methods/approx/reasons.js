/**
 * Why each step is sound: the argument in our words, and then with this instance's values. A reason answers the
 * question that its own step raises, and uses nothing from later steps.
 */
import { frameBefore, neighboursNow } from '../../run/frame.js';
import { byKind } from '../../words/narrate.js';
import { allNamed, counted, named, ratio, say, seriesLetters } from '../../words/phrase.js';
import { SHARED_REASONS } from '../common/reasons.js';
import { attemptFrame } from './attempt/figure.js';
import { firstAttempt } from './attempt/tally.js';
import { ledgerOf } from './ledger.js';

/** @import { Event as TraceEvent } from '#core' */
/** @import { Reason } from '../../run/method.js' */
/** @import { ByKind } from '../../words/narrate.js' */

const CITED = 'Line 11, after Berman and Fujito';
const SWAP = say`An independent set that lacks a leaf can take it, by giving up at most the leaf’s one neighbour. So some largest set contains the leaf.`;

/** @param {import('../../run/run.js').Run} run */
const unlessPlain = (run) => !run.plain && 'The paper proves this only without signs and circles.';

/** @type {ByKind<TraceEvent, Reason>} */
const REASONS = {
  ...SHARED_REASONS,

  contract: ({ series }, run) => ({
    source: 'Lemma 2.8 and Corollary 2.9',
    claim: say`Could it pay to match some of its letters straight, and others crossed? Try it in the figure. Setting every letter like the first wins at least 2 duos inside, and loses at most the 2 that follow the last letter. So some best answer keeps both copies whole.`,
    here: say`Here ${seriesLetters(run, series)} has ${counted(series.p, 'square')}, so the optimum is ${2 * series.p} more than that of what is left.`,
    chapter: 'squares',
    async figure(core, source) {
      const subject = { run, source, series };
      return attemptFrame(subject, await firstAttempt(core, subject), { mending: true });
    },
  }),

  'ruled-out': ({ series, vertices: list }, run) => ({
    source: 'Lemma 2.8, for circles',
    claim: say`To match one end of a repeat straight and the other crossed, a square must break, which costs 2 duos. At most 2 can join its end to its start, so some optimum does without them.`,
    here: say`Here ${allNamed(run, list)} would each break a square of ${seriesLetters(run, series)}.`,
  }),

  contracted(_, run, step) {
    if (run.k > 2)
      return {
        source: 'Lemmas 2.3 and 2.4 need k = 2',
        claim: say`With two copies of a letter, matching one settles the other, so a repeat is one choice: straight or crossed. With more copies that fails.`,
        here: say`Here $k$ = ${run.k}, so nothing is contracted, and the ratio 1.4 is not promised.`,
      };
    return {
      source: 'Lemma 2.4 and Corollary 2.5',
      claim: say`A vertex of degree 6 has a neighbour that keeps its duo with another copy in $A$, and one that keeps it with another copy in $B$. That duo then occurs twice in each string, which is a square. So without squares, no degree exceeds 5. ${unlessPlain(run)}`,
      here: say`Here the largest degree is ${run.countsAfter(step).degree} in $G_1$, and was ${run.countsAfter(run.builtAt).degree} in $G$.`,
      chapter: 'neighbours',
    };
  },

  singletons: ({ vertices: list }, run) => ({
    source: 'Lemma 3.1',
    claim: say`A singleton fits into any independent set, so every largest one contains it.`,
    here: say`Here taking ${allNamed(run, list, undefined, 4)} gains ${list.length}, and lowers the optimum of what is left by the same.`,
  }),

  leaf({ leaf, neighbour, shared }, run, step) {
    const degree = neighboursNow(frameBefore(run, step), neighbour).length;
    return {
      source: 'Lemma 3.1',
      claim: SWAP,
      here: shared
        ? say`Here the neighbour ${named(run, neighbour)} is gone already, so the leaf ${named(run, leaf)} displaces nothing.`
        : say`Here the leaf ${named(run, leaf)} rules out only its neighbour ${named(run, neighbour)}, which would itself rule out ${degree}. Either is worth one duo.`,
    };
  },

  stripped({ taken }, run, step) {
    const { degree } = run.countsAfter(step);
    const here = say`Here ${taken} ${taken === 1 ? 'was' : 'were'} taken, and the largest degree in $G_2$ is ${degree}.`;
    if (run.k > 2) return { source: 'Lemma 3.1', claim: SWAP, here };
    const hadFive = run.countsAfter(run.start('strip') - 1).degree === 5;
    return {
      source: 'Corollary 2.6',
      claim: say`Without squares, a vertex of degree 5 has one neighbour that keeps the same duo. Any further conflict of that neighbour would make a square, so it is a leaf. Taking the leaf strikes the vertex out, and so no degree above 4 survives. ${unlessPlain(run)}`,
      here: say`${here} ${!hadFive && say`$G_1$ had no degree 5 to begin with.`}`,
      chapter: 'neighbours',
    };
  },

  settled({ t, size, finished }, run, step) {
    const { vertices: left } = run.countsAfter(step);
    if (left === 0)
      return {
        source: 'Lemma 3.1',
        claim: say`Contracting squares and taking leaves lose nothing. If they use up the whole graph, nothing is left to get wrong.`,
        here: say`Here $G_2$ has no vertex.`,
      };
    const outcome =
      finished && left - size <= t
        ? say`That covers every vertex that is not chosen, so this set is a largest one.`
        : say`A larger set may still exist.`;
    return {
      source: CITED,
      claim: say`The time to find an improvement grows exponentially with its size, so the search looks only for small ones. Finding none settles the matter only in a graph so small that no larger one is possible.`,
      here: say`Here it has ${size} of the ${counted(left, 'vertex', 'vertices')} of $G_2$, and ${finished ? 'has tried all improvements' : 'ran out of budget while trying improvements'} of size up to ${t}. ${outcome}`,
      chapter: 'trades',
    };
  },

  complement: (event, run, step) => ({
    ...SHARED_REASONS.complement(event, run, step),
    chapter: 'complement',
  }),

  bound({ limits, total, upper_bound: bound }, run) {
    const { squares, leaves } = ledgerOf(run);
    const sum = total + squares + leaves;
    return {
      source: 'Our certificate, for Lemma 3.1',
      claim: say`An independent set is still independent inside each part. So it is no larger than the parts’ own optima added up. A part that is one edge, for example, holds a single chosen vertex.`,
      here: say`Here ${counted(limits.length, 'part holds', 'parts hold')} ${limits.length > 1 && limits.length <= 8 && `${limits.join(' + ')} = `}${total}. With ${squares + leaves} from squares and leaves, that makes ${sum}.${bound < sum && say` No duo can be kept more often than either string has it, which lowers the bound to ${bound}.`}`,
      chapter: 'bound',
    };
  },

  deepen: ({ t }) => ({
    source: 'Our certificate, for Lemma 3.1',
    claim: say`The ratio is proven once the bound is at most 1.4 + ε times the duos kept, where the margin ε is 0 unless you set it. Either side can close the gap: a lower bound, or a larger set.`,
    here: say`Here the set gets its turn, with improvements of size ${t}.`,
  }),

  union: ({ stripped, improved }) => ({
    source: 'Lemma 3.1',
    claim: say`The neighbours of the vertices taken were struck out, so nothing in $G_2$ conflicts with them. The taken ones count in full for us and for the optimum alike, which can only bring the ratio closer to 1.`,
    here: say`Here ${stripped} + ${improved} = ${stripped + improved}.`,
  }),

  expand: ({ series, crossed, forced_by: cause }, run) => ({
    source: 'Corollary 2.9',
    claim: say`After contraction, the two ends of a repeat share one letter, so no chosen vertices can ask for straight at one end and crossed at the other. So one way always fits, and adds 2 duos for each square.`,
    here: say`Here ${cause === null ? 'nothing asks for either' : say`${named(run, cause)} asks for ${crossed ? 'crossed' : 'straight'}`}, and ${counted(series.p, 'square adds', 'squares add')} ${2 * series.p} duos.`,
  }),

  result(_, run) {
    const { duos, upper_bound: bound } = run.answer;
    const proven = duos === bound ? '1' : `at most ${ratio(bound, duos)}`;
    if (run.k > 2 || run.tooLarge)
      return {
        source: 'Theorem 3.2 needs k = 2',
        claim: say`With more copies of a letter, the degree can’t be brought down to 4. The bound is true all the same.`,
        here: say`Here ${duos} kept against a bound of ${bound} is a ratio of ${proven}.`,
      };
    const { squares, leaves } = ledgerOf(run);
    return {
      source: run.plain ? 'Theorem 3.2' : 'As in Theorem 3.2, which has no signs or circles',
      claim: say`Squares and leaves add the same to our answer as to the optimum. So the ratio of the whole is at least as good as the ratio in $G_2$.`,
      here: say`Here they add ${squares + leaves} to both, and the ratio is ${proven}.`,
      chapter: 'ratio',
    };
  },
};

export const reasonFor = byKind(REASONS);
