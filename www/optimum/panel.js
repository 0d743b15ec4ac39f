import { fill, h, svg } from '../dom/element.js';
import { Painter } from '../figures/painter.js';
import { answerFrame } from '../run/frame.js';
import { Cancelled, Solver } from '../solver/client.js';
import { counted } from '../words/phrase.js';
import { PLOT, plotMarks } from './plot.js';

/** @import { Answer } from '../run/answer.js' */
/** @import { Frame } from '../run/frame.js' */
/** @import { Run } from '../run/run.js' */
/** @import { App } from '../state/app.js' */
/** @import { Sample } from './plot.js' */

/** @typedef {'Differences' | 'Approx' | 'Best'} Showing */

const LIMITS = /** @type {const} */ ([
  [1, '1 s'],
  [10, '10 s'],
  [60, '1 min'],
  [600, '10 min'],
]);

/** The exact method at work: its plot, its verdict, and its answer against Approx's in the figures. */
export class OptimumPanel {
  #app;
  #solver = new Solver();
  /** @type {Answer} The best so far, which starts as Approx's. */
  #best;
  #bound;
  /** @type {Sample[]} */
  #samples = [];
  /** @type {'running' | 'Time is up' | 'Cancelled' | 'The search crashed' | 'proven'} */
  #state = 'running';
  /** @type {Showing} */
  #showing = 'Differences';
  #visible = false;
  /** @type {Frame | null} What this panel has put in the figures. */
  #frame = null;
  #shown = '';

  #verdict = h('p', { role: 'status', tabindex: -1 });
  #table = h('tbody');
  #plot = svg('svg', { class: 'plot', role: 'img', viewBox: `0 0 ${PLOT.width} ${PLOT.height}` });
  #painter = new Painter(this.#plot);
  #action = h('button', {
    type: 'button',
    onclick: () => (this.#state === 'running' ? this.#solver.cancel() : this.#search()),
  });
  #limit = h(
    'select',
    {},
    ...LIMITS.map(([value, name]) => h('option', { value, selected: value === 10 }, name)),
  );
  #controls = h('div', { class: 'row' }, h('label', {}, 'Time limit ', this.#limit), this.#action);
  #views = /** @type {Showing[]} */ (['Differences', 'Approx', 'Best']).map((name) => {
    const onclick = () => {
      this.#showing = name;
      this.#draw();
    };
    return h('button', { type: 'button', onclick }, name);
  });
  #viewRow = h('div', { class: 'row', role: 'group', 'aria-label': 'Answer in the figures' }, ...this.#views);

  /**
   * @param {HTMLElement} element
   * @param {App} app
   * @param {Run} run
   */
  constructor(element, app, run) {
    this.#app = app;
    this.run = run;
    this.#best = run.answer;
    this.#bound = run.answer.upper_bound;
    const head = h('tr', {}, h('td'), ...['duos', 'blocks'].map((name) => h('th', { scope: 'col' }, name)));
    fill(
      element,
      this.#verdict,
      this.#plot,
      h('table', {}, h('thead', {}, head), this.#table),
      this.#viewRow,
      this.#controls,
    );
    this.#search();
  }

  focus() {
    this.#verdict.focus();
  }

  /** @param {boolean} visible */
  setVisible(visible) {
    if (visible === this.#visible) return;
    this.#visible = visible;
    this.#draw();
  }

  close() {
    this.#visible = false;
    this.#solver.close();
  }

  async #search() {
    /** @param {{ upper_bound: number, seconds: number, answer?: Answer }} progress */
    const record = ({ upper_bound, seconds, answer }) => {
      if (answer && answer.duos > this.#best.duos) this.#best = answer;
      this.#bound = Math.min(this.#bound, upper_bound);
      this.#samples.push({ seconds, duos: this.#best.duos, bound: this.#bound });
      if (this.#bound === this.#best.duos) this.#solver.cancel();
      this.#draw();
    };
    this.#state = 'running';
    this.#samples = [];
    record({ upper_bound: this.#bound, seconds: 0 });
    try {
      if (this.#bound > this.#best.duos) {
        const limits = { seconds: Number(this.#limit.value), onProgress: record };
        const answer = await this.#solver.solve(this.#app.state.source, { method: 'exact' }, limits);
        record({ upper_bound: answer.upper_bound, seconds: answer.seconds, answer });
      }
      this.#state = 'Time is up';
    } catch (error) {
      this.#state = error instanceof Cancelled ? 'Cancelled' : 'The search crashed';
    }
    if (this.#bound === this.#best.duos) this.#state = 'proven';
    this.#solver.close();
    this.#draw();
  }

  #sentence() {
    const [duos, bound] = [this.#best.duos, this.#bound].map((value) => value.toLocaleString('en'));
    const gain = this.#best.duos - this.run.answer.duos;
    if (this.#state === 'running') return 'Searching for the optimum…';
    if (this.#state !== 'proven') return `${this.#state}. The optimum is between ${duos} and ${bound}.`;
    return `The optimum is ${duos}. ${gain > 0 ? `Approx missed it by ${counted(gain, 'duo')}.` : 'Approx found it.'}`;
  }

  #draw() {
    const approx = this.run.answer;
    const better = this.#best !== approx;
    if (this.#verdict.textContent !== this.#sentence()) this.#verdict.textContent = this.#sentence();
    this.#plot.toggleAttribute('hidden', approx.optimal);
    this.#plot.setAttribute(
      'aria-label',
      `Over time, the best answer has risen to ${this.#best.duos} and the bound has fallen to ${this.#bound}.`,
    );
    this.#painter.paint(plotMarks(this.#samples, approx.duos));
    /** @type {(name: string, answer: Answer) => HTMLElement} */
    const row = (name, { duos, blocks }) =>
      h(
        'tr',
        {},
        h('th', { scope: 'row' }, name),
        ...[duos, blocks].map((value) => h('td', {}, value.toLocaleString('en'))),
      );
    fill(
      this.#table,
      row('Approx', approx),
      row(this.#state === 'proven' ? 'Optimum' : 'Best so far', this.#best),
    );
    this.#action.textContent = this.#state === 'running' ? 'Cancel' : 'Search again';
    this.#limit.disabled = this.#state === 'running';
    this.#controls.hidden = this.#state === 'proven';
    this.#viewRow.hidden = !better;
    for (const view of this.#views)
      view.setAttribute('aria-pressed', `${view.textContent === this.#showing}`);

    const shown =
      this.#visible && better && this.#showing !== 'Approx' ? `${this.#showing} ${this.#best.duos}` : '';
    if (shown === this.#shown) return;
    this.#shown = shown;
    const mine = this.#app.state.frame === this.#frame;
    this.#frame = shown ? answerFrame(this.run, this.#best, this.#showing === 'Best' ? null : approx) : null;
    if (this.#frame || mine) this.#app.set({ frame: this.#frame });
  }
}
