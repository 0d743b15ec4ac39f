/** What each step of Approx marks. */
import { frameBefore, roles } from '../../run/frame.js';
import { indexIn } from '../../run/lists.js';
import { sharedFrame } from '../common/frames.js';

/** @import { Event as TraceEvent } from '#core' */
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
 * @param {Run} run
 * @param {number} step
 * @returns {Frame}
 */
export function frame(run, step) {
  const event = run.event(step);
  const done = event.kind === 'union' || event.kind === 'expand';
  const degrees = run.k <= 2 && step >= run.builtAt && step < run.start('improve');
  return { ...(done ? frameBefore(run, step + 1) : sharedFrame(run, step)), degrees, ...marksOf(event) };
}

/**
 * @param {TraceEvent} event
 * @returns {Partial<Frame>}
 */
function marksOf(event) {
  switch (event.kind) {
    case 'contract':
      return { series: event.series, ...roles({ straight: event.straight, crossed: event.crossed }) };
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
      return {
        series: event.series,
        ...roles({
          cause: event.forced_by === null ? [] : [event.forced_by],
          [event.crossed ? 'crossed' : 'straight']: event.vertices,
        }),
      };
    default:
      return {};
  }
}
