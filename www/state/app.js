import { settingsOf } from '../methods/index.js';

/** @import { ReadFailure, ReadingReport, Source, Family, Method } from '#core' */
/** @import { Scene } from '../figures/scene.js' */
/** @import { Frame } from '../run/frame.js' */
/** @import { Run } from '../run/run.js' */
/** @import { Searched } from '../words/searched.js' */

/** @typedef {{ method?: Method, q?: number, t: number, epsilon: number }} Settings Without a method, Approx. */
/** @typedef {'structure' | 'grid'} LayoutChoice */
/** @typedef {{ family: Family, n: number, count: number, first: number }} Plan `count` seeds, from `first` on. */

/**
 * @typedef {object} State
 * @property {Source} source The fields and how to read them. Replace it, with `open`; never mutate it.
 * @property {Settings} settings
 * @property {{ family: Family, n: number, seed: number } | null} random How Random made the source.
 * @property {boolean} typing Whether the source is being typed or pasted, and more may follow.
 * @property {boolean} entered Whether the source was just typed, pasted or read from a file, and not restored.
 * @property {ReadingReport | null} reading
 * @property {ReadFailure | null} failure Why the source can't be read.
 * @property {Run | null} run Always of the current source and settings.
 * @property {{ duos?: number, upper_bound?: number } | null} busy Set while the run is awaited.
 * @property {'cancelled' | 'crashed' | null} stopped Why no run is coming.
 * @property {string} crash What happened to the solver, as a sentence, while `stopped` is 'crashed'.
 * @property {string | null} refusal Why the method can't take the strings.
 * @property {number} step From 0. It may be set before the run arrives, and is clamped then.
 * @property {number | null} handle Where the user has put the handle of the step's own figure. Another step clears it.
 * @property {[number, number] | null} range The steps that can be reached, if not all.
 * @property {boolean} playing
 * @property {number} speed Of playing; 1 is normal.
 * @property {LayoutChoice | null} layout How G is drawn; `null` leaves it to the instance.
 * @property {'colour' | 'paper'} look Of the figures and their exports: in colour, or as the paper draws them.
 * @property {boolean} details Whether indices and the figures' tools are shown.
 * @property {string} mode 'watch', or one of the teaching modes.
 * @property {boolean} presenting Whether the mode fills the screen, for a projector.
 * @property {string | null} page Of the lesson, like 'squares.2'; `null` for its first.
 * @property {'strings' | 'experiment' | 'guarantees'} tab Of Compare.
 * @property {Plan | null} experiment The last that was run.
 * @property {Frame | null} frame Shown in place of the step's frame. Cleared with the run.
 * @property {{ name: string, title: string, scene: Pick<Scene, 'width' | 'height' | 'marks'> } | null} chart Shown in place
 *   of the figures, and so exported in their place.
 * @property {boolean} pseudocode Whether it is open. Why? takes its place for a while.
 * @property {boolean} why Whether each step's justification is shown.
 * @property {Source | null} example The source, if the user has asked what that example is there to show.
 * @property {Searched | null} search At the last step, what the search for the optimum knows. Cleared with the run.
 * @property {string | null} notice A message for the user, until it is dismissed.
 */

/** @type {Settings} */
export const DEFAULT_SETTINGS = settingsOf('approx');
export const MAX_T = 12;
/** @type {Record<'n' | 'count' | 'first', [least: number, most: number]>} */
export const PLAN_LIMITS = { n: [2, 2000], count: [1, 1000], first: [0, 1_000_000_000] };

/** @type {(settings: Settings, wanted?: Method) => boolean} Whether Approx, or the `wanted` method, runs as usual. */
export const isDefault = ({ method = 'approx', t, epsilon }, wanted = 'approx') =>
  method === wanted && t === DEFAULT_SETTINGS.t && epsilon === DEFAULT_SETTINGS.epsilon;

/** A change to any of these shows another step. @type {(keyof State)[]} */
const MOVES_ON = ['source', 'settings', 'step'];

/** The page's state, and who wants to hear of changes. */
export class App {
  /** @type {{ keys: (keyof State)[], listener: (state: State) => void, seen: unknown[] }[]} */
  #watchers = [];

  /** @param {Source} source */
  constructor(source) {
    /** @type {Readonly<State>} */
    this.state = {
      source,
      settings: DEFAULT_SETTINGS,
      random: null,
      typing: false,
      entered: false,
      reading: null,
      failure: null,
      run: null,
      busy: null,
      stopped: null,
      crash: '',
      refusal: null,
      step: 0,
      handle: null,
      range: null,
      playing: false,
      speed: 1,
      layout: null,
      look: 'colour',
      details: false,
      mode: 'watch',
      presenting: false,
      page: null,
      tab: 'strings',
      experiment: null,
      frame: null,
      chart: null,
      pseudocode: false,
      why: false,
      example: null,
      search: null,
      notice: null,
    };
  }

  /** @param {Partial<State>} patch */
  set(patch) {
    const next = { ...this.state, ...patch };
    if (next.source !== this.state.source) {
      const { typing = false, entered = false } = patch;
      Object.assign(next, { reading: null, failure: null, typing, entered });
    }
    if (next.source !== this.state.source || next.settings !== this.state.settings) {
      Object.assign(next, {
        run: null,
        frame: null,
        search: null,
        playing: false,
        stopped: null,
        refusal: null,
      });
    }
    if (MOVES_ON.some((key) => next[key] !== this.state[key])) next.handle = patch.handle ?? null;
    this.state = next;
    const [first, last] = this.span();
    if (next.run) next.step = Math.max(first, Math.min(next.step, last));
    for (const watcher of this.#watchers) {
      if (watcher.keys.every((key, at) => this.state[key] === watcher.seen[at])) continue;
      watcher.seen = watcher.keys.map((key) => this.state[key]);
      watcher.listener(this.state);
    }
  }

  /** The first and the last step that can be reached. */
  span() {
    const end = (this.state.run?.steps ?? 1) - 1;
    return (this.state.range ?? [0, end]).map((step) => Math.min(step, end));
  }

  /**
   * Shows other strings, from the first step unless `rest` says otherwise.
   * @param {Source} source
   * @param {Partial<State>} [rest]
   */
  open(source, rest = {}) {
    this.set({ source, step: 0, random: null, ...rest });
  }

  /**
   * Calls `listener` now, and whenever one of `keys` changes.
   * @param {(keyof State)[]} keys
   * @param {(state: State) => void} listener
   * @returns {() => void} Ends the watch.
   */
  watch(keys, listener) {
    const watcher = { keys, listener, seen: keys.map((key) => this.state[key]) };
    this.#watchers = [...this.#watchers, watcher];
    listener(this.state);
    return () => {
      watcher.keys = [];
      this.#watchers = this.#watchers.filter((other) => other !== watcher);
    };
  }
}
