/** A ring of four vertices that is left after contraction, and could be taken for a square. */
import { frameAt, neighboursNow } from '../../run/frame.js';
import { duo, say } from '../../words/phrase.js';

/** @import { Frame } from '../../run/frame.js' */

/** In a larger graph, no ring catches the eye. */
const MOST_SEARCHED = 400;

/**
 * The 4-cycles without a chord, each in order.
 * @param {Frame} frame
 */
function* ringsIn(frame) {
  for (let u = 0; u < frame.run.vertexCount; u++) {
    const around = neighboursNow(frame, u);
    for (const v of around) {
      const beyond = neighboursNow(frame, v);
      for (const opposite of beyond.filter((w) => w !== u && !around.includes(w))) {
        const last = neighboursNow(frame, opposite).find(
          (w) => w !== v && around.includes(w) && !beyond.includes(w),
        );
        if (last !== undefined) yield [u, v, opposite, last];
      }
    }
  }
}

/**
 * @param {import('../../run/run.js').Run} run
 * @param {number} step One at which no square is left.
 */
export function aboutRing(run, step) {
  if (run.vertexCount > MOST_SEARCHED) return false;
  const frame = frameAt(run, step);
  /** @param {number[]} ring The fewer edges it has around it, the more it stands out. */
  const clutter = (ring) => ring.reduce((sum, v) => sum + neighboursNow(frame, v).length, 0);
  const [ring] = [...ringsIn(frame)].sort((one, other) => clutter(one) - clutter(other));
  if (!ring) return false;
  const [a, b, c, d] = ring.map((v) => duo(run, v));
  return say`The ring ${a}–${b}–${c}–${d} is not a square. A square’s four corners all keep the same duo.`;
}
