/** The problem, and how it becomes one about graphs. */
import { answerFrame } from '../../../run/frame.js';
import { conflictReason } from '../../../words/explain.js';
import { duo, letters, listed, say, tinted, vertex } from '../../../words/phrase.js';
import { verticesKept } from '../../common/frames.js';
import { caseOf, firstStep } from '../page.js';
import { STRINGS } from '../strings.js';

/** @type {import('../page.js').Chapter[]} */
export const PROBLEM = [
  {
    id: 'duos',
    name: 'Duos',
    async write(solver) {
      const [on, longer] = [await caseOf(solver, STRINGS.words), await caseOf(solver, STRINGS.knot)];
      const { run } = on;
      const { duos, blocks } = run.answer;
      const [n] = run.lengths;
      const doubled = longer.source.a.length - new Set(longer.source.a).size;
      return [
        {
          on,
          blocks: 'uncut',
          title: say`Cut one word into another`,
          text: say`Cut ${letters(run, 0, 1, n)} into blocks that spell ${letters(run, 1, 1, n)} in another order. Single
            letters always work. How few blocks can you do it with?`,
          tip: 'A word with a dotted line shows its meaning when you point at it.',
        },
        {
          on,
          blocks: 'answer',
          title: say`The fewest blocks keep the most duos`,
          text: say`Two neighbouring letters are a duo, and each cut breaks one. These ${blocks} blocks take ${blocks - 1} cuts,
            and keep ${duos} of the ${n - 1} duos. No cutting keeps more. To keep the most is the problem Max-Duo.`,
        },
        {
          on: longer,
          blocks: 'answer',
          title: say`Repeated letters make it hard`,
          text: say`Each letter that occurs twice doubles the ways to try: here ${doubled} of them make ${2 ** doubled}. Genomes,
            with genes for letters, have thousands. Even with at most two copies, as in 2-Max-Duo, the problem is NP-hard. This
            lesson builds Approx, which provably comes close to the optimum.`,
        },
      ];
    },
  },
  {
    id: 'matchings',
    name: 'Matchings',
    async write(solver) {
      const on = await caseOf(solver, STRINGS.words);
      const { run } = on;
      const [joined, pair] = [firstStep(run, 'bipartite'), firstStep(run, 'pair')];
      return [
        {
          on,
          frame: joined.frame,
          title: say`Join equal letters`,
          text: say`Call the strings $A$ and $B$. An edge joins each letter to every place that it could go: these
            ${joined.edges} edges are the graph $H$. Only ${letters(run, 0, 2)} has a choice. An answer gives each letter one
            partner, so it is a matching.`,
        },
        {
          on,
          frame: { ...pair.frame, built: 'h' },
          title: say`Parallel edges keep a duo`,
          text: say`These two edges send neighbours in $A$ to neighbours in $B$, in the same order. A matching that uses both
            keeps the duo ${duo(run, pair.vertex)}. So we want a matching with many parallel edges.`,
        },
        {
          on,
          title: say`Your turn: keep ${run.answer.duos} duos`,
          goal: say`Click the first letter of a duo to keep it, and again to give it up.`,
        },
      ];
    },
  },
  {
    id: 'conflicts',
    name: 'Conflicts',
    async write(solver) {
      const on = await caseOf(solver, STRINGS.words);
      const { run } = on;
      const [pair, clash] = [firstStep(run, 'pair'), firstStep(run, 'conflict')];
      const [i, j] = run.label(pair.vertex);
      return [
        {
          on,
          frame: { ...pair.frame, built: 'vertices' },
          title: say`A vertex for each way to keep a duo`,
          text: say`A second graph, $G$, has a vertex for each pair of parallel edges: ${run.vertexCount} here. This one is
            ${vertex(run, pair.vertex)}, because its duo ${duo(run, pair.vertex)} starts at ${i} in $A$ and at ${j} in $B$. Point at the others.`,
        },
        {
          on,
          frame: clash.frame,
          title: say`An edge for each conflict`,
          text: say`${duo(run, clash.vertex)} and ${tinted('bad', duo(run, clash.other))} can’t both be kept: they
            ${conflictReason(clash.frame, clash.vertex, clash.other)}. That is a conflict, and $G$ joins the two vertices.`,
        },
        { on, question: clash.step },
        {
          on,
          frame: answerFrame(run, run.answer),
          title: say`An answer is an independent set`,
          text: say`No edge joins the filled vertices ${listed(verticesKept(run, run.answer), (v) => duo(run, v))}, so all
            ${run.answer.duos} duos can be kept together. From now on we can forget the letters, and look for a large independent set in $G$.`,
        },
      ];
    },
  },
];
