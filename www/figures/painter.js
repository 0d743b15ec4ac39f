import { retext, svg } from '../dom/element.js';
import { geometryOf, paintOf, ROOT_ATTRIBUTES, SUBSCRIPT } from './markup.js';
import { longestRise } from './rise.js';
import { currentPalette, followPalette } from './scheme.js';
import { samePaint, samePlace } from './tween.js';

/** @import { Mark } from './scene.js' */

/**
 * @typedef {object} Item
 * @property {SVGElement} node
 * @property {Mark} mark
 * @property {Record<string, string | number>} written The node's attributes.
 * @property {number} place Its index in the last list; -1 if it was not in that.
 * @property {number} round The last painting that listed it.
 */

/** @param {Mark} mark Marks whose keys differ only in their numbers mostly have the same paint and neighbours. */
const kindOf = ({ shape, key }) => `${shape} ${key.replace(/\d+/g, '')}`;

/** Keeps an SVG element showing a list of marks. A mark keeps its element while it keeps its key. */
export class Painter {
  #root;
  /** @type {Map<string, Item>} */
  #items = new Map();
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

  /** @param {Mark[]} marks */
  paint(marks) {
    const palette = currentPalette();
    const recoloured = palette !== this.#palette;
    [this.#palette, this.#marks] = [palette, marks];
    const round = ++this.#round;
    this.#handDown(marks);
    const items = marks.map((mark) => this.#update(mark, recoloured));
    for (const [key, item] of this.#items.size > items.length ? this.#items : []) {
      if (item.round === round) continue;
      item.node.remove();
      this.#items.delete(key);
    }
    this.#arrange(items);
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
   * @param {boolean} recoloured
   */
  #update(mark, recoloured) {
    const was = this.#items.get(mark.key)?.mark;
    const item = this.#items.get(mark.key) ?? this.#create(mark);
    item.mark = mark;
    item.round = this.#round;
    if (was === mark && !recoloured) return item;
    if (mark.shape === 'text' && (!was || was.text !== mark.text || was.sub !== mark.sub)) {
      retext(item.node, mark.text ?? '');
      if (mark.sub) item.node.append(svg('tspan', SUBSCRIPT, mark.sub));
    }
    if (!was || !samePlace(was, mark)) this.#write(item, geometryOf(mark, mark.geo));
    if (!was || was.opacity !== mark.opacity)
      this.#write(item, { opacity: Math.round((mark.opacity ?? 1) * 100) / 100 });
    if (!was || recoloured || !samePaint(was, mark)) this.#write(item, paintOf(mark, this.#palette));
    if (mark.name) this.#write(item, { 'data-name': mark.name });
    return item;
  }

  /** @param {Mark} mark */
  #create(mark) {
    /** @type {Item} */
    const item = { node: svg(mark.shape), mark, written: {}, place: -1, round: 0 };
    this.#items.set(mark.key, item);
    return item;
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
