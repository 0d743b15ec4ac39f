/** Line 11 in words: the search comes to rest, and the run proves its ratio. */
import { counted, ratio, say, tinted } from '../../words/phrase.js';
import { outOfReach, SHARED } from '../common/narration.js';

/** @import { Event as TraceEvent } from '#core' */
/** @import { Run } from '../../run/run.js' */
/** @import { ByKind, Narration } from '../../words/narrate.js' */

/** The lines that line 11 opens into, as pseudocode.js has them. */
const [ADD, TRADE, COMPLEMENT, BOUND, TIGHTEN] = [1, 2, 3, 4, 5];

/** @param {...number} inner */
const at = (...inner) => ({ lines: [11], inner });

/**
 * The last step up to `step` that found a bound, if any has.
 * @param {Run} run
 * @param {number} step
 */
export function latestBound(run, step) {
  for (let earlier = step; earlier >= run.first('bound'); earlier--) {
    const event = run.event(earlier);
    if (event.kind === 'bound') return { ...event, step: earlier };
  }
  return null;
}

/**
 * The last bound before `step`, if the set has not grown since: the steps between found nothing.
 * @param {Run} run
 * @param {number} step
 */
function fruitlessSince(run, step) {
  const last = latestBound(run, step - 1);
  return last && run.countsAfter(last.step).duos === run.countsAfter(step).duos ? last : null;
}

/** @satisfies {ByKind<TraceEvent, Narration>} */
export const LINE_ELEVEN = {
  improve: (event, run, step) => ({
    ...SHARED.improve(event, run, step),
    ...at(event.remove.length === 0 ? ADD : TRADE),
  }),

  settled({ t, size, finished }, run, step) {
    if (run.countsAfter(step).vertices === 0)
      return {
        title: say`There is nothing to improve`,
        text: say`$G_2$ is empty. Every choice so far was safe, so the answer will be optimal.`,
        lines: [11],
      };
    const chosen = say`${counted(size, 'vertex', 'vertices')} of $G_2$ ${size === 1 ? 'is' : 'are'} ${tinted('accent', 'chosen')}`;
    if (!finished)
      return {
        title: say`The search has spent its budget`,
        text: say`It stops here: ${chosen}. An improvement of size up to ${t} may remain.`,
        ...at(TRADE),
      };
    const unchosen = run.countsAfter(step).vertices - size;
    const goesOn =
      unchosen <= t && ' In a larger graph that would not follow, so Approx always runs its checks.';
    return {
      title: fruitlessSince(run, step)
        ? say`No improvement of size ${t} exists either`
        : say`No improvement of size up to ${t} is left`,
      text: say`${chosen}. ${outOfReach(t, unchosen)}${goesOn}`,
      ...at(ADD, TRADE),
    };
  },

  complement(event, run, step) {
    const narration = { ...SHARED.complement(event), ...at(COMPLEMENT) };
    if (!fruitlessSince(run, step)) return narration;
    return {
      ...narration,
      title: say`Starting afresh still doesn’t win`,
      text: say`Every search ends with the complement step. The chosen set has not changed, so ${tinted('cause', 'what it passed over')} still gives
        ${event.best.length} against ${event.size}.`,
    };
  },

  bound({ limits, total, upper_bound, proven }, run, step) {
    const { duos } = run.countsAfter(step);
    const last = latestBound(run, step - 1);
    const parts = tinted('cause', counted(limits.length, 'shaded part'));
    const outlook =
      run.k > 2 ? '' : proven ? ', which is within the target ratio' : ', which is not yet good enough';
    const standing =
      duos === upper_bound
        ? say`We have ${counted(duos, 'duo')}, so that is optimal.`
        : say`We have ${counted(duos, 'duo')}, so the ratio is at most ${ratio(upper_bound, duos)}${outlook}.`;
    const holds = say`So $G_2$ has room for at most
      ${counted(total, 'chosen vertex', 'chosen vertices')}${upper_bound > total && say`, besides the ${counted(upper_bound - total, 'duo')} from earlier phases`}.`;
    if (!last)
      return {
        title: say`The optimum is at most ${upper_bound}`,
        text: say`Split $G_2$ into ${parts}. ${limits.every((limit) => limit === 1) ? 'The vertices of a part all conflict, so only one of them can be chosen' : 'A part has room for one chosen vertex, or for the number on it'}. ${holds} ${standing}`,
        aside: say`The paper guarantees 1.4 + ε, where ε is a margin as small as you like, by trades of enormous size. This program makes
          small trades, so it can’t guarantee 1.4 in advance. It checks each run against this bound instead.`,
        ...at(BOUND),
      };
    if (upper_bound < last.upper_bound)
      return {
        title: say`Larger parts lower the bound from ${last.upper_bound} to ${upper_bound}`,
        text: say`Joining parts counts the conflicts between them too. That leaves ${parts}. ${holds} ${standing}`,
        ...at(TIGHTEN),
      };
    const gained = duos - run.countsAfter(last.step).duos;
    return {
      title: say`The bound stays at ${upper_bound}`,
      text: say`The deeper search gained ${gained === 0 ? 'nothing' : counted(gained, 'duo')}, and $G_2$ is still in ${parts}. ${standing}`,
      ...at(BOUND),
    };
  },

  deepen: ({ t }) => ({
    title: say`Search deeper, with $t$ = ${t}`,
    text: say`The ratio is not proven yet, and slightly larger parts didn’t lower the bound. So try improvements of up to ${t} vertices.`,
    ...at(TIGHTEN),
  }),
};
