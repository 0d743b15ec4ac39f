/** Why the degree matters, and the first argument: a series of squares can be contracted at no loss. */
import { attemptFrame } from '../../../methods/approx/attempt/figure.js';
import { attemptAfter, firstAttempt, lettersOf } from '../../../methods/approx/attempt/tally.js';
import { WAYS } from '../../../methods/approx/ways.js';
import { answerFrame, frameBefore, marked, plainFrame } from '../../../run/frame.js';
import { STRUCK } from '../../../run/run.js';
import { ratioAtDegree } from '../../../words/numbers.js';
import { defined, letters, say, seriesLetters, tinted } from '../../../words/phrase.js';
import { allVertices, verticesKept, withChosen } from '../../common/frames.js';
import { caseOf, firstStep, written } from '../page.js';
import { STRINGS } from '../strings.js';

/** @import { Chapter, Page, Solving } from '../page.js' */

/** For a dense G, where neither the shading of squares nor the names of vertices are needed yet. */
const BARE = { plainSquares: true, indices: false };

/** @type {Chapter[]} */
export const CONTRACTION = [
  {
    id: 'degree',
    name: 'The plan',
    async write(solver) {
      const on = await caseOf(solver, STRINGS.longRepeat);
      const { source, run } = on;
      const dropped = await solver.solve(source, { method: 'drop-degree-six' });
      const { duos } = run.answer;
      const six = allVertices(run).filter((v) => run.neighbours(v).length === 6);
      const crowded = six[Math.floor(six.length / 3)];
      const left = withChosen(plainFrame(run), verticesKept(run, dropped));
      return [
        {
          on,
          frame: {
            ...marked(plainFrame(run), { focus: [crowded], clash: run.neighbours(crowded) }),
            ...BARE,
          },
          title: say`Fewer neighbours make a better promise`,
          text: [
            say`The number of neighbours that a vertex has is its ${defined('degree')}. It is the price of choosing that vertex,
              since all of those neighbours are then ruled out.`,
            say`Berman and Fujito found a search for independent sets whose ratio depends on the largest degree in the graph. At
              degree 4 it is about ${ratioAtDegree(4)}, at degree 5 it is ${ratioAtDegree(5)}, and at degree 6 it is ${ratioAtDegree(6)}.`,
            say`Our $G$ can have degree 6, as the ringed vertex and ${tinted('bad', 'its six neighbours')} show. So the
              plan is to bring the degree down to
              4 without losing a single duo, and only then to search. Afterwards we will see where 1.4 comes from.`,
          ],
        },
        {
          on,
          frame: { ...left, ...BARE, state: (v) => (six.includes(v) ? STRUCK : left.state(v)) },
          title: say`Could we just delete them?`,
          text: [
            say`A vertex with six neighbours looks like a poor bargain, for it keeps one duo and rules out six others. It is
              tempting to delete all such vertices, and an earlier paper claimed that this does no harm.`,
            say`Here all ${six.length} of them are struck out. The largest independent set among the rest has ${tinted('accent', `${dropped.chosen} vertices`)}.`,
            say`Look at what that does to the strings. The stretch ${written('umbled')} could have travelled as one block, but
              the duos in its middle are all gone.`,
          ],
        },
        {
          on,
          frame: { ...answerFrame(run, run.answer), ...BARE },
          title: say`The optimum needs them`,
          text: [
            say`The optimum keeps ${duos} duos, and ${verticesKept(run, run.answer).filter((v) => six.includes(v)).length} of them are vertices that we have
              just deleted. We were left with ${dropped.chosen} out of ${duos}, and a longer repeat would have cost us even more.`,
            say`So we need something gentler than deleting, and the failure tells us where to look. All of these crowded
              vertices come from one stretch of letters that occurs twice in each string.`,
            say`Such a stretch looks tangled in $G$, but we are about to see that it hides just one decision.`,
          ],
        },
      ];
    },
  },
  {
    id: 'squares',
    name: 'Squares',
    write: async (solver) => [...(await argument(solver)), ...(await exercise(solver))],
  },
];

