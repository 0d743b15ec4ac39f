/** An answer built by clicking. The core says what conflicts, and finds the hints. */
import { fill, h } from '../../dom/element.js';
import { answerOf } from '../../run/answer.js';
import { marked, plainFrame } from '../../run/frame.js';
import { conflictReason } from '../../words/explain.js';
import { counted, duo, letters, listed, named, say, tinted } from '../../words/phrase.js';
import { meantBy, withChosen } from '../common/frames.js';
import { action, actions, attempt, keepingFocus, scrolling, tell } from '../common/parts.js';
import { betterMove, hintsFor } from './hints.js';

/** @import { Source } from '#core' */
/** @import { Child } from '../../dom/element.js' */
/** @import { Target } from '../../figures/scene.js' */
/** @import { Answer } from '../../run/answer.js' */
/** @import { Frame } from '../../run/frame.js' */
/** @import { Run } from '../../run/run.js' */
/** @import { Solver } from '../../solver/client.js' */
/** @import { Phrase } from '../../words/phrase.js' */
/** @import { Marks } from '../../run/frame.js' */

/**
 * @typedef {object} Setting
 * @property {Run} run
 * @property {Source} source
 * @property {Solver} solver
 * @property {(frame: Frame) => void} show
 * @property {() => Answer} best The best answer known.
 * @property {number[][]} history Each set so far, the present one last. The board adds to it.
 * @property {HTMLElement} prompt
 * @property {() => void} [onChange]
 * @property {boolean} [onlyH] For a reader who hasn't met G yet.
 */

/**
 * @param {Run} run
 * @param {Target} target A letter or an edge that stands for no vertex.
 */
function whyNoDuo(run, target) {
  if (target.kind !== 'letter') return say`No edge runs parallel to that one, so it can’t keep a duo.`;
  const { side, position } = target;
  if (!run.hasDuo(side, position)) return say`No duo starts at that letter. Click the first letter of a duo.`;
  return say`That letter starts the duo ${letters(run, side, position, 2)}, which is not in ${side ? say`$A$` : say`$B$`}, so it can’t be kept.`;
}

export class Board {
  #setting;
  #base;
  /** @type {number[]} The vertices that the last click on a letter could have meant. */
  #offered = [];
  /** Moves wait their turn, so quick clicks are all judged against the right set. */
  #queue = Promise.resolve();
  #closed = false;
  /** @type {{ move: import('./hints.js').Move | null, given: number } | null} For the present set. */
  #advice = null;
  #message = h('div', { class: 'feedback', role: 'status' });
  #offers = actions();
  #undo = action('Undo', () => this.undo());
  #hint = action('Hint', () => this.#move(() => this.#showHint()));
  #clear = action('Clear', () => this.replace([], say`The board is clear. Undo brings your answer back.`));

