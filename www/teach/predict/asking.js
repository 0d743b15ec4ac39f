/** One question being answered: it collects picks from the figures, and has the core judge them. */
import { h } from '../../dom/element.js';
import { marked } from '../../run/frame.js';
import { allNamed, say } from '../../words/phrase.js';
import { meantBy } from '../common/frames.js';
import { action, actions, attempt, keepingFocus, paragraph, scrolling, tell } from '../common/parts.js';

/** @import { Source } from '#core' */
/** @import { Target } from '../../figures/scene.js' */
/** @import { Frame } from '../../run/frame.js' */
/** @import { Question } from '../../run/question.js' */
/** @import { Run } from '../../run/run.js' */
/** @import { Solver } from '../../solver/client.js' */
/** @import { Settings } from '../../state/app.js' */
/** @import { Phrase } from '../../words/phrase.js' */

/**
 * @typedef {object} Setting
 * @property {Run} run
 * @property {Source} source
 * @property {Settings} settings
 * @property {Solver} solver
 * @property {(frame: Frame) => void} show
 * @property {() => HTMLElement} [onward] The control that takes the focus once the question is over.
 * @property {() => void} [onSettled]
 */

export class Asking {
  /** @type {'first try' | 'later try' | 'shown' | null} How it ended. */
  outcome = null;
  /** Wrong answers and hints so far. Either spends the first try. */
  #told = 0;
  #hintsGiven = 0;
  /** @type {number[]} */
  #picks = [];
  /** Counts changes, so that a verdict that comes after one is dropped. */
  #turn = 0;
  #step;
  #setting;
  #question;
  #frame;
  #prompt;
  #feedback = h('div', { class: 'feedback', role: 'status' });
  #buttons;

  /**
   * @param {Question} question
   * @param {number} step The one that it comes before.
   * @param {Setting} setting
   */
  constructor(question, step, setting) {
    this.#step = step;
    this.#setting = setting;
    this.#question = question;
    this.#frame = question.frame([]);
    this.#prompt = paragraph(question.prompt, 'prompt');
    this.#buttons = actions(
      question.several && action('Check', () => this.#check(this.#picks), 'primary'),
      ...(question.choices ?? []).map(([name, pick]) => action(name, () => this.#check([pick]))),
      action('Hint', () => this.#giveHint(), 'quiet'),
      action('Show me', () => this.#check(question.solution, true), 'quiet'),
    );
    this.title = question.title;
    this.element = h('div', { class: 'asking' }, scrolling(this.#prompt, this.#feedback), this.#buttons);
  }

  /** Whether pointing may show a vertex's conflicts. */
  get revealing() {
    return !this.#question.concealed || !!this.outcome;
  }

  /** Shows the question's figure as it was left. */
  resume() {
    this.#setting.show(this.#frame);
  }

  /** Drops a verdict that is on its way. */
  pause() {
    this.#turn++;
  }

  /** @param {Target} target */
  pick(target) {
    if (this.outcome) return;
    const question = this.#question;
    const meant = meantBy(this.#frame, target, (v) => !question.refuse?.(v));
    if (meant.length === 0)
      return this.#tell(
        target.kind === 'letter'
          ? say`No duo that can be picked here starts at that letter.`
          : say`That edge is part of no vertex that can be picked here.`,
      );
    if (meant.length > 1 && !question.anyAtLetter)
      return this.#tell(
        say`Several vertices start at that letter. Click one of its edges, or a vertex in $G$.`,
      );
    const v = meant.find((v) => this.#picks.includes(v)) ?? meant[0];
    const refusal = question.refuse?.(v);
    if (refusal) return this.#tell(refusal);
    if (!question.several) return this.#check([v]);

    this.#turn++;
    this.#picks = this.#picks.includes(v) ? this.#picks.filter((w) => w !== v) : [...this.#picks, v];
    const picked = allNamed(this.#setting.run, this.#picks, 'cause');
    this.#tell(this.#picks.length > 0 ? say`Picked: ${picked}.` : say`Nothing is picked.`);
    this.#frame = question.frame(this.#picks);
    this.resume();
  }

  #giveHint() {
    const hints = this.#question.hints(this.#picks);
    this.#hintsGiven = Math.min(this.#hintsGiven + 1, hints.length);
    const { words, marks = {} } = hints[this.#hintsGiven - 1];
    this.#turn++;
    this.#told++;
    this.#tell(words, 'hinted', `Hint ${this.#hintsGiven} of ${hints.length}. `);
    this.#frame = marked(this.#question.frame(this.#picks), marks);
    this.resume();
  }

  /**
   * @param {number[]} picks
   * @param {boolean} [shown]
   */
  #check(picks, shown = false) {
    if (picks.length === 0) return this.#tell(say`Click at least one vertex in the figure first.`);
    const { solver, source, settings, onward, onSettled } = this.#setting;
    const turn = ++this.#turn;
    const judge = async () => {
      const verdict = await solver.ask(source, '_judge', settings, this.#step, Uint32Array.from(picks));
      const right = verdict.finding === 'right';
      const told = this.#told;
      if (!right && !this.outcome) this.#told++;
      if (turn !== this.#turn) return;
      const [words, frame] = this.#question.explain(verdict, picks, told);
      if (shown) this.#tell(words, 'hinted', 'One answer. ');
      else this.#tell(words, right ? 'right' : 'wrong', right ? 'Right. ' : 'Not quite. ');
      this.#frame = frame;
      this.resume();
      if (!right) return;
      this.outcome = shown ? 'shown' : told > 0 ? 'later try' : 'first try';
      const settle = () => {
        this.#buttons.hidden = this.#prompt.hidden = true;
        onSettled?.();
      };
      keepingFocus(this.element, settle, () => onward?.());
    };
    attempt(judge, (message) => this.#tell([message]));
  }

  /**
   * @param {Phrase} words
   * @param {'right' | 'wrong' | 'hinted'} [tone]
   * @param {string} [lead]
   */
  #tell(words, tone, lead) {
    tell(this.#feedback, words, tone, lead);
  }
}
