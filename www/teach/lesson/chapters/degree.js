/** The second argument: leaves can be taken at no loss, and without squares and leaves no degree exceeds 4. */
import { marked, plainFrame } from '../../../run/frame.js';
import { defined, duo, named, say, tinted } from '../../../words/phrase.js';
import { allVertices } from '../../common/frames.js';
import { exactNeighbours, keyOf, PLACES } from '../figures/places.js';
import { placesFrame, U, V } from '../figures/places-figure.js';
import { caseOf, firstStep, written } from '../page.js';
import { STRINGS } from '../strings.js';

/** @import { Chapter, Page, Solving } from '../page.js' */

/** @type {Chapter[]} */
export const DEGREE = [
  {
    id: 'leaves',
    name: 'Leaves',
    async write(solver) {
      const on = await caseOf(solver, STRINGS.everyPhase);
      const { run } = on;
      const [first, stripped] = [firstStep(run, 'leaf'), firstStep(run, 'stripped')];
      const [leaf, neighbour] = [duo(run, first.leaf), duo(run, first.neighbour)];
      const other = await caseOf(solver, STRINGS.anotherSeries);
      return [
        {
          on,
          frame: first.frame,
          title: say`A leaf is always safe to take`,
          text: [
            say`There is a second way to make $G$ smaller for free. In these strings we have contracted the one series, and taken
              the ${defined('singletons')}, which have no neighbour at all and so cost nothing.`,
            say`Now look at ${tinted('good', leaf)}. Its only neighbour is ${tinted('bad', neighbour)}. A vertex with exactly one neighbour is
              called a ${tinted('good', defined('leaf'))}.`,
            say`An optimal answer that lacks the leaf must contain that neighbour, or we could add the leaf to it. Swap the two,
              and the answer is as large as before. So some optimal answer contains the leaf, and we can
              ${tinted('good', 'take it')} and ${tinted('bad', 'strike its neighbour out')}.`,
          ],
        },
        {
          on: other,
          question: firstStep(other.run, 'leaf').step,
          text: [
            say`Here are the strings that you contracted a moment ago. Only three vertices are left, and the rule for leaves is
              enough to finish them off.`,
          ],
        },
        {
          on,
          frame: stripped.frame,
          title: say`What is left has degree 4 at most`,
          text: [
            say`We go on taking leaves, and striking out their neighbours, for as long as there are any. What then remains of $G_1$, the
              graph without squares, is called $G_2$. So far we have lost nothing.`,
            say`In these strings the largest degree was ${run.countsAfter(run.builtAt).degree} at the start, and now it is
              ${stripped.counts.degree}. That is not luck. Whatever the strings are, no vertex of $G_2$ has more than 4 neighbours.`,
            say`This is surprising, because neither of our two rules so much as looks at a large degree. To see why it is true, we
              have to ask where a vertex’s neighbours can be.`,
          ],
        },
      ];
    },
  },
  {
    id: 'neighbours',
    name: 'Neighbours',
    write: async (solver) => [...(await argument(solver)), ...(await exercise(solver))],
  },
];

