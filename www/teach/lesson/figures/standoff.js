/** A bad case to build: the reader joins the optimum's vertices to ours, and the core makes any move that it can. */
import { plainFrame } from '../../../run/frame.js';
import { counted, ratio, say, tinted } from '../../../words/phrase.js';
import { DEGREE, edgesAt, standoffMarks } from './standoff-drawing.js';

/** @import { Standoff } from '#core' */
/** @import { Button, Core, Drawing } from '../../../figures/figure.js' */
/** @import { Size } from '../../../figures/scene.js' */
/** @import { Frame } from '../../../run/frame.js' */
/** @import { Run } from '../../../run/run.js' */
/** @import { Phrase } from '../../../words/phrase.js' */

/**
 * Each vertex of the optimum is a bit mask of its neighbours among ours.
 * @typedef {object} Game
 * @property {number} ours How many we have.
 * @property {{ size: number, cheap?: boolean, complement?: boolean }} moves As in src/teach/standoff.rs.
 * @property {string} stuck What it means to be stuck with those moves.
 * @property {number[]} [worst] A largest optimum against which those moves are stuck. Without it, rivals are counted.
 */

/**
 * @typedef {object} Position
 * @property {number[]} theirs
 * @property {Standoff} verdict
 * @property {number} draft The edges of the vertex that is being made.
 * @property {boolean} [refused] Whether the last press asked for an edge too many.
 */

const CHEAP = { moves: { size: 2, cheap: true }, stuck: 'no cheap trade helps us' };
const EVERYTHING = {
  ours: 5,
  moves: { ...CHEAP.moves, complement: true },
  stuck: 'neither a cheap trade nor the complement step helps us',
};

/**
 * The lesson's tests check by exhaustive search that each `worst` is the worst.
 * @satisfies {Record<string, Game>}
 */
export const GAMES = {
  adding: {
    ours: 2,
    moves: { size: 1 },
    stuck: 'the search can’t add any of yours',
    worst: [1, 1, 1, 1, 2, 2, 2, 2],
  },
  swapping: { ours: 2, moves: { size: 2 }, stuck: 'we can’t trade one for two', worst: [1, 3, 3, 3, 2] },
  pairing: { ...CHEAP, ours: 5 },
  trading: { ...CHEAP, ours: 3, worst: [3, 7, 5, 7, 6] },
  capping: EVERYTHING,
  everything: { ...EVERYTHING, worst: [3, 7, 5, 7, 6, 8, 16] },
  smallTrades: {
    ours: 3,
    moves: { size: 3, complement: true },
    stuck: 'neither a trade of up to three nor the complement step helps us',
    worst: [1, 2, 4, 7, 7, 7],
  },
};

/** @type {(core: Core, game: Game, theirs: number[]) => Promise<Standoff>} */
export const judge = (core, { ours, moves: { size, cheap = false, complement = false } }, theirs) =>
  core.call('_standoff', ours, Uint32Array.from(theirs), size, cheap, complement);

/**
 * @param {Core} core
 * @param {Run} run Any run: a frame needs one, and this figure shows nothing of it.
 * @param {Game} game
 * @param {number[]} theirs
 */
export async function standoffFrame(core, run, game, theirs = []) {
  return frameOf(run, game, { theirs, verdict: await judge(core, game, theirs), draft: 0 });
}

/** @type {(run: Run, game: Game, position: Position) => Frame} */
function frameOf(run, game, position) {
  const H = {
    title: say`Our vertices, facing the optimum’s`,
    draw: (/** @type {Size} */ size) => draw(run, game, position, size),
  };
  return { ...plainFrame(run), figures: { H, G: null } };
}

/** @type {(run: Run, game: Game, position: Position, size: Size) => Drawing} */
function draw(run, game, position, size) {
  const { theirs, verdict, draft } = position;
  const { marks, boxes } = standoffMarks(game, position, size);
  /** @type {(next: number[]) => Button['press']} */
  const become = (next) => (core) => standoffFrame(core, run, game, next);

  /** @type {Button[]} */
  const joining = boxes.ours.map((box, at) => {
    const isJoined = (draft & (1 << at)) !== 0;
    const refused = !isJoined && edgesAt(theirs, at) === DEGREE;
    const isFull = !isJoined && boxes.ours.filter((_, other) => draft & (1 << other)).length === DEGREE;
    const next = refused || isFull ? { refused: true } : { refused: false, draft: draft ^ (1 << at) };
    return {
      label: `Join the new vertex to ours number ${at + 1}`,
      pressed: isJoined,
      box,
      press: () => frameOf(run, game, { ...position, ...next }),
    };
  });
  const removing = theirs.map((edges, at) => {
    const ends = boxes.ours.flatMap((_, ours) => (edges & (1 << ours) ? ours + 1 : []));
    return {
      label: `Remove the optimum’s number ${at + 1}, joined to ${ends.join(', ') || 'none'}`,
      box: boxes.theirs[at],
      press: become(theirs.toSpliced(at, 1)),
    };
  });
  const adding = { label: 'Add the new vertex', box: boxes.draft, press: become([...theirs, draft]) };
  const isStuck = verdict.next === 'stuck';
  return {
    marks,
    caption: position.refused
      ? say`No vertex may have more than ${DEGREE} edges.`
      : captionOf(game, position),
    prompt: isStuck ? 'Press some of ours, and then the +.' : 'Press a lower vertex to remove it.',
    buttons: [
      ...(isStuck ? [...joining, adding] : []),
      ...removing,
      { label: 'Start again', press: become([]) },
      ...(game.worst ? [{ label: 'Show the worst case', press: become(game.worst) }] : []),
    ],
  };
}

/** @type {(game: Game, position: Position) => Phrase} */
function captionOf({ ours, stuck, worst }, { theirs, verdict: { next, add, remove, paired } }) {
  if (next === 'complement')
    return say`The complement step swaps ${tinted('bad', say`our ${ours}`)} for ${tinted('good', say`the ${add.length} with two or more edges`)}. We were not stuck.`;
  if (next === 'trade' && remove.length === 0)
    return say`${tinted('good', 'That vertex')} has no edge to ours, so the search adds it. We were not stuck.`;
  if (next === 'trade')
    return say`The search trades ${tinted('bad', say`${remove.length} of ours`)} for ${tinted('good', say`these ${add.length}`)}. We were not stuck.`;
  const has = tinted('accent', say`our ${ours}`);
  if (theirs.length === 0) return say`You have built nothing yet against ${has}.`;
  if (!worst) {
    const rivals = tinted('cause', counted(theirs.length - paired.length, 'rival'));
    return say`With ${rivals} against ${has}, ${stuck}.`;
  }
  const standing = say`${theirs.length} against ${has}, and ${stuck}`;
  if (theirs.length < worst.length) return say`So far you have built ${standing}. You can build more.`;
  return say`That is ${standing}. The ratio is ${ratio(theirs.length, ours)}, the worst for these moves.`;
}