/** @type {(solver: Solving) => Promise<Page[]>} */
async function argument(solver) {
  const on = await caseOf(solver, STRINGS.series);
  const { run } = on;
  const [contract, after] = [firstStep(run, 'contract'), firstStep(run, 'contracted')];
  const { series } = contract;
  const square = { ...series, p: 1 };
  const whole = tinted('series', seriesLetters(run, series));
  const subject = { ...on, series };
  const [first, , , last] = lettersOf(subject).map((q) => letters(run, 0, series.a[0] + q));
  const straight = await firstAttempt(solver, subject);
  const mixed = await attemptAfter(solver, subject, straight.answer, [2, 3]);
  // Without a focus, all vertices have one size.
  const ways = Object.fromEntries(WAYS.map((way) => [way, { ...contract.frame.views?.[way], focus: [] }]));
  const shrunk = await caseOf(
    solver,
    /** @type {[string, string]} */ (STRINGS.series.map((string) => string.replaceAll('ream', 'm'))),
  );
  return [
    {
      on,
      frame: { ...frameBefore(run, contract.step), ...BARE, series: square, focus: run.square(square, 0) },
      title: say`A repeated duo makes a square`,
      text: [
        say`The duo ${tinted('series', seriesLetters(run, square))} occurs twice in $A$ and twice in $B$. Either copy in $A$ can go to either
          copy in $B$, so $G$ has four vertices for this one duo.`,
        say`Each of the four conflicts with the two that want one of its copies, which joins them in a ring. We call these four
          vertices a ${tinted('series', defined('square'))}.`,
        say`Opposite corners get along. One pair of them matches the copies straight, and the other pair matches them crossed.
          So a square can give us two duos, and never more than two.`,
      ],
    },
    {
      on,
      frame: { ...contract.frame, indices: false, focus: [], views: undefined },
      title: say`Squares in a row make a series`,
      text: [
        say`The repeat goes on. All of ${whole} occurs twice in each string, and each of its ${series.p} duos makes a square. A repeat
          that is followed as far as it goes, in both directions, gives a ${tinted('series', defined('series'))} of squares. A square by itself counts as one too.`,
        say`If we set all of its letters straight, or all of them crossed, both copies travel whole and keep ${after.duos} duos, two for each
          square. No other setting keeps as many inside the series.`,
      ],
    },
    {
      on,
      frame: { ...contract.frame, ...ways.straight, views: ways, view: 'straight', indices: false },
      title: say`Each way has its price`,
      text: [
        say`Here the whole series is set straight, and its ${after.duos} duos are filled in. They rule out
          ${tinted('bad', 'the two neighbours at its right end')}, which need ${last} to be crossed.`,
        say`Press “crossed” above $H$ to see the other way. Now the two neighbours at the left end object, for they need ${first} to be
          straight.`,
        say`Might it pay to please both ends, by setting some letters straight and the others crossed?`,
      ],
    },
    {
      on,
      frame: attemptFrame(subject, straight, {}),
      title: say`Try to do better by mixing`,
      text: [
        say`Under the copies are the ${series.p + 1} switches of ${whole}, and each filled dot is a duo that is kept. Set them as you like,
          and try to keep more duos than they do now.`,
        say`Between two adjacent switches that agree, both copies of ${tinted('series', 'the duo inside')} are kept. Where they disagree, the
          two letters part ways in both copies, and so ${tinted('bad', 'both duos are lost')}.`,
        say`The prize for mixing lies at ${tinted('accent', 'the ends')}. Setting everything like the first letter already gets whatever you
          get at the left end, so you can only gain at the right. But the last letter has just two copies, each with one
          duo after it. You can win 2 there at the very most.`,
      ],
    },
    {
      on,
      frame: attemptFrame(subject, mixed, { mending: true }),
      title: say`Any mixture can be mended`,
      text: [
        say`You could tie, but you could not win, and that is so for any strings. Take any answer in which the switches of a
          series disagree, and set every one of them like the first. The button under the figure does that.`,
        say`At least one disagreement disappears, so we ${tinted('series', 'win at least 2 duos inside')}. The first letter has not moved, so
          the left end stays as it was. The last letter may have flipped, so we ${tinted('accent', 'lose at most 2 at the right end')}. No other
          duo contains a letter that we flipped.`,
        say`Mending never loses. We can even mend an optimal answer, and so some optimal answer sets the whole series one way.`,
      ],
    },
    {
      on: shrunk,
      frame: { ...plainFrame(shrunk.run), ...BARE },
      title: say`So the series can shrink to one letter`,
      text: [
        say`We may now insist that the letters of ${written('ream')} flip together, and then they act just like one doubled letter. So we
          shrink each copy to its last letter, ${last}. This is called ${defined('contracting')} the series.`,
        say`Its two ends now share a switch. The duos ${written('cm')} and ${written('dm')} want it straight, while ${written('my')} and ${written('ms')} want it
          crossed, so they have become neighbours.`,
        say`Whichever way we set that letter later, the ${after.duos} duos inside come with it, two for each square. The short strings
          have an optimum of ${shrunk.run.answer.duos}, so the long ones have ${shrunk.run.answer.duos} + ${after.duos} = ${run.answer.duos}.`,
      ],
    },
    {
      on: shrunk,
      frame: { ...plainFrame(shrunk.run), ...BARE },
      title: say`Not every ring of four is a square`,
      text: [
        say`These four vertices form a ring, but they are not a square. A square is four ways to keep one and the same duo, and
          here we have four different duos.`,
        say`The letters are the place to check. No duo occurs twice in each of these strings, so no square is left.`,
        say`If there were another series, we would contract that too, and go on until none remained.`,
      ],
    },
    {
      on,
      frame: { ...after.frame, indices: false },
      title: say`How the figures show a contraction`,
      text: [
        say`We will want the series back in the end, so from now on the figures keep a reminder. This is the same graph as on the last
          page, drawn in that way.`,
        say`The shrunken letter is a box that stands for all of ${whole}. Vertices keep their old duos, so ${written('cm')} still reads
          ${written('cr')}, and ${written('dm')} reads ${written('dr')}. The tag with +${after.duos} counts the duos that we have set aside, and
          ${tinted('bad', 'the new conflicts')} are coloured.`,
        say`The shortened strings are called $A$′ and $B$′, and their graph of equal letters is $H$′. Once no square is left, $G$ is
          called $G_1$.`,
      ],
    },
  ];
}

