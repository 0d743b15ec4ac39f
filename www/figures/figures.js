import { fill, h } from '../dom/element.js';
import { explain } from '../words/explain.js';
import { inspect } from './inspection.js';
import { Pane, press } from './pane.js';
import { pictureOf } from './picture.js';
import { listenForPointing, sameTarget } from './pointing.js';
import { Tooltip } from './tooltip.js';

/** @import { Frame } from '../run/frame.js' */
/** @import { LayoutChoice } from '../state/app.js' */
/** @import { Name } from './pane.js' */
/** @import { Target } from './scene.js' */

/** H above G, linked: pointing at anything in one lights it up in both. */
export class Figures {
  /** @type {((target: Target) => void) | null} Called on a click, a tap or Enter. */
  onPick = null;
  /** Whether pointing shows conflicts and explains them. Turn it off while they are being asked for. */
  revealing = true;
  /** @type {Frame | null} As it is drawn, in whichever of its views. */
  frame = null;
  /** @type {LayoutChoice | null} */
  layout = null;
  /** @type {Target | null} */
  #target = null;
  #tooltip = new Tooltip(() => this.#point(null));
  #switch = h('div', { class: 'figure-views', role: 'group', 'aria-label': 'View of this step' });
  #panes;
  #layoutButton;
  #leave = () => this.#target && !this.#focused() && this.#point(null);

  /**
   * @param {HTMLElement} container
   * @param {{ only?: Name, onLayout?: (layout: LayoutChoice) => void }} [options]
   */
  constructor(container, { only, onLayout = (layout) => this.show(this.frame, layout) } = {}) {
    const toggle = () => onLayout(this.layout === 'grid' ? 'structure' : 'grid');
    this.#layoutButton = h(
      'button',
      { type: 'button', class: 'toggle', 'aria-pressed': 'false', onclick: toggle },
      'Dot plot',
    );
    this.#panes = /** @type {Name[]} */ (only ? [only] : ['H', 'G']).map((name, at) => {
      const extras = { control: at === 0 && this.#switch, tool: name === 'G' && this.#layoutButton };
      const pane = new Pane(name, () => this.frame, extras);
      listenForPointing(pane.element, pane.viewport, {
        current: () => this.#target,
        point: (target) => this.#point(target),
        pick: (target) => this.onPick?.(target),
      });
      return pane;
    });
    container.classList.add('figures');
    container.append(...this.#panes.map(({ root }) => root), this.#tooltip.element);
    addEventListener('scroll', this.#leave, { passive: true });
  }

  /**
   * @param {Frame | null} frame
   * @param {LayoutChoice | null} [layout]
   */
  show(frame, layout = this.layout) {
    const sameRun = !!frame && frame.run === this.frame?.run;
    const pointed = sameRun && this.#focused() ? this.#target : null;
    const relaid = layout !== this.layout;
    [this.frame, this.layout, this.#target] = [frame, layout, null];
    this.#tooltip.hide();
    if (frame) this.#panes[0].root.classList.toggle('with-chromosomes', frame.run.hasChromosomes);
    press(this.#layoutButton, layout === 'grid');
    this.#showSwitch();
    for (const { name, viewport } of this.#panes) {
      if (!sameRun || (name === 'G' && (relaid || (!frame.run.layout && layout !== 'grid'))))
        viewport.camera = 'follow';
      viewport.show(frame && ((size) => pictureOf(name, frame, size, layout)), sameRun);
    }
    this.#point(pointed);
  }

  /**
   * A figure as it is on the page now.
   * @param {Name} name
   */
  scene(name) {
    return this.#panes.find((pane) => pane.name === name)?.viewport.scene ?? null;
  }

  close() {
    removeEventListener('scroll', this.#leave);
    for (const { viewport } of this.#panes) viewport.close();
  }

  #focused() {
    return this.#panes.some(({ element }) => element === document.activeElement);
  }

  /** A button for each of the frame's views. They are kept while their names are, and so is the focus. */
  #showSwitch() {
    const names = Object.keys(this.frame?.views ?? {});
    if (this.#switch.textContent !== names.join('')) {
      /** @param {string} name */
      const view = (name) =>
        this.frame && this.show({ ...this.frame, ...this.frame.views?.[name], view: name });
      fill(
        this.#switch,
        ...names.map((name) => h('button', { type: 'button', onclick: () => view(name) }, name)),
      );
    }
    for (const button of this.#switch.children) press(button, button.textContent === this.frame?.view);
  }

  /** @param {Target | null} target */
  #point(target) {
    if (!this.frame || sameTarget(target, this.#target)) return;
    this.#target = target;
    const found = target && inspect(this.frame, target);
    const inspection = found && !this.revealing ? { ...found, rivals: [] } : found;
    for (const { viewport } of this.#panes) viewport.light(inspection);
    const drawn = this.#panes.flatMap(({ element, viewport: { scene } }) =>
      scene ? [{ element, scene }] : [],
    );
    if (inspection && drawn.length > 0)
      this.#tooltip.show(explain(this.frame, inspection), inspection, drawn);
    else this.#tooltip.hide();
  }
}
