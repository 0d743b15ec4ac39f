/** The marks, words and reason of each kind of step. */
import { frameBefore, roles } from '../../run/frame.js';
import { isGenome } from '../../words/genomes.js';
import { counted, letters, listed, named, ratio, say, tinted } from '../../words/phrase.js';
import { withArrows, withLine } from './figure.js';
import { switchFigure } from './switch.js';
import { chanceFrom, decimal, eventOf, viewAt } from './view.js';
import { chanceWords, needsWords } from './words.js';

/** @import { Frame } from '../../run/frame.js' */
/** @import { Run } from '../../run/run.js' */
/** @import { Entries } from '../common/define.js' */

/** @type {(event: unknown, run: Run, step: number) => Frame} */
const arrows = (_, run, step) => withArrows(frameBefore(run, step), viewAt(run, step));

/** @type {(event: { line: number }, run: Run, step: number) => Frame} */
const turnable = ({ line }, run, step) =>
  withLine({ ...frameBefore(run, step), step, plainSquares: true }, viewAt(run, step), line);

/** @param {number[][]} needs The first vertex that needs two switches, or else the first that needs one. */
const sampleOf = (needs) =>
  [1, 0].map((at) => needs.findIndex((both) => both[at] !== 0)).find((v) => v >= 0) ?? 0;

/** @param {number} value A bound is rounded up, so that it stays true. */
const roundedUp = (value) => decimal(value < 100 ? Math.ceil(100 * value) / 100 : Math.ceil(10 * value) / 10);

/** @type {(run: Run, step: number) => number} The worth at the step before. */
const worthBefore = (run, step) => viewAt(run, step - 1).worth;

