/** The problem, and three ways to see it: as a matching, as an independent set, and as switches. */
import { answerFrame } from '../../../run/frame.js';
import { conflictReason } from '../../../words/explain.js';
import { defined, duo, letters, listed, say, tinted, vertex } from '../../../words/phrase.js';
import { verticesKept } from '../../common/frames.js';
import { switchesOf } from '../../play/switches.js';
import { caseOf, firstStep, written } from '../page.js';
import { STRINGS } from '../strings.js';

/** @type {import('../page.js').Chapter[]} */
export const PROBLEM = [
  {
    id: 'duos',
    name: 'Duos',
    async write(solver) {
      const [on, longer] = [await caseOf(solver, STRINGS.words), await caseOf(solver, STRINGS.everyPhase)];
      const { run } = on;
      const { duos, blocks } = run.answer;
      const [n] = run.lengths;
      return [
        {
          on,
          blocks: 'uncut',
          title: say`Cut one word into another`,
          text: [
            say`The words ${written(on.source.a)} and ${written(on.source.b)} are made of the same letters. Suppose that we write
              the first one on a strip of paper, cut the strip into pieces, and rearrange the pieces to spell the second.`,
            say`Cutting between all the letters always works, but we can do better than that. Press between two letters to
              cut there, and see how few cuts you need.`,
            say`Biologists ask the same question about two genomes, with genes in place of letters. The fewer pieces it takes,
              the more alike the two genomes are.`,
          ],
        },
        {
          on,
          blocks: 'answer',
          title: say`The fewest blocks keep the most duos`,
          text: [
            say`Here is one of the best answers. It has ${blocks} pieces, which we will call ${defined('blocks')}.`,
            say`Rather than count the cuts, we can count what they spare. Two letters that stand side by side, such as
              ${letters(run, 0, 1, 2)}, are a ${defined('duo')}. This word has ${n - 1} duos, and every cut breaks exactly one. So
              ${blocks - 1} cuts keep ${duos} duos, and cutting less is the same as keeping more.`,
            say`The most duos that any answer keeps is the ${defined('optimum')}. Finding it is the problem called Max-Duo.`,
          ],
          tip: 'A word with a dotted line shows its meaning when you point at it.',
        },
        {
          on: longer,
          blocks: 'answer',
          title: say`Repeated letters make it hard`,
          text: [
            say`If every letter occurred once, it would have only one place to go, and there would be nothing to decide. A
              letter that occurs twice gives us a choice, and these strings have ${switchesOf(longer.run).length} such letters. We ignore the spaces.`,
            say`In this lesson no letter occurs more than twice in a string. That case is called 2-Max-Duo, and it is already
              NP-hard, so nobody expects a fast way to find its optimum.`,
          ],
        },
        {
          on: longer,
          blocks: 'answer',
          title: say`We settle for coming close`,
          text: [
            say`We will build an algorithm, Approx, that is content to come close. The optimum divided by the duos that we keep
              is our ${defined('ratio')}, and Approx holds it to about 1.4. It keeps 5 duos for every 7 that could be kept.`,
            say`The full Approx is slow in practice, so this site runs a ${defined('quick version')}. It searches less, and makes up for
              that by checking the ratio of each answer. We will say where the difference matters.`,
          ],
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
          text: [
            say`Scissors are awkward to reason about, so let us describe an answer in another way. We write the first string,
              $A$, above the second, $B$, and draw an edge from each letter to every place where it could go. These
              ${joined.edges} edges make a graph that we call $H$.`,
            say`Most letters have a single edge. Only ${letters(run, 0, 2)} has a choice, because it occurs twice.`,
            say`An answer sends each letter of $A$ to its own letter of $B$, which we call its partner. A choice of edges that
              gives no letter two partners is a ${defined('matching')}.`,
          ],
        },
        {
          on,
          frame: { ...pair.frame, built: 'h' },
          title: say`Parallel edges keep a duo`,
          text: [
            say`Look at the two bold edges. They start at letters that stand side by side in $A$, and they end at letters that
              stand side by side in $B$, in the same order. We call them ${defined('parallel edges')}.`,
            say`If a matching uses both, these two letters travel together, and we need no cut between them. The duo
              ${duo(run, pair.vertex)} is kept. Wherever the edges of two adjacent letters are not parallel, we have to cut.`,
            say`So we can put the scissors away, and look for a matching with as many pairs of parallel edges as possible.`,
          ],
        },
        {
          on,
          game: 'duos',
          title: say`Your turn: keep ${run.answer.duos} duos`,
          text: [
            say`Press the first letter of a duo to keep it, and press it again to give it up. Its two parallel edges will
              appear as a ribbon.`,
            say`Along the way, try to keep ${letters(run, 0, 1, 2)} and ${letters(run, 0, 2, 2)} together. Each of them occurs in both
              words, and yet you will find that you can’t have both.`,
          ],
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
          text: [
            say`Some duos get in each other’s way, and a second graph will keep track of that. We call it $G$, and give it a
              vertex for each pair of parallel edges in $H$. There are ${run.vertexCount} here.`,
            say`The marked vertex stands for the two bold edges. Its duo ${duo(run, pair.vertex)} starts at letter ${i} of $A$ and at
              letter ${j} of $B$, so its name is ${vertex(run, pair.vertex)}.`,
            say`Point at the other vertices to see their edges. Each of them is one way to keep one duo.`,
          ],
        },
        {
          on,
          frame: clash.frame,
          title: say`An edge for each conflict`,
          text: [
            say`The duos ${duo(run, clash.vertex)} and ${tinted('bad', duo(run, clash.other))} can’t both be kept, because they
              ${conflictReason(clash.frame, clash.vertex, clash.other)}. A letter can have only one partner.`,
            say`Two vertices that would give some letter two different partners are in ${defined('conflict')}. We join them by an
              edge of $G$, and call them ${defined('neighbours')}.`,
            say`Sharing a letter is not enough to make a conflict. The duos ${written('ch')} and ${written('he')} share their
              ${written('h')}, but they send it to the same place, and so they fit together in one block.`,
          ],
        },
        {
          on,
          question: clash.step,
          text: [
            say`A vertex uses four letters, two in $A$ and two in $B$. A conflict can arise at any of them, so it pays to check
              both strings.`,
          ],
        },
        {
          on,
          frame: answerFrame(run, run.answer),
          title: say`An answer is an independent set`,
          text: [
            say`Here is all of $G$, with the vertices of our best answer filled in: ${listed(verticesKept(run, run.answer), (v) => duo(run, v))}.
              No edge joins any two of them. Such a set of vertices is called an ${defined('independent set')}.`,
            say`It works the other way too. The vertices of an independent set never disagree about a letter, so all their duos
              can be kept at once, and the letters that are left over can be matched in any way.`,
            say`Keeping the most duos is therefore the same as finding the largest independent set in $G$.`,
          ],
        },
      ];
    },
  },
  {
    id: 'switches',
    name: 'Switches',
    async write(solver) {
      const [on, more] = [await caseOf(solver, STRINGS.words), await caseOf(solver, STRINGS.fourSwitches)];
      const count = switchesOf(more.run).length;
      return [
        {
          on,
          game: 'flips',
          title: say`A doubled letter is a switch`,
          text: [
            say`Once we choose a partner for the first ${written('e')}, the second has to take the one that is left. So there are
              only two ways to match them. Either first goes to first and second to second, which we call
              ${defined('straight')}, or first goes to second and second to first, which we call ${defined('crossed')}.`,
            say`A doubled letter is thus a ${defined('switch')} with two settings. Press an ${written('e')} to flip it, and watch the
              matching and $G$ follow.`,
          ],
        },
        {
          on: more,
          game: 'switches',
          title: say`Your turn: set ${count} switches`,
          text: [
            say`These strings have ${count} switches, which can be set in ${2 ** count} ways. Every setting is a matching, and every
              answer is one of these settings. Can you find one that keeps ${more.run.answer.duos} duos?`,
            say`Notice how little a flip disturbs. It moves the two copies of one letter, so it can only win or lose the duos
              that contain that letter: one on each side of each copy. We will need that fact soon.`,
          ],
        },
      ];
    },
  },
];
