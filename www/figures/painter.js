import { easeCubicInOut } from 'd3-ease';
import { retext, svg } from '../dom/element.js';
import { geometryOf, paintOf, ROOT_ATTRIBUTES, SUBSCRIPT } from './markup.js';
import { longestRise } from './rise.js';
import { currentPalette, followPalette } from './scheme.js';

/** @import { Mark } from './scene.js' */

/** @typedef {{ geo: number[], opacity: number }} Pose */
/**
 * @typedef {object} Item
 * @property {SVGElement} node
 * @property {Mark} mark
 * @property {Pose} now
 * @property {Pose} from
 * @property {Pose} to
 * @property {Record<string, string | number>} written The node's attributes.
 * @property {number} place Its index in the last list; -1 if it was not in that.
 * @property {number} round The last painting that listed it.
 */

const DURATION = 420;
const MOST_GLIDING = 420;
/** A mark with more numbers than a ribbon has jumps to its place. */
const LONGEST_GLIDING = 20;
const calm = matchMedia('(prefers-reduced-motion: reduce)');

/** @type {(pose: Pose, mark: Mark) => boolean} */
function isPosed({ geo, opacity }, mark) {
  if (opacity !== (mark.opacity ?? 1) || geo.length !== mark.geo.length) return false;
  if (geo !== mark.geo) for (let at = 0; at < geo.length; at++) if (geo[at] !== mark.geo[at]) return false;
  return true;
}

/** @type {(a: Mark, b: Mark) => boolean} */
const samePaint = (a, b) =>
  a.fill === b.fill &&
  a.tint === b.tint &&
  a.stroke === b.stroke &&
  a.width === b.width &&
  a.dashed === b.dashed &&
  a.anchor === b.anchor &&
  a.plain === b.plain;

/** @param {Mark} mark Marks whose keys differ only in their numbers mostly have the same paint and neighbours. */
const kindOf = ({ shape, key }) => `${shape} ${key.replace(/\d+/g, '')}`;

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
  #round = 0;
  /** @type {Mark[]} */
  #marks = [];
  #palette = currentPalette();

  /** @param {SVGElement} root */
  constructor(root) {
    this.#root = root;
    for (const [name, value] of Object.entries(ROOT_ATTRIBUTES)) root.setAttribute(name, value);
    followPalette(this);
  }

  /** Paints the same marks in the colours that are now called for. */
  repaint() {
    this.paint(this.#marks);
  }

  /**
   * @param {Mark[]} marks
   * @param {boolean} [glide]
   */
  paint(marks, glide = false) {
    const palette = currentPalette();
    const recoloured = palette !== this.#palette;
    const animate = glide && this.#worthGliding(marks);
    [this.#palette, this.#marks, this.#moving] = [palette, marks, []];
    const round = ++this.#round;
    if (!animate) this.#handDown(marks);
    const items = marks.map((mark) => this.#update(mark, animate, recoloured));
    if (this.#items.size > items.length)
      for (const item of this.#items.values()) if (item.round !== round) this.#dismiss(item, animate);
    this.#arrange(items);
    this.#animate();
  }

  /**
   * Motion shows what stayed the same. With very many marks, or few that stay, it only blurs.
   * @param {Mark[]} marks
   */
  #worthGliding(marks) {
    if (calm.matches || marks.length >= MOST_GLIDING) return false;
    if (marks.length + this.#items.size < 400) return true;
    return marks.filter(({ key }) => this.#items.has(key)).length > marks.length / 3;
  }

  /**
   * Gives the elements of marks that go to new marks of their kind, which costs less than making others.
   * @param {Mark[]} marks
   */
  #handDown(marks) {
    /** @type {Map<string, string[]>} The new keys of each kind. */
    const heirs = new Map();
    for (const mark of marks) {
      const item = this.#items.get(mark.key);
      if (item) item.round = this.#round;
      else {
        const kind = kindOf(mark);
        if (!heirs.has(kind)) heirs.set(kind, []);
        heirs.get(kind)?.push(mark.key);
      }
    }
    if (heirs.size === 0) return;
    const going = [...this.#items.values()].filter(({ round }) => round !== this.#round);
    for (const item of going.sort((one, other) => other.place - one.place)) {
      const key = heirs.get(kindOf(item.mark))?.pop();
      if (key === undefined || this.#items.has(key)) continue;
      this.#items.delete(item.mark.key);
      this.#items.set(key, item);
    }
  }

  /**
   * @param {Mark} mark
   * @param {boolean} animate
   * @param {boolean} recoloured
   */
  #update(mark, animate, recoloured) {
    const existing = this.#items.get(mark.key);
    const item = existing ?? this.#create(mark);
    const was = item.mark;
    item.mark = mark;
    item.round = this.#round;
    if (mark.shape === 'text' && (!existing || was.text !== mark.text || was.sub !== mark.sub)) {
      retext(item.node, mark.text ?? '');
      if (mark.sub) item.node.append(svg('tspan', SUBSCRIPT, mark.sub));
    }
    const reshaped = was.ops !== mark.ops;
    if (!existing || reshaped || !isPosed(item.now, mark)) {
      [item.from, item.to] = [item.now, { geo: mark.geo, opacity: mark.opacity ?? 1 }];
      const glides = animate && !reshaped && mark.geo.length <= LONGEST_GLIDING;
      if (glides) this.#moving.push(item);
      this.#pose(item, glides ? item.from : item.to);
    }
    if (!existing || recoloured || !samePaint(was, mark)) this.#write(item, paintOf(mark, this.#palette));
    return item;
  }

  /** @param {Mark} mark */
  #create(mark) {
    const now = { geo: mark.home ?? mark.geo, opacity: 0 };
    /** @type {Item} */
    const item = { node: svg(mark.shape), mark, now, from: now, to: now, written: {}, place: -1, round: 0 };
    this.#items.set(mark.key, item);
    return item;
  }

  /**
   * @param {Item} item
   * @param {boolean} animate
   */
  #dismiss(item, animate) {
    // One that was leaving already goes at once, so that quick steps leave no trail.
    if (!animate || item.place < 0 || item.mark.geo.length > LONGEST_GLIDING) return this.#remove(item);
    item.place = -1;
    [item.from, item.to] = [item.now, { geo: item.mark.home ?? item.now.geo, opacity: 0 }];
    this.#moving.push(item);
  }

  /** @param {Item} item */
  #remove({ node, mark }) {
    node.remove();
    this.#items.delete(mark.key);
  }

  /**
   * Puts the nodes in order. A node that is moved is laid out afresh, so as few as possible are.
   * @param {Item[]} items
   */
  #arrange(items) {
    const stays = longestRise(items.map(({ place }) => place));
    for (let at = items.length - 1; at >= 0; at--) {
      if (!stays[at]) this.#root.insertBefore(items[at].node, items[at + 1]?.node ?? null);
      items[at].place = at;
    }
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
        if (time === 1 && item.place < 0) this.#remove(item);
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
