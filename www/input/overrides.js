import { h } from '../dom/element.js';

/** @import { ReadOptions } from '#core' */

/** @typedef {'split' | 'case' | 'layout' | 'header' | 'encoding'} Choice */

/** @type {Record<Choice, [label: string, values: Record<string, string>]>} */
const CHOICES = {
  split: [
    'A letter is',
    {
      characters: 'a character',
      tokens: 'a token',
      cells: 'a cell, spaces and all',
      genes: 'a gene, without sign',
    },
  ],
  case: ['Case', { keep: 'kept', fold: 'ignored' }],
  layout: ['The strings are', { rows: 'rows', columns: 'columns' }],
  header: ['The first row is', { yes: 'a title or header', no: 'letters' }],
  encoding: [
    'Encoding',
    { 'utf-8': 'UTF-8', 'utf-16le': 'UTF-16 LE', 'utf-16be': 'UTF-16 BE', 'windows-1252': 'Windows-1252' },
  ],
};

/** Whether the user has chosen any of the ways to read the fields. */
export const isOverridden = (/** @type {ReadOptions} */ options) =>
  !!(options.literal || options.compare_anyway) ||
  [options.split, options.case].some((value) => value && value !== 'auto');

/**
 * @param {Choice} key
 * @param {ReadOptions} options
 * @param {(change: ReadOptions) => void} onChange
 */
export function choice(key, options, onChange) {
  const [label, values] = CHOICES[key];
  const select = h(
    'select',
    { 'aria-label': label, onchange: ({ target }) => onChange({ [key]: target.value }) },
    ...Object.entries({ auto: 'automatic', ...values }).map(([value, text]) => h('option', { value }, text)),
  );
  select.value = options[key] ?? 'auto';
  return h('div', { class: 'menu-field' }, h('label', {}, label, select));
}

/**
 * @param {'literal' | 'compare_anyway'} key
 * @param {string} label
 * @param {ReadOptions} options
 * @param {(change: ReadOptions) => void} onChange
 */
function toggle(key, label, options, onChange) {
  const box = h('input', {
    type: 'checkbox',
    checked: !!options[key],
    onchange: ({ target }) => onChange({ [key]: target.checked }),
  });
  return h('div', { class: 'menu-field' }, h('label', {}, label, box));
}

/**
 * The menu of all overrides. Those for a whole text show while one is at hand.
 * @param {ReadOptions} options
 * @param {(change: ReadOptions) => void} override
 * @param {import('./intake.js').Intake} intake
 */
export function overrideMenu(options, override, intake) {
  const { origin } = intake;
  /** @type {Choice[]} */
  const ofText = origin?.name ? ['layout', 'header', 'encoding'] : ['layout', 'header'];
  return h(
    'div',
    {},
    choice('split', options, override),
    choice('case', options, override),
    toggle('literal', 'Labels, quotes and brackets are letters', options, override),
    toggle('compare_anyway', 'Leave surplus letters unmatched', options, override),
    origin && h('p', { class: 'menu-heading' }, origin.name ? `In ${origin.name}` : 'In the pasted text'),
    ...(origin ? ofText.map((key) => choice(key, origin.options, (change) => intake.reread(change))) : []),
  );
}
