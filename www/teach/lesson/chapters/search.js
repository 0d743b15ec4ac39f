/** The two moves of the search for an independent set. */
import { frameBefore, marked } from '../../../run/frame.js';
import { FOLDED, OPEN } from '../../../run/run.js';
import { allNamed, defined, say, tinted } from '../../../words/phrase.js';
import { caseOf, firstStep } from '../page.js';
import { STRINGS } from '../strings.js';

/** @import { Frame } from '../../../run/frame.js' */

/** @param {{ remove: number[] }} improvement */
const isTrade = ({ remove }) => remove.length > 0;

/** @type {import('../page.js').Chapter[]} */
export const SEARCH = [
  {
    id: 'trades',
    name: 'Trades',
    async write(solver) {
      const [on, other] = [
        await caseOf(solver, STRINGS.fourSwitches),
        await caseOf(solver, STRINGS.everyPhase),
      ];
      const { run } = on;
      const trade = firstStep(run, 'improve', isTrade);
      return [
        {
          on,
          frame: frameBefore(run, trade.step),
          title: say`Choose while anything fits`,
          text: [
            say`The free moves are used up. In $G_2$ there is no square and no leaf, and from here on we may make mistakes. These
              strings, whose switches you set earlier, had neither to begin with.`,
            say`We start in the simplest way. We choose any vertex that has no chosen neighbour, and we repeat that for as long as
              we can.`,
            say`Here it stops at ${tinted('accent', `${trade.counts.duos - 1} vertices`)}, because each of the others conflicts with one of them. Yet we
              know that ${run.answer.duos} duos can be kept. To get there, we have to take a choice back.`,
          ],
        },
        {
          on,
          frame: trade.frame,
          title: say`Trade a few for a few more`,
          text: [
            say`The vertices ${allNamed(run, trade.add, 'good')} don’t conflict with each other, and the only chosen vertex in their way is
              ${allNamed(run, trade.remove, 'bad')}. If we give up that one, both can come in, and we have ${trade.counts.duos} duos.`,
            say`A ${defined('trade')}, also called an improvement, brings in some vertices and gives up the chosen ones in their way,
              of which there must be fewer. It could be two for one, three for two, and so on.`,
            say`Larger trades take much longer to find. The largest of all would jump to the optimum, and finding it is as hard as
              the whole problem. So Approx looks only for small ones, and its quick version starts with those that bring in up to three.`,
          ],
        },
        {
          on: other,
          question: firstStep(other.run, 'improve', isTrade).step,
          text: [
            say`These are the strings whose leaves we took. We have since chosen vertices of $G_2$ until nothing more would fit,
              and now it is your turn to find a trade. What we took for free is still drawn, but it has no edges left and
              plays no part.`,
          ],
        },
      ];
    },
  },
  {
    id: 'complement',
    name: 'Complement',
    async write(solver) {
      const on = await caseOf(solver, STRINGS.complement);
      const { run } = on;
      const stuck = firstStep(run, 'settled');
      const { candidates, best, step, frame } = firstStep(run, 'complement', ({ wins }) => wins);
      const before = { ...frameBefore(run, step), indices: false };
      const lone = candidates.filter((v) => !run.neighbours(v).some((w) => candidates.includes(w))).length;
      /** @type {Frame} */
      const alone = { ...before, state: (v) => (candidates.includes(v) ? OPEN : FOLDED) };
      return [
        {
          on,
          frame: marked(before, { candidate: candidates }),
          title: say`When no small trade helps`,
          text: [
            say`Real words are seldom tangled enough for what comes next, so these strings are made up. Here
              ${tinted('accent', `${stuck.size} vertices`)} are chosen, and no improvement of up to ${stuck.t} new vertices is left. If there is a
              better set, it must look quite different from ours.`,
            say`So let us look at the vertices that are least like ours, those that conflict with two or more chosen ones. There
              are ${tinted('cause', `${candidates.length} such candidates`)}.`,
            say`They are the hardest to bring in by a trade, but they have a property that makes up for it.`,
          ],
        },
        {
          on,
          frame: marked(alone, { best, candidate: candidates }),
          title: say`On their own, they are easy`,
          text: [
            say`Here are ${tinted('cause', 'the candidates')} alone. Each had at most 4 edges, and at least two of those led to chosen
              vertices. So among themselves they have at most two edges each. This is one place where degree 4 pays off.`,
            say`Such a graph consists of paths and rings, and there we can find a largest independent set exactly, by walking along
              and taking every second vertex.`,
            say`We have ${lone} lone vertices and a path of ${candidates.length - lone}. Taking the lone ones and both ends of the path gives
              ${best.length} in all.`,
          ],
        },
        {
          on,
          frame: { ...frame, indices: false },
          title: say`The complement wins, ${best.length} to ${stuck.size}`,
          text: [
            say`The best set of candidates is larger than ours. So we throw ${tinted('bad', 'the old set')} away, take
              ${tinted('good', 'the new one')}, and go back to trading. This move is called the ${defined('complement step')}.`,
            say`That is the whole search. It trades while it can, then tries the complement step, and stops when neither makes the
              set any larger. When that happens, we say that the search is ${defined('stuck')}.`,
            say`A stuck search need not have found the optimum. How far behind can it be?`,
          ],
        },
      ];
    },
  },
];
