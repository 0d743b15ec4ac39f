/** The experiment: every method on many seeded instances of a family. */
import { fill, h } from '../../dom/element.js';
import { Solver } from '../../solver/client.js';
import { DEFAULT_SETTINGS, PLAN_LIMITS } from '../../state/app.js';
import { FAMILIES } from '../../words/families.js';
import { counted, say } from '../../words/phrase.js';
import { forPointer } from '../../words/pointer.js';
import { action, attempt, heading, keepingFocus, paragraph } from '../common/parts.js';
import { chartScene } from './chart-scene.js';
import { contenders } from './methods.js';
import { chartOf, plot } from './plot.js';
import { csvOf, runTrial, SECONDS } from './trials.js';

/** @import { Family } from '#core' */
/** @import { App, Plan } from '../../state/app.js' */
/** @import { Contender } from './methods.js' */
/** @import { Result, Trial } from './trials.js' */

/** The least time between two drawings of the plot, in milliseconds. */
const REDRAW = 150;

/** @type {(name: string, value: number, min: number, max: number) => HTMLInputElement} */
const number = (name, value, min, max) =>
  h('input', { type: 'number', name, value, min, max, required: true });

export class Experiment {
  /** Called when a trial's strings have been opened. */
  onOpen = () => {};
  #app;
  #solver = new Solver();
  /** @type {Trial[]} */
  #trials = [];
  /** @type {Contender[]} */
  #contenders = [];
  #running = false;
  /** @type {Plan | null} The one whose trials are shown. */
  #plan = null;
  #family = h('select', {}, ...FAMILIES.map(({ family, name }) => h('option', { value: family }, name)));
  #numbers = [
    number('Length', 40, ...PLAN_LIMITS.n),
    number('Instances', 100, ...PLAN_LIMITS.count),
    number('First seed', 1, ...PLAN_LIMITS.first),
  ];
  #go = action('Run', () => (this.#running ? this.cancel() : this.#submit()), 'primary');
  #save = action('Download CSV', () => this.#download());
  #progress = h('progress', { 'aria-label': 'Instances done', hidden: true });
  #status = h('p', { role: 'status' });
  #plot = h('div');

  /** @param {App} app */
  constructor(app) {
    this.#app = app;
    const onkeydown = (/** @type {KeyboardEvent} */ { key, target }) =>
      key === 'Enter' && target instanceof HTMLInputElement && !this.#running && this.#submit();
    this.element = h(
      'section',
      { class: 'experiment card', 'aria-label': 'Experiment' },
      heading(say`How close does each method come?`),
      paragraph(
        say`Each dot is one random instance, placed at its ratio: the optimum divided by the duos kept. For $k$ ≤ 2, Approx promises at most 1.4 + ε: the dashed line.`,
      ),
      h(
        'div',
        { class: 'knobs', onkeydown },
        h('label', {}, h('span', {}, 'Family'), this.#family),
        ...this.#numbers.map((input) => h('label', {}, h('span', {}, input.name), input)),
        this.#go,
        this.#save,
      ),
      h('div', { class: 'waiting' }, this.#progress, this.#status),
      this.#plot,
    );
    contenders(app.state.settings).then((all) => {
      this.#contenders = all;
      this.#draw();
    });
  }

  /** @param {boolean} visible */
  setVisible(visible) {
    this.element.hidden = !visible;
    this.#draw();
  }

  cancel() {
    if (this.#running) this.#finish('Cancelled after ');
  }

  #submit() {
    const wrong = this.#numbers.find((input) => !input.validity.valid);
    for (const input of this.#numbers) input.setAttribute('aria-invalid', `${input === wrong}`);
    if (wrong) {
      const [min, max] = [wrong.min, wrong.max].map((limit) => Number(limit).toLocaleString('en'));
      this.#status.textContent = `${wrong.name} must be a whole number from ${min} to ${max}.`;
      return wrong.focus();
    }
    const [n, count, first] = this.#numbers.map((input) => input.valueAsNumber);
    const family = /** @type {Family} */ (this.#family.value);
    this.#app.set({ experiment: { family, n, count, first } });
  }

  /**
   * Runs the plan that the fields or a link have given, unless it is the one on show.
   * @param {Plan} plan
   */
  follow(plan) {
    if (plan === this.#plan) return;
    this.cancel();
    const { family, n, count, first } = plan;
    this.#family.value = family;
    for (const [at, value] of [n, count, first].entries()) this.#numbers[at].valueAsNumber = value;
    const { settings } = this.#app.state;
    [this.#plan, this.#trials, this.#running] = [plan, [], true];
    Object.assign(this.#progress, { max: count, value: 0 });
    this.#status.textContent = `Running ${counted(count, 'instance')}…`;
    this.#draw();

    const runAll = async () => {
      this.#contenders = await contenders(settings);
      if (plan !== this.#plan || !this.#running) return;
      let drawn = performance.now();
      for (let seed = first; seed < first + count; seed++) {
        this.#progress.value = this.#trials.push(
          await runTrial(this.#solver, { family, n, seed }, this.#contenders),
        );
        if (performance.now() - drawn < REDRAW) continue;
        this.#draw();
        drawn = performance.now();
      }
      this.#finish('Done: ');
    };
    attempt(runAll, (message) => this.#finish(`${message} It stopped after `));
  }

  /** @param {string} lead */
  #finish(lead) {
    this.#running = false;
    this.#solver.close();
    const unproven = this.#trials.filter(({ proven }) => !proven).length;
    const caveat =
      unproven > 0
        ? ` For ${unproven}, the optimum was not proven in ${SECONDS} s. Their dots are hollow and use the bound, so the true ratios may be lower.`
        : '';
    const guide =
      this.#trials.length > 0
        ? forPointer(' A bar marks the mean. Click a worst ratio to see its strings.')
        : '';
    this.#status.textContent = `${lead}${counted(this.#trials.length, 'instance')}.${guide}${caveat}`;
    this.#draw();
  }

  #draw() {
    const chart = chartOf(this.#trials, this.#contenders);
    const [first] = this.#trials;
    const title = first
      ? `Optimum ÷ duos kept, on ${counted(this.#trials.length, 'instance')} of the family ${first.family}, n = ${first.n}, from seed ${first.seed}`
      : 'Optimum ÷ duos kept';
    this.#app.set({
      chart: this.element.hidden
        ? null
        : { name: 'maxduo-experiment', title, scene: chartScene(chart, title) },
    });
    const change = () => {
      this.#go.textContent = this.#running ? 'Cancel' : 'Run';
      this.#progress.hidden = !this.#running;
      this.#save.disabled = this.#trials.length === 0;
      fill(this.#plot, plot(chart, this.#running ? null : (trial, result) => this.#open(trial, result)));
    };
    keepingFocus(this.element, change, () => this.#go);
  }

  /**
   * @param {Trial} trial
   * @param {Result} result
   */
  #open({ family, n, seed }, { method, settings }) {
    const open = async () => {
      const source = await this.#solver.call('generate', family, n, seed);
      this.#app.open(source, {
        tab: 'strings',
        random: { family, n, seed },
        settings: method === 'exact' ? DEFAULT_SETTINGS : { ...settings },
      });
      this.onOpen();
    };
    attempt(open, (notice) => this.#app.set({ notice }));
  }

  #download() {
    const [{ family, n }] = this.#trials;
    const href = URL.createObjectURL(new Blob([csvOf(this.#trials)], { type: 'text/csv' }));
    h('a', { href, download: `maxduo-${family}-${n}.csv` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }
}
