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
  let scrolling = 0;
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
    if (!narration) {
      // The last words stay, dimmed, but they no longer give the answer.
      for (const name of ['data-duos', 'data-upper-bound']) words.firstElementChild?.removeAttribute(name);
      return;
    }
    cancelAnimationFrame(scrolling);
    scrolling = requestAnimationFrame(() =>
      centre(
        code,
        narration.lines.map((line) => lines[line - 1]),
      ),
    );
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

/**
 * Scrolls the pseudocode, if its lit lines are out of view.
 * @param {HTMLElement} code
 * @param {HTMLElement[]} lit
 */
function centre(code, lit) {
  const last = lit.at(-1);
  if (!last) return;
  const [top, bottom] = [lit[0].offsetTop, last.offsetTop + last.offsetHeight];
  if (top >= code.scrollTop && bottom <= code.scrollTop + code.clientHeight) return;
  code.scrollTop = Math.min(top, (top + bottom - code.clientHeight) / 2);
}
