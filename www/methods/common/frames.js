/** The steps that methods share: building H and G, local improvement, and the result. */
import { withBlocks } from '../../opening/figure.js';
import { answerFrame, frameBefore, roles } from '../../run/frame.js';
import { CHOSEN } from '../../run/run.js';

/** @import { Step } from '#core' */
/** @import { Frame } from '../../run/frame.js' */
/** @import { Run } from '../../run/run.js' */

/**
 * @param {Run} run
 * @param {number} step
 * @returns {Frame}
 */
export function sharedFrame(run, step) {
  const event = run.event(step);
  if (event.kind === 'complete' || event.kind === 'result') return answerFrame(run, run.answer);
  const frame = frameBefore(run, step);
  return { ...frame, ...marksOf(event, frame) };
}

/**
 * @param {Step} event
 * @param {Frame} frame
 * @returns {Partial<Frame>}
 */
function marksOf(event, frame) {
  switch (event.kind) {
    case 'strings':
      return withBlocks({ ...frame, step: 0, built: 'letters' }, { start: 'first-try' });
    case 'bipartite':
    case 'too-large':
      return { built: 'h', stage: '' };
    case 'pair':
      return { built: 'one-vertex', indices: true, ...roles({ focus: [event.vertex] }) };
    case 'vertices':
      return { built: 'vertices' };
    case 'conflict':
      return {
        built: 'one-edge',
        indices: true,
        clash: [event.vertex, event.other],
        ...roles({ focus: [event.vertex], clash: [event.other] }),
      };
    case 'improve':
      return roles({ enter: event.add, leave: event.remove });
    case 'complement': {
      const { role } = roles({ [event.wins ? 'enter' : 'best']: event.best, candidate: event.candidates });
      return { role: (v) => role(v) ?? (event.wins && frame.state(v) === CHOSEN ? 'leave' : undefined) };
    }
    default:
      return {};
  }
}
