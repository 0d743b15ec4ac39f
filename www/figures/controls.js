import { fill, h, retext, update } from '../dom/element.js';
import { plainText } from '../words/phrase.js';
import { render } from '../words/render.js';
import { Toolbar } from './toolbar.js';

/** @import { Controls } from './figure.js' */

/** The page's part of a figure that a frame brings: buttons over it, and a caption and more buttons under it. */
export class ControlsView {
  #over;
  #under;
  #caption = h('p', { class: 'figure-caption', role: 'status' });
  #prompt = h('span');

  /** @param {(label: string) => void} onPress */
  constructor(onPress) {
    this.#over = new Toolbar({ class: 'figure-buttons', 'aria-label': 'Parts of the figure' }, onPress);
    this.#under = new Toolbar({ 'aria-label': 'Changes to the figure' }, onPress);
    this.over = this.#over.element;
    const actions = h('div', { class: 'figure-actions' }, this.#prompt, this.#under.element);
    this.under = h('div', { class: 'figure-foot' }, this.#caption, actions);
    // A click leaves the focus where it was, so that the arrow keys still step.
    this.over.addEventListener('mousedown', (event) => event.preventDefault());
  }

  /** @param {Controls} controls */
  show({ caption = [], prompt = '', buttons = [] }) {
    if (this.#caption.dataset.says !== plainText(caption)) {
      this.#caption.dataset.says = plainText(caption);
      fill(this.#caption, caption.length > 0 && h('span', {}, render(caption, false)));
    }
    if (this.#prompt.textContent !== prompt) retext(this.#prompt, prompt);
    for (const toolbar of [this.#over, this.#under]) {
      const own = buttons.filter(({ box }) => Boolean(box) === (toolbar === this.#over));
      for (const [at, element] of toolbar.show(own.map(({ label }) => label)).entries()) {
        const { label, pressed, box, seam } = own[at];
        if (pressed !== undefined) update(element, 'aria-pressed', `${pressed}`);
        if (!box) {
          retext(element, label);
          continue;
        }
        update(element, 'aria-label', label);
        element.classList.toggle('seam', seam !== undefined);
        const { left, top, right, bottom } = box;
        const lengths = {
          left,
          top,
          width: right - left,
          height: bottom - top,
          '--seam': (seam ?? left) - left,
        };
        for (const [name, value] of Object.entries(lengths)) element.style.setProperty(name, `${value}px`);
      }
    }
  }
}
