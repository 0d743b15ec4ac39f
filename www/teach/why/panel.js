/** What takes the pseudocode's place: the step's justification, and at the end the accounting. */
import { h } from '../../dom/element.js';
import { paragraph } from '../common/parts.js';

/**
 * @param {import('../../run/run.js').Run} run
 * @param {number} step
 * @param {boolean} asked Whether Why? is open.
 * @returns {Promise<HTMLElement[]>}
 */
export async function partsAt(run, step, asked) {
  const { reasonFor, accounting } = await run.method.teaching();
  const parts = [];
  if (asked) {
    const { source, claim, here, picture } = reasonFor(run, step);
    parts.push(h('div', { class: 'reason' }, h('h3', {}, source), paragraph(claim), paragraph(here, 'here')));
    if (picture) parts.push(picture());
  }
  if (accounting && step === run.steps - 1 && !run.tooLarge && run.answer.duos > 0)
    parts.push(accounting(run));
  return parts;
}
