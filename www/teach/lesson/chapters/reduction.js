/** The paper's own part: bringing the degree from 6 down to 4, and losing nothing. */
import { answerFrame, frameBefore, marked, plainFrame } from '../../../run/frame.js';
import { STRUCK } from '../../../run/run.js';
import { ratioAtDegree } from '../../../words/numbers.js';
import { counted, duo, letters, named, ratio, say, tinted } from '../../../words/phrase.js';
import { allVertices, verticesKept, withChosen } from '../../common/frames.js';
import { caseOf, firstStep } from '../page.js';
import { STRINGS } from '../strings.js';

/** @type {import('../page.js').Chapter[]} */
export const REDUCTION = [
  {
    id: 'degree',
    name: 'Degree 6',
    async write(solver) {
      const on = await caseOf(solver, STRINGS.longRepeat);
      const { source, run } = on;
      const dropped = await solver.solve(source, { method: 'drop-degree-six' });
      const { duos } = run.answer;
      const six = allVertices(run).filter((v) => run.neighbours(v).length === 6);
      const left = withChosen(plainFrame(run), verticesKept(run, dropped));
      return [
        {
          on,
          frame: { ...marked(plainFrame(run), { strike: six }), plainSquares: true },
          title: say`But our degree can be 6`,
          text: say`With two copies of a letter, a vertex has up to 6 conflicts, as ${tinted('bad', `these ${six.length}`)} do. That gives only
            ${ratioAtDegree(6)}. An earlier paper claimed ${ratioAtDegree(5)}, the ratio of degree 5, by deleting such vertices. Does that work?`,
        },
        {
          on,
          frame: { ...left, plainSquares: true, state: (v) => (six.includes(v) ? STRUCK : left.state(v)) },
          title: say`Without them, only ${dropped.chosen} fit`,
          text: say`With the vertices of degree 6 struck out, the largest independent set has ${dropped.chosen} vertices. The whole
            middle of the repeat is lost, and a longer repeat would lose more.`,
        },
        {
          on,
          frame: { ...answerFrame(run, run.answer), plainSquares: true },
          title: say`The optimum is ${duos}`,
          text: say`It uses ${verticesKept(run, run.answer).filter((v) => six.includes(v)).length} of the deleted vertices. The ratio was ${duos} / ${dropped.chosen} = ${ratio(duos, dropped.chosen)}, far above the
            ${ratioAtDegree(5)} that was claimed. We must get rid of degrees 6 and 5 without losing a duo.`,
        },
      ];
    },
  },
  {
    id: 'squares',
    name: 'Squares',
    async write(solver) {
      const on = await caseOf(solver, STRINGS.paper);
      const { run } = on;
      const [contract, after] = [firstStep(run, 'contract'), firstStep(run, 'contracted')];
      const { series } = contract;
      const square = { ...series, p: 1 };
      const copies = tinted('series', letters(run, 0, series.a[0], series.p + 1));
      const [[straight], [, crossed]] = [run.square(series, 0), run.square(series, 1)];
      const ends = allVertices(run).flatMap((v) => run.neighbours(v, 1).filter((w) => run.needs(v, w) > 0));
      return [
        {
          on,
          frame: {
            ...frameBefore(run, contract.step),
            plainSquares: true,
            series: square,
            focus: run.square(square, 0),
          },
          title: say`A repeated duo makes a square`,
          text: say`${tinted('series', letters(run, 0, series.a[0], 2))} occurs twice in each string, so it can be kept in four ways. Four vertices of one
            duo are a square, and every vertex of degree 6 lies in one. A longer repeat makes a series of squares.`,
        },
        { on, question: contract.step },
        {
          on,
          frame: contract.frame,
          title: say`Either way keeps ${after.duos} duos`,
          text: say`The copies of ${copies} can be matched straight, first with first, or crossed, first with second. Each way
            takes two opposite corners of every square, and keeps all ${after.duos} duos. Use the switch above $H$ to see which ${tinted('bad', 'neighbours')} object to each.`,
        },
        {
          on,
          frame: {
            ...marked(plainFrame(run), { focus: [straight], clash: [crossed] }),
            clash: [straight, crossed],
          },
          title: say`Mixing the ways never pays`,
          text: say`Straight for ${duo(run, straight)} and crossed for ${tinted('bad', duo(run, crossed))} conflict. So a change of way costs a whole
            square, 2 duos, and it wins at most 2 at an end of the series. Some optimum goes one way throughout.`,
        },
        {
          on,
          frame: after.frame,
          title: say`So count them now, and choose later`,
          text: say`Set the ${after.duos} duos aside, and shrink each ${copies} to one letter. Duos at its two ends now share that
            letter, so those that need different ways conflict: ${tinted('bad', counted(ends.length / 2, 'new edge'))}. In what is left, $G_1$, the largest degree is ${after.counts.degree}.`,
        },
      ];
    },
  },
  {
    id: 'leaves',
    name: 'Leaves',
    async write(solver) {
      const on = await caseOf(solver, STRINGS.paper);
      const { run } = on;
      const [first, stripped] = [firstStep(run, 'leaf'), firstStep(run, 'stripped')];
      const degree = run.countsAfter(first.step - 1).degree;
      return [
        { on, question: first.step },
        {
          on,
          frame: first.frame,
          title: say`A leaf is always safe`,
          text: say`A leaf has one neighbour. An answer that uses ${named(run, first.neighbour, 'bad')} can use ${named(run, first.leaf, 'good')} instead, and
            lose nothing. So take the leaf, and strike its neighbour out. Without squares, every vertex of degree ${degree} has a leaf beside it.`,
        },
        {
          on,
          frame: stripped.frame,
          title: say`What is left has degree 4 at most`,
          text: say`All ${stripped.taken} leaves are taken, and no duo is lost. What is left is $G_2$, where the search runs with
            its ratio of ${ratioAtDegree(4)}. For these strings, from the paper, $G_2$ is empty.`,
        },
      ];
    },
  },
  {
    id: 'expand',
    name: 'Re-expand',
    async write(solver) {
      const on = await caseOf(solver, STRINGS.paper);
      const { source, run } = on;
      const [union, expand] = [firstStep(run, 'union'), firstStep(run, 'expand')];
      const after = firstStep(run, 'contracted');
      const { a, p } = expand.series;
      const chosen = union.stripped + union.improved;
      const optimum = await solver.solve(source, { method: 'exact' });
      return [
        {
          on,
          frame: { ...union.frame, isNew: after.frame.isNew },
          title: say`Bring the squares back`,
          text: say`${chosen} vertices are chosen, and ${letters(run, 0, a[0], p + 1)} is still shrunk. Its two ends can’t disagree about
            straight or crossed: vertices that would are in conflict, by ${tinted('bad', 'the new edges')}. So one way always fits.`,
        },
        { on, question: expand.step },
        {
          on,
          frame: answerFrame(run, run.answer),
          title: say`${chosen} + ${2 * p} = ${run.answer.duos} duos, in ${run.answer.blocks} blocks`,
          text: say`The ${2 * p} duos that we counted in advance are all there. An exact search of the whole strings finds
            ${optimum.duos} too: shrinking and stripping lost nothing.`,
        },
      ];
    },
  },
];
