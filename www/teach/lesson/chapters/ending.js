/** Putting the answer together, what each run proves, and the recap. */
import { accounting } from '../../../methods/approx/accounting.js';
import { ledgerOf } from '../../../methods/approx/ledger.js';
import { answerFrame } from '../../../run/frame.js';
import { FOLDED, TAKEN } from '../../../run/run.js';
import { counted, defined, say, seriesLetters, tinted } from '../../../words/phrase.js';

import { caseOf, firstStep } from '../page.js';
import { onward, recap } from '../recap.js';
import { STRINGS } from '../strings.js';

/** @type {import('../page.js').Chapter[]} */
export const ENDING = [
  {
    id: 'expand',
    name: 'Re-expand',
    async write(solver) {
      const on = await caseOf(solver, STRINGS.everyPhase);
      const { run } = on;
      const [union, expand] = [firstStep(run, 'union'), firstStep(run, 'expand')];
      const { series } = expand;
      const { squares, leaves, found, duos } = ledgerOf(run);
      return [
        {
          on,
          frame: union.frame,
          title: say`Bring the series back`,
          text: [
            say`It remains to turn our vertices into an answer for the strings that we were given. We took ${union.stripped} vertices
              for free, and the search found ${union.improved} more. They don’t conflict, because we struck out the neighbours of all
              that we took.`,
            say`The series ${tinted('series', seriesLetters(run, series))} is still shrunk to one letter. That letter is a switch like any other,
              so ${tinted('accent', 'the chosen vertices')} can’t disagree about its setting.`,
            say`We write the series out again, and give all of its letters that one setting. Its duos then come back without
              disturbing anything.`,
          ],
        },
        {
          on,
          question: expand.step,
          text: [
            say`You can read the setting off any chosen duo that reaches into the series from outside. If there is none, then
              either way will do.`,
          ],
        },
        {
          on,
          frame: answerFrame(run, run.answer),
          title: say`The whole is as good as the search`,
          text: [
            say`Our answer keeps ${squares} duos from the series, ${leaves} that we took for free, and ${found} from the search, which makes
              ${duos}. Cutting everywhere else gives these ${run.answer.blocks} blocks.`,
            say`The first ${squares + leaves} were safe, so the optimum is also ${squares + leaves} plus the best that $G_2$ allows. Only the search can fall
              behind, and adding the same number to both sides brings a ratio closer to 1.`,
            say`If the search had found 5 where 7 were possible, for instance, we would have ${squares + leaves + 5} against ${squares + leaves + 7}. So the
              ratio of 1.4 + ε in $G_2$ holds for the whole problem.`,
          ],
        },
      ];
    },
  },
  {
    id: 'bound',
    name: 'Bound',
    async write(solver) {
      const on = await caseOf(solver, STRINGS.gap);
      const { source, run } = on;
      const bound = firstStep(run, 'bound');
      const { squares, leaves, found, room, duos } = ledgerOf(run);
      /** @param {number} v What was taken for free is not in G₂, and would be counted with our vertices there. */
      const state = (v) => (bound.frame.state(v) === TAKEN ? FOLDED : bound.frame.state(v));
      const optimum = await solver.solve(source, { method: 'exact' });
      return [
        {
          on,
          frame: { ...bound.frame, state, indices: false },
          title: say`Prove the ratio on each run`,
          text: [
            say`The quick version checks its answer by counting. We split $G_2$ into ${tinted('cause', `these ${bound.limits.length} parts`)}, each of them an
              edge or a lone vertex. No independent set has two vertices in one part, so none has more than ${room} in all.`,
            say`The search has found ${tinted('accent', `${found} vertices`)}. The figure omits the ${leaves} that we took for free, which are not in $G_2$.`,
            say`A number that the optimum can’t exceed is called a ${defined('bound')}. It tells us how far behind we might be, without
              our knowing the optimum.`,
          ],
        },
        {
          picture: () => accounting(run),
          title: say`Only $G_2$ can lose`,
          text: [
            say`The ${squares + leaves} duos from squares and leaves count for us and for the optimum alike. With them we keep ${duos}, and
              the bound is ${run.answer.upper_bound}. The gap is ${counted(room - found, 'duo')}, well within what a ratio of 1.4 allows.`,
            say`If the gap were too wide, the quick version would tighten the bound with larger parts. A ring of five, for instance,
              holds only 2, though as two edges and a vertex it counted 3. Or else it would look for longer trades. It always reports the ratio that it has really proven.`,
            say`You will find these bars at the last step of any run of Approx.`,
          ],
        },
        {
          on,
          frame: { ...answerFrame(run, optimum, run.answer), indices: false },
          title: say`Close, but not always optimal`,
          text: [
            say`Sometimes a gap only means that the bound is loose, but in these strings it is real. The quick version keeps ${duos} duos, and an
              exact search finds ${optimum.duos}.`,
            say`To get there we would have to give up ${tinted('bad', 'these vertices')} and bring in ${tinted('good', 'those')}, all at once. That trade
              is longer than any that our search has tried.`,
            say`The ratio is ${optimum.duos}/${duos}, which is much better than 1.4. That is usual. The worst case takes an enemy who places
              every edge with care, as you did.`,
          ],
        },
      ];
    },
  },
  {
    id: 'recap',
    name: 'Recap',
    write: async () => [
      {
        picture: recap,
        title: say`That is all of Approx`,
        text: [
          say`Contracting is safe, because mending a mixed series wins at least 2 duos inside and loses at most 2 at one end.`,
          say`The degree falls to 4, because six neighbours make a square, and five make a square or a leaf.`,
          say`The ratio is 1.4, because 3 unpaired vertices have edges for only 5 rivals, and the complement step allows no more
            rivals than we have vertices. At worst, that is 5 rivals and 2 mates against our 5.`,
          say`The full Approx is proven to reach 1.4 + ε. The quick version tries shorter trades, and checks each answer against a
            bound instead.`,
        ],
        extra: onward,
      },
    ],
  },
];
