/** The paper's closing question, and an answer to it: vector rounding. */
import { h } from '../../../dom/element.js';
import { settingsOf } from '../../../methods/index.js';
import { decimal } from '../../../methods/vector-rounding/view.js';
import { needsWords } from '../../../methods/vector-rounding/words.js';
import { frameAt } from '../../../run/frame.js';
import { exampleSource } from '../../../state/examples.js';
import { counted, defined, duo, say, tinted } from '../../../words/phrase.js';
import { action, actions } from '../../common/parts.js';
import { firstStep } from '../page.js';
import { leaveFor } from '../recap.js';

/** @import { App } from '../../../state/app.js' */

const SETTINGS = settingsOf('vector-rounding');

/** @param {App} app */
function onward(app) {
  const strings = { source: exampleSource('arrows'), random: null };
  const watch = () => leaveFor(app, { ...strings, mode: 'watch', settings: SETTINGS });
  const compare = () => leaveFor(app, { ...strings, mode: 'compare' });
  return h(
    'div',
    { class: 'onward' },
    actions(action('Watch it run', watch), action('Compare the methods', compare)),
  );
}

/** @type {import('../page.js').Chapter[]} */
export const BEYOND = [
  {
    id: 'beyond',
    name: 'Beyond 1.4',
    async write(solver) {
      const source = exampleSource('arrows');
      const approx = await solver.solve(source, settingsOf('approx'));
      const run = await solver.run(source, SETTINGS);
      const on = { source, run };
      const [switches, arrows] = [firstStep(run, 'switches'), firstStep(run, 'arrows')];
      const [settled, bound] = [firstStep(run, 'arrows-settled'), firstStep(run, 'dual-bound')];
      const [chances, line] = [firstStep(run, 'chances'), firstStep(run, 'random-line')];
      const [v] = switches.frame.focus;
      const { duos } = line.cast;
      const settling = Array.from({ length: settled.step - arrows.step }, (_, at) =>
        frameAt(run, arrows.step + at),
      );
      return [
        {
          on,
          frame: switches.frame,
          title: say`Can 1.4 be beaten?`,
          text: [
            say`The paper ends with that question. The answer is yes, and the way there leads back to the switches.`,
            say`These strings have ${switches.places.length} switches. Each vertex asks for at most two of them to be set its way. The one
              marked in $H$ keeps ${duo(run, v)}, and it needs ${needsWords({ run, ...switches }, v)}.`,
            say`So we are looking for the setting that meets the most demands. Approx finds one that keeps ${counted(approx.duos, 'duo')}. What makes
              the task hard is that a switch has nothing between its two settings, so we can’t feel our way towards a better one.`,
          ],
        },
        {
          on,
          frame: arrows.frame,
          title: say`Let a switch point anywhere`,
          text: [
            say`We bend the rules, and draw each switch as an arrow. Pointing along ${tinted('good', 'the thick arrow')} means straight, and pointing
              against it means crossed. But now an arrow may also point anywhere in between, and in as many dimensions as it likes.
              The figure shows a flat shadow of the arrows.`,
            say`Each bar belongs to a vertex. It is full when the vertex’s arrows point exactly as it needs, and it shrinks as they turn
              away. We call its length the vertex’s ${tinted('accent', defined('worth'))}. For real switches, the worth is 1 if the duo is kept, and 0 if it is not.`,
            say`We have thrown the arrows down at random, and together the vertices are worth ${decimal(arrows.state.worth)}.`,
          ],
          tip: 'Point at a bar to see which arrows it depends on.',
        },
        {
          on,
          frame: { ...settled.frame, lead: { frames: settling, duration: 2400 } },
          title: say`The arrows settle`,
          text: [
            say`A vertex pulls its two arrows together if it needs them set alike, and pushes them apart if it does not. We turn each
              arrow to where its pulls add up, again and again. A switch can get stuck, but it is known that arrows with enough dimensions don’t.`,
            say`They come to rest at a worth of ${decimal(settled.state.worth)}. They fan out because the demands can’t all be met, and arrows, unlike
              switches, can share the loss.`,
            say`The final pulls also give a certificate, called the dual, which the program checks. It proves that no arrows do noticeably better.
              Every real answer is also a way to point the arrows, so no
              answer keeps more than ${bound.bound} duos.`,
          ],
        },
        {
          on,
          frame: line.frame,
          title: say`A line turns arrows back into switches`,
          text: [
            say`We let the arrows cast their shadow in a new, random direction, and draw ${tinted('series', 'a line')} through the middle. Letters on the shaded side, with
              the thick arrow, are set straight. The others are ${tinted('cause', 'crossed')}.`,
            say`This line fell at random, and it keeps ${tinted('accent', counted(duos[line.line], 'duo'))}. Turn it, and watch a letter flip in $H$ each time that the
              line passes its arrow. ${tinted('accent', 'The curve')} counts the duos at every angle, and each bar now shows the angles at which its vertex is kept.`,
            say`Can you find an angle that keeps ${Math.max(...duos)}?`,
          ],
          tip: 'Drag the line, or tab to the figure and press ← or →.',
        },
        {
          on,
          frame: chances.frame,
          title: say`Three angles decide a vertex’s chance`,
          text: [
            say`A random line seldom passes between two arrows that are close, and it seldom misses two that are far apart. So it tends to
              do what the arrows suggest.`,
            say`A vertex has three arrows: the thick one, and those of its two letters. Where it needs a letter crossed, we reverse that
              letter’s arrow, and write a minus before it. The vertex is then kept if all three lie on one side of the line.`,
            say`Its ${tinted('accent', defined('chance'))} of that depends only on the three angles between them. It is 1 minus their sum divided by 360°.`,
          ],
          tip: 'Point at a bar to see its three angles.',
        },
        {
          on,
          frame: chances.frame,
          title: say`A random line loses little`,
          text: [
            say`The worth depends on the same three angles. We add up their cosines, add 1, and divide by 4. If all three angles are 0°,
              the worth and the chance are both 1. If one real switch is set wrongly, two angles are 180°, and both come to 0.`,
            say`If all three are 60°, the worth is (1 + 3 × 0.5)/4 = 0.625, and the chance is 1 − 180/360 = 0.5. That is 0.8 of the worth, and
              nearly the worst case. Whatever the angles are, the chance is at least 0.796 of the worth.`,
            say`Adding up, a random line keeps on average at least 0.796 of the total worth, and thus of the optimum. Here it
              keeps ${decimal(chances.expected)} of ${decimal(settled.state.worth)}.`,
          ],
        },
        {
          on,
          frame: frameAt(run, run.steps - 1),
          title: say`The ratio is 1.2562 + ε`,
          text: [
            say`That number is 1 ÷ 0.79607, and the ε allows for arrows that have not quite settled. We try lines until the bound proves
              it. Here the best line keeps ${run.answer.duos} duos, which is the optimum, and ${run.answer.duos - approx.duos} more than Approx found.`,
            say`The method is called ${defined('vector rounding')}. Michel Goemans and David Williamson published it in 1995 for cutting graphs, and
              proved the number 0.79607. We have only applied it to switches, and we claim nothing new.`,
            say`Approx still has much in its favour. It needs no luck, and you can carry out every one of its steps by hand.`,
          ],
          extra: onward,
        },
      ];
    },
  },
];
