import { svg } from '../dom/element.js';
import { Animator } from './animator.js';
import { flightMarks } from './flight.js';
import { pictureOf, sceneOf } from './picture.js';

/** @import { Beat } from './beats.js' */
/** @import { Pane } from './pane.js' */
/** @import { Style } from './picture.js' */

/** The share of a beat that is motion, if another follows. In the rest the eye catches up. */
const MOVING = 0.8;

/** Plays a step's beats in the panes, and on a sheet over them whatever travels from one to the other. */
export class Player {
  element = svg('svg', { class: 'flight', 'aria-hidden': 'true' });
  #animator = new Animator(this.element);
  #panes;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;

  /** @param {Pane[]} panes */
  constructor(panes) {
    this.#panes = panes;
  }

  /**
   * Whatever was playing stops at once.
   * @param {Beat[]} beats The panes have been given the frame of the last.
   * @param {Style} style
   * @param {boolean} [cut] Whether the first is there at once.
   */
  play([beat, ...rest], style, cut = false) {
    this.stop();
    const { frame, inG = frame, duration, flight } = beat;
    const moving = cut ? 0 : rest.length > 0 ? MOVING * duration : duration;
    for (const { name, viewport } of this.#panes) {
      const shown = name === 'G' ? inG : frame;
      viewport.pass(rest.length > 0 ? (size) => pictureOf(name, shown, size, style) : null, moving);
    }
    if (flight) this.#animator.moveTo(this.#flight(beat, style), duration);
    else this.#animator.moveTo([], rest.length > 0 ? 0 : 2 * moving);
    if (rest.length > 0) this.#timer = setTimeout(() => this.play(rest, style), duration);
  }

  stop() {
    clearTimeout(this.#timer);
  }

  /**
   * @param {Beat} beat
   * @param {Style} style
   */
  #flight({ frame, inG = frame }, style) {
    const sheet = this.element.getBoundingClientRect();
    const panes = this.#panes.flatMap(({ element, viewport: { scene } }) => {
      const { x, y } = element.getBoundingClientRect();
      return scene ? [{ scene, corner: { x: x - sheet.x, y: y - sheet.y } }] : [];
    });
    if (panes.length < 2) return [];
    const { spots } = sceneOf('G', inG, panes[1].scene, style);
    return flightMarks(frame, panes, (v) =>
      spots.some(({ target }) => target.kind === 'vertex' && target.v === v),
    );
  }
}
