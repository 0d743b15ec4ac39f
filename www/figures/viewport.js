import { Animator } from './animator.js';
import { GLIDE } from './beats.js';
import { withLettersJoined } from './lettering.js';
import { AT_REST } from './picture.js';
import { clamp } from './scene.js';

/** @import { Inspection } from './inspection.js' */
/** @import { Picture } from './picture.js' */
/** @import { Scene, Size, View } from './scene.js' */

/** @typedef {((size: Size) => Picture) | null} Source */

/** One SVG element as a window on a picture: it follows the step until someone pans or zooms. */
export class Viewport {
  /** @type {Scene | null} As it is once any motion has ended. */
  scene = null;
  /** @type {'follow' | 'fit' | 'free'} */
  camera = 'follow';
  /** @type {Size} */
  size = { width: 0, height: 0 };
  #element;
  #canvas;
  #animator;
  #onScene;
  #listening = false;
  /** @type {((view: View, zoomRange: number[]) => void) | null} */
  #startGesturesAt = null;
  /** @type {Source} */
  #source = null;
  /** @type {Source} What is painted in its place, during a beat. */
  #passing = null;
  /** @type {Picture | null} */
  #picture = null;
  /** @type {Inspection | null} */
  #inspection = null;
  #view = AT_REST;
  #paintedView = AT_REST;
  #observer;

  /**
   * @param {SVGSVGElement} element It is kept as large as its parent.
   * @param {() => void} onScene
   */
  constructor(element, onScene) {
    this.#element = element;
    this.#canvas = /** @type {HTMLElement} */ (element.parentElement);
    this.#animator = new Animator(element);
    this.#onScene = onScene;
    this.#observer = new ResizeObserver(([{ contentRect }]) => {
      if (!this.#resize(contentRect)) return;
      this.show(this.#source);
      this.#paint(this.#animator.remaining);
    });
    this.#observer.observe(this.#canvas);
  }

  /**
   * Takes a picture, which `pass` then paints.
   * @param {Source} source
   */
  show(source) {
    this.#source = source;
    this.#picture = source && this.size.width > 80 && this.size.height > 40 ? source(this.size) : null;
    this.#inspection = null;
    this.#compose();
  }

  /**
   * Moves on to a picture on the way; or, given `null`, to the one that it was shown.
   * @param {Source} passing
   * @param {number} duration In milliseconds.
   */
  pass(passing, duration) {
    this.#passing = passing;
    this.#paint(duration);
  }

  /**
   * Lets the page move or resize the figure, while its marks stay where they are.
   * @param {() => void} change
   */
  relocate(change) {
    const before = this.#canvas.getBoundingClientRect();
    change();
    const after = this.#canvas.getBoundingClientRect();
    this.#animator.shift(before.x - after.x, before.y - after.y);
    if (this.#resize(after)) this.show(this.#source);
  }

  /** @param {Inspection | null} inspection */
  light(inspection) {
    this.#inspection = inspection;
    this.#draw(this.#animator.remaining);
  }

  /** @param {Viewport['camera']} camera */
  aim(camera) {
    this.camera = camera;
    this.#draw(GLIDE);
  }

  /** @param {number} factor */
  zoomBy(factor) {
    if (!this.#picture) return;
    const { k, x, y } = this.#view;
    const [low, high] = this.#picture.zoomRange;
    const ratio = clamp(k * factor, low, high) / k;
    const [cx, cy] = [this.size.width / 2, this.size.height / 2];
    if (low < high) this.#move({ k: k * ratio, x: cx + (x - cx) * ratio, y: cy + (y - cy) * ratio });
  }

  /**
   * @param {number} dx
   * @param {number} dy
   */
  panBy(dx, dy) {
    if (this.#zoomedIn()) this.#move({ x: this.#view.x + dx, y: this.#view.y + dy });
  }

  close() {
    this.#observer.disconnect();
  }

  /**
   * @param {Size} box
   * @returns {boolean} Whether the size is new.
   */
  #resize(box) {
    const [width, height] = [box.width, box.height].map(Math.floor);
    if (width === this.size.width && height === this.size.height) return false;
    this.size = { width, height };
    // In pixels: with a size in percent, Chromium lays out all text again whenever the page changes.
    Object.assign(this.#element.style, { width: `${width}px`, height: `${height}px` });
    return true;
  }

  /** @param {Picture} picture */
  #viewOf(picture) {
    const [low, high] = picture.zoomRange;
    const wanted = this.camera === 'free' ? this.#view : picture[this.camera]();
    return picture.constrain({ ...wanted, k: clamp(wanted.k, low, high) });
  }

  #compose() {
    const picture = this.#picture;
    if (picture) {
      this.#view = this.#viewOf(picture);
      const [low, high] = picture.zoomRange;
      this.#startGesturesAt?.(this.#view, picture.zoomRange);
      if (!this.#listening && low < high) queueMicrotask(() => this.#listen());
    }
    this.scene = picture?.scene(this.#view, this.#inspection) ?? null;
    this.#element.classList.toggle('zoomed', this.#zoomedIn());
    this.#onScene();
  }

  /** @param {number} duration */
  #paint(duration) {
    const passing = this.#picture && this.#passing?.(this.size);
    const view = passing ? this.#viewOf(passing) : this.#view;
    const scene = passing ? passing.scene(view, this.#inspection) : this.scene;
    const { marks = [], overlay = [], still = false } = scene ?? {};
    const joined = still ? withLettersJoined(marks) : marks;
    const panned = `${Object.values(view)}` !== `${Object.values(this.#paintedView)}`;
    this.#paintedView = view;
    this.#animator.moveTo([...joined, ...overlay], still && (panned || joined !== marks) ? 0 : duration);
  }

  /** @param {number} duration */
  #draw(duration) {
    this.#compose();
    this.#paint(duration);
  }

  /** A figure that is covered, as by the opening, needs no gestures yet. */
  async #listen() {
    if (this.#listening || this.#element.closest('[inert]')) return;
    this.#listening = true;
    const { listenForGestures } = await import('./gestures.js');
    this.#startGesturesAt = listenForGestures(this.#element, {
      size: () => this.size,
      zoomedIn: () => this.#zoomedIn(),
      move: (to) => this.#move(to),
    });
    if (this.#picture) this.#startGesturesAt(this.#view, this.#picture.zoomRange);
  }

  #zoomedIn() {
    return !!this.#picture && this.#view.k > 1.001 * this.#picture.zoomRange[0];
  }

  /** @param {Partial<View>} change */
  #move(change) {
    this.camera = 'free';
    this.#view = { ...this.#view, ...change };
    this.#draw(0);
  }
}
