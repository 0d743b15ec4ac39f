import { withLettersJoined } from './lettering.js';
import { Painter } from './painter.js';
import { clamp } from './scene.js';

/** @import { Inspection } from './inspection.js' */
/** @import { Picture } from './picture.js' */
/** @import { Scene, Size, View } from './scene.js' */

/** One SVG element as a window on a picture: it follows the step until someone pans or zooms. */
export class Viewport {
  /** @type {Scene | null} */
  scene = null;
  /** @type {'follow' | 'fit' | 'free'} */
  camera = 'follow';
  /** @type {Size} */
  size = { width: 0, height: 0 };
  #element;
  #painter;
  #onDraw;
  #listening = false;
  /** @type {((view: View, zoomRange: number[]) => void) | null} */
  #startGesturesAt = null;
  /** @type {((size: Size) => Picture) | null} */
  #source = null;
  /** @type {Picture | null} */
  #picture = null;
  /** @type {Inspection | null} */
  #inspection = null;
  /** @type {View} */
  #view = { k: 1, x: 0, y: 0, shift: 0 };
  #observer;

  /**
   * @param {SVGSVGElement} element It is kept as large as its parent.
   * @param {() => void} onDraw
   */
  constructor(element, onDraw) {
    this.#element = element;
    this.#painter = new Painter(element);
    this.#onDraw = onDraw;
    this.#observer = new ResizeObserver(([{ contentRect }]) => {
      this.size = { width: Math.floor(contentRect.width), height: Math.floor(contentRect.height) };
      // In pixels: with a size in percent, Chromium lays out all text again whenever the page changes.
      Object.assign(element.style, { width: `${this.size.width}px`, height: `${this.size.height}px` });
      this.show(this.#source, false);
    });
    this.#observer.observe(/** @type {Element} */ (element.parentElement));
  }

  /**
   * @param {((size: Size) => Picture) | null} source
   * @param {boolean} glide
   */
  show(source, glide) {
    this.#source = source;
    this.#picture = source && this.size.width > 80 && this.size.height > 40 ? source(this.size) : null;
    this.#inspection = null;
    this.draw(glide);
  }

  /** @param {Inspection | null} inspection */
  light(inspection) {
    this.#inspection = inspection;
    this.draw(false);
  }

  /** @param {Viewport['camera']} camera */
  aim(camera) {
    this.camera = camera;
    this.draw(true);
  }

  /** @param {number} factor */
  zoomBy(factor) {
    if (!this.#picture) return;
    const { k, x, y } = this.#view;
    const [low, high] = this.#picture.zoomRange;
    const ratio = clamp(k * factor, low, high) / k;
    const [cx, cy] = [this.size.width / 2, this.size.height / 2];
    this.#move({ k: k * ratio, x: cx + (x - cx) * ratio, y: cy + (y - cy) * ratio });
  }

  /**
   * @param {number} dx
   * @param {number} dy
   */
  panBy(dx, dy) {
    if (this.#zoomedIn()) this.#move({ x: this.#view.x + dx, y: this.#view.y + dy });
  }

  /** @param {boolean} glide */
  draw(glide) {
    const picture = this.#picture;
    if (picture) {
      const [low, high] = picture.zoomRange;
      const wanted = this.camera === 'free' ? this.#view : picture[this.camera]();
      this.#view = picture.constrain({ ...wanted, k: clamp(wanted.k, low, high) });
      this.#startGesturesAt?.(this.#view, [low, high]);
      if (!this.#listening) queueMicrotask(() => this.#listen());
    }
    this.scene = picture?.scene(this.#view, this.#inspection) ?? null;
    this.#element.classList.toggle('zoomed', this.#zoomedIn());
    const { marks = [], overlay = [], still = false } = this.scene ?? {};
    this.#painter.paint([...(still ? withLettersJoined(marks) : marks), ...overlay], glide && !still);
    this.#onDraw();
  }

  close() {
    this.#observer.disconnect();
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
    this.draw(false);
  }
}
