import { h, svg } from './element.js';

/** Outlines on a 20 × 20 grid. */
const PATHS = {
  first: 'M4 5v10M15 5l-5 5 5 5M10.5 5l-5 5 5 5',
  last: 'M16 5v10M5 5l5 5-5 5M9.5 5l5 5-5 5',
  previousPhase: 'M15 5l-5 5 5 5M9.5 5l-5 5 5 5',
  nextPhase: 'M5 5l5 5-5 5M10.5 5l5 5-5 5',
  previous: 'M12.5 4.5l-5.5 5.5 5.5 5.5',
  next: 'M7.5 4.5l5.5 5.5-5.5 5.5',
  play: 'M6.5 4.5v11l9-5.5z',
  pause: 'M7 5v10M13 5v10',
  replay: 'M4.6 8A5.8 5.8 0 114.5 12M4.2 3.8V8h4.2',
  plus: 'M10 5v10M5 10h10',
  minus: 'M5 10h10',
  fit: 'M4 8V4h4M12 4h4v4M16 12v4h-4M8 16H4v-4',
  follow: 'M10 2.5v3M10 14.5v3M2.5 10h3M14.5 10h3M10 5.5a4.5 4.5 0 100 9 4.5 4.5 0 000-9',
  text: 'M4 5.5h12M4 10h12M4 14.5h7',
  close: 'M5 5l10 10M15 5L5 15',
};

/** @param {keyof typeof PATHS} name */
export function icon(name) {
  return svg(
    'svg',
    { class: 'icon', viewBox: '0 0 20 20', 'aria-hidden': 'true' },
    svg('path', { d: PATHS[name] }),
  );
}

/**
 * @param {keyof typeof PATHS} name
 * @param {string} label
 * @param {() => unknown} onclick
 */
export function iconButton(name, label, onclick) {
  return h(
    'button',
    { type: 'button', class: 'icon-button', 'aria-label': label, title: label, onclick },
    icon(name),
  );
}
