import { focusStepping } from './focus.js';

/**
 * The link that skips the header, and the button behind which the tools fold on a small screen.
 * @param {HTMLElement} skip
 * @param {HTMLElement} more Holds that button, and then the tools.
 */
export function mountMasthead(skip, more) {
  skip.addEventListener('click', (event) => {
    // The address holds the strings, so the link must not replace it.
    event.preventDefault();
    focusStepping();
  });

  const button = /** @type {HTMLElement} */ (more.firstElementChild);
  const isOpen = () => button.getAttribute('aria-expanded') === 'true';
  const show = (/** @type {boolean} */ open) => button.setAttribute('aria-expanded', `${open}`);
  button.addEventListener('click', () => show(!isOpen()));
  more.addEventListener('keydown', (event) => {
    if (event.key !== 'Escape' || !isOpen()) return;
    show(false);
    button.focus();
  });
  for (const type of ['pointerdown', 'focusin']) {
    document.addEventListener(type, (event) => event.composedPath().includes(more) || show(false));
  }
}
