import { fill, h } from '../dom/element.js';
import { narrate } from '../words/narrate.js';
import { render } from '../words/render.js';
import { Pseudocode } from './pseudocode.js';

/**
 * The step in words, and the pseudocode with its lines lit.
 * @param {HTMLElement} words A live region.
 * @param {HTMLElement} code
 * @param {import('../state/app.js').App} app
 */
export function mountNarration(words, code, app) {
  const pseudocode = new Pseudocode(code);
  app.watch(['run', 'step'], ({ run, step }) => {
    if (!run) {
      // The last words stay, dimmed, but they no longer give the answer.
      for (const name of ['data-duos', 'data-upper-bound']) words.firstElementChild?.removeAttribute(name);
      return;
    }
    const { title, text, aside, tip, lines, inner } = narrate(run, step);
    pseudocode.show(run.method, lines, inner);
    const { duos, upper_bound } = run.answer;
    const result = step === run.steps - 1 ? { 'data-duos': duos, 'data-upper-bound': upper_bound } : {};
    fill(
      words,
      h('h2', result, render(title, false)),
      h('p', {}, render(tip ? [...text, ' ', ...tip] : text)),
      aside && h('p', { class: 'aside' }, render(aside)),
    );
  });

  // Each step's title starts in view, however far the last step was scrolled.
  const side = words.closest('section');
  let scrolled = false;
  side?.addEventListener('scroll', () => {
    scrolled = side.scrollTop > 0;
  });
  app.watch(['run', 'step'], () => scrolled && side?.scrollTo(0, 0));
}
