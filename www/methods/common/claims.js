/** The ratios that the core lets a run claim, in words. */
import { say } from '../../words/phrase.js';

/** @import { Claim } from '#core' */
/** @import { Run } from '../../run/run.js' */

const SHORTFALLS = {
  stopped: 'It was stopped before its end.',
  budget: 'It spent its budget of work before its end.',
  'too-large': 'The graph that it needs is too large, so greedy did that part.',
};

/**
 * 8/3 as "8/3", and 3.5 as "3.5".
 * @param {number} ratio
 */
function fraction(ratio) {
  const under = [1, 2, 3, 12].find((under) => Math.abs(ratio * under - Math.round(ratio * under)) < 1e-6);
  return under && under > 2 ? `${Math.round(ratio * under)}/${under}` : `${Number(ratio.toFixed(4))}`;
}

/** @param {Claim} claim */
function sentence({ ratio, measure, basis }) {
  const what =
    measure === 'blocks'
      ? `at most ${fraction(ratio)} times the fewest blocks`
      : `a ratio of ${fraction(ratio)} (optimum ÷ duos kept)`;
  return {
    proved: `${measure === 'blocks' ? 'It uses' : 'The method guarantees'} ${what}.`,
    earned: `That bound proves ${what}.`,
    cited: `Its authors prove ${what}, which we have not checked.`,
    likely: 'The search misses a better answer at most once in 100 runs.',
  }[basis];
}

/** @param {Run} run */
export function claimed({ claims, shortfall, answer }) {
  const told = claims.filter(({ basis }) => !(answer.optimal && basis === 'earned')).map(sentence);
  if (claims.length === 0 && !answer.optimal) told.push('No other ratio is claimed.');
  return say`${[shortfall && SHORTFALLS[shortfall], ...told].filter(Boolean).join(' ')}`;
}
