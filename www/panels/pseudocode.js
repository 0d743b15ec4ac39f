import { fill, h, update } from '../dom/element.js';
import { togglePseudocode } from '../state/preferences.js';
import { wordsAt } from '../state/stepping.js';
import { render } from '../words/render.js';

/** @import { Method } from '../run/method.js' */

/**
 * The pseudocode, and the button that opens it.
 * @param {HTMLElement} element
 * @param {HTMLElement} buttons
 * @param {import('../state/app.js').App} app
 */
export function mountPseudocode(element, buttons, app) {
  const code = new Pseudocode(element);
  const onclick = () => togglePseudocode(app);
  const button = h('button', { type: 'button', 'aria-controls': element.id, onclick }, 'Pseudocode');
  buttons.append(button);
  app.watch(['run', 'step', 'pseudocode', 'why'], ({ run, step, pseudocode, why }) => {
    const open = pseudocode && !why;
    update(button, 'aria-expanded', `${open}`);
    element.toggleAttribute('hidden', !open);
    if (!run || !open) return;
    const { lines, inner } = wordsAt(run, step);
    code.show(run.method, lines, inner);
  });
}

/** A method's pseudocode. A lit line opens into its own lines, and stays in view. */
class Pseudocode {
  #element;
  /** @type {Method | null} */
  #method = null;
  /** @type {{ line: HTMLElement, list: HTMLElement | null }[]} */
  #lines = [];
  #shown = '';
  #scrolling = 0;

  /** @param {HTMLElement} element */
  constructor(element) {
    this.#element = element;
    // Its height is what the narration leaves.
    new ResizeObserver(() => this.#centre()).observe(element);
  }

  /**
   * @param {Method} method
   * @param {number[]} lit Lines, from 1.
   * @param {number[]} [inner] Of the lit line's own lines, from 1.
   */
  show(method, lit, inner = []) {
    const shown = `${method.id} ${lit} ${inner}`;
    if (shown === this.#shown) return;
    this.#shown = shown;
    if (method !== this.#method) this.#build(method);
    for (const [at, { line, list }] of this.#lines.entries()) {
      update(line, 'aria-current', `${lit.includes(at + 1)}`);
      if (!list) continue;
      list.hidden = !lit.includes(at + 1) || inner.length === 0;
      for (const [index, item] of [...list.children].entries()) {
        update(item, 'aria-current', `${!list.hidden && inner.includes(index + 1)}`);
      }
    }
    cancelAnimationFrame(this.#scrolling);
    this.#scrolling = requestAnimationFrame(() => this.#centre());
  }

  /** @param {Method} method */
  #build(method) {
    this.#method = method;
    this.#lines = method.pseudocode.map(({ depth, words, inner }) => {
      const list = inner ? h('ol', {}, ...inner.map((phrase) => h('li', {}, render(phrase, false)))) : null;
      const line = h('li', {}, h('span', {}, render(words, false)), list);
      line.style.setProperty('--depth', `${depth}`);
      return { line, list };
    });
    this.#element.setAttribute('aria-label', `Algorithm ${method.name}`);
    fill(this.#element, h('ol', {}, ...this.#lines.map(({ line }) => line)));
  }

  /** Scrolls to the lit lines if they are out of view; to the inner ones, if all won't fit. */
  #centre() {
    const element = this.#element;
    const { scrollTop, clientHeight } = element;
    /** @param {string} selector */
    const extent = (selector) => {
      const lit = /** @type {HTMLElement[]} */ ([...element.querySelectorAll(selector)]);
      const last = lit.at(-1);
      return last && [lit[0].offsetTop, last.offsetTop + last.offsetHeight];
    };
    const outer = extent(':scope > ol > [aria-current="true"]');
    if (!outer) return;
    const [top, bottom] = (outer[1] - outer[0] > clientHeight && extent('li [aria-current="true"]')) || outer;
    if (top >= scrollTop && bottom <= scrollTop + clientHeight) return;
    element.scrollTop = Math.min(top, (top + bottom - clientHeight) / 2);
  }
}
