import { keeps } from './answer.js';
import { foldingsOf } from './folding.js';
import { indexIn } from './lists.js';
import { CHOSEN, OPEN } from './run.js';
import { squareIn } from './series.js';

/** @import { SeriesLabel } from '#core' */
/** @import { Figure } from '../figures/figure.js' */
/** @import { Answer } from './answer.js' */
/** @import { Run } from './run.js' */

/**
 * What a vertex is doing in this frame.
 * @typedef {'focus' | 'clash' | 'straight' | 'crossed' | 'spare' | 'square' | 'take' | 'strike' | 'enter' | 'leave'
 *   | 'candidate' | 'best' | 'cause' | 'picked' | 'right' | 'wrong' | 'missed' | 'blocker'
 *   | 'killed' | 'offered' | 'lone' | 'full' | 'half' | 'waiting'} Role
 */

/**
 * All that the figures show, without geometry. It is asked about one object at a time, so only
 * what is in view costs anything. Spread one to vary it.
 * @typedef {object} Frame
 * @property {Run} run
 * @property {number} [step] The one that it shows, if any. A later step plays in beats.
 * @property {'letters' | 'h' | 'one-vertex' | 'vertices' | 'one-edge' | 'g'} built How much exists yet.
 * @property {'' | '1' | '2'} stage The subscript of the graph's name: G, G₁ or G₂.
 * @property {number} folded How many series are contracted.
 * @property {(v: number) => number} state One of the constants of run.js.
 * @property {(v: number) => Role | undefined} role
 * @property {number[]} focus The few vertices that the step is about; the view follows them.
 * @property {SeriesLabel | null} series Drawn in bold, with its four substrings marked.
 * @property {boolean} [plainSquares] Leaves the other squares unshaded, so as not to give them away.
 * @property {[number, number] | null} clash Two vertices whose contested letters are ringed in H.
 * @property {((v: number) => { index: number, limit: number }) | null} part For a bound.
 * @property {(u: number, v: number) => boolean} [isNew] Whether an edge of G is marked as new.
 * @property {(u: number, v: number) => boolean} [withheld] Whether an edge of G is yet to be drawn.
 * @property {boolean} [closeIn] Whether G's view closes in on the vertices that are still in the graph.
 * @property {boolean} [indices] Whether positions and vertices' names are shown even without details.
 * @property {{ H?: Figure | null, G?: Figure | null }} [figures] Its own, in place of H or G. A pane that is `null`
 *   leaves all the room to the other.
 * @property {{ at: number, duos: number, to: (at: number) => Frame }} [handle] Where the handle of its own figure
 *   stands, as a whole number from 0; the duos that it keeps there; and the frame with it elsewhere.
 * @property {{ frames: Partial<Frame>[], duration: number }} [lead] In place of the beats that its marks would give,
 *   the changes of it that are shown first, and the milliseconds from the first of them to the frame itself.
 * @property {Record<string, Partial<Frame>>} [views] Other ways to see the step, by name, for a switch
 *   by the figures. Each is spread over the frame, so all must set the same fields.
 * @property {string} [view] The one of `views` that this is.
 * @property {import('./notes.js').Notes} [notes] What the method writes on H.
 * @property {boolean} degrees Whether vertices of degree 5 and 6 show their degree.
 * @property {Answer | null} answer Its matching and blocks are drawn.
 * @property {Answer | null} other Drawn against `answer`: only the differences have colour.
 */

const MAX_FOCUS = 24;

/**
 * All of G, with nothing chosen.
 * @param {Run} run
 * @returns {Frame}
 */
export function plainFrame(run) {
  return {
    run,
    built: 'g',
    stage: '',
    folded: 0,
    state: () => OPEN,
    role: () => undefined,
    focus: [],
    series: null,
    clash: null,
    part: null,
    degrees: false,
    answer: null,
    other: null,
  };
}

/**
 * A matching and its blocks; or, given `other`, where the two differ.
 * @param {Run} run
 * @param {Answer} answer
 * @param {Answer | null} [other]
 * @returns {Frame}
 */
export function answerFrame(run, answer, other = null) {
  /** @type {(which: Answer, v: number) => boolean} */
  const has = (which, v) => keeps(which, ...run.label(v));
  /** @type {Frame['role']} */
  const role = (v) => {
    if (!other || has(answer, v) === has(other, v)) return undefined;
    return has(answer, v) ? 'enter' : 'leave';
  };
  return { ...plainFrame(run), answer, other, role, state: (v) => (has(other ?? answer, v) ? CHOSEN : OPEN) };
}

/**
 * The state that a step starts from, with no hint of what it does.
 * @param {Run} run
 * @param {number} step
 * @returns {Frame}
 */
