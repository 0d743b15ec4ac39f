/** Keeps the address and the page in agreement. It replaces the history's entry, and never adds one. */
import { keysOf, VIEW_KEYS } from './link/format.js';
import { readFragment, writeFragment } from './link/fragment.js';
import { readLink } from './link/read.js';
import { fragmentNow, fragmentOf } from './link/write.js';
import { hasAddress, openingFragment } from './location.js';
import { resolve, show } from './open.js';

/** @import { Source } from '#core' */
/** @import { App } from '../state/app.js' */
/** @import { View } from './link/format.js' */
/** @import { Link } from './link/read.js' */

/** Browsers refuse frequent rewrites, so after a burst there is one each pause (in milliseconds). */
const BURST = 20;
const PAUSE = 500;
/** A rewrite costs the browser as much as a step, so changes this close together share one, after the last. */
const QUICK = 150;
/** Stands for strings that no link can hold. */
const OMITTED = 'omitted';
const HANDOVER = 'maxduo.handover';

/** Whether the page has changed since it opened its address. */
let changed = false;
/** Whether the page is showing what its address says, which then needs no rewriting. */
let opening = false;
/** @type {Link | null} What `OMITTED` last stood for, so that Back finds it. */
let omitted = null;

/**
 * Stands in for the core while it is on its way: it accepts any reading, and makes empty strings.
 * @type {import('./link/read.js').Core}
 */
const NO_CORE_YET = { call: async () => ({ a: '', b: '' }) };

/**
 * Opens what the address names, or else `fallback`. It does not wait for the core. What only the
 * core can supply or check follows once that has arrived, unless other strings were typed meanwhile.
 * @param {App} app
 * @param {() => Promise<Source | null>} fallback
 */
export async function openAddress(app, fallback) {
  const address = readFragment(openingFragment());
  const newer = address.keys.has('embed') ? null : await handedOver(fallback);
  const { keys, problems } = newer ? { keys: newer, problems: [] } : address;
  const draft = await readLink(keys, NO_CORE_YET);
  if (draft.embed) document.body.dataset.embed = draft.embed;
  const source = draft.source ?? (draft.embed ? null : await fallback());
  if (address.keys.has(OMITTED) && source) omitted = { ...draft, source, problems: [] };
  changed = newer !== null;
  show(app, { ...draft, source, problems: [...problems, ...draft.problems] }, 'link');
  // Fields that wait for their strings are not an error.
  if (draft.view.random && !source?.a) app.set({ typing: true });

  const shown = app.state.source;
  resolve(keys).then((link) => {
    if (app.state.source !== shown || isSame(link, draft)) return;
    opening = true;
    show(app, { ...link, problems: [...problems, ...link.problems] }, 'link');
    opening = false;
  });
}

/** @type {(one: Link, other: Link) => boolean} For two readings of the same keys. */
const isSame = (one, other) =>
  one.source?.a === other.source?.a && one.problems.length === other.problems.length;

/**
 * The keys of what the page showed before a reload. Its address may have lagged behind, or been unable to hold it.
 * @param {() => Promise<Source | null>} typed
 */
async function handedOver(typed) {
  try {
    const [fragment, ...addresses] = JSON.parse(sessionStorage.getItem(HANDOVER) ?? '[]');
    sessionStorage.removeItem(HANDOVER);
    const [arrival] = /** @type {PerformanceNavigationTiming[]} */ (
      performance.getEntriesByType('navigation')
    );
    if (!addresses.includes(location.hash) || arrival.type === 'navigate') return null;
    const { keys } = readFragment(fragment);
    return (await readLink(keys, NO_CORE_YET)).source || (await typed()) ? keys : null;
  } catch {
    // Storage is blocked, which leaves the address.
    return null;
  }
}

/**
 * Opens each address that is typed, pasted or gone back to.
 * @param {App} app
 */
export function followAddress(app) {
  const home = location.hash ? null : app.state.source;
  addEventListener('hashchange', async () => {
    const [{ hash }, { source }] = [location, app.state];
    if (hash && document.getElementById(hash.slice(1))) return;
    const { keys, problems } = readFragment(hash);
    const link = (keys.has(OMITTED) && omitted) || (await resolve(keys));
    if (location.hash !== hash || app.state.source !== source) return;
    if (link.embed !== document.body.dataset.embed) return location.reload();
    link.problems.unshift(...problems);
    show(app, { ...link, source: hash ? link.source : home }, 'link');
  });
}

/** @param {App} app */
export function keepAddress(app) {
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let timer;
  let [credit, counted] = [BURST, 0];
  /** The last few addresses: a slow reload loads the one that it started from. */
  let recent = [location.hash];

  /** @param {string | null} fragment */
  function write(fragment) {
    const hash = `#${fragment ?? OMITTED}`;
    const { source } = app.state;
    const view = /** @type {View} */ (Object.fromEntries(VIEW_KEYS.map((key) => [key, app.state[key]])));
    if (fragment === null) omitted = { source, view, problems: [] };
    try {
      // An address that was just gone to, and whose event is still to come, must be left for it.
      if (hash === location.hash || location.hash !== recent[0]) return;
      history.replaceState(null, '', hash);
      recent = [location.hash, ...recent.slice(0, 3)];
    } catch {
      timer = setTimeout(update, 10 * PAUSE);
    }
  }

  function update() {
    clearTimeout(timer);
    changed = true;
    if (app.state.playing || !hasAddress()) return;
    const now = performance.now();
    [credit, counted] = [Math.min(BURST, credit + (now - counted) / PAUSE), now];
    const fragment = fragmentNow(app.state);
    if (fragment !== undefined && credit >= 1) {
      credit--;
      write(fragment);
    } else timer = setTimeout(catchUp, PAUSE);
  }

  async function catchUp() {
    const [{ hash }, { source }] = [location, app.state];
    const failed = await fragmentOf(app.state).then(
      () => false,
      () => true,
    );
    if (hash !== location.hash || source !== app.state.source) return;
    if (failed) write(null);
    else update();
  }

  let latest = { time: -Infinity, run: app.state.run };
  function follow() {
    const [time, { run }] = [performance.now(), app.state];
    const quick = run !== null && run === latest.run && time - latest.time < QUICK;
    latest = { time, run };
    if (!quick) return update();
    changed = true;
    clearTimeout(timer);
    timer = setTimeout(update, QUICK);
  }

  // The address that the page opened on stays until something changes, so a damaged one can be mended.
  opening = !changed;
  app.watch(['source', 'playing', ...VIEW_KEYS.filter((key) => key !== 'range')], () => !opening && follow());
  opening = false;
  addEventListener('hashchange', () => {
    clearTimeout(timer);
    [changed, recent] = [false, [location.hash]];
  });

  addEventListener('pagehide', () => {
    const needed = changed && location.hash === recent[0];
    const fragment = fragmentNow(app.state) ?? writeFragment(keysOf(app.state));
    try {
      if (needed) sessionStorage.setItem(HANDOVER, JSON.stringify([fragment, ...recent]));
      else sessionStorage.removeItem(HANDOVER);
    } catch {
      // Storage is blocked, which leaves the address.
    }
  });
}
