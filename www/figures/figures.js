import { fill, h, retext } from '../dom/element.js';
import { frameAt } from '../run/frame.js';
import { render } from '../words/render.js';
import { isCalm } from './animator.js';
import { ALL, beatsOf, GLIDE } from './beats.js';
import { shownIn } from './figure.js';
import { inspect } from './inspection.js';
import { Pane, press } from './pane.js';
import { FULL_STYLE, pictureOf } from './picture.js';
import { Player } from './player.js';
import { listenForPointing, sameTarget } from './pointing.js';
import { aboutPointed, aboutView } from './speech.js';
import { Toolbar } from './toolbar.js';
import { Tooltip } from './tooltip.js';

/** @import { Frame } from '../run/frame.js' */
/** @import { LayoutChoice } from '../state/app.js' */
/** @import { Beat } from './beats.js' */
/** @import { Core, Name } from './figure.js' */
/** @import { Style } from './picture.js' */
/** @import { Target } from './scene.js' */

/** Steps that follow each other within this many milliseconds, as under a held key, have no motion. */
const HURRIED = 180;

/** H above G, or a frame's own figures in their places. Pointing at anything in one lights it up in both. */
export class Figures {
  /** @type {((target: Target) => void) | null} Called on a click, a tap or Enter. */
  onPick = null;
  /** @type {((frame: Frame) => void) | null} Called when the user has changed a frame's own figure. */
  onChange = null;
  /** Whether pointing shows conflicts and explains them. Turn it off while they are being asked for. */
  revealing = true;
  /** @type {Frame | null} As it is drawn: in whichever of its views, and as the user has changed it. */
  frame = null;
  style = FULL_STYLE;
  /** @type {Target | null} */
  #target = null;
  #shownAt = -Infinity;
  #presses = Promise.resolve();
  #tooltip = new Tooltip(() => this.#point(null));
  #switch = new Toolbar(
    { class: 'figure-views', 'aria-label': 'View of this step' },
    (name) => this.#showView(name),
    true,
  );
  #spoken = h('p', { class: 'figure-spoken', role: 'status' });
  #container;
  #core;
  #panes;
  #player;
  #layoutButton;
  #leave = () => this.#target && !this.#focused() && this.#point(null);

  /**
   * @param {HTMLElement} container
   * @param {{ core: Core, only?: Name, onLayout?: (layout: LayoutChoice) => void }} options
   */
  constructor(container, { core, only, onLayout = (layout) => this.restyle({ layout }) }) {
    this.#container = container;
    this.#core = core;
    const toggle = () => onLayout(this.style.layout === 'grid' ? 'structure' : 'grid');
    this.#layoutButton = h('button', { type: 'button', class: 'toggle', onclick: toggle }, 'Dot plot');
    this.#panes = /** @type {Name[]} */ (only ? [only] : ['H', 'G']).map((name, at) => {
      const extras = { control: at === 0 && this.#switch.element, tool: name === 'G' && this.#layoutButton };
      /** @type {Pane} */
      const pane = new Pane(name, this, extras, (label) => this.#press(pane, label));
      listenForPointing(pane.element, pane.viewport, {
        current: () => this.#target,
        point: (target) => this.#point(target),
        pick: (target) => this.onPick?.(target),
        change: (frame) => this.#change(frame, 0),
      });
      return pane;
    });
    this.#player = new Player(this.#panes);
    container.classList.add('figures');
    container.tabIndex = -1;
    const roots = this.#panes.map(({ root }) => root);
    container.append(...roots, this.#player.element, this.#tooltip.element, this.#spoken);
    addEventListener('scroll', this.#leave, { passive: true });
    this.restyle({});
  }

  /**
   * A later step plays in beats, and any other frame of the same run glides into place.
   * @param {Frame | null} frame
   */
  show(frame) {
    const previous = frame?.run === this.frame?.run ? this.frame : null;
    const stepped = frame?.step !== previous?.step;
    const hurried = stepped && previous && performance.now() - this.#shownAt < HURRIED;
    if (stepped) this.#shownAt = performance.now();
    for (const { name, viewport } of this.#panes)
      if (!previous || (name === 'G' && !frame?.run.layout && this.style.layout !== 'grid'))
        viewport.camera = 'follow';
    if (!frame || hurried) return this.#play(frame, 0);
    const later = (frame.step ?? -1) > (previous?.step ?? -1);
    this.#play(frame, !previous || later ? beatsOf(frame, previous) : GLIDE, !previous);
  }

  /** Plays the step's motion again, from the step before. */
  replay() {
    const { frame } = this;
    if (!frame || isCalm()) return;
    const previous = frame.step && !frame.lead ? frameAt(frame.run, frame.step - 1) : null;
    if (previous) this.#play(previous, 0);
    this.#play(frame, beatsOf(frame, previous), !previous);
  }

  /** @param {Partial<Style>} change */
  restyle(change) {
    const { layout } = this.style;
    this.style = { ...this.style, ...change };
    Object.assign(this.#container.dataset, { look: this.style.look, details: this.style.details });
    press(this.#layoutButton, this.style.layout === 'grid');
    for (const { name, viewport } of this.#panes)
      if (name === 'G' && layout !== this.style.layout) viewport.camera = 'follow';
    this.#play(this.frame, GLIDE);
  }

  /**
   * A figure as it is on the page, once any motion has ended.
   * @param {Name} name
   */
  scene(name) {
    return this.#panes.find((pane) => pane.name === name)?.viewport.scene ?? null;
  }

  close() {
    removeEventListener('scroll', this.#leave);
    this.#player.stop();
    for (const { viewport } of this.#panes) viewport.close();
  }

  /**
   * @param {Frame | null} frame
   * @param {Beat[] | number} motion The beats that lead to it, or the milliseconds of a glide.
   * @param {boolean} [cut] Whether the first beat is there at once.
   */
  #play(frame, motion, cut) {
    const pointed = frame?.run === this.frame?.run && this.#focused() ? this.#target : null;
    [this.frame, this.#target] = [frame, null];
    this.#tooltip.hide();
    if (this.#spoken.firstChild) fill(this.#spoken);
    if (frame) this.#panes[0].root.classList.toggle('with-chromosomes', frame.run.hasChromosomes);
    this.#showSwitch();
    for (const { name, viewport } of this.#panes)
      viewport.show(frame && ((size) => pictureOf(name, frame, size, this.style)));
    this.#arrange();
    if (!frame) for (const { viewport } of this.#panes) viewport.pass(null, 0);
    else if (typeof motion === 'number') this.#player.play([{ frame, duration: motion }], this.style);
    else this.#player.play(isCalm() ? motion.slice(-1) : motion, this.style, cut);
    this.#point(pointed);
  }

  /** A figure that a frame shows alone covers the other. */
  #arrange() {
    const names = this.#panes.map(({ name }) => name);
    const shown = shownIn(this.frame, names);
    for (const { name, root, viewport } of this.#panes) {
      const alone = this.frame?.figures?.[name === 'H' ? 'G' : 'H'] === null;
      root.toggleAttribute('inert', !shown.includes(name));
      if (alone === root.classList.contains('alone')) continue;
      viewport.relocate(() => root.classList.toggle('alone', alone));
      // On their way, its marks may lie outside its new place.
      root.classList.add('spilling');
      setTimeout(() => root.classList.remove('spilling'), ALL);
    }
  }

  #focused() {
    return this.#panes.some(({ element }) => element === document.activeElement);
  }

  #showSwitch() {
    const names = Object.keys(this.frame?.views ?? {});
    for (const [at, button] of this.#switch.show(names).entries()) {
      retext(button, names[at]);
      press(button, names[at] === this.frame?.view);
      if (names[at] === this.frame?.view) this.#switch.stopAt(button);
    }
  }

  /** @param {string} name */
  #showView(name) {
    const previous = this.frame;
    if (!previous) return;
    const frame = { ...previous, ...previous.views?.[name], view: name };
    this.#play(frame, frame.folded > previous.folded ? beatsOf(frame, previous) : GLIDE);
    fill(this.#spoken, render(aboutView(frame), false));
  }

  /**
   * @param {Pane} pane
   * @param {string} label
   */
  #press({ viewport }, label) {
    const turn = async () => {
      const { frame } = this;
      const changed = await viewport.scene?.buttons
        ?.find((button) => button.label === label)
        ?.press(this.#core);
      if (changed && frame === this.frame) this.#change(changed, 1.5 * GLIDE);
    };
    // If the core is cancelled or lost meanwhile, the figure stays as it was.
    this.#presses = this.#presses.then(turn).catch((error) => {
      if (error instanceof TypeError) reportError(error);
    });
  }

  /**
   * @param {Frame} frame
   * @param {number} duration
   */
  #change(frame, duration) {
    this.#play(frame, duration);
    this.onChange?.(frame);
  }

  /** @param {Target | null} target */
  #point(target) {
    if (!this.frame || sameTarget(target, this.#target)) return;
    this.#target = target;
    const found = target && inspect(this.frame, target);
    const inspection = found && !this.revealing ? { ...found, rivals: [] } : found;
    for (const { viewport } of this.#panes) viewport.light(inspection);
    const drawn = this.#panes.flatMap(({ root, element, viewport: { scene } }) =>
      scene && !root.inert ? [{ element, scene }] : [],
    );
    if (inspection && drawn.length > 0)
      this.#tooltip.show(aboutPointed(this.frame, inspection), inspection, drawn);
    else this.#tooltip.hide();
  }
}
