/** A page of the lesson on the screen: its picture, its words or its task, and the buttons that turn it. */
import { fill, h, slot } from '../../dom/element.js';
import { questionAt } from '../../methods/approx/questions/index.js';
import { DEFAULT_SETTINGS } from '../../state/app.js';
import { plainText, say } from '../../words/phrase.js';
import { forPointer } from '../../words/pointer.js';
import { render } from '../../words/render.js';
import { action, heading, keepingFocus, paragraph, scrolling, warmUp } from '../common/parts.js';
import { Board } from '../play/board.js';
import { Switchboard } from '../play/switchboard.js';
import { Asking } from '../predict/asking.js';
import { CHAPTERS } from './chapters/index.js';
import { choosing } from './choosing.js';
import { contents } from './contents.js';
import { written } from './page.js';
import { Stage } from './stage.js';

/** @import { Child } from '../../dom/element.js' */
/** @import { Frame } from '../../run/frame.js' */
/** @import { Solver } from '../../solver/client.js' */
/** @import { App } from '../../state/app.js' */
/** @import { Phrase } from '../../words/phrase.js' */
/** @import { Asked, Case, Chosen, Page, Played, Telling } from './page.js' */

/** @typedef {{ turn: (by: number) => void, open: (chapter: string) => void }} Moves */

/** @param {Page} page Each term offers its definition once in all its paragraphs. */
function prose({ text }) {
  const seen = new Set();
  return h('div', { class: 'prose' }, ...text.map((phrase) => h('p', {}, render(phrase, true, seen))));
}

export class View {
  #app;
  #solver;
  #moves;
  #contents;
  #stage;
  /** @type {Case['source'] | null} The strings that the reader saw last. */
  #strings = null;
  #endTask = () => {};
  #card = h('div', { class: 'task' });
  /** It stands beside the card, since a task's replies have a live region of their own in there. */
  #spoken = h('p', { class: 'figure-spoken', role: 'status' });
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
    const parts = [tabs, this.#card, turning, this.#stage.element, this.#spoken];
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
      const [title, body] = this.#open(page);
      fill(this.#card, heading(title), this.#newStrings(page.on), body);
      this.#spoken.textContent = `${CHAPTERS[chapter].name}, page ${at + 1} of ${pages.length}: ${plainText(title)}`;
    };
    keepingFocus(slot('mode-page'), change, () => (this.#next.disabled ? this.#back : this.#next));
  }

  close() {
    this.#endTask();
    this.#stage.close();
  }

  /**
   * @param {Page} page
   * @returns {[title: Phrase, body: Child]}
   */
  #open(page) {
    this.#setWaiting(true);
    if ('question' in page) return this.#ask(page);
    if ('game' in page) return [page.title, this.#play(page)];
    if ('choices' in page) return [page.title, this.#choose(page)];
    this.#setWaiting(false);
    return [page.title, this.#tell(page)];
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
    return paragraph(
      say`The strings are now ${written(on.source.a)} and ${written(on.source.b)}`,
      'new-strings',
    );
  }

  /** @param {Telling} page */
  #tell(page) {
    if ('frame' in page) this.#stage.showFrame(page.frame);
    else if ('blocks' in page) this.#stage.showBlocks(page.on.run, page.blocks);
    else this.#stage.showPicture(page.picture(this.#moves.open));
    return scrolling(
      prose(page),
      page.tip && h('p', { class: 'tip' }, forPointer(page.tip)),
      page.extra?.(this.#app),
    );
  }

  /** @param {Chosen} page */
  #choose(page) {
    this.#stage.showFrame(page.frame);
    this.#stage.figures.revealing = false;
    return choosing(prose(page), page.choices, ({ frame = page.frame }) => {
      this.#stage.figures.revealing = true;
      this.#stage.showFrame(frame);
      this.#setWaiting(false);
    });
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

  /** @param {Played} page */
  #play(page) {
    const { on, game } = page;
    const best = on.run.answer;
    const setting = {
      ...this.#settingFor(on),
      prompt: prose(page),
      best: () => best,
      onChange: () => this.#setWaiting(game !== 'flips' && board.chosen.length < best.duos),
    };
    this.#setWaiting(game !== 'flips');
    /** @type {Board | Switchboard} */
    const board =
      game === 'duos' ? new Board({ ...setting, history: [], onlyH: true }) : new Switchboard(setting);
    this.#stage.figures.onPick = (target) => board.pick(target);
    this.#endTask = () => board.close();
    return board.element;
  }

  /**
   * @param {Asked} page
   * @returns {[title: Phrase, body: Child]}
   */
  #ask(page) {
    const { on, question: step } = page;
    const { figures } = this.#stage;
    const asking = new Asking(questionAt(on.run, step), step, {
      ...this.#settingFor(on),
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
    asking.element.querySelector('.scrolling')?.prepend(prose(page));
    return [asking.title, asking.element];
  }
}