/** @type {(solver: Solving) => Promise<Page[]>} */
async function exercise(solver) {
  const on = await caseOf(solver, STRINGS.anotherSeries);
  const { run } = on;
  const [contract, after] = [firstStep(run, 'contract'), firstStep(run, 'contracted')];
  const { series } = contract;
  const whole = tinted('series', seriesLetters(run, series));
  const [a, b] = STRINGS.anotherSeries.map((string) => written(string.replaceAll('ive', 'e')));
  return [
    {
      on,
      question: contract.step,
      text: [
        say`Let us try that on other strings. A series is easier to spot in the letters than in $G$. Remember that a repeat
          counts only as far as all four of its copies agree.`,
      ],
    },
    {
      on,
      frame: { ...frameBefore(run, contract.step), series, indices: false },
      title: say`How many duos does contracting set aside?`,
      text: [
        say`The series is ${whole}. Suppose that we shrink each of its four copies to a single letter.`,
        say`The optimum of the shorter strings will be smaller than the optimum of these. By exactly how many duos?`,
      ],
      choices: [
        {
          label: say`${series.p}`,
          reply: say`One copy of ${whole} has ${series.p} duos, but $A$ has two copies, and both are kept.`,
        },
        {
          label: say`${series.p + 1}`,
          reply: say`That is the number of letters in ${whole}. Count the duos between them, in both copies.`,
        },
        {
          label: say`${after.duos}`,
          right: true,
          reply: say`There are ${series.p} squares, and each gives 2 duos. What is left is ${a} and ${b}, with an optimum of
            ${run.answer.duos - after.duos}. So the optimum of the whole is ${run.answer.duos}.`,
          frame: { ...after.frame, indices: false },
        },
        {
          label: say`${2 * after.duos}`,
          reply: say`The series has ${2 * after.duos} vertices, but only two corners of each square can be chosen together.`,
        },
      ],
    },
  ];
}
