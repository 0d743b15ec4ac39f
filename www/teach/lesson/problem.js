/** The lesson's first part: the problem, and how it becomes one about graphs. */
import { answerFrame, frameAt } from '../../run/frame.js';
import { exampleSource } from '../../state/examples.js';
import { conflictReason } from '../../words/explain.js';
import { ratioAtDegree } from '../../words/numbers.js';
import { counted, duo, letters, listed, say, vertex } from '../../words/phrase.js';
import { allVertices, verticesKept, withoutDegreeSix } from '../common/frames.js';
import { caseOf, firstStep } from './page.js';

/** @import { Run } from '../../run/run.js' */
/** @import { Chapter } from './page.js' */

const WORDS = { a: 'teacher', b: 'cheater', options: {} };

/** @type {(run: Run, side: number) => import('../../words/phrase.js').Phrase} */
const whole = (run, side) => letters(run, side, 1, run.lengths[side]);

/** @param {Run} run */
function blocksInWords(run) {
  const [blocks] = run.answer.block;
  const numbers = Array.from({ length: run.answer.blocks }, (_, at) => at + 1);
  return listed(numbers, (block) =>
    letters(run, 0, blocks.indexOf(block), blocks.lastIndexOf(block) - blocks.indexOf(block) + 1),
  );
}

/** @type {Chapter[]} */
export const PROBLEM = [
  {
    name: 'Duos',
    title: 'Cut one word into another',
    onlyH: true,
    async write(solver) {
      const { run } = await caseOf(solver, WORDS);
      const { duos, blocks } = run.answer;
      const [n] = run.lengths;
      return {
        prose: [
          say`Cut ${whole(run, 0)} into blocks, and reorder them to spell ${whole(run, 1)}. Single letters always work. The
            puzzle is to use few blocks. Biologists ask it of two genomes, with genes for letters.`,
          say`Two neighbouring letters are a duo. Each cut breaks one, so using the fewest blocks means keeping the
            most duos. That is Max-Duo, and it is 2-Max-Duo if no letter occurs more than twice in a string.`,
          say`Even that is NP-hard. This lesson builds Approx, an algorithm that provably comes close to the optimum.`,
        ],
        pages: [
          {
            frame: frameAt(run, 0),
            note: say`The first word has ${n - 1} duos. How many can you keep? Think, then press Next. Words with a dotted line show their meaning when you point at them.`,
          },
          {
            frame: { ...answerFrame(run, run.answer), built: 'letters' },
            note: say`${blocksInWords(run)} spell both words. These ${blocks} blocks take ${blocks - 1} cuts, and keep ${duos} of the ${n - 1} duos. No way of cutting keeps more.`,
          },
        ],
      };
    },
  },
  {
    name: 'Matchings',
    title: 'An answer is a matching',
    onlyH: true,
    async write(solver) {
      const words = await caseOf(solver, WORDS);
      const { run } = words;
      const [joined, pair] = [firstStep(run, 'bipartite'), firstStep(run, 'pair')];
      return {
        prose: [
          say`Call the strings $A$ and $B$, and join each letter of $A$ to every equal letter of $B$. This graph is $H$. We write $a_2$ for the second letter of $A$, and $b_3$ for the third of $B$.`,
          say`Moving the blocks sends each letter along one edge, and no two letters to the same place. So an answer
            is a matching in $H$. It keeps a duo wherever it has parallel edges: neighbours sent to neighbours, in order.`,
        ],
        pages: [
          {
            frame: joined.frame,
            note: say`$H$ has ${joined.edges} edges. Only the letter ${letters(run, 0, 2)} occurs twice, so only it has a choice of partner.`,
          },
          { frame: pair.frame, note: say`These two parallel edges keep the duo ${duo(run, pair.vertex)}.` },
          {
            on: words,
            goal: say`Keep ${run.answer.duos} duos. Click the first letter of a duo to keep it, and again to give it up.`,
          },
        ],
      };
    },
  },
  {
    name: 'Conflicts',
    title: 'A matching is an independent set',
    async write(solver) {
      const words = await caseOf(solver, WORDS);
      const { run } = words;
      const [pair, clash] = [firstStep(run, 'pair'), firstStep(run, 'conflict')];
      const [i, j] = run.label(pair.vertex);
      return {
        prose: [
          say`Make a second graph, $G$, with one vertex for each pair of parallel edges: each way to keep a duo.`,
          say`Two vertices conflict if they would give one letter two partners. Join those. Duos can then be kept
            together exactly when their vertices have no edge among them. So Max-Duo asks for a largest independent set in $G$.`,
        ],
        pages: [
          {
            frame: { ...pair.frame, built: 'vertices' },
            note: say`$G$ has ${run.vertexCount} vertices. ${vertex(run, pair.vertex)} is so named because its duo ${duo(run, pair.vertex)} starts at ${i} in $A$ and at ${j} in $B$. Point at the others.`,
          },
          {
            frame: clash.frame,
            note: say`${vertex(run, clash.vertex)} and ${vertex(run, clash.other)} conflict: they ${conflictReason(clash.frame, clash.vertex, clash.other)}.`,
          },
          { on: words, question: clash.step },
          {
            frame: answerFrame(run, run.answer),
            note: say`No edge joins two of the ${run.answer.duos} filled vertices. They are the duos ${listed(verticesKept(run, run.answer), (v) => duo(run, v))} of the matching above.`,
          },
        ],
      };
    },
  },
  {
    name: 'Degree',
    title: 'Why the degree matters',
    async write(solver) {
      const { source, run } = await caseOf(solver, exampleSource('figure-2.1'));
      const dropped = await solver.solve(source, { method: 'drop-degree-six' });
      const ofDegreeSix = (/** @type {number[]} */ list) =>
        list.filter((v) => run.neighbours(v).length === 6).length;
      return {
        prose: [
          say`We judge an algorithm by its ratio: the optimum divided by what it finds. The closer to 1, the better.`,
          say`Large independent sets are easier to find if each vertex has few neighbours. With degrees up to $Δ$,
            Berman and Fujito’s local search has the ratio ($Δ$ + 3)/5, plus an ε as small as you like.`,
          say`In our $G$ the degree is at most 6, which gives ${ratioAtDegree(6)}. Degree 5 would give ${ratioAtDegree(5)}, and
            degree 4 gives ${ratioAtDegree(4)}. So the plan is to get rid of degrees 6 and 5 without losing a duo.`,
        ],
        pages: [
          {
            frame: firstStep(run, 'conflicts').frame,
            note: say`Here are longer strings, from the paper. ${ofDegreeSix(allVertices(run))} vertices have degree 6. Could we simply delete them?`,
          },
          {
            frame: withoutDegreeSix(run, dropped),
            note: say`An earlier paper deleted the vertices of degree 6, to claim a ratio of ${ratioAtDegree(5)}. But without them, at most ${dropped.chosen} vertices can be chosen.`,
          },
          {
            frame: answerFrame(run, run.answer),
            note: say`The optimum is ${run.answer.duos}, and this one uses ${counted(ofDegreeSix(verticesKept(run, run.answer)), 'vertex', 'vertices')} of degree 6. We need something gentler than deleting.`,
          },
        ],
      };
    },
  },
];
