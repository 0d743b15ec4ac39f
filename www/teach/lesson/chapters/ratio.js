/** The third argument: how far the optimum can be ahead of a search that is stuck, move by move. */
import { defined, say, tinted } from '../../../words/phrase.js';
import { limitsFrame } from '../figures/limits.js';
import { chainFrame, pairingFrame } from '../figures/pairing.js';
import { PATCHES, patchFrame } from '../figures/patches.js';
import { GAMES, judge, standoffFrame } from '../figures/standoff.js';
import { caseOf } from '../page.js';
import { STRINGS } from '../strings.js';

/** Three pairs, each of which comes about through the one before, and two rivals. */
const SOME_PAIRS = [1, 3, 6, 28, 24];
/** The same three pairs, and a vertex whose only edge leads to the last of them. */
const CHAIN = [1, 3, 6, 4];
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
      /** @type {(game: import('../figures/standoff.js').Game, theirs: number[]) => Promise<import('../figures/pairing.js').Given>} */
      const given = async (game, theirs) => ({
        run,
        game,
        theirs,
        verdict: await judge(solver, game, theirs),
      });
      const [ours, rivals] = [tinted('accent', 'ours'), tinted('cause', 'rivals')];
      return [
        {
          frame: await figure(GAMES.adding, [1]),
          title: say`Set our vertices against the optimum’s`,
          text: [
            say`To find the worst case, you will play the enemy. The upper row is ${tinted('accent', 'our set')}, and you build an optimal
              one in the lower row. Make it as long as you can, without giving our search a move. A vertex that is in both sets
              would count one for each side, and we leave those aside for now.`,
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
          frame: pairingFrame(await given(GAMES.pairing, SOME_PAIRS)),
          title: say`Pairs give the optimum no lead`,
          text: [
            say`Longer trades are easier to see if we first tidy up. When one of the optimum’s vertices has a single edge to ours, we
              make a ${defined('pair')} of the two ends, and call each the other’s ${defined('mate')}. A pair counts one for each side, so we can
              set it aside.`,
            say`From then on, we count only the edges to our unpaired vertices. That may bring another vertex down to a single edge,
              and then we pair that one too. Make all the pairs that you can, and watch the numbers fall.`,
            say`We call the optimum’s remaining vertices ${tinted('cause', defined('rivals'))}. Only they can give it a lead.`,
          ],
        },
        {
          frame: chainFrame(await given(GAMES.trading, CHAIN)),
          title: say`An edge to a pair is no obstacle`,
          text: [
            say`Why may we stop counting those edges? If a trade has to give up a paired vertex of ours, it can bring in the mate
              instead, and so it loses nothing. The mate may push out others of ours. But only one of its edges counted when it was
              paired, so those were paired earlier, and have mates too.`,
            say`Here the pairing has left a vertex with no edge that counts. Bring it in, and follow the chain of thick edges to
              its end.`,
            say`So a count of 0 always gives us a trade, and the enemy must avoid it. A count of 1 makes a pair. That is why every
              rival has at least 2 edges that count. A chain could be too long for a real search, and we will come back to that.`,
          ],
        },
        {
          frame: patchFrame(run, PATCHES.cheap, []),
          title: say`Cheap rivals make short trades`,
          text: [
            say`A real $G$ may be huge, and a search can afford only short trades. Which ones can we rely on? Call a rival
              ${defined('cheap')} if just two of its edges count. If ${ours} are towns, it is like a road between two of them.`,
            say`Bring in one, and then others that adjoin it. Each new road costs at most one more of ours, so you are never more than
              1 behind. Closing a ring makes it a tie, and closing a second ring puts you ahead. Can you find two?`,
            say`With more roads than towns, by even 1%, the roads keep forking, and so they must soon run into each other. Berman
              and Fürer proved that two joined rings are then always found among only logarithmically many towns.`,
          ],
        },
        {
          frame: patchFrame(run, PATCHES.costly, []),
          title: say`Other rivals can hide their trades`,
          text: [
            say`Now try the same with ${rivals} that have three edges. Each new one can cost two more of ${ours}, so the further you go,
              the further you fall behind.`,
            say`These rivals can outnumber ours too, and then a trade exists. But the enemy can wire a huge graph so that every
              small patch looks like this one. The smallest trade then takes in a good part of the whole graph, and no fast search
              will try it.`,
            say`So we rely only on ${defined('cheap trades')}, which are made of cheap rivals and pairs. The search may make other trades too, but
              our count won’t need them. For now, we suppose that it finds every cheap one.`,
          ],
        },
        {
          frame: await figure(GAMES.trading, [3, 5, 6]),
          title: say`Three of ours can face five rivals`,
          text: [
            say`Cheap rivals can’t outnumber our unpaired vertices, or we would trade ours for them. Here there are three of
              each. Try to add a fourth cheap one, and then find what you can add instead.`,
            say`Three of ${ours} have 12 edges. The best you can do is to spend 6 on three cheap rivals. Any other rival needs three
              edges, so the other 6 pay for only two more. That makes at most 5 ${rivals} for every 3 of ours that are unpaired.`,
            say`In so small a figure we could simply swap all 3 for all 5. But it stands for a huge graph, with 3,000 against 5,000,
              say, where such a trade can be out of reach.`,
          ],
        },
        {
          frame: await figure(GAMES.capping, TOO_MANY_RIVALS),
          title: say`The complement step caps the rivals`,
          text: [
            say`Our edges alone would let these 5 face 8 rivals, and no cheap trade would help us. But we have one more move.`,
            say`Every rival has two or more edges to our set, so it is a candidate of the complement step. The rivals all belong to
              the optimum, so they don’t conflict with each other. And the complement step finds a largest independent set of
              candidates, so it finds at least as many vertices as there are rivals.`,
            say`If the search is stuck, then, the rivals can’t outnumber our whole set, paired and unpaired together. Remove
              rivals until the step no longer wins.`,
            say`Our whole set includes any vertex that we share with the optimum. It adds one to each side, just as a pair does, so
              from now on we count it as a pair.`,
          ],
        },
        {
          frame: await figure(GAMES.everything),
          title: say`Your turn: build the worst case`,
          text: [
            say`The search now has cheap trades and the complement step, and we have 5 vertices. As before, they stand for thousands, so a
              trade of all of them at once is out of reach. How many can you give the optimum?`,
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
              limit. Unpairing 3 more costs the optimum 3 mates and brings it 5 rivals, so it grows.`,
            say`At 60 there are 100 rivals, and the complement step allows no more. Beyond that the optimum only loses mates.
              So it peaks at 100 + 40 = 140.`,
          ],
        },
        {
          frame: limitsFrame(run, 60),
          title: say`What we counted, and what we borrowed`,
          text: [
            say`The count that you have followed is our own explanation, and it has a gap. We let the search find every cheap trade.
              But a short one is promised only when cheap rivals are noticeably in the majority, and chains of pairs can be long too.`,
            say`Berman and Fujito proved that this costs only a little, and we quote their theorem. Pick any small ε above zero. The
              ratio is 1.4 + ε if we try trades up to a size that grows like the logarithm of the number of vertices in $G_2$. That
              takes polynomial time, and a smaller ε needs longer trades.`,
            say`This is the promise of the full Approx. For a largest degree of $Δ$, the theorem gives ($Δ$ + 3)/5 + ε.`,
          ],
        },
        {
          frame: await figure(GAMES.smallTrades, GAMES.smallTrades.worst),
          title: say`The quick version promises less`,
          text: [
            say`The trades of the full Approx are short in theory, but far too long to search for in practice. That is why this site
              runs the quick version, which starts with trades that bring in at most three vertices.`,
            say`The theorem says nothing about so short a search, and an enemy can do better than 1.4 against it. Here the optimum has
              twice as many vertices as we have. Only three are candidates, so the complement step merely ties.`,
            say`Can you see the trade that the quick version misses?`,
          ],
        },
        {
          frame: chainFrame(await given(GAMES.trading, GAMES.smallTrades.worst)),
          title: say`The trade that it misses`,
          text: [
            say`Here is the same graph with its pairs made. The other three vertices are left with no edge that counts, and we know that
              this gives a trade. Bring one in, and then the mates.`,
            say`Our count took such trades through pairs for granted. But this one brings in four vertices, which is one more than the quick
              version tries at first.`,
            say`So the quick version can’t lean on the theorem, and has to check each of its answers. We will see how it does that
              once we have put an answer together.`,
          ],
        },
      ];
    },
  },
];
