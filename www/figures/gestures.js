/** Dragging, pinching and Ctrl + wheel. d3 is large, so this loads when a figure first comes into use. */
import { select } from 'd3-selection';
import { zoom, zoomIdentity } from 'd3-zoom';
import { clamp } from './scene.js';

/** @import { Size } from './scene.js' */
/** @typedef {{ k: number, x: number, y: number }} Transform */

/**
 * @param {SVGSVGElement} element
 * @param {{ size: () => Size, zoomedIn: () => boolean, move: (to: Transform) => void }} viewport
 * @returns {(view: Transform, zoomRange: number[]) => void} Says where the next gesture starts from.
 */
export function listenForGestures(element, { size, zoomedIn, move }) {
  const behaviour = /** @type {import('d3-zoom').ZoomBehavior<SVGSVGElement, unknown>} */ (zoom())
    .extent(() => [
      [0, 0],
      [size().width, size().height],
    ])
    // The plain wheel scrolls the page, and so does one finger while the whole figure is in view.
    .filter((event) => {
      if (event.type === 'wheel') return event.ctrlKey || event.metaKey;
      return !event.button && (event.touches?.length > 1 || zoomedIn());
    })
    .wheelDelta((event) => -clamp(event.deltaY * (event.deltaMode ? 0.05 : 0.01), -0.5, 0.5))
    .clickDistance(5)
    .on('zoom', ({ transform: { k, x, y }, sourceEvent }) => sourceEvent && move({ k, x, y }));
  select(element).call(behaviour).on('dblclick.zoom', null);
  return ({ k, x, y }, [low, high]) => {
    // Set directly: going through d3 would end a gesture that is under way.
    select(element).property('__zoom', zoomIdentity.translate(x, y).scale(k));
    behaviour.scaleExtent([low, high]);
  };
}
