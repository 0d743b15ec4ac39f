import { fill, h } from '../dom/element.js';
import { narrate } from '../words/narrate.js';
import { render } from '../words/render.js';

/**
 * The step in words, and the pseudocode with its lines lit.
 * @param {HTMLElement} words A live region.
 * @param {HTMLElement} code
 * @param {import('../state/app.js').App} app
 */
export function mountNarration(words, code, app) {
  /** @type {HTMLElement[]} */
  let lines = [];
  app.watch(['run'], ({ run }) => {
    if (!run) return;
    lines = run.method.pseudocode.map(({ depth, words }) =>
      h('li', { 'data-depth': depth }, render(words, false)),
    );
    code.ariaLabel = `Algorithm ${run.method.name}`;
    fill(code, h('ol', {}, ...lines));
  });

  app.watch(['run', 'step'], ({ run, step }) => {
    const narration = run && narrate(run, step);
    for (const [at, line] of lines.entries())
      line.setAttribute('aria-current', `${!!narration?.lines.includes(at + 1)}`);
    if (!narration) return fill(words);
    const { title, text, aside, tip } = narration;
    const { duos, upper_bound } = run.answer;
    const result = step === run.steps - 1 ? { 'data-duos': duos, 'data-upper-bound': upper_bound } : {};
    fill(
      words,
      h('h2', result, render(title, false)),
      h('p', {}, render(tip ? [...text, ' ', ...tip] : text)),
      aside && h('p', { class: 'aside' }, render(aside)),
    );
  });
}
