/** Shows what a link or a saved file names. */
import { Solver } from '../solver/client.js';
import { readLink } from './link/read.js';
import { readSaved } from './link/saved.js';

/** @import { App } from '../state/app.js' */
/** @import { Keys } from './link/fragment.js' */
/** @import { Link } from './link/read.js' */

const MOST_PROBLEMS = 3;

/** @param {Keys} keys */
export function resolve(keys) {
  const solver = new Solver();
  return readLink(keys, solver).finally(() => solver.close());
}

/** @type {<Value>(next: Value, old: Value) => Value} Keeping the old object spares solving again. */
const reuse = (next, old) => (JSON.stringify(next) === JSON.stringify(old) ? old : next);

/**
 * @param {App} app
 * @param {Link} link Without a source, the current one stays.
 * @param {'link' | 'file'} noun
 */
export function show(app, { source, view, problems }, noun) {
  const { state } = app;
  const complaint = () =>
    problems.length > 0
      ? `This ${noun} did not open as written. ${problems.slice(0, MOST_PROBLEMS).join(' ')}`
      : null;
  const alike = source?.a === state.source.a && source.b === state.source.b;
  const same = !source || (alike && reuse(source.options, state.source.options) === state.source.options);
  app.set({
    presenting: false,
    page: null,
    handle: null,
    tab: 'strings',
    ...view,
    source: same ? state.source : source,
    random: source ? view.random : state.random,
    settings: reuse(view.settings, state.settings),
    playing: false,
    notice: complaint(),
  });

  // Whether the step exists is known only once the run is.
  const opened = app.state;
  const wanted = Math.max(view.step === Infinity ? 0 : view.step, view.range?.[0] ?? 0);
  const check = () => {
    const { run, source, settings } = app.state;
    const current = source === opened.source && settings === opened.settings;
    if (current && !run) return;
    stop();
    if (!current || !run || wanted < run.steps) return;
    problems.push(`It names step ${wanted + 1}, but this run has ${run.steps}.`);
    app.set({ notice: complaint() });
  };
  const stop = app.watch(['run'], () => queueMicrotask(check));
}

/**
 * Opens a file from Share › Save as a file.
 * @param {App} app
 * @param {File} file
 * @returns {Promise<boolean>} `false`, with nothing done, for any other kind of file.
 */
export async function openIfSaved(app, file) {
  const head = await file
    .slice(0, 200)
    .text()
    .catch(() => '');
  if (!/^\s*\{\s*"maxduo"\s*:/.test(head)) return false;
  const keys = readSaved(await file.text().catch(() => ''));
  keys?.delete('embed');
  const link = keys && (await resolve(keys));
  if (link?.source) show(app, link, 'file');
  else {
    const why = link
      ? (link.problems[0] ?? 'It has no strings.')
      : 'It is damaged; it may have been cut short.';
    app.set({ notice: `${file.name} could not be opened. ${why}` });
  }
  return true;
}
