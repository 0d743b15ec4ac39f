import { h } from './element.js';

/**
 * A button that opens a small panel under itself. Arrows move through it; Escape, or a click or focus elsewhere, closes it.
 * @param {string} label
 * @param {(close: () => void) => Node | Promise<Node>} content Called each time that it opens.
 * @returns {HTMLElement}
 */
export function menu(label, content) {
  const panel = h('div', { class: 'menu-panel', role: 'group', 'aria-label': label, hidden: true });
  const button = h('button', { type: 'button', class: 'menu-button', 'aria-expanded': 'false' }, label);
  const root = h('div', { class: 'menu', 'data-menu': label }, button, panel);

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
    panel.replaceChildren(await Promise.resolve(content(close)).catch(unloaded));
    panel.style.translate = '';
    show(true);
    const { left, right, top } = panel.getBoundingClientRect();
    panel.style.maxHeight = `${Math.max(160, innerHeight - top - 8)}px`;
    panel.style.translate = `${Math.max(8 - left, Math.min(0, document.documentElement.clientWidth - 8 - right))}px`;
  });
  root.addEventListener('keydown', (event) => {
    if (panel.hidden) return;
    event.stopPropagation();
    if (event.key === 'Escape') close();
    else moveFocus(panel, event);
  });
  for (const type of ['pointerdown', 'focusin']) {
    document.addEventListener(type, (event) => {
      if (!panel.hidden && !event.composedPath().includes(root)) show(false);
    });
  }
  return root;
}

/** @param {unknown} error */
function unloaded(error) {
  console.warn(error);
  return h(
    'p',
    { class: 'menu-field' },
    'This menu could not be loaded. Check the connection, and reload the page.',
  );
}

/**
 * Fields keep their own arrow keys.
 * @param {HTMLElement} panel
 * @param {KeyboardEvent} event
 */
function moveFocus(panel, event) {
  if (!(event.target instanceof HTMLButtonElement)) return;
  const items = [...panel.querySelectorAll('button')].filter((item) => !item.disabled && item.offsetParent);
  const at = items.indexOf(event.target);
  const to = { ArrowDown: (at + 1) % items.length, ArrowUp: Math.max(at, 0) - 1, Home: 0, End: -1 }[
    event.key
  ];
  if (to === undefined) return;
  event.preventDefault();
  items.at(to)?.focus();
}
