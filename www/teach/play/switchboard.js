/** An answer built by flipping doubled letters. The core makes each matching, and counts its duos. */
import { fill, h, retext, update } from '../../dom/element.js';
import { answerOf } from '../../run/answer.js';
import { answerFrame } from '../../run/frame.js';
import { counted, duo, letters, listed, say } from '../../words/phrase.js';
import { render } from '../../words/render.js';
import { verticesKept } from '../common/frames.js';
import { action, actions, attempt, scrolling, tell } from '../common/parts.js';
import { isCrossed, switchAt, switchesOf } from './switches.js';

/** @import { Target } from '../../figures/scene.js' */
/** @import { Answer } from '../../run/answer.js' */
/** @import { Phrase } from '../../words/phrase.js' */

/** @typedef {Omit<import('./board.js').Setting, 'history' | 'onlyH'>} Setting */

/** With more switches than this, they have no buttons, and are flipped in H alone. */
const MOST_BUTTONS = 8;

export class Switchboard {
  /** @type {Answer | null} The present matching, once the core has made it. */
  answer = null;
  /** @type {number[][]} The switches that each move flipped. */
  #moves = [];
  #setting;
  /** Flips wait their turn, so that each one starts from the last one's matching. */
  #queue = Promise.resolve();
  #closed = false;
  #message = h('div', { class: 'feedback', role: 'status' });
  #buttons;

  /**
   * @param {Setting} setting Its run's k must be at most 2.
   * @param {number[]} [chosen] Vertices to keep at first. All switches that they leave open start straight.
   */
  constructor(setting, chosen = []) {
    this.#setting = setting;
    const { run, solver, source, prompt } = setting;
    const switches = switchesOf(run);
    this.#buttons = (switches.length > MOST_BUTTONS ? [] : switches).map((i) => {
      const way = h('small');
      const button = action(null, () => this.#flip(() => [i]), 'switch');
      fill(button, render(letters(run, 0, i), false), ' ', way);
      return { i, button, way };
    });
    const buttons = actions(...this.#buttons.map(({ button }) => button));
    this.element = h('div', { class: 'board' }, scrolling(prompt, this.#message), buttons);
    this.#move(async () => {
      const answer = answerOf(await solver.ask(source, '_completed', Uint32Array.from(chosen)));
      this.#present(answer, say`The switches as they stand keep ${counted(answer.duos, 'duo')}.`);
      // The prompt is yet to be read.
      this.#message.parentElement?.scrollTo(0, 0);
    });
  }

  /** The vertices that the matching keeps. */
  get chosen() {
    return this.answer ? verticesKept(this.#setting.run, this.answer) : [];
  }

  get hasFlipped() {
    return this.#moves.length > 0;
  }

  close() {
    this.#closed = true;
  }

  /** @param {Target} target A vertex sets the switches that it needs, and a letter or an edge flips its own. */
  pick(target) {
    const { run } = this.#setting;
    if (target.kind === 'own') return;
    if (target.kind === 'vertex')
      return this.#flip(({ partner }) => {
        const unmet = run.edges(target.v).filter(([i, j]) => partner[0][i] !== j);
        return [...new Set(unmet.map(([i]) => switchAt(run, 0, i)))];
      });
    const [side, position] = target.kind === 'letter' ? [target.side, target.position] : [0, target.i];
    const i = switchAt(run, side, position);
    if (i) return this.#flip(() => [i]);
    tell(
      this.#message,
      say`${letters(run, side, position)} has no choice of partner, so it is not a switch.`,
    );
  }

  undo() {
    this.#move(() => this.#apply(this.#moves.pop() ?? []));
  }

  /** @param {(answer: Answer) => number[]} switchesFor */
  #flip(switchesFor) {
    this.#move(() => {
      const switches = this.answer ? switchesFor(this.answer) : [];
      if (switches.length === 0) return tell(this.#message, say`That duo is kept already.`);
      this.#moves.push(switches);
      return this.#apply(switches);
    });
  }

  /** @param {() => unknown} work */
  #move(work) {
    const crashed = (/** @type {string} */ message) => tell(this.#message, [message]);
    this.#queue = this.#queue.then(() => attempt(() => this.#closed || work(), crashed));
  }

  /** @param {number[]} switches */
  async #apply(switches) {
    const { run, solver, source } = this.#setting;
    if (!this.answer || switches.length === 0) return;
    const before = new Set(this.chosen);
    const answer = answerOf(
      await solver.ask(source, '_flipped', this.answer.partner[0], Uint32Array.from(switches)),
    );
    const after = new Set(verticesKept(run, answer));
    /** @type {(these: Set<number>, those: Set<number>) => Phrase} */
    function only(these, those) {
      const list = [...these].filter((v) => !those.has(v));
      return list.length > 0 ? listed(list, (v) => duo(run, v)) : say`nothing`;
    }
    const settings = listed(
      switches,
      (i) => say`${letters(run, 0, i)} ${isCrossed(run, answer, i) ? 'crossed' : 'straight'}`,
    );
    this.#present(
      answer,
      say`Setting ${settings} wins ${only(after, before)}, and loses ${only(before, after)}. That makes ${counted(answer.duos, 'duo')}.`,
    );
  }

  /**
   * @param {Answer} answer
   * @param {Phrase} words
   */
  #present(answer, words) {
    if (this.#closed) return;
    const { run, show, best, onChange } = this.#setting;
    this.answer = answer;
    for (const { i, button, way } of this.#buttons) {
      const crossed = isCrossed(run, answer, i);
      update(button, 'data-crossed', `${crossed}`);
      retext(way, crossed ? 'crossed' : 'straight');
    }
    if (answer.duos === best().upper_bound) tell(this.#message, say`${words} That is the optimum.`, 'right');
    else tell(this.#message, words);
    show(answerFrame(run, answer));
    onChange?.();
  }
}
