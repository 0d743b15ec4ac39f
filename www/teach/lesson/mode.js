/** Lesson: short chapters beside live figures, turned page by page. */
import { fill, h, slot } from '../../dom/element.js';
import { Figures } from '../../figures/figures.js';
import { accounting } from '../../methods/approx/accounting.js';
import { questionAt } from '../../methods/approx/questions/index.js';
import { isClaimed } from '../../panels/keys.js';
import { Solver } from '../../solver/client.js';
import { DEFAULT_SETTINGS } from '../../state/app.js';
import { render } from '../../words/render.js';
import {
  action,
  actions,
  attempt,
  CRASHED,
  heading,
  keepingFocus,
  paragraph,
  warmUp,
} from '../common/parts.js';
import { Board } from '../play/board.js';
import { Asking } from '../predict/asking.js';
import { ALGORITHM } from './algorithm.js';
import { PROBLEM } from './problem.js';

/** @import { Child } from '../../dom/element.js' */
/** @import { Frame } from '../../run/frame.js' */
/** @import { App } from '../../state/app.js' */
/** @import { Chapter, Page } from './page.js' */

const CHAPTERS = [...PROBLEM, ...ALGORITHM];

/** @type {Record<string, number>} */
const TURNS = { ArrowRight: 1, ArrowLeft: -1 };

/** The reader's place, which outlasts a look at another mode. */
const place = { chapter: 0, page: 0 };

/** @type {import('../index.js').Start} */
export function start(app, _figures, signal) {
  const lesson = new Lesson(app);
  /** @param {KeyboardEvent} event */
  function onKey(event) {
    if (isClaimed(event) || !TURNS[event.key]) return;
    event.preventDefault();
    lesson.turn(TURNS[event.key]);
  }
  document.addEventListener('keydown', onKey, { signal });
  return () => lesson.close();
}

class Lesson {
  #app;
  #solver = new Solver();
  /** @type {Map<number, Awaited<ReturnType<Chapter['write']>>>} */
  #written = new Map();
  /** Turns wait for the chapter before them, so that none is lost. */
  #queue = Promise.resolve();
  #closed = false;
  #shown = -1;
  #endTask = () => {};
  #tabs = CHAPTERS.map(({ name }, at) => action(name, () => this.#enqueue(() => this.#open(at, 0))));
  #strip = h('nav', { class: 'tabs', 'aria-label': 'Chapters' }, ...this.#tabs);
  #prose = h('div', { class: 'prose', 'aria-live': 'polite' });
  #stage = h('div', { role: 'group', 'aria-label': 'Figures of the lesson' });
  #figures = new Figures(this.#stage);
  #task = h('div', { class: 'task', 'aria-live': 'polite' });
  #back = action('Back', () => this.turn(-1));
  #next = action('Next', () => this.turn(1), 'primary');
  #pips = h('span', { class: 'pips', role: 'img' });
  #desk = h(
    'div',
    { class: 'desk' },
    this.#task,
    h('div', { class: 'turning' }, this.#back, this.#pips, this.#next),
  );

  /** @param {App} app */
  constructor(app) {
    this.#app = app;
    const body = h(
      'section',
      { class: 'lesson', 'aria-label': 'Lesson' },
      this.#prose,
      this.#stage,
      this.#desk,
    );
    fill(slot('mode-page'), this.#strip, body);
    this.#enqueue(() => this.#open(place.chapter, place.page));
  }

  close() {
    this.#closed = true;
    this.#endTask();
    this.#solver.close();
    this.#figures.close();
  }

  /** @param {number} by */
  turn(by) {
    this.#enqueue(() => {
      const { chapter, page } = place;
      if (this.#written.get(chapter)?.pages[page + by]) return this.#open(chapter, page + by);
      if (CHAPTERS[chapter + by]) return this.#open(chapter + by, by > 0 ? 0 : Infinity);
    });
  }

