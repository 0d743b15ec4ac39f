/** A question with a few answers to choose from, each of which has its own reply. */
import { h } from '../../dom/element.js';
import { render } from '../../words/render.js';
import { action, actions, scrolling, tell } from '../common/parts.js';

/** @import { Choice } from './page.js' */

/**
 * @param {HTMLElement} prompt
 * @param {Choice[]} choices
 * @param {(choice: Choice) => void} onRight
 */
export function choosing(prompt, choices, onRight) {
  const feedback = h('div', { class: 'feedback', role: 'status' });
  const buttons = choices.map((choice) => {
    const { label, reply, right } = choice;
    return action(render(label, false), () => {
      tell(feedback, reply, right ? 'right' : 'wrong', right ? 'Right. ' : 'Not quite. ');
      if (right) onRight(choice);
    });
  });
  return h('div', { class: 'asking choices' }, scrolling(prompt, feedback), actions(...buttons));
}
