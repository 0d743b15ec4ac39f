/** Approx's five questions, a file each: how it is put, its hints, and the core's verdicts in words and marks. */
import { frameBefore } from '../../../run/frame.js';
import { conflicts } from './conflicts.js';
import { half } from './half.js';
import { improvement } from './improvement.js';
import { leaf } from './leaf.js';
import { series } from './series.js';

/**
 * @param {import('../../../run/run.js').Run} run
 * @param {number} step One of `questionSteps`, or another of the same kind.
 * @returns {import('../../../run/question.js').Question}
 */
export function questionAt(run, step) {
  const event = run.event(step);
  const before = frameBefore(run, step);
  switch (event.kind) {
    case 'conflict':
      return conflicts(run, event.vertex);
    case 'contract':
      return series({ ...before, plainSquares: true }, event);
    case 'singletons':
      return leaf(before, event.vertices[0]);
    case 'leaf':
      return leaf(before, event.leaf);
    case 'improve':
      return improvement(before, event);
    case 'expand':
      return half(before, event);
    default:
      throw new Error(`No question is asked before a step of kind ${event.kind}.`);
  }
}
