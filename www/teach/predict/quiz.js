/** A run's questions in order, with the score. */
import { fill, h, slot } from '../../dom/element.js';
import { counted, say } from '../../words/phrase.js';
import { action, actions, heading, keepingFocus, paragraph } from '../common/parts.js';
import { Asking } from './asking.js';

/** @import { Figures } from '../../figures/figures.js' */
/** @import { Question } from '../../run/question.js' */
/** @import { Run } from '../../run/run.js' */
/** @import { Solver } from '../../solver/client.js' */
/** @import { App } from '../../state/app.js' */

/** Steps beyond the first open question are out of reach. */
export class Quiz {
  #app;
  #figures;
  #run;
  #again;
  /** @type {Map<number, Asking>} By step. */
  #askings;
  /** @type {Asking | null} The question on show, which stays after it is answered until the step changes. */
  #current = null;
  #score = h('div', { class: 'quiz-score' });
  #body = h('div', { class: 'question' });
  #footer = h('div');
  #unwatch;

  /**
   * @param {App} app
   * @param {Figures} figures
   * @param {Solver} solver
   * @param {Run} run
   * @param {Map<number, Question>} questions By step.
   * @param {() => void} again
   */
  constructor(app, figures, solver, run, questions, again) {
    this.#app = app;
    this.#figures = figures;
    this.#run = run;
    this.#again = again;
    const { source, settings } = app.state;
    /** @type {import('./asking.js').Setting} */
    const setting = {
      run,
      source,
      settings,
      solver,
      show: (frame) => app.set({ frame }),
      onSettled: () => this.#update(),
      onward: () => /** @type {HTMLElement} */ (this.#footer.querySelector('button')),
    };
    this.#askings = new Map(
      [...questions].map(([step, question]) => [step, new Asking(question, step, setting)]),
    );
    fill(slot('mode-panel'), this.#score, this.#body, this.#footer);
    figures.onPick = (target) => this.#current?.pick(target);
    this.#unwatch = app.watch(['step'], () => app.state.run === run && this.#arrive());
  }

  /** Whether a question is still to be answered. */
  get unfinished() {
    return [...this.#askings.values()].some(({ outcome }) => !outcome);
  }

  close() {
    this.#unwatch();
    this.#current?.pause();
    Object.assign(this.#figures, { onPick: null, revealing: true });
    this.#app.set({ frame: null, range: null });
  }

  #arrive() {
    const asking = this.#askings.get(this.#app.state.step);
    this.#current?.pause();
    const current = asking && !asking.outcome ? asking : null;
    this.#current = current;
    const change = () => {
      slot('side').classList.toggle('between', !current);
      if (current) fill(this.#body, heading(current.title), current.element);
      else fill(this.#body, this.#app.state.step === this.#run.steps - 1 && this.#summary());
      this.#update();
    };
    keepingFocus(slot('mode-panel'), change, () => slot('mode-panel').querySelector('h2, button'));
    if (!current) return this.#app.set({ frame: null });
    this.#app.set({ playing: false });
    current.resume();
  }

  #update() {
    const app = this.#app;
    const current = this.#current;
    const askings = [...this.#askings.values()];
    const next = [...this.#askings].find(([, { outcome }]) => !outcome)?.[0];
    const last = this.#run.steps - 1;
    this.#figures.revealing = current?.revealing ?? true;

    const done = askings.filter(({ outcome }) => outcome).length;
    const marks = askings.map((asking) =>
      h('i', { 'data-outcome': asking.outcome, class: asking === current && 'current' }),
    );
    fill(
      this.#score,
      h('span', {}, current ? `Question ${askings.indexOf(current) + 1} of ${askings.length}` : 'Predict'),
      h('span', { class: 'pips', 'aria-hidden': 'true' }, ...marks),
      done > 0 && h('span', {}, `First tries: ${this.#firstTries()} of ${done}`),
    );

    const onward = () => app.set({ step: next ?? last });
    if (current && !current.outcome) fill(this.#footer);
    else if (app.state.step === last) fill(this.#footer, actions(action('Start again', this.#again)));
    else
      fill(
        this.#footer,
        actions(
          action(next === undefined ? 'See the result' : 'Next question', onward, 'primary'),
          current && action(`See ${this.#run.method.name}’s step`, () => this.#arrive()),
        ),
      );
    app.set({ range: next === undefined ? null : [0, next] });
  }

  #firstTries() {
    return [...this.#askings.values()].filter(({ outcome }) => outcome === 'first try').length;
  }

  #summary() {
    const [right, all] = [this.#firstTries(), this.#askings.size];
    const advice = right === all ? 'For harder ones, try Random.' : 'Why? explains each step as you go back.';
    return paragraph(say`You got ${right} of ${counted(all, 'question')} at the first try. ${advice}`);
  }
}
