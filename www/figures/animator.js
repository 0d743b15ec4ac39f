import { Painter } from './painter.js';
import { moved } from './scene.js';
import { tween } from './tween.js';

/** @import { Mark } from './scene.js' */

const reduced = matchMedia('(prefers-reduced-motion: reduce)');

/** Whether the user has asked for no motion. */
export const isCalm = () => reduced.matches;

/** Moves an SVG element's marks to new ones. They set out from wherever they are, so nothing ever waits. */
export class Animator {
  #painter;
  /** @type {Mark[]} */
  #marks = [];
  #request = 0;
  #end = 0;

  /** @param {SVGElement} root */
  constructor(root) {
    this.#painter = new Painter(root);
  }

  /** The milliseconds of motion that are left. */
  get remaining() {
    return Math.max(0, this.#end - performance.now());
  }

  /**
   * @param {Mark[]} marks
   * @param {number} duration In milliseconds; 0 for a cut.
   */
  moveTo(marks, duration) {
    cancelAnimationFrame(this.#request);
    const marksAt = duration > 0 && !isCalm() ? tween(this.#marks, marks) : null;
    const start = performance.now();
    this.#end = marksAt ? start + duration : 0;
    if (!marksAt) return this.#paint(marks);
    const tick = () => {
      const time = (performance.now() - start) / duration;
      this.#paint(marksAt(time));
      if (time < 1) this.#request = requestAnimationFrame(tick);
    };
    this.#request = requestAnimationFrame(tick);
  }

  /**
   * Keeps the marks where they are on the page while their element moves the other way.
   * @param {number} dx
   * @param {number} dy
   */
  shift(dx, dy) {
    if (dx || dy) this.#paint(this.#marks.map((mark) => moved(mark, dx, dy)));
  }

  /** @param {Mark[]} marks */
  #paint(marks) {
    this.#marks = marks;
    this.#painter.paint(marks);
  }
}
