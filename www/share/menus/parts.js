/** What the two menus are made of. */
import { h } from '../../dom/element.js';

/** @import { Child } from '../../dom/element.js' */

/** @type {(text: string) => HTMLElement} */
export const heading = (text) => h('p', { class: 'menu-heading' }, text);

/** @type {(...children: Child[]) => HTMLElement} */
export const row = (...children) => h('div', { class: 'share-row' }, ...children);

/** @type {(...children: Child[]) => HTMLElement} */
export const note = (...children) => h('small', { class: 'share-note' }, ...children);

/** @type {(label: string, options: Record<string, string>) => HTMLSelectElement} */
export const choice = (label, options) =>
  h(
    'select',
    { 'aria-label': label },
    ...Object.entries(options).map(([value, name]) => h('option', { value }, name)),
  );

export const FIGURE_CHOICES = { both: 'H and G', H: 'H only', G: 'G only' };

/** @type {(choice: string) => ('H' | 'G')[]} */
export const namesOf = (choice) => (choice === 'H' || choice === 'G' ? [choice] : ['H', 'G']);

/**
 * Two fields for the first and the last of some steps.
 * @param {number} steps How many the run has.
 * @param {number} [last] As first shown, counted from 1.
 */
export function stepRange(steps, last = steps) {
  const [from, to] = [1, last].map((value) =>
    h('input', { type: 'number', required: true, min: 1, max: steps, value }),
  );
  return {
    fields: [h('label', {}, 'Steps', from), h('label', {}, 'to', to)],
    complaint: `The two steps must be in order, and from 1 to ${steps.toLocaleString('en')}.`,
    /** @returns {[number, number] | null} Counted from 0. */
    chosen() {
      to.min = from.validity.valid ? from.value : '1';
      return from.validity.valid && to.validity.valid ? [from.valueAsNumber - 1, to.valueAsNumber - 1] : null;
    },
  };
}

/** A line that says how things went, and buttons that report to it. */
export function reporter() {
  const status = h('p', { class: 'share-status', role: 'status' });
  /**
   * @param {string} label
   * @param {() => string | Promise<string>} work Gives its report, or throws one.
   */
  function action(label, work) {
    let working = false;
    async function onclick() {
      if (working) return;
      working = true;
      status.textContent = 'Working…';
      try {
        status.textContent = await work();
      } catch (error) {
        status.textContent = /** @type {Error} */ (error).message;
      }
      working = false;
    }
    return h('button', { type: 'button', onclick }, label);
  }
  return { status, action };
}

/**
 * @param {string} name
 * @param {Blob} blob
 * @returns {string} A report.
 */
export function download(name, blob) {
  const href = URL.createObjectURL(blob);
  h('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  return `Saved ${name}.`;
}

/**
 * @param {string} text
 * @returns {Promise<boolean>} Browsers may refuse, and have no clipboard on plain http.
 */
export async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}
