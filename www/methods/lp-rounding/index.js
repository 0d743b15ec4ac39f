/** LP rounding, for k ≤ 2: vertices that are full, half or empty, and a coin for each doubled letter. */
import { roles } from '../../run/frame.js';
import { OPEN } from '../../run/run.js';
import { counted, letters, say, tinted } from '../../words/phrase.js';
import { defineMethod, has } from '../common/define.js';

/** @import { Coin, Step } from '#core' */
/** @import { Frame } from '../../run/frame.js' */
/** @import { Note, Notes } from '../../run/notes.js' */
/** @import { Run } from '../../run/run.js' */

/**
 * A tag on each letter of the coins.
 * @param {Coin[]} coins
 * @returns {Notes}
 */
function tagged(coins) {
  /** @type {(coin: Coin, start: number) => Note} */
  const tag = ({ crossed }, start) => ({
    shape: 'tag',
    start,
    length: 1,
    colour: 'cause',
    label: crossed ? '×' : '=',
    means: crossed ? 'coin: crossed' : 'coin: straight',
  });
  const sides = /** @type {const} */ (['a', 'b']);
  return { rows: sides.map((side) => coins.flatMap((coin) => coin[side].map((start) => tag(coin, start)))) };
}

/**
 * A step that lays coins down. Vertices that still wait for one stay as the LP filled them.
 * @param {Step} event
 * @param {Coin[]} coins
 * @param {Run} run
 * @param {number} step
 * @returns {Partial<Frame>}
 */
function tossing({ chosen, struck }, coins, run, step) {
  const lp = run.event(run.start('round') - 1);
  const { role, focus } = roles({ enter: chosen, killed: struck });
  /** @param {number} v */
  const waits = (v) => lp.kind === 'fractional' && has(lp.half, v) && run.stateAfter(v, step) === OPEN;
  const near = coins.length === 1 ? run.verticesAt(0, coins[0].a[0]) : [];
  return {
    role: (v) => role(v) ?? (waits(v) ? 'half' : undefined),
    focus: focus.length > 0 ? focus : [...near.slice(0, 2)],
    notes: tagged(coins),
  };
}

/** @type {(run: Run, coin: Coin) => import('../../words/phrase.js').Phrase} */
const lettersOf = (run, { a }) => letters(run, 0, a[0], Math.ceil(a.length / 2));