  /** @param {Setting} setting */
  constructor(setting) {
    this.#setting = setting;
    /** @type {Frame} */
    this.#base = { ...plainFrame(setting.run), built: setting.onlyH ? 'h' : 'g' };
    this.element = h(
      'div',
      { class: 'board' },
      scrolling(setting.prompt, this.#message),
      actions(this.#undo, this.#hint, this.#clear, this.#offers),
    );
    this.redraw();
  }

  get chosen() {
    return this.#setting.history.at(-1) ?? [];
  }

  close() {
    this.#closed = true;
  }

  /** @param {Target} target */
  pick(target) {
    this.#move(async () => {
      const all = meantBy(this.#base, target);
      const narrowed = all.filter((v) => this.#offered.includes(v));
      const meant = narrowed.length === 1 ? narrowed : all;
      const held = meant.find((v) => this.chosen.includes(v));
      if (held !== undefined) return this.#exchange([], [held], say`${this.#name(held)} is given up.`);
      if (meant.length === 1) return this.#add(meant[0]);
      if (meant.length > 1) return this.#offer(meant, target.kind === 'letter' ? 1 - target.side : 1);
      this.#present(whyNoDuo(this.#setting.run, target));
    });
  }

  undo() {
    this.#move(() => this.#setting.history.pop() && this.#settle(say`Undone.`));
  }

  /**
   * @param {number[]} chosen An independent set.
   * @param {Phrase} words
   */
  replace(chosen, words) {
    this.#move(() => this.#exchange(chosen, this.chosen, words));
  }

  redraw() {
    this.#move(() => this.#settle([]));
  }

  /** Says so, if the best answer known has just been proven and the board has as many. */
  recheck() {
    this.#move(() => this.#isOptimal() && this.#settle([]));
  }

  /** @param {() => unknown} work */
  #move(work) {
    const crashed = (/** @type {string} */ message) => this.#present([message]);
    this.#queue = this.#queue.then(() => attempt(() => this.#closed || work(), crashed));
  }

  /** @param {number} v */
  async #add(v) {
    const { run, solver, source } = this.#setting;
    const { others } = await solver.ask(source, '_play', Uint32Array.from(this.chosen), v);
    if (others.length === 0) return this.#exchange([v], [], []);
    const more = others.length > 1 && say` It also conflicts with ${this.#names(others.slice(1))}.`;
    const swap = () => this.#exchange([v], others, say`${this.#name(v)} replaces ${this.#names(others)}.`);
    this.#present(
      say`${tinted('bad', this.#name(v))} conflicts with ${tinted('bad', this.#name(others[0]))}: they ${conflictReason(plainFrame(run), v, others[0])}.${more}`,
      { ...this.#marked({ wrong: [v], blocker: others }), clash: [v, others[0]] },
      'wrong',
      action('Swap it in', () => this.#move(swap)),
    );
  }

  /**
   * @param {number[]} ways To keep one duo.
   * @param {number} side Where they differ.
   */
  #offer(ways, side) {
    const { run } = this.#setting;
    /** @param {number} v */
    const button = (v) => action(`At ${run.position(v, side)}`, () => this.pick({ kind: 'vertex', v }));
    this.#present(
      say`${duo(run, ways[0])} occurs ${ways.length === 2 ? 'twice' : `${ways.length} times`} in ${side ? say`$B$` : say`$A$`}. Click the one that you mean.`,
      this.#marked({ picked: ways }),
      undefined,
      ...ways.slice(0, 6).map(button),
    );
    this.#offered = ways;
  }

  async #showHint() {
    const { run, solver, source, best } = this.#setting;
    if (this.#isOptimal()) return this.#settle(say`No hint can help.`);
    this.#advice ??= { move: await betterMove(solver, source, run, this.chosen, best()), given: 0 };
    const { move, given } = this.#advice;
    if (!move) {
      this.#advice = null;
      return this.#present(say`The search finds no improvement, and no better answer is known.`);
    }
    const hints = hintsFor(run, move, (list) => this.#names(list));
    const { words, marks } = hints[given];
    const isLast = given === hints.length - 1;
    const gain = say`That gains ${counted(move.add.length - move.remove.length, 'duo')}.`;
    const apply = () => this.#move(() => this.#exchange(move.add, move.remove, gain));
    if (!isLast) this.#advice.given++;
    const numbered = say`Hint ${given + 1} of ${hints.length}. ${words}`;
    this.#present(numbered, marks && this.#marked(marks), 'hinted', isLast && action('Do it', apply));
  }

  /**
   * @param {number[]} add
   * @param {number[]} remove
   * @param {Phrase} words
   */
  #exchange(add, remove, words) {
    const gone = new Set(remove);
    this.#setting.history.push([...this.chosen.filter((v) => !gone.has(v)), ...add]);
    return this.#settle(words.length > 0 ? words : this.#kept(add[0]));
  }

  /**
   * Shows the set as it stands; an optimal one as a whole matching.
   * @param {Phrase} words
   */
  async #settle(words) {
    const { solver, source, onChange } = this.#setting;
    this.#advice = null;
    if (this.#isOptimal()) {
      const answer = answerOf(await solver.ask(source, '_completed', Uint32Array.from(this.chosen)));
      const praise = say`You have the optimum: ${counted(answer.duos, 'duo')} in ${counted(answer.blocks, 'block')}.`;
      this.#present(say`${words} ${praise}`, { ...this.#resting(), answer }, 'right');
    } else this.#present(words);
    if (!this.#closed) onChange?.();
  }

  /**
   * @param {Phrase} words
   * @param {Frame} [frame]
   * @param {'right' | 'wrong' | 'hinted'} [tone]
   * @param {...Child} offers
   */
  #present(words, frame = this.#resting(), tone, ...offers) {
    if (this.#closed) return;
    this.#offered = [];
    const change = () => {
      fill(this.#offers, ...offers);
      tell(this.#message, words, tone);
      this.#undo.disabled = this.#setting.history.length === 0;
      this.#clear.disabled = this.chosen.length === 0;
    };
    keepingFocus(this.element, change, () => this.#hint);
    this.#setting.show(frame);
  }

  #isOptimal() {
    return this.chosen.length === this.#setting.best().upper_bound;
  }

  /** @returns {Frame} */
  #resting() {
    return withChosen(this.#base, this.chosen);
  }

  /**
   * @param {Marks} marks
   * @returns {Frame}
   */
  #marked(marks) {
    const focus = Object.values(marks).flat().slice(0, 24);
    return { ...marked(this.#resting(), marks), focus };
  }

  /** @param {number} v It has just been chosen. */
  #kept(v) {
    const { run } = this.#setting;
    // Chosen duos that follow each other in A share a letter, so they lie in one block.
    const starts = new Set(this.chosen.map((w) => run.position(w, 0)));
    const [[strand], all] = [run.strands, starts.size];
    let [start, end] = [run.position(v, 0), run.position(v, 0)];
    while (starts.delete(end)) end = strand.moved(end, 1);
    while (starts.delete(strand.moved(start, -1))) start = strand.moved(start, -1);
    if (start === end) return say`${this.#name(v)} is kept, and closes the circle.`;
    const length = all - starts.size + 1;
    const grown = length > 2 && say`, and its block grows to ${letters(run, 0, start, length)}`;
    return say`${this.#name(v)} is kept${grown}.`;
  }

  /** @param {number} v */
  #name(v) {
    const { run, onlyH } = this.#setting;
    return (onlyH ? duo : named)(run, v);
  }

  /** @param {number[]} list */
  #names(list) {
    return listed(list, (v) => this.#name(v));
  }
}
