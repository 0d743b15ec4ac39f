import { fill, h, svg } from '../dom/element.js';
import { iconButton } from '../dom/icons.js';
import { explain } from '../words/explain.js';
import { render } from '../words/render.js';
import { nameOfG, textFormOf } from '../words/text-form.js';
import { inspect } from './inspection.js';
import { legendOfG, legendOfH } from './legend.js';
import { showLegend } from './legend-list.js';
import { lookName } from './looks.js';
import { darkScheme } from './painter.js';
import { pictureOf } from './picture.js';
import { listenForPointing, sameTarget } from './pointing.js';
import { Viewport } from './viewport.js';

/** @import { Frame } from '../run/frame.js' */
/** @import { LayoutChoice } from '../state/app.js' */
/** @import { Target } from './scene.js' */
/** @typedef {'H' | 'G'} Name */

const KEYS = 'Arrow keys visit its parts, plus and minus zoom, Shift with an arrow pans.';

/** H above G, linked: pointing at anything in one lights it up in both. */
export class Figures {
  /** @type {((target: Target) => void) | null} Called on a click, a tap or Enter. */
  onPick = null;
  /** Whether pointing shows conflicts and explains them. Turn it off while they are being asked for. */
  revealing = true;
  /** @type {Frame | null} */
  frame = null;
  /** @type {LayoutChoice | null} */
  layout = null;
  /** @type {Target | null} */
  #target = null;
  #card = h('div', { class: 'explanation', role: 'status' });
  #panes;
  #layoutButton;
  #repaint = () => this.#each(({ viewport }) => viewport.draw(false));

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
    this.#panes = /** @type {Name[]} */ (only ? [only] : ['H', 'G']).map((name) => this.#pane(name));
    container.classList.add('figures');
    container.append(...this.#panes.map(({ root }) => root));
    this.#panes.at(-1)?.canvas.append(this.#card);
    darkScheme.addEventListener('change', this.#repaint);
  }

  /**
   * @param {Frame | null} frame
   * @param {LayoutChoice | null} [layout]
   */
  show(frame, layout = this.layout) {
    const sameRun = !!frame && frame.run === this.frame?.run;
    const focused = this.#panes.some(({ root }) => root.querySelector('[data-figure]:focus'));
    const pointed = sameRun && focused ? this.#target : null;
    const relaid = layout !== this.layout;
    [this.frame, this.layout, this.#target] = [frame, layout, null];
    fill(this.#card);
    this.#layoutButton.setAttribute('aria-pressed', `${layout === 'grid'}`);
    this.#each(({ name, viewport }) => {
      if (!sameRun || (name === 'G' && (relaid || (!frame.run.layout && layout !== 'grid'))))
        viewport.camera = 'follow';
      viewport.show(frame && ((size) => pictureOf(name, frame, size, layout)), sameRun);
    });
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
    darkScheme.removeEventListener('change', this.#repaint);
    this.#each(({ viewport }) => viewport.close());
  }

  /** @param {(pane: { name: Name, viewport: Viewport }) => void} action */
  #each(action) {
    for (const pane of this.#panes) action(pane);
  }

  /** @param {Target | null} target */
  #point(target) {
    if (!this.frame || sameTarget(target, this.#target)) return;
    this.#target = target;
    const found = target && inspect(this.frame, target);
    const inspection = found && !this.revealing ? { ...found, rivals: [] } : found;
    this.#each(({ viewport }) => viewport.light(inspection));
    fill(
      this.#card,
      ...(inspection ? explain(this.frame, inspection).map((line) => h('p', {}, render(line, false))) : []),
    );
    // The card keeps to the side away from what it explains.
    const scene = this.scene('G');
    const spot = scene?.spots.find(
      (spot) => spot.target.kind === 'vertex' && spot.target.v === inspection?.vertices[0],
    );
    this.#card.classList.toggle('left', !!scene && !!spot && spot.from[0] > scene.width / 2);
    this.#card.classList.toggle('low', !!scene && !!spot && spot.from[1] < scene.height / 2);
  }

  /** @param {Name} name */
  #pane(name) {
    const element = svg('svg', {
      'data-figure': name,
      tabindex: 0,
      role: 'application',
      'aria-roledescription': 'figure',
      'aria-label': `${name}. ${KEYS}`,
    });
    const [title, legend, hint] = [
      h('span', { class: 'figure-title' }),
      h('ul', { class: 'legend', 'aria-label': `Legend of ${name}` }),
      h('p', { class: 'figure-hint' }),
    ];
    const textForm = h('div', {
      class: 'text-form',
      tabindex: 0,
      role: 'group',
      'aria-label': `${name} as text`,
      hidden: true,
    });
    const following = iconButton('follow', `Follow the step in ${name}`, () =>
      viewport.aim(viewport.camera === 'follow' ? 'free' : 'follow'),
    );
    const asText = iconButton('text', `Show ${name} as text`, () => {
      textForm.hidden = !textForm.hidden;
      caption();
    });
    const caption = () => {
      const { frame } = this;
      const { scene } = viewport;
      const heading =
        name === 'H'
          ? { name: frame?.folded ? 'H′' : 'H', sub: '', about: 'equal letters, joined' }
          : nameOfG(frame);
      const [about, absent] = [
        scene?.note ?? heading.about,
        name === 'G' && frame && scene?.marks.length === 0 ? nameOfG(frame).absent : '',
      ];
      if (title.textContent !== heading.name + heading.sub + about) {
        fill(
          title,
          h('b', { class: 'math' }, heading.name, heading.sub && h('sub', {}, heading.sub)),
          h('span', {}, about),
        );
      }
      if (hint.textContent !== absent) hint.textContent = absent;
      showLegend(legend, frame && scene ? (name === 'H' ? legendOfH(frame) : legendOfG(frame, scene)) : []);
      following.setAttribute('aria-pressed', `${viewport.camera === 'follow'}`);
      asText.setAttribute('aria-pressed', `${!textForm.hidden}`);
      if (!textForm.hidden)
        fill(
          textForm,
          ...(frame && scene ? textFormOf(name, frame, scene, lookName) : []).map((line) =>
            h('p', {}, render(line, false)),
          ),
        );
    };
    const canvas = h('div', { class: 'canvas' }, element, hint, textForm);
    const viewport = new Viewport(element, caption);
    listenForPointing(element, viewport, {
      current: () => this.#target,
      point: (target) => this.#point(target),
      pick: (target) => this.onPick?.(target),
    });
    const tools = h(
      'div',
      { class: 'figure-tools' },
      name === 'G' && this.#layoutButton,
      iconButton('minus', `Zoom out of ${name}`, () => viewport.zoomBy(1 / 1.6)),
      iconButton('plus', `Zoom into ${name}`, () => viewport.zoomBy(1.6)),
      iconButton('fit', `Fit ${name}`, () => viewport.aim('fit')),
      following,
      asText,
    );
    const root = h(
      'div',
      { class: `figure figure-${name.toLowerCase()}` },
      h('div', { class: 'figure-bar' }, title, tools),
      canvas,
      legend,
    );
    return { name, root, canvas, viewport };
  }
}