export function frameBefore(run, step) {
  const { folded } = run.countsAfter(step - 1);
  const stage = run.method.stage?.(run, step) ?? '';
  return { ...plainFrame(run), stage, folded, state: (v) => run.stateAfter(v, step - 1) };
}

/**
 * A step. Mostly this marks what is about to change, and the next step shows it changed.
 * @param {Run} run
 * @param {number} step
 * @param {number | null} [handle] Where the user has put the step's handle, if it has one.
 * @returns {Frame}
 */
export function frameAt(run, step, handle = null) {
  const frame = run.method.frame(run, step);
  return { ...((handle !== null && frame.handle?.to(handle)) || frame), step };
}

/**
 * The number of vertices and the maximum degree of the graph that a step draws.
 * @param {Run} run
 * @param {number} step From `run.builtAt` on.
 * @returns {{ vertices: number, degree: number }}
 */
export const graphSize = (run, step) => run.countsAfter(run.method.drawnAfter?.(run, step) ?? step - 1);

/**
 * @param {Partial<Record<Role, number[]>>} lists Each ascending.
 * @returns {Pick<Frame, 'role' | 'focus'>}
 */
export function roles(lists) {
  const entries = /** @type {[Role, number[]][]} */ (Object.entries(lists));
  return {
    role: (v) => entries.find(([, list]) => indexIn(list, v) >= 0)?.[0],
    focus: entries.flatMap(([, list]) => list.slice(0, MAX_FOCUS / entries.length)),
  };
}

/** In a larger graph, the roles of the focus stand for all. */
const MOST_SCANNED = 500;
/** @type {WeakMap<Frame, Set<Role>>} */
const scanned = new WeakMap();

/**
 * The roles that a frame gives out.
 * @param {Frame} frame
 */
export function rolesIn(frame) {
  const { run, focus, role } = frame;
  let found = scanned.get(frame);
  if (!found) {
    const vertices = run.vertexCount > MOST_SCANNED ? focus : [...Array(run.vertexCount).keys()];
    found = new Set(vertices.flatMap((v) => role(v) ?? []));
    scanned.set(frame, found);
  }
  return found;
}

/** @typedef {Partial<Record<Role, number[]>>} Marks Of a vertex in several lists, the first counts. */

/**
 * The frame with some vertices marked. The view stays where it is.
 * @param {Frame} frame
 * @param {Marks} marks
 * @returns {Frame}
 */
export function marked(frame, marks) {
  const lists = /** @type {[Role, number[]][]} */ (Object.entries(marks)).reverse();
  const roles = new Map(lists.flatMap(([role, list]) => list.map((v) => [v, role])));
  return { ...frame, role: (v) => roles.get(v) ?? frame.role(v) };
}

/**
 * Whether `v` is part of the current graph.
 * @param {Frame} frame
 * @param {number} v
 */
export function inGraph(frame, v) {
  const state = frame.state(v);
  return state === OPEN || state === CHOSEN;
}

/**
 * The neighbours of `v` in the current graph.
 * @param {Frame} frame
 * @param {number} v
 */
export function neighboursNow(frame, v) {
  return inGraph(frame, v) ? frame.run.neighbours(v, frame.folded).filter((w) => inGraph(frame, w)) : [];
}

/**
 * The two edges of H that `v` stands for, each as [i, j], given what is contracted.
 * @param {Frame} frame
 * @param {number} v
 */
export function edgesOf({ run, folded }, v) {
  const [a, b] = foldingsOf(run, folded);
  return run.edges(v).map(([i, j]) => [a.survivor(i), b.survivor(j)]);
}

/**
 * The letters that two vertices would match differently, with the partner that each wants.
 * @param {Frame} frame
 * @param {number} u
 * @param {number} v
 */
export function contested(frame, u, v) {
  const [a, b] = foldingsOf(frame.run, frame.folded);
  const [ofU, ofV] = [u, v].map((w) => frame.run.edges(w).map(([i, j]) => [a.standIn(i), b.standIn(j)]));
  return [0, 1].flatMap((side) =>
    ofU.flatMap((mine) =>
      ofV
        .filter((theirs) => mine[side] === theirs[side] && mine[1 - side] !== theirs[1 - side])
        .map((theirs) => ({ side, position: mine[side], partners: [mine[1 - side], theirs[1 - side]] })),
    ),
  );
}

/**
 * Which square of the current series holds `v`, or -1.
 * @param {Frame} frame
 * @param {number} v
 */
export function squareOf({ run, series }, v) {
  return series ? squareIn(run, series, v) : -1;
}
