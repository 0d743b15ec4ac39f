import { easeCubicInOut } from 'd3-ease';
import { svg } from '../dom/element.js';
import { geometryOf, paintOf, ROOT_ATTRIBUTES, SUBSCRIPT } from './markup.js';
import { currentPalette, followPalette } from './scheme.js';

/** @import { Mark } from './scene.js' */

/** @typedef {{ geo: number[], opacity: number }} Pose */
/** @typedef {{ node: SVGElement, mark: Mark, now: Pose, from: Pose, to: Pose, written: Record<string, string | number>, leaving: boolean }} Item */

const DURATION = 420;
const MOST_GLIDING = 420;
/** A mark with more numbers than a ribbon has jumps to its place. */
const LONGEST_GLIDING = 20;
const calm = matchMedia('(prefers-reduced-motion: reduce)');

/** @type {(a: Pose, b: Pose) => boolean} */
const samePose = (a, b) =>
  a.opacity === b.opacity && a.geo.length === b.geo.length && a.geo.every((value, at) => value === b.geo[at]);

/** @type {(a: Mark, b: Mark) => boolean} */
const samePaint = (a, b) =>
  a.fill === b.fill &&
  a.tint === b.tint &&
  a.stroke === b.stroke &&
  a.width === b.width &&
  a.dashed === b.dashed &&
  a.anchor === b.anchor &&
  a.plain === b.plain;

/**
 * Keeps an SVG element showing a list of marks. A mark keeps its element while it keeps its key,
 * and glides from wherever it is, so a new list never waits for the motion of the last.
 */
export class Painter {
  #root;
  /** @type {Map<string, Item>} */
  #items = new Map();
  /** @type {Item[]} */
  #moving = [];
  #request = 0;
  #palette = currentPalette();

  /** @param {SVGElement} root */
  constructor(root) {
    this.#root = root;
    for (const [name, value] of Object.entries(ROOT_ATTRIBUTES)) root.setAttribute(name, value);
    followPalette(this);
  }

  /** Paints the same marks in the colours that are now called for. */
  repaint() {
    this.paint([...this.#items.values()].filter(({ leaving }) => !leaving).map(({ mark }) => mark));
  }

  /**
   * @param {Mark[]} marks
   * @param {boolean} [glide]
   */
  paint(marks, glide = false) {
    const palette = currentPalette();
    const old = this.#items;
    const kept = marks.filter(({ key }) => old.has(key)).length;
    // Motion shows what stayed the same. With very many marks, or few that stay, it only blurs.
    const animate =
      glide &&
      !calm.matches &&
      marks.length < MOST_GLIDING &&
      (marks.length + old.size < 400 || kept > marks.length / 3);
    this.#items = new Map();
    this.#moving = [];
    const items = marks.map((mark) => {
      const existing = old.get(mark.key);
      const painted = palette === this.#palette && existing && samePaint(existing.mark, mark);
      const item = this.#update(existing, mark, animate);
      old.delete(mark.key);
      if (!painted) this.#write(item, paintOf(mark, palette));
      return item;
    });
    this.#palette = palette;
    for (const item of old.values()) this.#dismiss(item, animate);

    let next = this.#root.firstChild;
    const leaving = new Set(
      this.#moving.filter((item) => item.leaving).map(({ node }) => /** @type {Node} */ (node)),
    );
    for (const { node } of items) {
      while (next && leaving.has(next)) next = next.nextSibling;
      if (node === next) next = node.nextSibling;
      else this.#root.insertBefore(node, next);
    }
    this.#animate();
  }

  /**
   * @param {Item | undefined} existing
   * @param {Mark} mark
   * @param {boolean} animate
   */
  #update(existing, mark, animate) {
    const to = { geo: mark.geo, opacity: mark.opacity ?? 1 };
    const from = existing?.now ?? { geo: mark.home ?? mark.geo, opacity: 0 };
    const item = existing ?? {
      node: svg(mark.shape),
      mark,
      now: from,
      from,
      to,
      written: {},
      leaving: false,
    };
    if (mark.shape === 'text' && (!existing || item.mark.text !== mark.text || item.mark.sub !== mark.sub)) {
      item.node.replaceChildren(mark.text ?? '', ...(mark.sub ? [svg('tspan', SUBSCRIPT, mark.sub)] : []));
    }
    const reshaped = item.mark.ops !== mark.ops;
    Object.assign(item, { mark, from, to, leaving: false });
    this.#items.set(mark.key, item);
    if (existing && !reshaped && samePose(from, to)) return item;
    const glides = animate && !reshaped && mark.geo.length <= LONGEST_GLIDING;
    if (glides) this.#moving.push(item);
    this.#pose(item, glides ? from : to);
    return item;
  }

  /**
   * @param {Item} item
   * @param {boolean} animate
   */
  #dismiss(item, animate) {
    if (!animate || item.leaving || item.mark.geo.length > LONGEST_GLIDING) return item.node.remove();
    Object.assign(item, {
      from: item.now,
      to: { geo: item.mark.home ?? item.now.geo, opacity: 0 },
      leaving: true,
    });
    this.#items.set(item.mark.key, item);
    this.#moving.push(item);
  }

  #animate() {
    cancelAnimationFrame(this.#request);
    const start = performance.now();
    const tick = () => {
      const time = Math.min(1, (performance.now() - start) / DURATION);
      const share = easeCubicInOut(time);
      for (const item of this.#moving) {
        const { from, to } = item;
        const geo = to.geo.map((value, at) => from.geo[at] + share * (value - from.geo[at]));
        this.#pose(
          item,
          time < 1 ? { geo, opacity: from.opacity + share * (to.opacity - from.opacity) } : to,
        );
        if (time < 1 || !item.leaving) continue;
        item.node.remove();
        this.#items.delete(item.mark.key);
      }
      if (time < 1) this.#request = requestAnimationFrame(tick);
    };
    if (this.#moving.length > 0) this.#request = requestAnimationFrame(tick);
  }

  /**
   * @param {Item} item
   * @param {Pose} pose
   */
  #pose(item, pose) {
    item.now = pose;
    this.#write(item, geometryOf(item.mark, pose.geo));
    this.#write(item, { opacity: Math.round(pose.opacity * 100) / 100 });
  }

  /**
   * @param {Item} item
   * @param {Record<string, string | number>} attributes
   */
  #write({ node, written }, attributes) {
    for (const name in attributes) {
      if (written[name] === attributes[name]) continue;
      written[name] = attributes[name];
      node.setAttribute(name, `${attributes[name]}`);
    }
  }
}
