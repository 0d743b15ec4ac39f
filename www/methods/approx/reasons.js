/** Why each step is sound: the paper's statement in our words, and then with this instance's values. */
import { frameBefore, neighboursNow } from '../../run/frame.js';
import { byKind } from '../../words/narrate.js';
import { counted, ratio, say, seriesLetters, vertex, vertices } from '../../words/phrase.js';
import { SHARED_REASONS } from '../common/reasons.js';
import { degreePicture } from './degree-picture.js';
import { ledgerOf } from './ledger.js';
import { DEGREES } from './worst-case.js';

/** @import { Event as TraceEvent } from '#core' */
/** @import { Reason } from '../../run/method.js' */
/** @import { ByKind } from '../../words/narrate.js' */

const CITED = 'Line 11, after Berman and Fujito';
const SWAP = say`An independent set that lacks a leaf can take it, by dropping at most the leaf’s one neighbour. So some largest set contains it.`;

/** The picture of the worst case, in words. */
const WORST_CASE = say`Once the search is stuck, at worst 2 of every 5 chosen vertices pair off with the optimum’s, and 3 face $Δ$ + 1 of them: their edges allow no more. Were more than 3 outnumbered so, the complement step would win.`;

/**
 * @param {import('../../run/run.js').Run} run
 * @param {number} degree
 */
const pictureAt = (run, degree) =>
  run.k <= 2 ? () => degreePicture(Math.max(degree, DEGREES.promised)) : undefined;

