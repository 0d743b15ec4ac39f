/** The third argument: how far the optimum can be ahead of a search that is stuck, move by move. */
import { defined, say, tinted } from '../../../words/phrase.js';
import { limitsFrame } from '../figures/limits.js';
import { GAMES, standoffFrame } from '../figures/standoff.js';
import { caseOf } from '../page.js';
import { STRINGS } from '../strings.js';

/** Two pairs, of which the second comes about through the first, and two rivals. */
const SOME_PAIRS = [1, 3, 14, 12];
/** A ring of five rivals with two edges, and three more with three: all that our edges allow. */
const TOO_MANY_RIVALS = [3, 17, 7, 6, 13, 12, 26, 24];

/** @type {import('../page.js').Chapter[]} */
export const RATIO = [
  {
    id: 'ratio',
    name: 'Why 1.4',
    async write(solver) {
      const { run } = await caseOf(solver, STRINGS.words);
      /** @type {(game: import('../figures/standoff.js').Game, theirs?: number[]) => ReturnType<typeof standoffFrame>} */
      const figure = (game, theirs) => standoffFrame(solver, run, game, theirs);
      const [ours, rivals] = [tinted('accent', 'ours'), tinted('cause', 'rivals')];
      return [
        {
          frame: await figure(GAMES.adding, [1]),
          title: say`Set our vertices against the optimum’s`,
          text: [
            say`To find the worst case, you will play the enemy. The upper row is ${tinted('accent', 'our set')}, and the lower row is an optimal
              one. We omit any vertex that is in both, since it only helps us. Make the lower row as long as you can, while our
              search stays stuck.`,
            say`To add a vertex, press those of ${ours} that it should conflict with, and then press the +. It will show
              its number of edges.`,
            say`For now the search only adds vertices that fit. So each of the optimum’s needs at least one edge to ours, and each
              of ours has only 4 edges to give. That alone holds the ratio to 4.`,
          ],
        },
        {
          frame: await figure(GAMES.swapping, [1, 1]),
          title: say`Small trades make the enemy pay more`,
          text: [
            say`Now the search may also trade one vertex for two. The cheapest attack no longer works: when two vertices hang on
              the same one of ${ours} by a single edge each, we trade for them at once. Remove one, and see how far you can get.`,
            say`Each of ours can now face only one vertex with a single edge. All the others cost you two edges or more.`,
            say`Our 2 vertices have 8 edges. These pay for 2 vertices with one edge and 3 with two, so the ratio has fallen to
              5/2. Every new move of the search works like this. It raises the price in edges.`,
          ],
        },
        {
          frame: await figure(GAMES.pairing, SOME_PAIRS),
          title: say`Pairs give the optimum no lead`,
          text: [
            say`Longer trades are easier to see if we first tidy up. When one of the optimum’s vertices has a single edge to ours, we
              ${defined('pair')} the two ends of that edge, and draw it thick. A pair counts one for each side.`,
            say`In a trade, a paired vertex of ours costs nothing to give up, because its partner comes in for it. So edges to it
              no longer protect the enemy, and we stop counting them. That may bring another vertex down to a single edge, and
              then we pair that one too.`,
            say`We call the optimum’s remaining vertices ${tinted('cause', defined('rivals'))}. Each shows its number of edges to our unpaired
              vertices, which is at least two. Only rivals can give the optimum a lead.`,
          ],
        },
        {
          frame: await figure(GAMES.trading, [3, 5, 6]),
          title: say`Three of ours can face five rivals`,
          text: [
            say`Call a rival ${defined('cheap')} if it has just two edges. We will suppose that the search finds every trade made of
              cheap rivals and pairs. In a large graph, other trades can be enormous, so we won’t count on those.`,
            say`Then cheap rivals can’t outnumber our unpaired vertices, or we would trade ours for them. Here there are three of
              each. Try to add a fourth cheap one, and then find what you can add instead.`,
            say`Three of ${ours} have 12 edges. The best you can do is to spend 6 on three cheap rivals. Any other rival needs three
              edges, so the other 6 pay for only two more. That makes at most 5 ${rivals} for every 3 of ours that are unpaired.`,
          ],
        },
        {
          frame: await figure(GAMES.everything, TOO_MANY_RIVALS),
          title: say`The complement step caps the rivals`,
          text: [
            say`Our edges alone would let these 5 face 8 rivals, and no cheap trade would help us. But we have one more move.`,
            say`Every rival has two or more edges to our set, so it is a candidate of the complement step. The rivals all belong to
              the optimum, so they don’t conflict with each other. And the complement step finds a largest independent set of
              candidates, so it finds at least as many vertices as there are rivals.`,
            say`If the search is stuck, then, the rivals can’t outnumber our whole set, paired and unpaired together. Remove
              rivals until the step no longer wins.`,
          ],
        },
        {
          frame: await figure(GAMES.everything),
          title: say`Your turn: build the worst case`,
          text: [
            say`The search now has all of its moves, and we have 5 vertices. How many can you give the optimum?`,
            say`The complement step allows you 5 ${rivals} at most, and 5 rivals against our 5 are only a tie. But you may not need
              all of ${ours} to hold those rivals. How few are enough?`,
            say`Each of ours that you don’t need can still be paired with one more vertex of the optimum. That vertex has a single
              edge, so the complement step never sees it.`,
          ],
        },
        {
          frame: limitsFrame(run, 30),
          title: say`The two limits meet at 1.4`,
          text: [
            say`Three of ours hold 5 rivals, and the other two are paired. That makes 7 against 5, and 7/5 is 1.4. To see that no
              other mixture is worse, let us give ourselves 100 vertices, and vary how many are ${tinted('accent', 'unpaired')}.`,
            say`The optimum consists of the ${rivals} and one vertex for each pair. While few of ours are unpaired, our edges are the
              limit. Unpairing 3 more costs the optimum 3 partners and brings it 5 rivals, so it grows.`,
            say`At 60 there are 100 rivals, and the complement step allows no more. Beyond that the optimum only loses partners.
              So it peaks at 100 + 40 = 140.`,
          ],
        },
        {
          frame: await figure(GAMES.smallTrades, GAMES.smallTrades.worst),
          title: say`What we counted, and what we borrowed`,
          text: [
            say`The count that you have followed is our own explanation, and it has a gap. We let the search find cheap trades of
              any length, while a real search can afford only short ones. That matters. In this figure it has the complement step
              and trades of up to three vertices, like our program, and it is stuck at a ratio of 2.`,
            say`Closing the gap is the theorem of Berman and Fujito, which we quote and don’t prove. For any small ε above zero,
              the complement step and trades of only logarithmic size are enough for a ratio of 1.4 + ε, in polynomial time.
              A smaller ε needs longer trades.`,
            say`For a largest degree of $Δ$, their ratio is ($Δ$ + 3)/5 + ε.`,
          ],
        },
      ];
    },
  },
];
