/** The lesson's second part: Approx phase by phase, and where it departs from the paper. */

import { ledgerOf } from '../../methods/approx/ledger.js';
import { halves } from '../../methods/approx/questions/series.js';
import { answerFrame, frameAt, frameBefore, marked } from '../../run/frame.js';
import { CHOSEN, FOLDED, TAKEN } from '../../run/run.js';
import { exampleSource } from '../../state/examples.js';
import { quotient } from '../../words/numbers.js';
import { counted, duo, letters, say, vertex, vertices } from '../../words/phrase.js';
import { allVertices } from '../common/frames.js';
import { caseOf, firstStep } from './page.js';

/** @import { Run } from '../../run/run.js' */
/** @import { Chapter, Solving } from './page.js' */

/** @type {(solver: Solving, id: string) => ReturnType<typeof caseOf>} */
const example = (solver, id) => caseOf(solver, exampleSource(id));

/**
 * The chosen vertices, coloured as in the accounting.
 * @param {Run} run
 */
function bySource(run) {
  const { step } = firstStep(run, 'union');
  const were = (/** @type {number} */ state) =>
    allVertices(run).filter((v) => run.stateAfter(v, step - 1) === state);
  const frame = frameBefore(run, run.steps - 1);
  return marked(frame, {
    take: were(TAKEN),
    straight: were(FOLDED).filter((v) => frame.state(v) === CHOSEN),
  });
}

