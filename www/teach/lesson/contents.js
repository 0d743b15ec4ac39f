/** The list of chapters: tabs where there is room, and a menu where there isn't. */
import { h } from '../../dom/element.js';
import { action } from '../common/parts.js';
import { CHAPTERS } from './chapters/index.js';

/** @param {(chapter: string) => void} open */
export function contents(open) {
  const buttons = CHAPTERS.map(({ id, name }) => action(name, () => open(id)));
  const tabs = h('nav', { class: 'tabs', 'aria-label': 'Chapters' }, ...buttons);
  /** @type {HTMLSelectElement} */
  const menu = h(
    'select',
    { 'aria-label': 'Chapter', onchange: () => open(menu.value) },
    ...CHAPTERS.map(({ id, name }, at) => h('option', { value: id }, `${at + 1}. ${name}`)),
  );

  /** @param {number} chapter */
  function mark(chapter) {
    menu.selectedIndex = chapter;
    for (const [at, button] of buttons.entries()) {
      button.setAttribute('aria-current', `${at === chapter}`);
      button.classList.toggle('passed', at < chapter);
    }
    const { offsetLeft, offsetWidth } = buttons[chapter];
    tabs.scrollLeft = offsetLeft + (offsetWidth - tabs.clientWidth) / 2;
  }
  return { tabs, menu, mark };
}
