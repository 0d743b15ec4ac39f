/** Pointing at things in a figure, by mouse, finger or keyboard. */
import { distanceToSegment } from '../layout/geometry.js';

/** @import { Frame } from '../run/frame.js' */
/** @import { Spot, Target } from './scene.js' */
/** @import { Viewport } from './viewport.js' */

/** @type {(a: Target | null | undefined, b: Target | null | undefined) => boolean} */
export const sameTarget = (a, b) => JSON.stringify(a ?? null) === JSON.stringify(b ?? null);

/** A press that moves no farther than this, in pixels, is a click. */
const SLIP = 4;

/** @type {Record<string, [number, number]>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/**
 * @param {Spot[]} spots
 * @param {number} x
 * @param {number} y
 * @param {number} reach
 */
function nearest(spots, x, y, reach) {
  let [best, least] = [/** @type {Target | null} */ (null), reach];
  for (const { target, from, to = from, course, slack = 0 } of spots) {
    const far = Math.max(reach, slack);
    if (x < Math.min(from[0], to[0]) - far || x > Math.max(from[0], to[0]) + far) continue;
    const points = course?.() ?? [from, to].map(([x, y]) => ({ x, y }));
    const gap = Math.min(...points.slice(1).map((end, at) => distanceToSegment({ x, y }, points[at], end)));
    // Edges are long and many, so they must be hit more closely.
    const close = target.kind === 'edge' ? 4 + 2 * gap : gap;
    const weighed = gap < slack ? Math.min(close, reach - 1 + gap / slack) : close;
    if (weighed < least) [best, least] = [target, weighed];
  }
  return best;
}

/**
 * @param {SVGSVGElement} element
 * @param {Viewport} viewport
 * @param {{
 *   current: () => Target | null, point: (target: Target | null) => void, pick: (target: Target) => void,
 *   change: (frame: Frame) => void,
 * }} on
 */
export function listenForPointing(element, viewport, on) {
  /** @param {MouseEvent} event */
  function pointOf({ clientX, clientY }) {
    const { left, top } = element.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  /** @param {MouseEvent} event */
  function under(event) {
    const { x, y } = pointOf(event);
    const reach = matchMedia('(pointer: coarse)').matches ? 26 : 18;
    return nearest(viewport.scene?.spots ?? [], x, y, reach);
  }

  /** @type {PointerEvent | null} The press on a figure with a handle, and whether that has been dragged since. */
  let grip = null;
  let dragged = false;
  element.addEventListener('pointerdown', (event) => {
    [grip, dragged] = [viewport.scene?.handle && event.button === 0 ? event : null, false];
    if (grip) element.setPointerCapture(event.pointerId);
  });
  element.addEventListener('lostpointercapture', () => {
    grip = null;
  });
  /** @param {MouseEvent} event */
  function drag(event) {
    const frame = viewport.scene?.handle?.drag(pointOf(event), pointOf(grip ?? event));
    if (frame) on.change(frame);
  }

  element.addEventListener('pointermove', (event) => {
    if (grip?.pointerId === event.pointerId) {
      dragged ||= Math.hypot(event.clientX - grip.clientX, event.clientY - grip.clientY) > SLIP;
      if (dragged) drag(event);
    } else if (event.pointerType !== 'touch' && event.buttons === 0) on.point(under(event));
  });
  element.addEventListener('pointerleave', (event) => event.pointerType !== 'touch' && on.point(null));
  // A click doesn't take the focus, so the arrow keys go on stepping.
  element.addEventListener('mousedown', (event) => event.preventDefault(), { capture: true });
  element.addEventListener('click', (event) => {
    if (dragged) return;
    const target = under(event);
    on.point(target);
    if (target) on.pick(target);
    else drag(event);
  });

  /** @type {Target | null} Where the keyboard was last, even if the frame has changed since. */
  let cursor = null;
  /** @param {number} stride */
  function walk(stride) {
    const spots = viewport.scene?.spots ?? [];
    const at = spots.findIndex(({ target }) => sameTarget(target, cursor));
    const spot = spots.at(at < 0 ? 0 : (at + stride) % spots.length);
    if (!spot) return;
    const { width, height } = viewport.size;
    const [x, y] = spot.from;
    if (x < 40 || x > width - 40 || y < 10 || y > height - 10) viewport.panBy(width / 2 - x, height / 2 - y);
    cursor = spot.target;
    on.point(cursor);
  }

  element.addEventListener('focus', () => viewport.scene?.handle || walk(0));
  element.addEventListener('blur', () => on.point(null));
  element.addEventListener('keydown', (event) => {
    const arrow = ARROWS[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const handle = viewport.scene?.handle;
    if (handle && arrow?.[0]) on.change(handle.nudge(arrow[0] * (event.shiftKey ? 10 : 1)));
    else if (arrow && event.shiftKey) viewport.panBy(-80 * arrow[0], -80 * arrow[1]);
    else if (arrow) walk(arrow[0] + arrow[1]);
    else if (event.key === '+' || event.key === '=') viewport.zoomBy(1.5);
    else if (event.key === '-') viewport.zoomBy(1 / 1.5);
    else if (event.key === 'Escape' && on.current()) on.point(null);
    else if ((event.key === 'Enter' || event.key === ' ') && cursor) on.pick(cursor);
    else return;
    event.preventDefault();
    event.stopPropagation();
  });
}
