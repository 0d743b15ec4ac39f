/** What each step of Approx marks. */
import { frameBefore, roles, squareOf } from '../../run/frame.js';
import { indexIn } from '../../run/lists.js';
import { sharedFrame } from '../common/frames.js';
import { neighboursOfSeries, viewOfWay, WAYS } from './ways.js';

/** @import { Step } from '#core' */
/** @import { Frame } from '../../run/frame.js' */
/** @import { Run } from '../../run/run.js' */

/**
 * Which graph a step starts from.
 * @param {Run} run
 * @param {number} step
 * @returns {Frame['stage']}
 */
export function stage(run, step) {
  const [strip, improve, expand] = ['strip', 'improve', 'expand'].map((id) => run.start(id));
  if (step < strip - 1 || step > expand + 1) return '';
  return step < improve - 1 || step > expand ? '1' : '2';
}

/**
 * From the union on, a step's picture shows its outcome.
 * @param {Run} run
 * @param {number} step
 */
export function drawnAfter(run, step) {
  return step < run.start('expand') ? step - 1 : step;
}

/**
 * @param {Run} run
 * @param {number} step
 * @returns {Frame}
 */
export function frame(run, step) {
  const event = run.event(step);
  const done = event.kind === 'union' || event.kind === 'expand';
  const base = done ? frameBefore(run, step + 1) : sharedFrame(run, step);
  const degrees = run.k <= 2 && step >= run.builtAt && step < run.start('improve');
  const closeIn = step >= run.start('improve') && step < run.start('expand');
  return { ...base, degrees, closeIn, ...marksOf(event, base, step) };
}

/**
 * @param {Step} event
 * @param {Frame} frame
 * @param {number} step
 * @returns {Partial<Frame>}
 */
function marksOf(event, frame, step) {
  switch (event.kind) {
    case 'contract':
      return contraction(event, frame, step);
    case 'ruled-out':
      return roles({ strike: event.vertices });
    case 'contracted':
      return { isNew: (u, v) => frame.run.needs(u, v) > 0 };
    case 'singletons':
      return { ...roles({ take: event.vertices }), focus: event.vertices.length > 1 ? [] : event.vertices };
    case 'leaf':
      return roles({ take: [event.leaf], strike: event.shared ? [] : [event.neighbour] });
    case 'bound':
      return {
        part(v) {
          const index = event.parts[indexIn(event.vertices, v)];
          return { index, limit: event.limits[index] };
        },
      };
    case 'expand':
      return expansion(event, frame);
    default:
      return {};
  }
}

/**
 * The series as it stands; or, by the switch, matched either way, or gone.
 * @param {Extract<Step, { kind: 'contract' }>} event
 * @param {Frame} frame
 * @param {number} step
 * @returns {Partial<Frame>}
 */
function contraction(event, frame, step) {
  const { run } = frame;
  const [straight, crossed] = WAYS.map((way) =>
    viewOfWay(frame, event.series, way, (v) => indexIn(event[way], v) >= 0, { decided: false }),
  );
  const { folded, state, role } = frameBefore(run, step + 1);
  const focus = neighboursOfSeries(frame, event.series);
  /** @type {Partial<Frame>} */
  const after = { series: null, role, focus, folded, state, isNew: (u, v) => run.needs(u, v) === folded };
  const inside = { ...frame, series: event.series };
  /** @type {Partial<Frame>} */
  const before = { ...straight, role: (v) => (squareOf(inside, v) >= 0 ? 'square' : undefined) };
  return { ...before, views: { before, straight, crossed, after }, view: 'before' };
}

/**
 * The series matched as the run does; or, by the switch, the other way.
 * @param {Extract<Step, { kind: 'expand' }>} event
 * @param {Frame} frame
 * @returns {Partial<Frame>}
 */
function expansion({ series, vertices, crossed, forced_by: cause }, frame) {
  const view = crossed ? 'crossed' : 'straight';
  const views = Object.fromEntries(
    WAYS.map((way) => {
      /** @param {number} v */
      const inHalf = (v) => indexIn(vertices, v) >= 0 === (way === view);
      return [way, viewOfWay(frame, series, way, inHalf, { decided: true, cause })];
    }),
  );
  return { ...views[view], views, view };
}
