/** Keeps a keyboard user's place when a step takes away what had the focus. */

/** Where stepping goes on from, in the order of preference. */
const HEIRS = [
  '#presenter [aria-label="Next step"]',
  '#transport .primary',
  '#mode-panel button',
  '#mode-page button',
  'textarea',
];

/** @param {Element} element */
const isUsable = (element) => element.getClientRects().length > 0 && !element.matches(':disabled, [inert] *');

/** Focuses Next step, or else the first control of the mode. */
export function focusStepping() {
  const controls = HEIRS.flatMap((selector) => [...document.querySelectorAll(selector)]);
  /** @type {HTMLElement | undefined} */ (controls.find(isUsable))?.focus();
}

/** @param {import('../state/app.js').App} app */
export function keepFocus(app) {
  /** @type {Element | null} */
  let holder = null;
  document.addEventListener('focusin', ({ target }) => {
    holder = /** @type {Element} */ (target);
  });
  document.addEventListener('pointerdown', () => {
    holder = null;
  });

  /** The step controls are disabled while there is no run, which drops the focus too. */
  let waited = false;

  function check() {
    const { activeElement, body } = document;
    if (!app.state.run) return;
    const dropped = waited && activeElement === body && holder?.matches('#transport *');
    waited = false;
    // An embed must not take the focus back from its host.
    if (!holder || !document.hasFocus()) return;
    if (dropped || ([body, holder].includes(activeElement ?? body) && !isUsable(holder))) focusStepping();
  }
  app.watch(['run', 'step', 'search', 'why', 'pseudocode', 'details'], ({ run }) => {
    waited ||= !run;
    requestAnimationFrame(check);
  });
}
