/** One figure in the page: a slim bar with its name, legend and tools, over its picture. */
import { fill, h, svg } from '../dom/element.js';
import { iconButton } from '../dom/icons.js';
import { render } from '../words/render.js';
import { nameOfG, textFormOf } from '../words/text-form.js';
import { legendOf } from './legend.js';
import { LegendList } from './legend-list.js';
import { lookName } from './looks.js';
import { Viewport } from './viewport.js';

/** @import { Frame } from '../run/frame.js' */
/** @typedef {'H' | 'G'} Name */

const KEYS = 'Arrow keys visit its parts, plus and minus zoom, Shift with an arrow pans.';

/**
 * Writes only a change, since even an equal value makes the browser work out styles again.
 * @param {Element} button
 * @param {boolean} pressed
 */
export function press(button, pressed) {
  if (button.getAttribute('aria-pressed') !== `${pressed}`) button.setAttribute('aria-pressed', `${pressed}`);
}

export class Pane {
  #frame;
  #title = h('span', { class: 'figure-title' });
  #hint = h('p', { class: 'figure-hint' });
  #legend;
  #textForm;
  #following;
  #asText;

  /**
   * @param {Name} name
   * @param {() => Frame | null} frame
   * @param {{ control?: HTMLElement | false, tool?: HTMLElement | false }} extras For the bar: always in sight, or among the tools.
   */
  constructor(name, frame, { control, tool }) {
    this.name = name;
    this.#frame = frame;
    this.element = svg('svg', {
      'data-figure': name,
      tabindex: 0,
      role: 'application',
      'aria-roledescription': 'figure',
      'aria-label': `${name}. ${KEYS}`,
    });
    this.#legend = new LegendList(`Legend of ${name}`);
    this.#textForm = h('div', {
      class: 'text-form',
      tabindex: 0,
      role: 'group',
      'aria-label': `${name} as text`,
      hidden: true,
    });
    const canvas = h('div', { class: 'canvas' }, this.element, this.#hint, this.#textForm);
    const viewport = new Viewport(this.element, () => this.#caption());
    this.viewport = viewport;

    this.#following = iconButton('follow', `Follow the step in ${name}`, () =>
      viewport.aim(viewport.camera === 'follow' ? 'free' : 'follow'),
    );
    this.#asText = iconButton('text', `Show ${name} as text`, () => {
      this.#textForm.hidden = !this.#textForm.hidden;
      this.#caption();
    });
    // In a narrow figure the tools take the legend's place, when asked for.
    const more = h('button', { type: 'button', class: 'more', 'aria-label': `Tools for ${name}` }, '⋯');
    more.ariaExpanded = 'false';
    more.onclick = () => {
      more.ariaExpanded = `${bar.classList.toggle('tooled')}`;
    };
    const tools = h(
      'div',
      { class: 'figure-tools' },
      tool,
      iconButton('minus', `Zoom out of ${name}`, () => viewport.zoomBy(1 / 1.6)),
      iconButton('plus', `Zoom into ${name}`, () => viewport.zoomBy(1.6)),
      iconButton('fit', `Fit ${name}`, () => viewport.aim('fit')),
      this.#following,
      this.#asText,
      more,
    );
    const bar = h('div', { class: 'figure-bar' }, this.#title, control, this.#legend.element, tools);
    this.root = h('div', { class: `figure figure-${name.toLowerCase()}` }, bar, canvas);
  }

  #caption() {
    const [frame, { scene, camera }] = [this.#frame(), this.viewport];
    const heading =
      this.name === 'H'
        ? { name: frame?.folded ? 'H′' : 'H', sub: '', about: 'equal letters, joined', absent: '' }
        : nameOfG(frame);
    const about = scene?.note ?? heading.about;
    if (this.#title.textContent !== heading.name + heading.sub + about) {
      fill(
        this.#title,
        h('b', { class: 'math' }, heading.name, heading.sub && h('sub', {}, heading.sub)),
        h('span', { class: scene?.note ? 'note' : 'about' }, about),
      );
    }
    const absent = scene?.marks.length === 0 ? heading.absent : '';
    if (this.#hint.textContent !== absent) this.#hint.textContent = absent;
    this.#legend.show(scene ? legendOf(scene) : []);
    press(this.#following, camera === 'follow');
    press(this.#asText, !this.#textForm.hidden);
    if (this.#textForm.hidden) return;
    const lines = frame && scene ? textFormOf(this.name, frame, scene, lookName) : [];
    fill(this.#textForm, ...lines.map((line) => h('p', {}, render(line, false))));
  }
}
