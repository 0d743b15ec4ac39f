/** Predict: the run stops before some steps, and asks what comes next. */
import { fill, h, slot } from '../../dom/element.js';
import { questionSteps } from '../../methods/approx/schedule.js';
import { Solver } from '../../solver/client.js';
import { counted, say } from '../../words/phrase.js';
import {
  action,
  actions,
  bringIntoView,
  heading,
  keepingFocus,
  notHere,
  paragraph,
  warmUp,
} from '../common/parts.js';
import { Asking } from './asking.js';

/** @import { Figures } from '../../figures/figures.js' */
/** @import { Run } from '../../run/run.js' */
/** @import { App } from '../../state/app.js' */

/** @type {import('../index.js').Start} */
export function start(app, figures) {
  const solver = new Solver();
  const panel = slot('mode-panel');
  /** @type {Quiz | null} */
  let quiz = null;

  /** @param {Run | null} run */
  function begin(run) {
    quiz?.close();
    quiz = null;
    solver.cancel();
    if (!run) return fill(panel);
    const steps = run.layout ? questionSteps(run) : [];
    if (steps.length === 0) return fill(panel, ...notHere(app, say`Nothing to predict here`, whyNot(run)));
    warmUp(solver, app.state.source);
    const again = () => {
      quiz?.close();
      app.set({ step: 0 });
      begin(run);
      panel.querySelector('h2')?.focus({ preventScroll: true });
    };
    // A link, or a switch from Watch, may start in the middle; the questions before are left out.
    const ahead = steps.filter((step) => step >= app.state.step);
    if (ahead.length === 0 || app.state.step === 0) app.set({ step: steps[0] });
    quiz = new Quiz(app, figures, solver, run, ahead.length > 0 ? ahead : steps, again);
  }

  const unwatch = app.watch(['run'], ({ run }) => begin(run));
  if (quiz) bringIntoView(slot('figures'));
  return () => {
    unwatch();
    begin(null);
    solver.close();
  };
}

/** @param {Run} run */
function whyNot(run) {
  if (run.vertexCount === 0 && !run.tooLarge)
    return say`These strings have no duo in common, so $G$ is empty and Approx has no choice to make.`;
  return say`Questions are answered by clicking in $G$, and for these strings it is too large to lay out whole. Try
    strings of up to about a hundred letters.`;
}

/** The questions of one run. Steps beyond the first open question are out of reach. */
class Quiz {
  #app;
  #figures;
  #run;
  #again;
  /** @type {Map<number, Asking>} By step. */
  #askings;
  /** @type {Asking | null} The question on show, which stays after it is answered until the step changes. */
  #current = null;
  #score = h('div', { class: 'quiz-score' });
  #body = h('div');
  #footer = h('div');
  #unwatch;

  /**
   * @param {App} app
   * @param {Figures} figures
   * @param {Solver} solver
   * @param {Run} run
   * @param {number[]} steps
   * @param {() => void} again
   */
  constructor(app, figures, solver, run, steps, again) {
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
    this.#askings = new Map(steps.map((step) => [step, new Asking(step, setting)]));
    fill(slot('mode-panel'), this.#score, this.#body, this.#footer);
    figures.onPick = (target) => this.#current?.pick(target);
    this.#unwatch = app.watch(['step'], () => app.state.run === run && this.#arrive());
  }

  close() {
    this.#unwatch();
    this.#current?.pause();
    Object.assign(this.#figures, { onPick: null, revealing: true });
    slot('side').classList.remove('questioning');
    this.#app.set({ frame: null, range: null });
  }

  #arrive() {
    const asking = this.#askings.get(this.#app.state.step);
    this.#current?.pause();
    const current = asking && !asking.outcome ? asking : null;
    this.#current = current;
    const change = () => {
      slot('side').classList.toggle('questioning', !!current);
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
          current && action('See Approx’s step', () => this.#arrive()),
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