/** @type {Chapter[]} */
export const ALGORITHM = [
  {
    name: 'Squares',
    title: 'Squares can wait',
    async write(solver) {
      const paper = await example(solver, 'figure-2.4');
      const { run } = paper;
      const [contract, after] = [firstStep(run, 'contract'), firstStep(run, 'contracted')];
      const { series } = contract;
      const square = { ...series, p: 1 };
      return {
        prose: [
          say`A duo that occurs twice in each string has four vertices, which form a square. Every vertex of degree 6
            lies in one. A longer repeat makes a series of squares in a row.`,
          say`The two copies can be matched straight or crossed, and either way keeps all their duos. Some optimum
            does one or the other. So count those duos now, shrink each copy to one letter, and decide the way later.`,
        ],
        pages: [
          {
            frame: {
              ...frameBefore(run, contract.step),
              series: square,
              role: halves(run, square),
              focus: run.square(square, 0),
            },
            note: say`${letters(run, 0, series.a[0], 2)} makes a square. Opposite corners go together: two are straight, solid in $H$, and two are crossed, dashed.`,
          },
          { on: paper, question: contract.step },
          {
            frame: after.frame,
            note: say`${letters(run, 0, series.a[0], series.p + 1)} has shrunk to ${letters(run, 0, series.a[0] + series.p)}, with ${after.duos} duos set aside. What is left is called $G_1$. Its largest degree is ${after.counts.degree}.`,
          },
        ],
      };
    },
  },
  {
    name: 'Leaves',
    title: 'A leaf is always safe',
    async write(solver) {
      const paper = await example(solver, 'figure-2.4');
      const { run } = paper;
      const [leaf, stripped] = [firstStep(run, 'leaf'), firstStep(run, 'stripped')];
      return {
        prose: [
          say`A leaf has one neighbour. Any answer that uses the neighbour can use the leaf instead, and lose nothing.
            So take the leaf, and strike its neighbour out. A singleton is taken for free.`,
          say`This also deals with degree 5: once the squares are gone, each such vertex has a leaf beside it, and is
            struck out. What remains, $G_2$, has degree at most 4, and no duo has been lost.`,
        ],
        pages: [
          { on: paper, question: leaf.step },
          {
            frame: stripped.frame,
            note: say`All ${stripped.taken} leaves are taken, and ${vertex(run, leaf.neighbour)}, of degree ${run.countsAfter(leaf.step - 1).degree}, is struck out. Here ${stripped.counts.vertices === 0 ? 'nothing' : 'little'} is left for $G_2$. Other strings are not so kind.`,
          },
        ],
      };
    },
  },
  {
    name: 'Improving',
    title: 'Trade a few for a few more',
    async write(solver) {
      const [{ run }, harder] = [
        await example(solver, 'two-for-one'),
        await example(solver, 'three-for-two'),
      ];
      const isTrade = (/** @type {{ remove: number[] }} */ { remove }) => remove.length > 0;
      const trade = firstStep(run, 'improve', isTrade);
      return {
        prose: [
          say`In $G_2$ no simple rule is safe, so we search. Choose vertices while any fits. Then look for an
            improvement: some vertices to bring in, with fewer chosen ones in their way.`,
          say`Each improvement gains a duo. Larger ones take longer to find, so Approx starts by trying up to three
            new vertices at a time.`,
        ],
        pages: [
          {
            frame: frameBefore(run, trade.step),
            note: say`These strings have no square and no leaf. ${trade.counts.duos - 1} vertices are chosen, and each of the others conflicts with one of them. Are we stuck?`,
          },
          {
            frame: trade.frame,
            note: say`No: only ${vertices(run, trade.remove)} is in the way of ${vertices(run, trade.add)}. Trading ${trade.remove.length} for ${trade.add.length} makes ${trade.counts.duos} duos.`,
          },
          { on: harder, question: firstStep(harder.run, 'improve', isTrade).step },
        ],
      };
    },
  },
  {
    name: 'Complement',
    title: 'When stuck, look at the complement',
    async write(solver) {
      const { run } = await example(solver, 'complement');
      const stuck = firstStep(run, 'settled');
      const { candidates, best, step } = firstStep(run, 'complement', ({ wins }) => wins);
      const before = frameBefore(run, step);
      return {
        prose: [
          say`A better set may differ from ours almost everywhere, so that no small improvement leads to it. The
            complement step looks for one among the vertices that have two or more chosen neighbours.`,
          say`Here degree 4 pays off. Each of them has at most 4 − 2 = 2 other neighbours, so they form only paths
            and cycles. There, taking every second vertex is best.`,
        ],
        pages: [
          {
            frame: before,
            note: say`${stuck.size} vertices are chosen, and there is no improvement with up to ${stuck.t} new ones.`,
          },
          {
            frame: marked(before, { candidate: candidates }),
            note: say`These ${candidates.length} vertices each have two or more chosen neighbours. How many of them can be chosen together?`,
          },
          {
            frame: frameAt(run, step),
            note: say`${best.length} of them can, which beats ${stuck.size}. They replace the old set, and the search goes on from there.`,
          },
        ],
      };
    },
  },
  {
    name: 'Re-expanding',
    title: 'Bring the squares back',
    async write(solver) {
      const paper = await example(solver, 'figure-2.4');
      const { run } = paper;
      const [union, expand] = [firstStep(run, 'union'), firstStep(run, 'expand')];
      const { a, p } = expand.series;
      return {
        prose: [
          say`Each series was set aside with one question open: straight or crossed? A chosen vertex next to it
            settles that, because it already matches one letter of a copy.`,
          say`The two ends can never disagree. They shared a letter while the series was shrunk, so vertices that
            wanted different ways were in conflict. The duos that we counted in advance always fit.`,
        ],
        pages: [
          {
            frame: union.frame,
            note: say`Back to the paper’s strings. ${union.stripped + union.improved} vertices are chosen, and ${letters(run, 0, a[0], p + 1)} is still set aside.`,
          },
          { on: paper, question: expand.step },
          {
            frame: answerFrame(run, run.answer),
            note: say`Any letters left over take an equal letter that is free. That gives ${counted(run.answer.duos, 'duo')} in ${counted(run.answer.blocks, 'block')}.`,
          },
        ],
      };
    },
  },
  {
    name: 'The bound',
    title: 'How good is the answer?',
    async write(solver) {
      const [{ run }, missed] = [
        await example(solver, 'every-phase'),
        await example(solver, 'missed-optimum'),
      ];
      const bound = firstStep(run, 'bound');
      const { squares, leaves } = ledgerOf(run);
      const optimum = await solver.solve(missed.source, { method: 'exact' });
      const { duos } = missed.run.answer;
      return {
        prose: [
          say`Squares and leaves lose nothing, so the whole is within a ratio of 1.4 + ε if $G_2$ is. The theorem for
            $G_2$ needs enormous improvements, though.`,
          say`So we prove the ratio on each run, with a bound. If that is too weak, we tighten it or search deeper.`,
        ],
        pages: [
          {
            frame: bound.frame,
            note: say`Split $G_2$ into the ${bound.limits.length} shaded parts. An edge or a lone vertex holds at most one chosen vertex, so $G_2$ holds at most ${bound.total}.`,
          },
          {
            frame: bySource(run),
            note: say`The ${squares + leaves} duos from squares and leaves count in full, for us and for the optimum alike.`,
            extra: 'accounting',
          },
          {
            frame: answerFrame(missed.run, optimum, missed.run.answer),
            note: say`Approx is not always optimal. On these strings it keeps ${duos}, and this exchange would keep ${optimum.duos}. The ratio is ${quotient(optimum.duos, duos)}, so the promise holds.`,
          },
        ],
      };
    },
  },
  {
    name: 'Two repairs',
    title: 'Where we differ from the paper',
    async write(solver) {
      const { run: twins } = await example(solver, 'adjacent-leaves');
      const { run } = await example(solver, 'unlisted-neighbour');
      const leaf = firstStep(twins, 'leaf', ({ twin }) => twin);
      const expand = firstStep(run, 'expand', ({ in_paper }) => !in_paper);
      const cause = expand.forced_by ?? 0;
      return {
        prose: [
          say`Approx is due to Xu, Chen, Lin, Liu, Luo and Zhang (2017). Two of their statements fail as written.
            Both are easily mended, and the ratio stands.`,
          say`First, the paper takes all the leaves at once, but two leaves can be each other’s neighbour. We take one.`,
          say`Second, Corollary 2.9 lists four neighbours of a series that can force straight or crossed. There are
            eight, and we check them all.`,
        ],
        pages: [
          {
            frame: leaf.frame,
            note: say`${vertex(twins, leaf.leaf)} and ${vertex(twins, leaf.neighbour)} are both leaves, but both need the same ${duo(twins, leaf.leaf)} in $A$. Only one can be kept.`,
          },
          {
            frame: expand.frame,
            note: say`${vertex(run, cause)} is not on the paper’s list, yet it forces the copies to be matched ${expand.crossed ? 'crossed' : 'straight'}. That is the whole algorithm. Now try it on any strings:`,
            extra: 'onward',
          },
        ],
      };
    },
  },
];
