/** Lesson: one idea a page, beside live figures. The state's `page` says which is open. */
import { isClaimed } from '../../panels/keys.js';
import { Solver } from '../../solver/client.js';
import { attempt } from '../common/parts.js';
import { CHAPTERS } from './chapters/index.js';
import { nameOf, placeOf } from './place.js';
import { View } from './view.js';

/** @import { Page } from './page.js' */

/** @type {Record<string, number>} */
const TURNS = { ArrowRight: 1, ArrowLeft: -1 };
/** @type {Record<string, number>} Clickers send these, which otherwise scroll. */
const CLICKS = { PageDown: 1, PageUp: -1, ArrowDown: 1, ArrowUp: -1 };

/** @type {import('../index.js').Start} */
export function start(app, _figures, signal) {
  const solver = new Solver();
  const view = new View(app, solver, { turn, open: (page) => enqueue(() => app.set({ page })) });
  /** @type {Page[][]} */
  const written = [];
  /** Turns wait for the chapter before them, so that none is lost. */
  let queue = Promise.resolve();

  /** @param {() => unknown} work */
  function enqueue(work) {
    const crashed = (/** @type {string} */ notice) => app.set({ notice });
    queue = queue.then(() => attempt(() => signal.aborted || work(), crashed));
  }

  /** @param {number} chapter */
  async function pagesOf(chapter) {
    written[chapter] ??= await CHAPTERS[chapter].write(solver);
    return written[chapter];
  }

  /** @param {number} by */
  function turn(by) {
    enqueue(async () => {
      const { chapter, page } = placeOf(app.state.page) ?? { chapter: 0, page: 0 };
      if ((await pagesOf(chapter))[page + by]) return app.set({ page: nameOf({ chapter, page: page + by }) });
      if (!CHAPTERS[chapter + by]) return;
      const { length } = await pagesOf(chapter + by);
      app.set({ page: nameOf({ chapter: chapter + by, page: by > 0 ? 0 : length - 1 }) });
    });
  }

  async function show() {
    const name = app.state.page;
    const place = placeOf(name);
    const pages = place ? await pagesOf(place.chapter) : [];
    if (signal.aborted || name !== app.state.page) return;
    if (place && pages[place.page]) return view.show(place, pages);
    const nearest = place && nameOf({ ...place, page: pages.length - 1 });
    app.set({
      page: nearest,
      notice: `This link did not open as written. The lesson has no page “${name}”.`,
    });
  }

  /** @param {KeyboardEvent} event */
  function onKey(event) {
    // A clicker goes on working after the slider has been dragged.
    const isClick = app.state.presenting && event.key.startsWith('Page') && !event.ctrlKey;
    const by = TURNS[event.key] ?? (app.state.presenting && CLICKS[event.key]);
    if (!by || (isClaimed(event) && !isClick)) return;
    event.preventDefault();
    turn(by);
  }
  document.addEventListener('keydown', onKey, { signal });
  const unwatch = app.watch(['page'], () => enqueue(show));

  return () => {
    unwatch();
    view.close();
    solver.close();
  };
}
