/** What takes the pseudocode's place: the step's justification, and at the end the accounting. */
import { h } from '../../dom/element.js';
import { action, paragraph } from '../common/parts.js';

/**
 * @param {import('../../state/app.js').App} app
 * @param {import('../../run/run.js').Run} run
 * @param {number} step
 * @param {boolean} asked Whether Why? is open.
 */
export async function reasonsAt(app, run, step, asked) {
  const { reasonFor, accounting } = await run.method.teaching();
  const reason = asked ? reasonFor(run, step) : null;
  const parts = [];
  if (reason) {
    const { source, claim, here, chapter } = reason;
    const hasLesson = chapter && !('embed' in document.body.dataset);
    const more =
      hasLesson && action('More in the lesson', () => app.set({ mode: 'lesson', page: chapter }), 'quiet');
    parts.push(
      h('div', { class: 'reason' }, h('h3', {}, source), paragraph(claim), paragraph(here, 'here'), more),
    );
  }
  if (accounting && step === run.steps - 1 && !run.tooLarge && run.answer.duos > 0)
    parts.push(accounting(run));
  return { parts, figure: reason?.figure };
}