  /** @param {() => unknown} work */
  #enqueue(work) {
    const crashed = () => this.#app.set({ notice: CRASHED });
    this.#queue = this.#queue.then(() => attempt(() => this.#closed || work(), crashed));
  }

  /**
   * @param {number} chapter
   * @param {number} wanted A page, or more for the last.
   */
  async #open(chapter, wanted) {
    const written = this.#written.get(chapter) ?? (await CHAPTERS[chapter].write(this.#solver));
    this.#written.set(chapter, written);
    const { prose, pages } = written;
    const page = Math.min(wanted, pages.length - 1);
    Object.assign(place, { chapter, page });

    const change = () => {
      if (chapter !== this.#shown) this.#showChapter(chapter, prose);
      this.#back.disabled = chapter === 0 && page === 0;
      this.#next.disabled = chapter === CHAPTERS.length - 1 && page === pages.length - 1;
      this.#pips.ariaLabel = `Page ${page + 1} of ${pages.length}`;
      fill(this.#pips, ...pages.map((_, at) => h('i', { class: at === page && 'current' })));
      this.#endTask();
      fill(this.#task, ...this.#present(pages[page]));
    };
    keepingFocus(slot('mode-page'), change, () => (this.#next.disabled ? this.#back : this.#next));
  }

  /**
   * @param {number} chapter
   * @param {import('../../words/phrase.js').Phrase[]} prose
   */
  #showChapter(chapter, prose) {
    const { title, onlyH = false } = CHAPTERS[chapter];
    this.#shown = chapter;
    fill(
      this.#prose,
      h('small', {}, `Chapter ${chapter + 1} of ${CHAPTERS.length}`),
      heading([title]),
      ...prose.map((words) => paragraph(words)),
    );
    this.#stage.classList.toggle('only-h', onlyH);
    this.#tabs.forEach((tab, at) => {
      tab.setAttribute('aria-current', `${at === chapter}`);
      tab.classList.toggle('passed', at < chapter);
    });
    const { offsetLeft, offsetWidth } = this.#tabs[chapter];
    this.#strip.scrollLeft = offsetLeft + (offsetWidth - this.#strip.clientWidth) / 2;
    scrollTo(0, 0);
  }

  /**
   * Puts a page in the figures, and returns what goes beside them.
   * @param {Page} page
   * @returns {Child[]}
   */
  #present(page) {
    const figures = this.#figures;
    /** @param {Frame} frame */
    const show = (frame) => {
      this.#stage.classList.toggle('unnamed', frame.built === 'letters');
      figures.show(frame);
    };
    /** @param {boolean} open Whether a task is waiting, so that going on would skip it. */
    const setOpen = (open) => {
      this.#next.textContent = open ? 'Skip' : 'Next';
      this.#next.classList.toggle('primary', !open);
    };
    Object.assign(figures, { onPick: null, revealing: true });
    this.#endTask = () => {};
    setOpen(!('frame' in page));
    if ('frame' in page) {
      show(page.frame);
      const extra = page.extra === 'accounting' ? accounting(page.frame.run) : page.extra && this.#onward();
      return [paragraph(page.note), extra];
    }

    warmUp(this.#solver, page.on.source);
    const setting = { ...page.on, solver: this.#solver, show };
    if ('goal' in page) {
      const best = page.on.run.answer;
      const onChange = () => setOpen(board.chosen.length < best.duos);
      /** @type {Board} */
      const board = new Board({
        ...setting,
        history: [],
        prompt: paragraph(page.goal, 'prompt'),
        best: () => best,
        onlyH: true,
        onChange,
      });
      figures.onPick = (target) => board.pick(target);
      this.#endTask = () => board.close();
      return [h('h3', {}, 'Your turn'), board.element];
    }

    const onSettled = () => {
      figures.revealing = true;
      setOpen(false);
    };
    const asking = new Asking(questionAt(page.on.run, page.question), page.question, {
      ...setting,
      settings: DEFAULT_SETTINGS,
      onSettled,
      onward: () => this.#next,
    });
    figures.revealing = asking.revealing;
    figures.onPick = (target) => asking.pick(target);
    this.#endTask = () => asking.pause();
    asking.resume();
    return [h('h3', {}, render(asking.title, false)), asking.element];
  }

  #onward() {
    /** @type {(label: string, mode: string) => HTMLElement} */
    const to = (label, mode) =>
      action(label, () => {
        this.#app.set({ mode, step: 0 });
        /** @type {HTMLElement | null} */ (slot('modes').querySelector('[aria-current="true"]'))?.focus();
      });
    return actions(to('Watch it run', 'watch'), to('Test yourself', 'predict'), to('Try to beat it', 'play'));
  }
}
