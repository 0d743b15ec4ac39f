import { fill, h, svg } from '../dom/element.js';
import { darkScheme, Painter } from './painter.js';

/** @import { Entry } from './legend.js' */

/**
 * @param {HTMLElement} element
 * @param {Entry[]} entries
 */
export function showLegend(element, entries) {
  const signature = `${darkScheme.matches}${entries.map(([name]) => name)}`;
  if (element.dataset.shows === signature) return;
  element.dataset.shows = signature;
  const items = entries.map(([name, marks]) => {
    const sign = svg('svg', { viewBox: '0 0 20 20', 'aria-hidden': 'true' });
    new Painter(sign).paint(marks);
    return h('li', {}, sign, name);
  });
  fill(element, ...items);
}
