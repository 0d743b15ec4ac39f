import { h, refill, svg } from '../dom/element.js';
import { Painter } from './painter.js';

/** @import { Entry } from './legend.js' */

/** A legend in the page. It keeps the items that it has made, as most come back a step or two later. */
export class LegendList {
  /** @type {Map<string, { item: HTMLElement, painter: Painter }>} */
  #made = new Map();
  #shown = '';

  /** @param {string} label */
  constructor(label) {
    this.element = h('ul', { class: 'legend', 'aria-label': label });
  }

  /** @param {Entry[]} entries */
  show(entries) {
    const keys = entries.map(([name, [sign]]) => `${name} ${sign.shape} ${sign.stroke} ${sign.fill}`);
    if (this.#shown === `${keys}`) return;
    this.#shown = `${keys}`;
    refill(
      this.element,
      entries.map((entry, at) => this.#item(keys[at], entry)),
    );
  }

  /**
   * @param {string} key
   * @param {Entry} entry
   */
  #item(key, [name, marks]) {
    let made = this.#made.get(key);
    if (!made) {
      const sign = svg('svg', { viewBox: '0 0 20 20', 'aria-hidden': 'true' });
      made = { item: h('li', {}, sign, name), painter: new Painter(sign) };
      this.#made.set(key, made);
    }
    made.painter.paint(marks);
    return made.item;
  }
}