/** @type {(solver: Solving) => Promise<Page[]>} */
async function argument(solver) {
  const all = PLACES.map(keyOf);
  const five = all.filter((key) => key !== keyOf({ side: 0, shift: 0 }));
  const [ar, a, r, c, h] = ['ar', 'a', 'r', 'c', 'h'].map(written);
  return [
    {
      frame: await placesFrame(solver, { filled: [], alike: [] }, 'vertex'),
      title: say`A neighbour has six places to be`,
      text: [
        say`The vertex ${V} keeps the ${ar} of ${written('cart')} as the ${ar} of ${written('hare')}. Further along, each string has another
          ${a} and another ${r}. The dots stand for other letters in between, and a grey box is a letter
          that is not decided yet.`,
        say`A neighbour of ${V} wants one of its letters, so its duo overlaps that of ${V} in $A$ or in $B$. It can overlap on the left,
          in the middle, or on the right. That makes six ${defined('places')}, three in each string. Press one, and the strings change to put
          ${tinted('bad', 'a neighbour')} there.`,
        say`A place never holds two. The neighbour has to send the shared letter to a different partner, and that letter has only
          one other copy. So no degree is above 6.`,
      ],
    },
    {
      frame: await placesFrame(solver, { filled: all, alike: [] }, 'vertex'),
      title: say`Six neighbours always make a square`,
      text: [
        say`The two middle places are special, because a neighbour there keeps the very same duo as ${V} does.`,
        say`The upper one takes the ${ar} of ${written('cart')} somewhere else, so $B$ needs a second ${ar}. The lower one needs a second
          ${ar} in $A$. With both, the duo occurs twice in each string, and that is exactly ${tinted('series', 'a square')}.`,
        say`We have contracted all the squares, so at least one middle place of every vertex is empty. That rules out degree 6.
          Now try to get rid of the square while keeping five neighbours.`,
      ],
    },
    {
      frame: await placesFrame(solver, { filled: five, alike: [] }, 'vertex'),
      title: say`Five neighbours make a square or a leaf`,
      text: [
        say`Without a square, there is only one way to have five neighbours. We must fill all four places at the sides, and one of
          the two in the middle.`,
        say`Let us call that middle neighbour ${U}. In $G$ you can see that its only edge leads to ${V}, so it is ${tinted('good', 'a leaf')}. The
          same happens if you fill the other middle place instead.`,
        say`Notice that no grey box is left. Filling the four sides has decided what stands beside every copy of ${a} and ${r}. Next we will see that this is what keeps ${U} alone.`,
      ],
    },
    {
      frame: await placesFrame(solver, { filled: five, alike: [] }, 'leaf'),
      title: say`Try to give the leaf another neighbour`,
      text: [
        say`These are the six places of ${U}, and ${V} sits in one. Try to fill the other middle place. It needs a second ${ar} in $B$,
          which makes a square.`,
        say`Four places remain, at the sides, so look at what stands to the left of each ${a}. Because both left places of
          ${V} are filled, each string has one ${a} after a ${c} and one after an ${h}.`,
        say`There is nothing special about ${c} and ${h}. They stand for whichever letters come before the duo of ${V} in $A$ and in
          $B$. In other strings, those two might even be the same letter.`,
      ],
    },
    {
      frame: await placesFrame(solver, { filled: five, alike: [] }, 'leaf'),
      title: say`A neighbour at its side makes a square`,
      text: [
        say`The leaf ${U} matches the two copies of ${a} that follow an ${h}. A neighbour on its left would have to match one of them with
          the other ${a}, which follows a ${c}.`,
        say`That keeps no duo while the two letters differ. So suppose that ${h} stands for the same letter as ${c}. Press a left place,
          and both left places fill at once.`,
        say`Now all four copies of ${a} follow that letter, so ${written('ca')} occurs twice in each string, which is a square again. The
          right side is the mirror image, with ${written('e')} and ${written('t')}. Without a square, ${U} stays a leaf.`,
      ],
    },
  ];
}

/** @type {(solver: Solving) => Promise<Page[]>} */
async function exercise(solver) {
  const on = await caseOf(solver, STRINGS.degreeFive);
  const { run } = on;
  const v = /** @type {number} */ (allVertices(run).find((v) => run.neighbours(v).length === 5));
  const [leaf] = exactNeighbours(run, v);
  const neighbours = run.neighbours(v).sort((one, other) => one - other);
  const asked = { ...marked(plainFrame(run), { focus: [v] }), focus: [v] };
  const taken = marked(plainFrame(run), { take: [leaf], strike: [v] });
  /** @param {number} w */
  function replyTo(w) {
    const side = Math.abs(run.position(w, 0) - run.position(v, 0)) === 1 ? 0 : 1;
    const where = run.position(w, side) < run.position(v, side) ? 'left' : 'right';
    return say`${named(run, w)} sits in the ${where} place in ${side ? say`$B$` : say`$A$`}. A neighbour at the side may happen to be a
      leaf, but nothing forces it to be one.`;
  }
  return [
    {
      on,
      frame: { ...asked, built: 'vertices' },
      title: say`Which neighbour has to be a leaf?`,
      text: [
        say`These strings have no square, and the marked vertex ${named(run, v)} has five neighbours. We have hidden the edges of $G$.`,
        say`You don’t need to work out any of them. Which of the five does our argument promise to be a leaf?`,
      ],
      choices: neighbours.map((w) =>
        w === leaf
          ? {
              label: duo(run, w),
              right: true,
              reply: say`${named(run, w, 'good')} is the neighbour in a middle place: it keeps the same duo, from its other copy in $A$.
                Taking it strikes out ${named(run, v, 'bad')}.`,
              frame: taken,
            }
          : { label: duo(run, w), reply: replyTo(w) },
      ),
    },
    {
      on,
      frame: taken,
      title: say`That is why the degree falls to 4`,
      text: [
        say`Let us put it together. A vertex has six places, and each holds one neighbour at most.`,
        say`Degree 6 fills both middle places, which is a square. Contracting gives shorter strings that have no square, so it
          removes degree 6.`,
        say`Without a square, degree 5 fills the four sides and one middle place, and the neighbour in the middle is
          ${tinted('good', 'a leaf')}. When we take that leaf, ${tinted('bad', 'the vertex of degree 5')} is struck out.`,
        say`Removing vertices never gives another vertex more neighbours. So all that survives has degree 4 or less, and neither
          step has cost us a duo.`,
      ],
    },
  ];
}
