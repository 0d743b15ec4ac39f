/** What each run proves, where we differ from the paper, and the recap. */
import { accounting } from '../../../methods/approx/accounting.js';
import { ledgerOf } from '../../../methods/approx/ledger.js';
import { answerFrame } from '../../../run/frame.js';
import { counted, duo, named, say, tinted } from '../../../words/phrase.js';
import { caseOf, firstStep } from '../page.js';
import { onward, recap } from '../recap.js';
import { STRINGS } from '../strings.js';

/** @type {import('../page.js').Chapter[]} */
export const ENDING = [
  {
    id: 'bound',
    name: 'Bound',
    async write(solver) {
      const on = await caseOf(solver, STRINGS.gap);
      const { source, run } = on;
      const bound = firstStep(run, 'bound');
      const { squares, leaves, found, room, duos } = ledgerOf(run);
      const optimum = await solver.solve(source, { method: 'exact' });
      return [
        {
          on,
          frame: bound.frame,
          title: say`Prove the ratio on each run`,
          text: say`The theorem needs enormous trades, so we check each answer with a bound. Split $G_2$ into these
            ${tinted('cause', `${bound.limits.length} parts`)}. An edge or a lone vertex holds one chosen vertex at most, so $G_2$ holds at most ${room}. We have ${found}.`,
        },
        {
          picture: () => accounting(run),
          title: say`Only $G_2$ can lose`,
          text: say`The ${squares + leaves} duos from squares and leaves count for us and for the optimum alike. The gap is
            ${counted(room - found, 'duo')}, and 1.4 allows more. If it didn’t, we would tighten the bound or try larger trades.`,
        },
        {
          on,
          frame: answerFrame(run, optimum, run.answer),
          title: say`Close, but not always optimal`,
          text: say`Here the gap is real. Approx keeps ${duos}, and this exchange would keep ${optimum.duos}. The ratio is
            ${optimum.duos} / ${duos}, well within the promise.`,
        },
      ];
    },
  },
  {
    id: 'repairs',
    name: 'Repairs',
    async write(solver) {
      const [twins, on] = [
        await caseOf(solver, STRINGS.twinLeaves),
        await caseOf(solver, STRINGS.unlistedNeighbour),
      ];
      const leaf = firstStep(twins.run, 'leaf', ({ twin }) => twin);
      const expand = firstStep(on.run, 'expand', ({ in_paper }) => !in_paper);
      return [
        {
          on: twins,
          frame: leaf.frame,
          title: say`Two leaves can conflict`,
          text: say`Two of the paper’s statements need mending, and its ratio stands. First, it takes all leaves at once. But
            these two both need the one ${duo(twins.run, leaf.leaf)} of $A$, so we take only one.`,
        },
        {
          on,
          frame: expand.frame,
          title: say`Eight neighbours can force the way`,
          text: say`Second, its Corollary 2.9 lists four. ${named(on.run, expand.forced_by ?? 0, 'cause')} is not among them, yet it forces the
            copies to be matched ${expand.crossed ? 'crossed' : 'straight'}. We check all eight.`,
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
        text: say`Squares and leaves lower the degree to 4 for free. There the search has the ratio 1.4 + ε, and so has the whole.`,
        extra: onward,
      },
    ],
  },
];
