/** What lights up in both figures when someone points at a vertex, a letter or an edge. */
import { foldingsOf } from '../run/folding.js';
import { edgesOf, neighboursNow } from '../run/frame.js';
import { FOLDED } from '../run/run.js';

/** @import { Frame } from '../run/frame.js' */
/** @import { Target } from './scene.js' */

/**
 * @typedef {object} Inspection
 * @property {Target} target
 * @property {number[]} vertices The vertex itself, or those that use the letter or the edge.
 * @property {number[]} rivals The vertices that conflict with them.
 * @property {number[][]} edges Of H, as [i, j].
 * @property {number} block The number of the answer's block that holds the letter or the edge, or 0.
 */

const MOST = 80;

/**
 * @param {Frame} frame
 * @param {Target} target
 * @returns {Inspection}
 */
export function inspect(frame, target) {
  const vertices = verticesOf(frame, target).slice(0, MOST);
  const rivals = new Set(frame.built === 'g' ? vertices.flatMap((v) => neighboursNow(frame, v)) : []);
  for (const v of vertices) rivals.delete(v);
  return {
    target,
    vertices,
    rivals: [...rivals],
    edges: edgesFor(frame, target),
    block: blockAt(frame, target),
  };
}

/**
 * @param {Frame} frame
 * @param {Target} target
 */
function blockAt({ answer, other }, target) {
  if (!answer || other || target.kind === 'vertex' || target.kind === 'own') return 0;
  if (target.kind === 'letter') return answer.block[target.side][target.position] ?? 0;
  return answer.partner[0][target.i] === target.j ? answer.block[0][target.i] : 0;
}

/**
 * @param {Frame} frame
 * @param {Target} target
 * @returns {number[]}
 */
function verticesOf(frame, target) {
  if (target.kind === 'vertex') return [target.v];
  if (target.kind === 'own') return target.vertices ?? [];
  if (frame.built === 'letters' || frame.built === 'h') return [];
  const [side, position] = target.kind === 'letter' ? [target.side, target.position] : [0, target.i];
  const foldings = foldingsOf(frame.run, frame.folded);
  const { start, end } = foldings[side].seriesAt(position) ?? { start: position, end: position };
  const using = [...new Set([frame.run.strands[side].moved(start, -1), end])].flatMap((at) => [
    ...frame.run.verticesAt(side, at),
  ]);
  const present = using.filter((v) => frame.state(v) !== FOLDED);
  if (target.kind === 'letter') return present;
  return present.filter((v) =>
    edgesOf(frame, v).some(([i, j]) => i === end && j === foldings[1].survivor(target.j)),
  );
}

/**
 * @param {Frame} frame
 * @param {Target} target
 */
function edgesFor(frame, target) {
  if (target.kind === 'vertex') return edgesOf(frame, target.v);
  if (target.kind === 'own') return verticesOf(frame, target).flatMap((v) => edgesOf(frame, v));
  if (target.kind === 'edge') return [[target.i, target.j]];
  const { side, position } = target;
  const equals = frame.run.equals(side, position).subarray(0, MOST);
  return Array.from(equals, (other) => (side === 0 ? [position, other] : [other, position]));
}
