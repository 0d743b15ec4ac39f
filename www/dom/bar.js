import { h } from './element.js';

/**
 * A bar that fills `share` of its track.
 * @param {number} share
 * @param {string} [look]
 */
export function bar(share, look = '') {
  const element = h('span', { class: `bar ${look}` });
  element.style.width = `${100 * Math.min(1, share || 0)}%`;
  return element;
}