export default defineMethod({
  id: 'lp-rounding',
  name: 'LP rounding',
  facts: {
    authors: 'Chen, Chen, Samatova, Peng, Wang and Tang',
    year: 2014,
    ratio: 2,
    promise: '2',
    pairsOnly: true,
    idea: 'half-filled vertices, then coins',
    about:
      'Lets vertices be half chosen, which is easy to solve, and then settles each doubled letter like a coin. It is also within 1.5 in blocks. It needs k ≤ 2.',
    trap: { a: 'abcbac', b: 'baacbc', duos: 1, optimum: 2 },
  },
  phases: [
    { id: 'lp', name: 'Solve the LP', kinds: ['shared-coin', 'fractional'] },
    { id: 'round', name: 'Toss the coins', kinds: ['fixed', 'coin', 'rounded'] },
  ],
  code: [
    [0, say`give each series one coin`, 'shared-coin'],
    [0, say`fill each vertex to 0, ½ or 1`, 'fractional'],
    [0, say`lay coins as the full vertices need`, 'fixed'],
    [0, say`for each other coin:`],
    [1, say`take the side that expects more`, 'coin'],
    [0, say`keep what the coins allow`, 'rounded'],
  ],
  steps: {
    'shared-coin': {
      marks: ({ series, straight, crossed }) => ({ series, ...roles({ straight, spare: crossed }) }),
      words: ({ series }, run) => ({
        title: say`${tinted('series', letters(run, 0, series.a[0], series.p + 1))} occurs twice in both strings: one coin for it`,
        text: say`Two copies can be matched in two ways, like the sides of a coin: ${tinted('series', 'straight')}, as shown, or crossed. Either way these keep
          ${2 * series.p} duos, so all their letters will fall the same way.`,
      }),
      why: ({ series }) => ({
        claim: say`Some optimum matches a whole series straight or crossed, as Approx also uses. Sharing a coin is what gives the ratio 1.5 in blocks.`,
        here: say`Here ${2 * series.p} duos are safe either way.`,
      }),
    },
    fractional: {
      marks: ({ full, half }) => ({ ...roles({ full, half }), focus: [] }),
      words: ({ full, half, value, secured }) => ({
        title: say`Fill the vertices: they add up to ${value}`,
        text: say`Let a vertex be partly chosen, so long as two that conflict add up to 1 at most. That is a linear program, or LP.${secured > 0 && ' Here vertices also conflict if they need different sides of a shared coin.'} The best solution has
          ${tinted('cause', counted(full.length, 'full vertex', 'full vertices'))} and ${tinted('cause', `${half.length} half full`)}${secured > 0 && say`, besides the ${secured} duos of the series`}.
          So no answer keeps more than ${Math.floor(value + secured)}.`,
      }),
      why: ({ value }) => ({
        claim: say`A real answer is one way to fill the vertices, so the best filling is at least the optimum. One with only 0, ½ and 1 always exists, and a bipartite matching finds it.`,
        here: say`Here it is worth ${value}.`,
      }),
    },
    fixed: {
      marks: (event, run, step) => tossing(event, event.coins, run, step),
      words: ({ coins, left, expected }) => ({
        title:
          coins.length === 0
            ? say`No coin is forced`
            : say`The full vertices fix ${counted(coins.length, 'coin')}`,
        text: say`Each doubled letter is a ${tinted('cause', 'coin')}: matched straight (=) or crossed (×).
          ${left === 0 ? 'Here none is left to toss.' : say`Tossing the ${counted(left, 'open coin')} fairly would keep ${counted(expected, 'duo')} on average.`}`,
        tip:
          left === 0
            ? say`To see a toss, open the strings on which this method does badly, from its menu.`
            : undefined,
      }),
      why: ({ expected }) => ({
        claim: say`No half vertex is next to a full one, so fixing these coins harms none of them. Each needs at most two more coins to fall its way: a chance of ¼ or more, which is half its filling.`,
        here: say`Here the expectation is ${expected}.`,
      }),
    },
    coin: {
      marks: (event, run, step) => tossing(event, [event.coin], run, step),
      words: ({ coin, if_straight, if_crossed }, run) => ({
        title: say`The coin for ${tinted('cause', lettersOf(run, coin))} falls ${coin.crossed ? 'crossed' : 'straight'}`,
        text: say`If the later coins were tossed fairly, straight would keep ${counted(if_straight, 'duo')} on average, and crossed ${if_crossed}.
          ${if_straight === if_crossed ? 'A tie goes to straight.' : 'Take the better.'}`,
      }),
      why: ({ before, if_straight, if_crossed }) => ({
        claim: say`The expectation before a toss is the mean of those after it. So the better side never lowers it, and no luck is needed.`,
        here: say`Here ${before} becomes ${Math.max(if_straight, if_crossed)}.`,
      }),
    },
    rounded: {
      done: true,
      marks: ({ coins }) => ({ notes: tagged(coins) }),
      words: ({ duos }) => ({
        title: say`All coins are down: ${counted(duos, 'duo')}`,
        text: say`A vertex is ${tinted('accent', 'kept')} if each of its letters fell its way.`,
      }),
      why: ({ duos }) => ({
        claim: say`With no coin left, the expectation is the answer. It began at half the LP’s value or more, and never fell.`,
        here: say`Here it ends at ${duos}.`,
      }),
    },
  },
  bound: (run, step) => (step >= run.start('round') - 1 ? run.answer.upper_bound : null),
  argument: say`The LP is worth at least the optimum. Full vertices all survive, and half ones with a chance of at least ¼, so half of its value does.`,
});