/** @type {Entries} */
export const STEPS = {
  switches: {
    marks(switches, run) {
      if (switches.places.length === 0) return {};
      const v = sampleOf(switches.needs);
      return { ...roles({ focus: [v] }), figures: { G: switchFigure(run, switches, v) } };
    },
    words({ places, needs }, run) {
      if (places.length === 0)
        return {
          title: say`There is no switch to set`,
          text: say`A letter that can be matched in two ways is a switch. No duo here depends on one, so ${run.vertexCount === 0 ? 'there is nothing to decide' : 'every vertex is kept'}.`,
        };
      const v = sampleOf(needs);
      return {
        title: say`${listed(places, (place) => letters(run, 0, place))} ${places.length === 1 ? 'is a switch' : 'are switches'}`,
        text: say`A doubled letter is matched either straight, first copy to first copy, or crossed. Each vertex needs at most two switches to be
          set its way. For example, ${named(run, v)} needs ${needsWords({ run, places, needs }, v)}.`,
      };
    },
    why: ({ places }, run) => ({
      claim: say`A vertex stands for two edges of $H$, and each edge is there for one setting of its letter’s switch. So the task is to set the
        switches so that as many pairs of demands as possible are met, which is known as Max 2-AND.${isGenome(run) && ' It is the same task with reversed letters, circles or several chromosomes.'}`,
      here: say`Here there ${places.length === 1 ? 'is' : 'are'} ${counted(places.length, 'switch', 'switches')} for ${counted(run.vertexCount, 'vertex', 'vertices')}.`,
    }),
  },

  arrows: {
    marks: arrows,
    words: ({ dimensions }) => ({
      title: say`Let each switch be an arrow, pointing anywhere`,
      text: say`Pointing along ${tinted('good', 'the thick arrow')} means straight, and pointing against it means crossed. In between, a vertex gets part of a
        duo, its ${tinted('accent', 'worth')}: the closer its arrows come to what it needs, the more. The arrows start at random, in a space of ${dimensions} dimensions. The picture is their flat shadow.`,
    }),
    why: ({ dimensions }) => ({
      claim: say`Write $s$ for the arrow that means straight. A vertex needs two arrows $a$ and $b$, each turned round if it is to be crossed. Its worth is
        (1 + $s$·$a$ + $s$·$b$ + $a$·$b$) ÷ 4. When every arrow is $s$ or its opposite, that is 1 if the vertex is kept, and 0 if not.`,
      here: say`Here the arrows have ${dimensions} dimensions to move in. The picture shows their directions, seen from the side where they spread the most.`,
    }),
  },

  pull: {
    marks(event, run, step) {
      const view = viewAt(run, step);
      if (event.state.sweeps > 1 || view.places.length === 0) return arrows(event, run, step);
      const pulling = sampleOf(view.needs);
      return withArrows({ ...frameBefore(run, step), ...roles({ focus: [pulling] }) }, { ...view, pulling });
    },
    words: ({ state: { sweeps, worth } }, run, step) => ({
      title: sweeps === 1 ? say`The duos pull on the arrows` : say`After ${sweeps} rounds of pulling`,
      text: say`${
        sweeps === 1
          ? 'A vertex pulls its two arrows together if it needs them set alike, and apart if not. Then each arrow turns to where its pulls add up.'
          : 'Each arrow that turns changes the pull on its neighbours, so they turn again.'
      } The ${tinted('accent', 'worth')} goes from ${decimal(worthBefore(run, step))} to ${decimal(worth)}.`,
    }),
    why: ({ state }, run, step) => ({
      claim: say`With the other arrows held still, the total worth depends only on how far one arrow points along the sum of its pulls. So turning it there
        never lowers the worth. This is the mixing method of Wang, Chang and Kolter.`,
      here: say`Here the worth has grown from ${decimal(worthBefore(run, step))} to ${decimal(state.worth)}.`,
    }),
  },

  'arrows-settled': {
    marks: arrows,
    words: ({ state: { sweeps, worth, worths }, at_rest }) => ({
      title: at_rest
        ? say`The arrows settle, at a worth of ${decimal(worth)}`
        : say`The arrows stop at a worth of ${decimal(worth)}`,
      text: at_rest
        ? say`After ${counted(sweeps, 'round')}, turning them further gains next to nothing. ${
            worths.every((worth) => worth <= 2 || worth >= 98)
              ? 'Every vertex is now worth a whole duo or nothing.'
              : 'Where demands can’t all be met, the arrows fan out and share the loss. Real switches can’t do that.'
          }`
        : say`The run was cut short after ${counted(sweeps, 'round')}. It goes on with the arrows as they are.`,
    }),
    why: ({ state }) => ({
      claim: say`Finding the arrows of greatest worth is a semidefinite program. Unlike the problem itself, that can be solved quickly, to any precision:
        with enough dimensions, the arrows can get past each other and don’t get stuck.`,
      here: say`Here they reached ${decimal(state.worth)}. The next step checks how much more there could be.`,
    }),
  },

  'dual-bound': {
    marks: arrows,
    words: ({ value, bound }) => ({
      title: say`No answer keeps more than ${bound}`,
      text: say`A separate check proves that no arrows are worth more than ${roundedUp(value)}. Any real answer is a way to point the arrows, with a
        worth equal to its duos${bound < Math.floor(value) ? say`, so that is a bound. Counting the duos that $A$ and $B$ share gives a lower one here.` : say`, and duos come in whole numbers.`}`,
    }),
    why: ({ value, factored }, run) => ({
      claim: say`The worth that the arrows reached is no bound, since they might have stopped short. So the check rewrites the total worth as one number minus
        some squared lengths. Those are never negative, so no arrows beat that number. Seeking the least such number is called the dual program. The lengths
        come from a Cholesky factorization, a routine that rewrites a sum of products in just that way.`,
      here: say`Here that number is at most ${roundedUp(value)}, and the arrows reached ${decimal(eventOf(run, 'arrows-settled').state.worth)}.${
        !factored &&
        ' Part of the matrix was not factored, for its size or for lack of time, and was bounded term by term.'
      }`,
    }),
  },

  chances: {
    marks: arrows,
    words: ({ expected }, run) => ({
      title: say`A random split keeps ${decimal(expected)} ${decimal(expected) === '1' ? 'duo' : 'duos'} on average`,
      text: say`The arrows live in ${eventOf(run, 'arrows').dimensions} dimensions. Split that space through the middle at random, and set a switch straight if its arrow is on the side of ${tinted('good', 'the thick arrow')}. Arrows at a small angle
        are seldom parted, so each vertex’s ${tinted('accent', 'chance')} of being kept is at least 0.796 of its worth.`,
      tip: say`Point at a vertex’s bar, or at an edge of $H$, to see its angles.`,
    }),
    why({ angles }, run) {
      const v = sampleOf(eventOf(run, 'switches').needs);
      const worth = eventOf(run, 'arrows-settled').state.worths[v] / 100;
      return {
        claim: say`A vertex depends on three arrows: those of its two letters, each turned round if it is to be crossed, and the thick one for straight.
          A random split parts two arrows with a chance of their angle ÷ 180°. The vertex is lost if the split runs between its three, which parts
          exactly two of the three pairs. So its chance is 1 − (the sum of the three angles) ÷ 360°. That is never less than 0.79607 of its worth, and comes closest when all three angles are 53°.`,
        here: say`Here ${named(run, v)} is worth ${decimal(worth)}, and its chance is ${chanceFrom(angles[v]) > 0 ? chanceWords(angles[v]) : '0'}.`,
      };
    },
  },

  'random-line': {
    done: true,
    marks: turnable,
    words: ({ cast, line }) => ({
      title: say`A random line parts straight from crossed`,
      text: say`The arrows haven’t moved: this is a new shadow, cast from a random side. In it, a random split is just ${tinted('series', 'a line')} through the middle. Letters on the shaded side are set straight, and
        the others ${tinted('cause', 'crossed')}. The line fell at ${line}°, where it keeps ${tinted('accent', counted(cast.duos[line], 'duo'))}.`,
      tip: say`Drag the line to turn it, or tab to the figure and press ← or →.`,
    }),
    why: ({ cast, line }, run) => ({
      claim: say`The plane is spanned by two random Gaussian vectors. A line through its middle is then exactly a split of the whole space, and at any fixed
        angle every such split is equally likely. Any setting of the switches is a matching, so every line gives a valid answer.`,
      here: say`Here chance gave ${line}° and ${counted(cast.duos[line], 'duo')}, against ${decimal(eventOf(run, 'chances').expected)} on average. The best angles give ${Math.max(...cast.duos)}.`,
    }),
  },

  'best-line': {
    done: true,
    marks: turnable,
    words({ line }, run) {
      const { cast, line: first } = eventOf(run, 'random-line');
      const isTied = cast.duos.filter((duos) => duos === cast.duos[line]).length > 1;
      return {
        title: say`Turn the line to keep the most: ${counted(cast.duos[line], 'duo')}`,
        text: say`As ${tinted('series', 'the line')} turns, a switch flips each time that it passes an arrow. ${tinted('accent', 'The curve')} counts the duos at every angle, and
          ${line}° is ${isTied ? 'one of the best angles' : 'the best'}. ${cast.duos[line] > cast.duos[first] ? say`That gains ${cast.duos[line] - cast.duos[first]}.` : 'The random line was as good.'}`,
      };
    },
    why({ line }, run) {
      const { duos } = eventOf(run, 'random-line').cast;
      return {
        claim: say`The random line is one of those that are tried, so the best of them is at least as good. Each vertex is kept on one range of angles, so
          one pass counts the duos of all 180 lines.`,
        here: say`Here they keep from ${Math.min(...duos)} to ${duos[line]}.`,
      };
    },
  },

  'best-shadow': {
    done: true,
    marks: turnable,
    words: ({ shadows, number, cast, line }) => ({
      title: say`The best of ${shadows} shadows keeps ${counted(cast.duos[line], 'duo')}`,
      text: say`Shadows are cheap, so the method casts more of them, and turns ${tinted('series', 'the line')} in each.
        ${number === 1 ? 'None of them beats the first, which is shown again.' : say`This is shadow number ${number}, the first to keep so many. It shows the same arrows from another side.`}`,
    }),
    why: ({ cast, line }, { answer }) => ({
      claim: say`Some lines are at least as good as the average one, so trying again soon finds one. The method casts 32 shadows, and more if its bound does not
        yet prove the ratio. It stops sooner if it meets the bound or spends its budget.`,
      here: say`Here ${counted(cast.duos[line], 'duo')} against a bound of ${answer.upper_bound}${cast.duos[line] > 0 && ` proves a ratio of ${ratio(answer.upper_bound, cast.duos[line])}`}.`,
    }),
  },
};
