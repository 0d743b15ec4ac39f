import { fill, h } from '../dom/element.js';

/** @import { Places } from './places.js' */
/** @import { Cell } from './rows.js' */

/** A button over each gap between two letters of A. They share one stop of Tab, and arrows move along them. */
export class Gaps {
  element = h('div', { class: 'blocks-gaps', role: 'toolbar', 'aria-label': 'Cuts in A' });
  /** @type {Cell[]} */
  #cells = [];
  /** @type {Map<number, HTMLButtonElement>} By the cell before the gap. */
  #buttons = new Map();
  #onToggle;

  /** @param {(at: number) => void} onToggle */
  constructor(onToggle) {
    this.#onToggle = onToggle;
    // A click leaves the focus where it was, so that the arrow keys still step.
    this.element.addEventListener('mousedown', (event) => event.preventDefault());
    this.element.addEventListener('keydown', (event) => {
      const buttons = [...this.#buttons.values()];
      const from = buttons.indexOf(/** @type {HTMLButtonElement} */ (event.target));
      const to = { ArrowLeft: from - 1, ArrowRight: from + 1, Home: 0, End: buttons.length - 1 }[event.key];
      if (to === undefined) return;
      event.preventDefault();
      if (!buttons[to]) return;
      [buttons[from].tabIndex, buttons[to].tabIndex] = [-1, 0];
      buttons[to].focus();
    });
  }

  /**
   * @param {Cell[]} cells
   * @param {Places} places
   * @param {Set<number>} cuts
   */
  show(cells, { boxes: [boxes], em, tall }, cuts) {
    if (cells !== this.#cells) this.#build(cells);
    for (const [at, button] of this.#buttons) {
      const { x, y, width } = boxes[at];
      const [left, right] = [
        width / 2,
        boxes[at + 1].y === y ? boxes[at + 1].width / 2 : Math.min(4, width / 2),
      ];
      const box = {
        left: x + left,
        top: y - 0.9 * em,
        width: left + right,
        height: tall + 0.95 * em,
        '--at': left,
      };
      for (const [name, value] of Object.entries(box)) button.style.setProperty(name, `${value}px`);
      button.setAttribute('aria-pressed', `${cuts.has(at)}`);
    }
  }

  /** @param {Cell[]} cells */
  #build(cells) {
    this.#cells = cells;
    this.#buttons.clear();
    for (const [at, { text, joined, position }] of cells.entries()) {
      if (!joined) continue;
      const name = `Cut after letter ${position}, between ${text} and ${cells[at + 1].text}`;
      const tabindex = this.#buttons.size ? -1 : 0;
      this.#buttons.set(
        at,
        h('button', { type: 'button', 'aria-label': name, tabindex, onclick: () => this.#onToggle(at) }),
      );
    }
    fill(this.element, ...this.#buttons.values());
  }
}
