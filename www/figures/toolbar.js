import { h, refill, update } from '../dom/element.js';

/** A row of buttons that share one stop of Tab; arrows move along them. A button lasts as long as its name. */
export class Toolbar {
  /** @type {Map<string, HTMLButtonElement>} */
  #buttons = new Map();
  #onPress;

  /**
   * @param {Record<string, string>} attributes
   * @param {(name: string) => void} onPress
   * @param {boolean} [pressesOnArrival] Whether the arrows also press, as in a group of radio buttons.
   */
  constructor(attributes, onPress, pressesOnArrival = false) {
    this.#onPress = onPress;
    this.element = h('div', { role: 'toolbar', hidden: true, ...attributes });
    this.element.addEventListener('keydown', (event) => {
      const buttons = [...this.#buttons.values()];
      const from = buttons.indexOf(/** @type {HTMLButtonElement} */ (event.target));
      const to = { ArrowLeft: from - 1, ArrowRight: from + 1, Home: 0, End: buttons.length - 1 }[event.key];
      if (to === undefined || event.shiftKey || event.altKey || event.metaKey) return;
      event.preventDefault();
      if (!buttons[to]) return;
      this.stopAt(buttons[to]);
      buttons[to].focus();
      if (pressesOnArrival) buttons[to].click();
    });
  }

  /**
   * @param {string[]} names
   * @returns {HTMLButtonElement[]}
   */
  show(names) {
    const kept = this.#buttons;
    if (names.length + kept.size === 0) return [];
    this.#buttons = new Map(
      names.map((name) => [
        name,
        kept.get(name) ?? h('button', { type: 'button', tabindex: -1, onclick: () => this.#onPress(name) }),
      ]),
    );
    const buttons = [...this.#buttons.values()];
    const focused = this.element.contains(document.activeElement);
    refill(this.element, buttons);
    this.element.hidden = buttons.length === 0;
    this.stopAt(buttons.find(({ tabIndex }) => tabIndex === 0) ?? buttons[0]);
    // The focus stays with the figures when its button goes.
    if (focused && !this.element.contains(document.activeElement))
      /** @type {HTMLElement | null} */ (this.element.closest('.figures'))?.focus({ preventScroll: true });
    return buttons;
  }

  /** @param {HTMLElement} stop The button that Tab goes to. */
  stopAt(stop) {
    for (const button of this.#buttons.values()) update(button, 'tabindex', button === stop ? '0' : '-1');
  }
}
