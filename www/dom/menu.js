import { h } from './element.js';

/**
 * A button that opens a small panel under itself. Escape, or a click or focus elsewhere, closes it.
 * @param {string} label
 * @param {(close: () => void) => Node | Promise<Node>} content Called each time that it opens.
 * @returns {HTMLElement}
 */
export function menu(label, content) {
  const panel = h('div', { class: 'menu-panel', role: 'group', 'aria-label': label, hidden: true });
  const button = h('button', { type: 'button', class: 'menu-button', 'aria-expanded': 'false' }, label);
  const root = h('div', { class: 'menu' }, button, panel);

  /** @param {boolean} open */
  function show(open) {
    panel.hidden = !open;
    button.setAttribute('aria-expanded', `${open}`);
  }
  function close() {
    show(false);
    button.focus();
  }

  button.addEventListener('click', async () => {
    if (!panel.hidden) return show(false);
    panel.replaceChildren(await content(close));
    panel.style.translate = '';
    show(true);
    const { left, right } = panel.getBoundingClientRect();
    panel.style.translate = `${Math.max(8 - left, Math.min(0, document.documentElement.clientWidth - 8 - right))}px`;
  });
  root.addEventListener('keydown', (event) => {
    if (panel.hidden) return;
    event.stopPropagation();
    if (event.key === 'Escape') close();
  });
  for (const type of ['pointerdown', 'focusin']) {
    document.addEventListener(type, (event) => {
      if (!panel.hidden && !event.composedPath().includes(root)) show(false);
    });
  }
  return root;
}
