/** How a step plays: a few frames in turn, cause before effect. They come from its marks, whatever its method. */
import { frameAt, rolesIn } from '../run/frame.js';
import { FOLDED } from '../run/run.js';

/** @import { Frame, Role } from '../run/frame.js' */
/** @import { Run } from '../run/run.js' */

/**
 * @typedef {object} Beat
 * @property {Frame} frame
 * @property {number} duration In milliseconds.
 * @property {Frame} [inG] What G shows meanwhile, if it lags behind H.
 * @property {boolean} [flight] Whether pairs of edges travel from H to the vertices that G is about to gain.
 */

/** Milliseconds for a plain change, such as a step back. */
export const GLIDE = 420;
/** Milliseconds for a step's beats, which share `ALL` but take at least `LEAST` each. */
export const ALL = 1050;
const LEAST = 280;

/**
 * What a vertex with each role shows while the cause is seen, something makes way, something comes in, and
 * the consequences follow. Other roles are causes, and show from the start.
 * @type {Partial<Record<Role, (Role | undefined)[]>>}
 */
const CUES = {
  leave: ['blocker', 'leave', 'leave', 'leave'],
  enter: ['waiting', 'waiting', 'enter', 'enter'],
  best: ['candidate', 'candidate', 'best', 'best'],
  straight: ['square', 'square', 'straight', 'straight'],
  crossed: ['square', 'square', 'crossed', 'crossed'],
  spare: ['square', 'square', 'spare', 'spare'],
  clash: [undefined, undefined, undefined, 'clash'],
  strike: [undefined, undefined, undefined, 'strike'],
  killed: [undefined, undefined, undefined, 'killed'],
};

/** @type {(role: Role | undefined, cue: number) => Role | undefined} */
const roleAt = (role, cue) => (role && CUES[role] ? CUES[role][cue] : role);

/** @type {(frame: Frame) => Frame} */
const unmarked = (frame) => ({ ...frame, role: () => undefined, series: null, clash: null, part: null });

/**
 * The frames in which only some of a step's marks have come, leaving out those that would look like the next.
 * @param {Frame} frame
 * @returns {Frame[]}
 */
function cued(frame) {
  const roles = [...rolesIn(frame)];
  return [0, 1, 2]
    .filter((cue) => roles.some((role) => roleAt(role, cue) !== roleAt(role, cue + 1)))
    .map((cue) => ({ ...frame, clash: null, role: (v) => roleAt(frame.role(v), cue) }));
}

/**
 * The frames in which the graph itself changes, before the step marks anything in it.
 * @param {Frame} frame
 * @param {Frame} previous
 * @returns {Frame[]}
 */
function setting(frame, previous) {
  const { run } = frame;
  if (frame.folded > previous.folded) {
    const focus = previous.focus.filter((v) => frame.state(v) !== FOLDED);
    const folded = { ...unmarked(frame), focus };
    const isNew = (/** @type {number} */ u, /** @type {number} */ v) => run.needs(u, v) > previous.folded;
    return [{ ...folded, isNew, withheld: isNew }, ...(frame.isNew ? [] : [{ ...folded, isNew }])];
  }
  if (frame.folded < previous.folded && rolesIn(frame).has('cause')) {
    const [{ folded, state }, focus] = [previous, frame.focus.filter((v) => frame.role(v) === 'cause')];
    return [
      { ...unmarked(frame), folded, state, focus, role: (v) => (focus.includes(v) ? 'cause' : undefined) },
    ];
  }
  return !frame.closeIn !== !previous.closeIn && rolesIn(frame).size > 0 ? [unmarked(frame)] : [];
}

/**
 * @param {Frame} frame
 * @param {Frame | null} previous What is shown before it, of the same run.
 * @returns {Beat[]} The last is the frame itself.
 */
export function beatsOf(frame, previous) {
  if (frame.lead) {
    const [first, ...rest] = [...frame.lead.frames.map((change) => ({ ...frame, ...change })), frame];
    const duration = frame.lead.duration / rest.length;
    return [{ frame: first, duration: LEAST }, ...rest.map((frame) => ({ frame, duration }))];
  }
  if (!previous) return [{ frame, duration: 0 }];
  if (previous.figures?.H && !frame.figures?.H) return [{ frame, duration: ALL }];
  const building = frame.built === 'one-vertex' || frame.built === 'vertices';
  if (building && (previous.built === 'h' || previous.built === 'one-vertex')) {
    return [
      { frame, inG: previous, duration: frame.built === 'vertices' ? 0 : LEAST },
      { frame, inG: previous, duration: frame.built === 'vertices' ? 1200 : 750, flight: true },
      { frame, duration: 160 },
    ];
  }
  const frames = [...setting(frame, previous), ...cued(frame), frame];
  const duration = frames.length > 1 ? Math.max(LEAST, ALL / frames.length) : GLIDE;
  return frames.map((frame) => ({ frame, duration }));
}

/**
 * The milliseconds that a step's motion takes, coming from the step before.
 * @param {Run} run
 * @param {number} step
 */
export function motionTime(run, step) {
  const beats = beatsOf(frameAt(run, step), step > 0 ? frameAt(run, step - 1) : null);
  return beats.reduce((sum, { duration }) => sum + duration, 0);
}
