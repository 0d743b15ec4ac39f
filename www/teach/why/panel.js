/** What takes the pseudocode's place: the step's justification, and at the end the accounting. */
import { h } from '../../dom/element.js';
import { isTooLarge } from '../common/frames.js';
import { paragraph } from '../common/parts.js';
import { accounting } from './accounting.js';
import { reasonFor } from './reasons.js';

/**
 * @param {import('../../run/run.js').Run} run
 * @param {number} step
 * @param {boolean} asked Whether Why? is open.
 * @returns {HTMLElement[]}
 */
export function partsAt(run, step, asked) {
  const parts = [];
  if (asked) {
    const { source, claim, here } = reasonFor(run, step);
    parts.push(h('div', { class: 'reason' }, h('h3', {}, source), paragraph(claim), paragraph(here, 'here')));
  }
  if (step === run.steps - 1 && !isTooLarge(run) && run.answer.duos > 0) parts.push(accounting(run));
  return parts;
}
