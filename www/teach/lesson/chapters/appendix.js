/** For readers of the paper: its two statements that need mending. */
import { duo, named, say } from '../../../words/phrase.js';
import { caseOf, firstStep } from '../page.js';
import { STRINGS } from '../strings.js';

/** @type {import('../page.js').Chapter[]} */
export const APPENDIX = [
  {
    id: 'repairs',
    name: 'Appendix',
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
          text: [
            say`The lesson is over, and this appendix is only for those who go on to read the paper. Two of its statements need a
              small repair. Its ratio is not affected by either.`,
            say`The paper takes all the leaves at once. But when two vertices have only each other as neighbours, both are leaves,
              and they conflict. These two both need the one ${duo(twins.run, leaf.leaf)} of $A$.`,
            say`We take the leaves one at a time, so the first of these strikes the second out.`,
          ],
        },
        {
          on,
          frame: expand.frame,
          title: say`Eight neighbours can force the way`,
          text: [
            say`When a series comes back, a chosen duo at one of its ends may decide its setting. There are two ends, two copies in
              $A$ and two copies in $B$, so eight vertices could do that.`,
            say`The paper’s Corollary 2.9 lists only four of them. ${named(on.run, expand.forced_by ?? 0, 'cause')} is not among them, and yet it
              forces these copies to be matched ${expand.crossed ? 'crossed' : 'straight'}.`,
            say`We check all eight. The buttons above $H$ show both settings.`,
          ],
        },
      ];
    },
  },
];
