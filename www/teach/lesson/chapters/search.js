/** Local search for an independent set, and how its ratio depends on the degree. */
import { degreePicture } from '../../../methods/approx/degree-picture.js';
import { DEGREES, OURS, worstCase } from '../../../methods/approx/worst-case.js';
import { frameBefore, marked } from '../../../run/frame.js';
import { FOLDED, OPEN } from '../../../run/run.js';
import { ratioAtDegree } from '../../../words/numbers.js';
import { allNamed, say, tinted } from '../../../words/phrase.js';
import { caseOf, firstStep } from '../page.js';
import { STRINGS } from '../strings.js';

/** @import { Frame } from '../../../run/frame.js' */

/** @type {(frame: Frame) => Frame} These strings need no reduction, and the reader has not met G₂. */
const asG = (frame) => ({ ...frame, stage: '' });

/** @param {{ remove: number[] }} improvement */
const isTrade = ({ remove }) => remove.length > 0;

/** @type {import('../page.js').Chapter[]} */
export const SEARCH = [
  {
    id: 'trades',
    name: 'Trades',
    async write(solver) {
      const [on, harder] = [
        await caseOf(solver, STRINGS.twoForOne),
        await caseOf(solver, STRINGS.threeForTwo),
      ];
      const { run } = on;
      const trade = firstStep(run, 'improve', isTrade);
      return [
        {
          on,
          frame: asG(frameBefore(run, trade.step)),
          title: say`Choose while anything fits`,
          text: say`Start simply: choose any vertex that has no chosen neighbour, and repeat. Here that stops at
            ${trade.counts.duos - 1}, since every other vertex conflicts with one of them. Are we stuck?`,
        },
        {
          on,
          frame: asG(trade.frame),
          title: say`Trade a few for a few more`,
          text: say`No: only ${allNamed(run, trade.remove, 'bad')} is in the way of ${allNamed(run, trade.add, 'good')}. Trading
            ${trade.remove.length} for ${trade.add.length} makes ${trade.counts.duos} duos. Such a trade is an improvement. Larger ones take longer to
            find, so Approx first tries up to ${firstStep(run, 'settled').t} new vertices at a time.`,
        },
        { on: harder, question: firstStep(harder.run, 'improve', isTrade).step, drawn: asG },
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
      const before = asG(frameBefore(run, step));
      const lone = candidates.filter((v) => !run.neighbours(v).some((w) => candidates.includes(w))).length;
      /** @type {Frame} */
      const alone = { ...before, state: (v) => (candidates.includes(v) ? OPEN : FOLDED) };
      return [
        {
          on,
          frame: marked(before, { candidate: candidates }),
          title: say`When no small trade helps`,
          text: say`${tinted('accent', `${stuck.size} vertices`)} are chosen, and no improvement of up to ${stuck.t} is left. A better set must look
            quite different. The complement step tries ${tinted('cause', `the ${candidates.length} vertices`)} that have two or more chosen neighbours each.`,
        },
        {
          on,
          frame: marked(alone, { best, candidate: candidates }),
          title: say`On their own, they are easy`,
          text: say`Each had ${stuck.counts.degree} edges at most, and spent two on chosen vertices. So among themselves they have two at most:
            here ${lone} lone vertices and a path of ${candidates.length - lone}. Take the lone ones, and every second vertex of the path: ${best.length} in all.`,
        },
        {
          on,
          frame: asG(frame),
          title: say`The complement wins, ${best.length} to ${stuck.size}`,
          text: say`${tinted('good', 'The new set')} replaces ${tinted('bad', 'the old one')}, and the trading starts again. The search ends when neither an
            improvement nor the complement helps. How bad can that be?`,
        },
      ];
    },
  },
  {
    id: 'ratio',
    name: 'Why 1.4',
    async write() {
      const degree = DEGREES.promised;
      const { contested, rivals, optimum } = worstCase(degree);
      return [
        {
          picture: () => degreePicture(degree, 'pairs'),
          title: say`Set our vertices against the optimum’s`,
          text: say`Say the search has ended, and no vertex has more than $Δ$ edges. Some vertices of the optimum pair off
            with ${tinted('accent', 'ours')}: they are ours too, or have just one of ours in their way. Those give it no lead.`,
        },
        {
          picture: () => degreePicture(degree, 'edges'),
          title: say`The rest must share our edges`,
          text: say`Each of the rest has two or more edges to ours. Those with just two can’t outnumber ours, or some would
            make an improvement. The others need three. So when $Δ$ is ${degree}, every ${contested} of ours face at most ${rivals.length}.`,
        },
        {
          picture: () => degreePicture(degree, 'complement'),
          title: say`The complement caps them`,
          text: say`Why are only ${contested} in ${OURS} of ours outnumbered? ${tinted('cause', 'Their rivals')} are just what the complement step looks at, and at degree
            ${degree} it finds them all. ${rivals.length} against ${OURS} is a tie. With any more it would win, and the search would go on.`,
        },
        {
          picture: () => degreePicture(degree),
          title: say`Degree ${degree} gives ${ratioAtDegree(degree)}`,
          text: say`At worst the optimum has ${optimum} for our ${OURS}: a ratio of ${ratioAtDegree(degree)}. Drag $Δ$, and each edge more buys it
            one more vertex. That is Berman and Fujito’s ($Δ$ + 3)/5. They add a small ε, which larger trades shrink.`,
        },
      ];
    },
  },
];
