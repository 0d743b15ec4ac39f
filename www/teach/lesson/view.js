/** A page of the lesson on the screen: its picture, its words or its task, and the buttons that turn it. */
import { fill, h, slot } from '../../dom/element.js';
import { questionAt } from '../../methods/approx/questions/index.js';
import { DEFAULT_SETTINGS } from '../../state/app.js';
import { letters, say } from '../../words/phrase.js';
import { action, heading, keepingFocus, paragraph, scrolling, warmUp } from '../common/parts.js';
import { Board } from '../play/board.js';
import { Asking } from '../predict/asking.js';
import { CHAPTERS } from './chapters/index.js';
import { contents } from './contents.js';
import { Stage } from './stage.js';

/** @import { Child } from '../../dom/element.js' */
/** @import { Frame } from '../../run/frame.js' */
/** @import { Solver } from '../../solver/client.js' */
/** @import { App } from '../../state/app.js' */
/** @import { Asked, Case, Page, Played, Telling } from './page.js' */

/** @typedef {{ turn: (by: number) => void, open: (chapter: string) => void }} Moves */

export class View {
  #app;
  #solver;
  #moves;
  #contents;
  #stage;
  /** @type {Case['source'] | null} The strings that the reader saw last. */
  #strings = null;
  #endTask = () => {};
  #card = h('div', { class: 'task', 'aria-live': 'polite' });
  #back = action('Back', () => this.#moves.turn(-1));
  #next = action('Next', () => this.#moves.turn(1), 'primary');
  #pips = h('span', { class: 'pips', role: 'img' });

  /**
   * @param {App} app
   * @param {Solver} solver
   * @param {Moves} moves
   */
  constructor(app, solver, moves) {
    this.#app = app;
    this.#solver = solver;
    this.#moves = moves;
    this.#stage = new Stage(app, solver);
    this.#contents = contents(moves.open);
    const { tabs, menu } = this.#contents;
    const turning = h('div', { class: 'turning' }, this.#back, menu, this.#pips, this.#next);
    const parts = [tabs, this.#card, turning, this.#stage.element];
    fill(slot('mode-page'), h('section', { class: 'lesson', 'aria-label': 'Lesson' }, ...parts));
  }

  /**
   * @param {import('./place.js').Place} place
   * @param {Page[]} pages Of its chapter.
   */
  show({ chapter, page: at }, pages) {
    const page = pages[at];
    const change = () => {
      this.#endTask();
      this.#endTask = () => {};
      Object.assign(this.#stage.figures, { onPick: null, revealing: true });
      this.#contents.mark(chapter);
      this.#back.disabled = chapter === 0 && at === 0;
      this.#next.disabled = chapter === CHAPTERS.length - 1 && at === pages.length - 1;
      this.#pips.ariaLabel = `Page ${at + 1} of ${pages.length}`;
      fill(this.#pips, ...pages.map((_, other) => h('i', { class: other === at && 'current' })));
      this.#setWaiting(!('text' in page));
      const [title, body] =
        'text' in page ? this.#tell(page) : 'goal' in page ? this.#play(page) : this.#ask(page);
      fill(this.#card, title, this.#newStrings(page.on), body);
    };
    keepingFocus(slot('mode-page'), change, () => (this.#next.disabled ? this.#back : this.#next));
  }

  close() {
    this.#endTask();
    this.#stage.close();
  }

  /** @param {boolean} waiting Whether a task is open, so that going on would skip it. */
  #setWaiting(waiting) {
    this.#next.textContent = waiting ? 'Skip' : 'Next';
    this.#next.classList.toggle('primary', !waiting);
  }

  /** @param {Case} [on] */
  #newStrings(on) {
    const before = this.#strings;
    this.#strings = on?.source ?? before;
    if (!on || !before || (before.a === on.source.a && before.b === on.source.b)) return null;
    const [a, b] = on.run.lengths.map((length, side) => letters(on.run, side, 1, length));
    return paragraph(say`New strings: ${a} and ${b}`, 'new-strings');
  }

  /**
   * @param {Telling} page
   * @returns {[title: Child, body: Child]}
   */
  #tell(page) {
    if ('frame' in page) this.#stage.showFrame(page.frame);
    else if ('blocks' in page) this.#stage.showBlocks(page.on.run, page.blocks);
    else this.#stage.showPicture(page.picture(this.#moves.open));
    return [
      heading(page.title),
      scrolling(
        paragraph(page.text),
        page.tip && h('p', { class: 'tip' }, page.tip),
        page.extra?.(this.#app),
      ),
    ];
  }

  /** @param {Case} on */
  #settingFor(on) {
    warmUp(this.#solver, on.source);
    return {
      ...on,
      solver: this.#solver,
      show: (/** @type {Frame} */ frame) => this.#stage.showFrame(frame),
    };
  }

  /**
   * @param {Played} page
   * @returns {[title: Child, body: Child]}
   */
  #play({ on, title, goal }) {
    const best = on.run.answer;
    /** @type {Board} */
    const board = new Board({
      ...this.#settingFor(on),
      prompt: paragraph(goal, 'prompt'),
      history: [],
      best: () => best,
      onlyH: true,
      onChange: () => this.#setWaiting(board.chosen.length < best.duos),
    });
    this.#stage.figures.onPick = (target) => board.pick(target);
    this.#endTask = () => board.close();
    return [heading(title), board.element];
  }

  /**
   * @param {Asked} page
   * @returns {[title: Child, body: Child]}
   */
  #ask({ on, question: step, drawn = (frame) => frame }) {
    const { figures } = this.#stage;
    const asking = new Asking(questionAt(on.run, step), step, {
      ...this.#settingFor(on),
      show: (frame) => this.#stage.showFrame(drawn(frame)),
      settings: DEFAULT_SETTINGS,
      onward: () => this.#next,
      onSettled: () => {
        figures.revealing = true;
        this.#setWaiting(false);
      },
    });
    figures.revealing = asking.revealing;
    figures.onPick = (target) => asking.pick(target);
    this.#endTask = () => asking.pause();
    asking.resume();
    return [heading(asking.title), asking.element];
  }
}
