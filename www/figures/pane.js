/** One figure in the page: a slim bar with its name, legend and tools, over its picture. */
import { fill, h, svg, update } from '../dom/element.js';
import { iconButton } from '../dom/icons.js';
import { plainText } from '../words/phrase.js';
import { render } from '../words/render.js';
import { nameOfG, textFormOf } from '../words/text-form.js';
import { ControlsView } from './controls.js';
import { briefLegendOf, legendOf } from './legend.js';
import { LegendList } from './legend-list.js';
import { lookName } from './looks.js';
import { Viewport } from './viewport.js';

/** @import { Frame } from '../run/frame.js' */
/** @import { Name } from './figure.js' */
/** @import { Style } from './picture.js' */

const KEYS = {
  graph: 'Arrow keys visit its parts, plus and minus zoom, Shift with an arrow pans.',
  handle: 'Left and right arrows move it, and farther with Shift. Up and down arrows visit its parts.',
  spots: 'Arrow keys visit its parts.',
};

/** @type {(button: Element, pressed: boolean) => void} */
export const press = (button, pressed) => update(button, 'aria-pressed', `${pressed}`);

export class Pane {
  #stage;
  #title = h('span', { class: 'figure-title' });
  #hint = h('p', { class: 'figure-hint', translate: 'yes' });
  #legend;
  #controls;
  #textForm;
  #following;
  #asText;

  /**
   * @param {Name} name
   * @param {{ frame: Frame | null, style: Style }} stage
   * @param {{ control?: HTMLElement | false, tool?: HTMLElement | false }} extras For the bar: always in sight, or among the tools.
   * @param {(label: string) => void} onPress For the buttons of a frame's own figure.
   */
  constructor(name, stage, { control, tool }, onPress) {
    this.name = name;
    this.#stage = stage;
    this.element = svg('svg', { 'data-figure': name, 'aria-roledescription': 'figure', translate: 'no' });
    this.#legend = new LegendList(`Legend of ${name}`);
    this.#controls = new ControlsView(onPress);
    this.#textForm = h('div', {
      class: 'text-form',
      translate: 'yes',
      tabindex: 0,
      role: 'group',
      'aria-label': `${name} as text`,
      hidden: true,
    });
    // The attribute is one of HTML, so some translators heed it only around the SVG.
    const picture = h('div', { class: 'figure-picture', translate: 'no' }, this.element);
    const canvas = h(
      'div',
      { class: 'canvas', translate: 'no' },
      picture,
      this.#controls.over,
      this.#hint,
      this.#textForm,
    );
    const viewport = new Viewport(this.element, () => this.#annotate());
    this.viewport = viewport;

    this.#following = iconButton('follow', `Follow the step in ${name}`, () =>
      viewport.aim(viewport.camera === 'follow' ? 'free' : 'follow'),
    );
    this.#asText = iconButton('text', `Show ${name} as text`, () => {
      this.#textForm.hidden = !this.#textForm.hidden;
      this.#annotate();
    });
    // In a narrow figure the tools take the legend's place, when asked for.
    const more = h('button', { type: 'button', class: 'more', 'aria-label': `Tools for ${name}` }, '⋯');
    more.ariaExpanded = 'false';
    more.onclick = () => {
      more.ariaExpanded = `${bar.classList.toggle('tooled')}`;
    };
    const camera = h(
      'span',
      { class: 'camera' },
      tool,
      iconButton('minus', `Zoom out of ${name}`, () => viewport.zoomBy(1 / 1.6)),
      iconButton('plus', `Zoom into ${name}`, () => viewport.zoomBy(1.6)),
      iconButton('fit', `Fit ${name}`, () => viewport.aim('fit')),
      this.#following,
    );
    const tools = h('div', { class: 'figure-tools' }, camera, this.#asText, more);
    const bar = h('div', { class: 'figure-bar' }, this.#title, control, this.#legend.element, tools);
    this.root = h('div', { class: `figure figure-${name.toLowerCase()}` }, bar, canvas, this.#controls.under);
  }

  /** Brings all that surrounds the picture up to date with it. */
  #annotate() {
    const [{ frame, style }, { scene, camera }] = [this.#stage, this.viewport];
    const own = frame?.figures?.[this.name];
    this.root.classList.toggle('own', Boolean(own));
    this.#entitle();
    this.#controls.show(scene ?? {});
    this.#legend.show(scene ? (style.details ? legendOf : briefLegendOf)(scene) : []);

    const keys = !own ? KEYS.graph : scene?.handle ? KEYS.handle : scene?.spots.length ? KEYS.spots : '';
    const description = own?.describe?.() ?? [];
    const name = own ? [own.title, ...(keys ? [] : description)].map(plainText).join(' ') : `${this.name}.`;
    update(this.element, 'aria-label', `${name} ${keys}`.trim());
    update(this.element, 'role', keys ? 'application' : 'img');
    update(this.element, 'tabindex', keys ? '0' : '-1');
    this.element.classList.toggle('handled', Boolean(scene?.handle));

    if (!style.details) this.#textForm.toggleAttribute('hidden', true);
    press(this.#following, camera === 'follow');
    press(this.#asText, !this.#textForm.hidden);
    if (this.#textForm.hidden || !frame || !scene) return;
    const lines = own ? [own.title, ...description] : textFormOf(this.name, frame, scene, lookName);
    fill(this.#textForm, ...lines.map((line) => h('p', {}, render(line, false))));
  }

  #entitle() {
    const [{ frame }, { scene }] = [this.#stage, this.viewport];
    const own = frame?.figures?.[this.name];
    const heading =
      this.name === 'H'
        ? { name: frame?.folded ? 'H′' : 'H', sub: '', about: 'equal letters, joined', absent: '' }
        : nameOfG(frame);
    const title = own?.title ?? [{ math: heading.name, sub: heading.sub }];
    const about = scene?.note ?? (own ? '' : heading.about);
    if (this.#title.dataset.says !== plainText(title) + about) {
      this.#title.dataset.says = plainText(title) + about;
      const remark = about && h('span', { class: scene?.note ? 'note' : 'about' }, about);
      fill(this.#title, h('b', {}, render(title, false)), remark);
    }
    const absent = !own && scene?.marks.length === 0 ? heading.absent : '';
    if (this.#hint.textContent !== absent) this.#hint.textContent = absent;
  }
}
