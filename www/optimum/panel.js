import { bar } from '../dom/bar.js';
import { fill, h, retext, svg } from '../dom/element.js';
import { addStyles } from '../dom/styles.js';
import { Painter } from '../figures/painter.js';
import { answerFrame } from '../run/frame.js';
import { counted } from '../words/phrase.js';
import styles from './panel.css' with { type: 'text' };
import { PLOT, plotMarks } from './plot.js';
import { Search } from './search.js';

/** @import { Answer } from '../run/answer.js' */
/** @import { Frame } from '../run/frame.js' */
/** @import { Run } from '../run/run.js' */
/** @import { App } from '../state/app.js' */

/** @typedef {import('../words/searched.js').Searched['showing']} Showing */

addStyles(styles);

const LIMITS = /** @type {const} */ ([
  [1, '1 s'],
  [10, '10 s'],
  [60, '1 min'],
  [600, '10 min'],
]);

/** A method's answer beside the best that is known; on request, the search's plot and the two in the figures. */
export class OptimumPanel {
  /** Whether the user has asked for the optimum. */
  #asked = false;
  #app;
  #search;
  /** @type {Showing} */
  #showing = 'own';
  #visible = false;
  /** @type {Frame | null} What this panel has put in the figures. */
  #frame = null;
  #shown = '';

  #verdict = h('p', { class: 'verdict' });
  #table = h('tbody');
  #plot = svg('svg', { class: 'plot', role: 'img', viewBox: `0 0 ${PLOT.width} ${PLOT.height}` });
  #painter = new Painter(this.#plot);
  #action = h('button', {
    type: 'button',
    onclick: () => (this.#asked && this.#search.running ? this.#search.stop() : this.#searchOn()),
  });
  #limit = h(
    'select',
    {},
    ...LIMITS.map(([value, name]) => h('option', { value, selected: value === 10 }, name)),
  );
  #limitLabel = h('label', {}, 'Time limit ', this.#limit);
  #controls = h('div', { class: 'row' }, this.#action, this.#limitLabel);
  #views = h('div', { class: 'row', role: 'group', 'aria-label': 'Answer in the figures' });

  /**
   * @param {HTMLElement} element
   * @param {App} app
   * @param {Run} run
   */
  constructor(element, app, run) {
    this.#app = app;
    this.run = run;
    this.#search = new Search(app.state.source, run.answer, () => this.#draw());
    /** @type {(view: Showing, label: string) => HTMLElement} */
    const view = (view, label) => {
      const onclick = () => {
        this.#showing = view;
        this.#draw();
      };
      return h('button', { type: 'button', 'data-view': view, onclick }, label);
    };
    fill(this.#views, view('own', run.method.name), view('differences', 'Differences'), view('best', 'Best'));
    const head = h(
      'tr',
      {},
      h('td', { colspan: 2 }),
      ...['duos', 'blocks'].map((name) => h('th', { scope: 'col' }, name)),
    );
    fill(
      element,
      this.#verdict,
      h('table', {}, h('thead', {}, head), this.#table),
      this.#views,
      this.#plot,
      this.#controls,
    );
    this.#search.start();
  }

  #searchOn() {
    if (!this.#asked) this.#showing = 'differences';
    this.#asked = true;
    // The short search that nobody asked for doesn't speak over the step's words.
    this.#verdict.setAttribute('role', 'status');
    this.#search.start(Number(this.#limit.value));
  }

  /** @param {boolean} visible */
  setVisible(visible) {
    if (visible === this.#visible) return;
    this.#visible = visible;
    this.#draw();
  }

  close() {
    this.#visible = false;
    this.#search.stop();
  }

  #sentence() {
    const { best, bound, proven, running, ending } = this.#search;
    const [low, high] = [best.duos, bound].map((value) => value.toLocaleString('en'));
    const [gain, { name }] = [best.duos - this.run.answer.duos, this.run.method];
    if (proven)
      return `A separate, exact search shows that the optimum is ${low}. ${name} ${gain > 0 ? `missed it by ${counted(gain, 'duo')}` : 'found it'}.`;
    return running
      ? 'Searching for the optimum…'
      : `${ending} The optimum is between ${low} and ${high}.`.trim();
  }

  #draw() {
    const { best, bound, proven, running, samples } = this.#search;
    const own = this.run.answer;
    const better = best !== own;
    retext(this.#verdict, this.#sentence());
    /** @type {(name: string, answer: Answer) => HTMLElement} */
    const row = (name, { duos, blocks }) =>
      h(
        'tr',
        {},
        h('th', { scope: 'row' }, name),
        h('td', { class: 'share' }, bar(duos / bound)),
        ...[duos, blocks].map((value) => h('td', {}, value.toLocaleString('en'))),
      );
    fill(this.#table, row(this.run.method.name, own), row(proven ? 'Optimum' : 'Best found', best));

    const plotted = this.#asked && samples.length > 0;
    this.#plot.toggleAttribute('hidden', !plotted);
    this.#plot.setAttribute(
      'aria-label',
      `Over time, the best answer has risen to ${best.duos} and the bound has fallen to ${bound}.`,
    );
    if (plotted) this.#painter.paint(plotMarks(samples));
    retext(this.#action, !this.#asked ? 'Find the optimum' : running ? 'Cancel' : 'Search again');
    this.#limit.disabled = running;
    this.#limitLabel.hidden = !this.#asked;
    this.#controls.hidden = proven;
    this.#views.hidden = !better;
    for (const view of this.#views.querySelectorAll('button'))
      view.setAttribute('aria-pressed', `${view.dataset.view === this.#showing}`);
    const showing = better && this.#visible ? this.#showing : 'own';
    this.#drawFigures(showing);
    if (this.#app.state.run === this.run)
      this.#app.set({ search: this.#visible ? { best, bound, showing, running } : null });
  }

  /** @param {Showing} showing */
  #drawFigures(showing) {
    const { best } = this.#search;
    const shown = showing === 'own' ? '' : `${showing} ${best.duos}`;
    if (shown === this.#shown) return;
    this.#shown = shown;
    const mine = this.#app.state.frame === this.#frame;
    this.#frame = shown ? answerFrame(this.run, best, showing === 'best' ? null : this.run.answer) : null;
    if (this.#frame || mine) this.#app.set({ frame: this.#frame });
  }
}
