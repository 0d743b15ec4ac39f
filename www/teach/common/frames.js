/** Frames that show a student's picks, and what a click in a figure picks. */
import { inspect } from '../../figures/inspection.js';
import { keeps } from '../../run/answer.js';
import { CHOSEN, OPEN } from '../../run/run.js';

/** @import { Target } from '../../figures/scene.js' */
/** @import { Answer } from '../../run/answer.js' */
/** @import { Frame } from '../../run/frame.js' */
/** @import { Run } from '../../run/run.js' */

/**
 * The frame with exactly these vertices chosen.
 * @param {Frame} frame
 * @param {number[]} chosen
 * @returns {Frame}
 */
export function withChosen(frame, chosen) {
  const set = new Set(chosen);
  return { ...frame, state: (v) => (set.has(v) ? CHOSEN : OPEN) };
}

/** @type {(run: Run) => number[]} */
export const allVertices = (run) => [...Array(run.vertexCount).keys()];

/** @type {(run: Run, answer: Answer) => number[]} */
export const verticesKept = (run, answer) => allVertices(run).filter((v) => keeps(answer, ...run.label(v)));

/**
 * The vertices that a click can mean: a vertex itself, or those whose duo starts at the letter.
 * An edge stands for the pair that it starts, or else for the pair that it ends.
 * @param {Frame} frame
 * @param {Target} target
 * @param {(v: number) => boolean} [allowed] For a click in H.
 */
export function meantBy(frame, target, allowed = () => true) {
  if (target.kind === 'vertex') return [target.v];
  if (target.kind === 'own') return target.vertices ?? [];
  const using = inspect({ ...frame, built: 'vertices' }, target).vertices.filter(allowed);
  const [side, position] = target.kind === 'letter' ? [target.side, target.position] : [0, target.i];
  const starting = using.filter((v) => frame.run.position(v, side) === position);
  return starting.length > 0 || target.kind === 'letter' ? starting : using;
}
