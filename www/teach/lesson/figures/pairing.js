/** Pairs, one press at a time: how they are made, and how a trade runs along a chain of them. */
import { plainFrame } from '../../../run/frame.js';
import { counted, say, tinted } from '../../../words/phrase.js';
import { endsOf, standoffMarks } from './standoff-drawing.js';

/** @import { Standoff } from '#core' */
/** @import { Drawing } from '../../../figures/figure.js' */
/** @import { Size } from '../../../figures/scene.js' */
/** @import { Frame } from '../../../run/frame.js' */
/** @import { Run } from '../../../run/run.js' */
/** @import { Phrase } from '../../../words/phrase.js' */
/** @import { Game } from './standoff.js' */

/**
 * A case that the reader can't change. The core's verdict says how it is paired.
 * @typedef {{ run: Run, game: Game, theirs: number[], verdict: Standoff }} Given
 */

/** @type {(run: Run, title: Phrase, draw: (size: Size) => Drawing) => Frame} */
const frameOf = (run, title, draw) => ({ ...plainFrame(run), figures: { H: { title, draw }, G: null } });

/**
 * The case must offer only one pair at a time, so that the reader's order is the core's.
 * @param {Given} given
 * @param {number} [made] How many pairs there are so far.
 * @param {number} [refused] The vertex that was just pressed in vain.
 * @returns {Frame}
 */
export function pairingFrame(given, made = 0, refused) {
  const { run, game, theirs, verdict } = given;
  const [paired, partners] = [verdict.paired, verdict.partners].map((list) => list.slice(0, made));
  const isDone = made === verdict.paired.length;

  /** @returns {Phrase} */
  function caption() {
    if (refused !== undefined) {
      const { length } = endsOf(theirs[refused]).filter((end) => !partners.includes(end));
      return say`That one has ${length} edges that count, and a pair needs exactly one.`;
    }
    if (made === 0) return say`Which of the optimum’s vertices has a single edge?`;
    if (!isDone) return say`That makes ${counted(made, 'pair')}, and now another vertex is down to one edge.`;
    const rivals = tinted('cause', counted(theirs.length - made, 'rival'));
    return say`That makes ${counted(made, 'pair')}. What is left is ${rivals} against ${tinted('accent', say`${game.ours - made} unpaired`)} of ours.`;
  }

  return frameOf(run, say`Making pairs`, (size) => {
    const position = { theirs, verdict: { ...verdict, paired, partners }, draft: 0 };
    const { marks, boxes } = standoffMarks(game, position, size, { fixed: true, pairing: !isDone });
    const pairing = boxes.theirs.map((box, at) => ({
      label: `Pair the optimum’s number ${at + 1}`,
      pressed: paired.includes(at),
      box,
      press() {
        if (paired.includes(at)) return pairingFrame(given, paired.indexOf(at));
        return at === verdict.paired[made] ? pairingFrame(given, made + 1) : pairingFrame(given, made, at);
      },
    }));
    return {
      marks,
      caption: caption(),
      prompt: isDone ? '' : 'Press a lower vertex to pair it.',
      buttons: [...pairing, { label: 'Start again', press: () => pairingFrame(given) }],
    };
  });
}

/**
 * The trade that starts at a vertex with no edge that counts. The last pair that was made comes in first.
 * @param {Given} given
 * @param {number} [count] How many of the optimum's vertices have come in.
 * @returns {Frame}
 */
export function chainFrame(given, count = 0) {
  const { run, game, theirs, verdict } = given;
  const first = theirs.findIndex((_, at) => !verdict.paired.includes(at));
  const chain = [first, ...verdict.paired.toReversed()];
  const add = chain.slice(0, count);
  const remove = [...new Set(add.flatMap((at) => endsOf(theirs[at])))];
  const isDone = count === chain.length;

  /** @returns {Phrase} */
  function caption() {
    if (count === 0)
      return say`All of ours are paired, so ${tinted('cause', 'a vertex marked 0')} has no edge that counts.`;
    const tally = say`We bring in ${tinted('good', say`${count}`)} and give up ${tinted('bad', say`${remove.length}`)}.`;
    if (isDone) return say`${tally} That is a trade, and it gains a vertex.`;
    return say`${tally} Each vertex that we give up has a mate to bring in.`;
  }

  return frameOf(run, say`A trade through pairs`, (size) => {
    /** @type {Standoff} */
    const shown = { ...verdict, next: count === 0 ? 'stuck' : 'trade', add, remove };
    const { marks } = standoffMarks(game, { theirs, verdict: shown, draft: 0 }, size, { fixed: true });
    const label = isDone ? 'Start again' : 'Bring in a vertex';
    return {
      marks,
      caption: caption(),
      buttons: [{ label, press: () => chainFrame(given, isDone ? 0 : count + 1) }],
    };
  });
}