/** @type {ByKind<TraceEvent, Reason>} */
const REASONS = {
  ...SHARED_REASONS,

  conflicts(event, run, step) {
    const reason = SHARED_REASONS.conflicts(event, run, step);
    if (run.k > 2) return reason;
    return {
      ...reason,
      here: say`${reason.here} The degree sets the ratio of the search to come:`,
      picture: pictureAt(run, run.countsAfter(step).degree),
    };
  },

  contract: ({ series }, run) => ({
    source: 'Lemma 2.8 and Corollary 2.9',
    claim: say`Matching the copies whole keeps 2$p$ duos, the most that $p$ squares can hold. An answer that breaks them up loses 2, and can win no more than that from their neighbours. So some best answer keeps them whole: the optimum is 2$p$ plus the optimum of what is left.`,
    here: say`Here ${seriesLetters(run, series)} has $p$ = ${series.p}, so ${2 * series.p} duos are banked.`,
  }),

  'ruled-out': ({ series, vertices: list }, run) => ({
    source: 'Lemma 2.8, for circles',
    claim: say`To match one end of a series straight and the other crossed, a square must break, which costs 2 duos. At most 2 can join its end to its start, so some optimum does without them.`,
    here: say`Here ${vertices(run, list)} would each break a square of ${seriesLetters(run, series)}.`,
  }),

  contracted(_, run, step) {
    if (run.k > 2)
      return {
        source: 'Lemmas 2.3 and 2.4 need k = 2',
        claim: say`With two copies of a letter, matching one settles the other, so a series is one choice: straight or crossed. With more copies that fails.`,
        here: say`Here $k$ = ${run.k}, so nothing is contracted, and the ratio 1.4 is not promised.`,
      };
    return {
      source: 'Lemma 2.4 and Corollary 2.5',
      claim: say`To reach degree 6, a vertex needs a rival for its exact duo in $A$ and another in $B$. Then that duo occurs twice in each string, which is a square. So without squares, no degree exceeds 5.`,
      here: say`Here the largest degree is ${run.countsAfter(step).degree} in $G_1$, and was ${run.countsAfter(run.builtAt).degree} in $G$.`,
    };
  },

  singletons: ({ vertices: list }, run) => ({
    source: 'Lemma 3.1',
    claim: say`A singleton fits into any independent set, so every largest one contains it.`,
    here: say`Here taking ${vertices(run, list, 4)} gains ${list.length}, and lowers the optimum of what is left by the same.`,
  }),

  leaf({ leaf, neighbour, shared }, run, step) {
    const degree = neighboursNow(frameBefore(run, step), neighbour).length;
    return {
      source: 'Lemma 3.1',
      claim: SWAP,
      here: shared
        ? say`Here ${vertex(run, neighbour)} is gone already, so ${vertex(run, leaf)} displaces nothing.`
        : say`Here ${vertex(run, leaf)} rules out only ${vertex(run, neighbour)}, which would itself rule out ${degree}. Either is worth one duo.`,
    };
  },

  stripped({ taken }, run, step) {
    const { degree } = run.countsAfter(step);
    const here = say`Here ${taken} ${taken === 1 ? 'was' : 'were'} taken, and the largest degree in $G_2$ is ${degree}.`;
    if (run.k > 2) return { source: 'Lemma 3.1', claim: SWAP, here };
    const hadFive = run.countsAfter(run.start('strip') - 1).degree === 5;
    return {
      source: 'Corollary 2.6',
      claim: say`Without squares, a vertex of degree 5 has one rival for its exact duo, and the letters around that rival fit nothing else: it is a leaf. Taking the leaf strikes the vertex out, so no degree above 4 survives.`,
      here: say`${here} ${!hadFive && say`$G_1$ had no degree 5 to begin with.`} Degree 4 is what gives 1.4:`,
      picture: pictureAt(run, degree),
    };
  },

  settled({ t, finished }, run, step) {
    const { vertices: left, degree } = run.countsAfter(step);
    if (left === 0)
      return {
        source: 'Lemma 3.1',
        claim: say`Squares and leaves lose nothing. Only the search in $G_2$ can fall short of the optimum.`,
        here: say`Here $G_2$ has no vertex, so nothing is lost at all.`,
        picture: pictureAt(run, degree),
      };
    return {
      source: CITED,
      claim:
        run.k <= 2
          ? WORST_CASE
          : say`With degrees up to $Δ$, a set that neither improvements nor the complement can enlarge is within ($Δ$ + 3)/5 + ε of the best.`,
      picture: pictureAt(run, degree),
      here: say`Here $Δ$ = ${degree}. The promise needs enormous improvements. We ${finished ? 'tried sizes' : 'ran out of budget on sizes'} up to ${t}, so we rely on a bound instead.`,
    };
  },

  bound: ({ limits, total, upper_bound }) => ({
    source: 'Our certificate, for Lemma 3.1',
    claim: say`An independent set is still independent inside each part. So it is no larger than the parts’ own optima added up. An edge, for one, holds a single chosen vertex.`,
    here: say`Here ${counted(limits.length, 'part holds', 'parts hold')} ${limits.length > 1 && limits.length <= 8 && `${limits.join(' + ')} = `}${total}. With ${upper_bound - total} from squares and leaves, the bound is ${upper_bound}.`,
  }),

  deepen: ({ t }) => ({
    source: 'Our certificate, for Lemma 3.1',
    claim: say`The ratio is proven once the bound is at most 1.4 + ε times the duos kept. Either side can close the gap: a lower bound, or a larger set.`,
    here: say`Here the set gets its turn, with improvements of size ${t}.`,
  }),

  union: ({ stripped, improved }) => ({
    source: 'Lemma 3.1',
    claim: say`The neighbours of the vertices taken were struck out, so nothing in $G_2$ conflicts with them. The taken ones count in full for us and for the optimum alike, which can only bring the ratio closer to 1.`,
    here: say`Here ${stripped} + ${improved} = ${stripped + improved}.`,
  }),

  expand: ({ series, crossed, forced_by: cause }, run) => ({
    source: 'Corollary 2.9',
    claim: say`After contraction, the two ends of a series share one letter, so no chosen vertices can ask for straight at one end and crossed at the other. One half always fits, and adds 2$p$ duos.`,
    here: say`Here ${cause === null ? 'nothing asks for either' : say`${vertex(run, cause)} asks for ${crossed ? 'crossed' : 'straight'}`}, and $p$ = ${series.p} adds ${2 * series.p}.`,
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
      claim: say`Squares and leaves add the same to our answer as to the optimum. So the whole is within 1.4 + ε whenever $G_2$ is.`,
      here: say`Here they add ${squares + leaves} to both, and the ratio is ${proven}.`,
    };
  },
};

export const reasonFor = byKind(REASONS);
