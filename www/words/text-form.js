/** The figures in words: their captions, and their text forms. */
import { edgesOf, inGraph, neighboursNow } from '../run/frame.js';
import { FOLDED } from '../run/run.js';
import { duo, letters, listed, place, say, vertex, vertices } from './phrase.js';

/** @import { Scene } from '../figures/scene.js' */
/** @import { Frame } from '../run/frame.js' */
/** @import { Phrase } from './phrase.js' */

const MOST_LINES = 120;

/**
 * What the graph is called at this point, and what to say if there is nothing to draw.
 * @param {Frame | null} frame
 */
export function nameOfG(frame) {
  const caption = {
    name: 'G',
    sub: frame?.stage ?? '',
    about: 'duos and their conflicts',
    absent: '',
  };
  if (!frame) return caption;
  const { run } = frame;
  if (run.tooLarge) caption.absent = 'G is too large to draw for these strings.';
  else if (frame.built === 'letters' || frame.built === 'h')
    caption.absent = 'G will be built here, from the parallel edges of H.';
  else if (run.vertexCount === 0) caption.absent = 'G is empty: the strings have no duo in common.';
  return caption;
}

/**
 * The part of a figure that is in view, a line for each letter or vertex.
 * @param {'H' | 'G'} name
 * @param {Frame} frame
 * @param {Scene} scene
 * @param {(frame: Frame, v: number) => string} stateOf
 * @returns {Phrase[]}
 */
export function textFormOf(name, frame, scene, stateOf) {
  const { run } = frame;
  const targets = scene.spots.map(({ target }) => target).filter((target) => target.kind !== 'edge');
  const lines = targets.slice(0, MOST_LINES).map((target) => {
    if (target.kind === 'letter') return letterLine(frame, target.side, target.position, stateOf);
    const { v } = /** @type {{ v: number }} */ (target);
    const rivals = frame.built === 'g' ? neighboursNow(frame, v) : [];
    const part =
      frame.part &&
      inGraph(frame, v) &&
      say`; in part ${frame.part(v).index + 1}, which holds at most ${frame.part(v).limit}`;
    return say`${vertex(run, v)}, duo ${duo(run, v)}: ${stateOf(frame, v)}${rivals.length > 0 && say`; conflicts with ${vertices(run, rivals, 12)}`}${part}.`;
  });
  if (targets.length > MOST_LINES || (name === 'H' && targets.length === 0))
    lines.push(say`Zoom in to list a smaller part of the figure in full.`);
  return lines.length > 0 ? lines : [[nameOfG(frame).absent || 'No vertex is in view.']];
}

/**
 * @param {Frame} frame
 * @param {number} side
 * @param {number} position
 * @param {(frame: Frame, v: number) => string} stateOf
 */
function letterLine(frame, side, position, stateOf) {
  const { run, answer } = frame;
  const start = say`${place(side, position)} is ${letters(run, side, position)}`;
  if (frame.built === 'letters') return start;
  if (answer) {
    const partner = answer.partner[side][position];
    return partner
      ? say`${start}, matched with ${place(1 - side, partner)} in block ${answer.block[side][position]}.`
      : say`${start}, unmatched.`;
  }
  const equals = run.equals(side, position);
  const pairs = [...run.verticesAt(side, position)].filter(
    (v) => frame.state(v) !== FOLDED && stateOf(frame, v) !== 'not chosen',
  );
  const marked = pairs.flatMap(
    (v) =>
      say` With ${place(side, edgesOf(frame, v)[side === 1 && run.isReversed(v) ? 0 : 1][side])} it forms ${vertex(run, v)}: ${stateOf(frame, v)}.`,
  );
  return say`${start}${equals.length > 0 && say`, joined to ${listed(equals, (other) => place(1 - side, other))}`}.${marked}`;
}
