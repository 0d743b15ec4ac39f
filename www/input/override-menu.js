import { fill, h } from '../dom/element.js';
import { ON_THE_COMMAND_LINE } from './genome-switch.js';
import { verbatim } from './quoting.js';

/** @import { Encoding, Ignore, ReadOptions } from '#core' */

/** @typedef {'split' | 'case' | 'layout' | 'header' | 'encoding'} Choice */

/** @type {Partial<Record<Encoding, string>>} */
const ENCODINGS = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16 LE',
  'utf-16be': 'UTF-16 BE',
  'windows-1252': 'Western (Windows-1252)',
  macintosh: 'Western (Mac)',
  'windows-1250': 'Central European (Windows-1250)',
  'iso-8859-2': 'Central European (ISO 8859-2)',
  'windows-1257': 'Baltic (Windows-1257)',
  'windows-1254': 'Turkish (Windows-1254)',
  'windows-1251': 'Cyrillic (Windows-1251)',
  'koi8-u': 'Cyrillic (KOI8)',
  ibm866: 'Cyrillic (DOS)',
  'iso-8859-5': 'Cyrillic (ISO 8859-5)',
  'windows-1253': 'Greek (Windows-1253)',
  'iso-8859-7': 'Greek (ISO 8859-7)',
  'windows-1255': 'Hebrew (Windows-1255)',
  'windows-1256': 'Arabic (Windows-1256)',
  'windows-874': 'Thai (Windows-874)',
  'windows-1258': 'Vietnamese (Windows-1258)',
  gbk: 'Chinese (GBK)',
  big5: 'Chinese (Big5)',
  shift_jis: 'Japanese (Shift JIS)',
  'euc-jp': 'Japanese (EUC-JP)',
  'iso-2022-jp': 'Japanese (ISO-2022-JP)',
  'euc-kr': 'Korean (EUC-KR)',
};

/** @type {Record<Choice, [label: string, values: Record<string, string>]>} */
const CHOICES = {
  split: [
    'A letter is',
    {
      characters: 'a character',
      tokens: 'a token',
      cells: 'a cell, spaces and all',
      genes: 'a gene',
      lines: 'a line',
    },
  ],
  case: ['Case', { keep: 'kept', fold: 'ignored' }],
  layout: ['The strings are', { rows: 'rows', columns: 'columns' }],
  header: ['The first row is', { yes: 'a title or header', no: 'letters' }],
  encoding: ['Encoding', ENCODINGS],
};

/** @type {Ignore[]} */
const IGNORABLE = ['punctuation', 'accents', 'gaps'];

/**
 * @param {Choice} key
 * @param {ReadOptions} options
 * @param {(change: ReadOptions) => void} onChange
 */
export function choice(key, options, onChange) {
  const [label, values] = CHOICES[key];
  const chosen = options[key] ?? 'auto';
  const texts = { auto: 'automatic', ...values };
  const select = h(
    'select',
    { 'aria-label': label, onchange: ({ target }) => onChange({ [key]: target.value }) },
    ...Object.entries(chosen in texts ? texts : { ...texts, [chosen]: chosen }).map(([value, text]) =>
      h('option', { value }, text),
    ),
  );
  select.value = chosen;
  return h('div', { class: 'menu-field' }, h('label', {}, label, select));
}

/**
 * @param {string} label
 * @param {boolean | undefined} checked
 * @param {(checked: boolean) => void} onChange
 */
function checkbox(label, checked, onChange) {
  const box = h('input', {
    type: 'checkbox',
    checked: !!checked,
    onchange: ({ target }) => onChange(target.checked),
  });
  return h('div', { class: 'menu-field' }, h('label', {}, label, box));
}

/**
 * Opens a table of genes and their new names, or drops the one in use.
 * @param {number} names How many the table in use has.
 * @param {import('./intake.js').Intake} intake
 */
function renaming(names, intake) {
  const chooser = h('input', {
    type: 'file',
    hidden: true,
    async onchange() {
      const [file] = chooser.files ?? [];
      if (file) show(await intake.rename(file));
      chooser.value = '';
    },
  });
  const words = h('span');
  const button = h('button', {
    type: 'button',
    class: 'link',
    onclick: async () => (names ? show(await intake.rename(null)) : chooser.click()),
  });
  /** @param {number} count */
  function show(count) {
    names = count;
    fill(words, names ? `Genes are renamed by a table of ${names.toLocaleString('en')}` : 'Rename genes');
    fill(button, names ? 'Remove the table' : 'Open a table of two columns…');
  }
  show(names);
  return h('div', { class: 'menu-field renaming' }, words, button, chooser);
}

/**
 * The menu of all overrides. Those for a whole text show while one is at hand.
 * @param {ReadOptions} options
 * @param {(change: ReadOptions) => void} setOverride
 * @param {import('./intake.js').Intake} intake
 */
export function overrideMenu(options, setOverride, intake) {
  const { origin } = intake;
  /** @param {ReadOptions} change */
  function override(change) {
    setOverride(change);
    // The fields may show a file's sequence, and only the file has its genes.
    const byGenes = intake.origin?.alternatives.find((other) => other.options.split === 'genes');
    if (byGenes && (change.unify_names || change.split === 'genes')) intake.reread(byGenes.options);
  }
  /** @type {(key: 'literal' | 'compare_anyway' | 'u_as_t' | 'signed' | 'circular' | 'unify_names', label: string) => Node} */
  const toggle = (key, label) => checkbox(label, options[key], (checked) => override({ [key]: checked }));
  const ignored = new Set(options.ignore);
  const ignoring = IGNORABLE.map((what) =>
    checkbox(`Ignore ${what}`, ignored.has(what), (checked) => {
      ignored[checked ? 'add' : 'delete'](what);
      override({ ignore: IGNORABLE.filter((other) => ignored.has(other)) });
    }),
  );
  /** @type {Choice[]} */
  const ofText = origin?.blobs.length === 1 ? ['layout', 'header'] : [];
  if (origin?.name) ofText.push('encoding');
  return h(
    'div',
    {},
    choice('split', options, override),
    choice('case', options, override),
    ...ignoring,
    toggle('literal', 'Labels, quotes and brackets are letters'),
    toggle('compare_anyway', 'Leave surplus letters unmatched'),
    h('p', { class: 'menu-heading' }, 'Genomes'),
    toggle('signed', 'Blocks may be reversed'),
    toggle('circular', 'Circles wrap round'),
    h('p', { class: 'menu-field command-note' }, ON_THE_COMMAND_LINE),
    toggle('u_as_t', 'Read U as T'),
    toggle('unify_names', 'Unify the names of organelles’ genes'),
    renaming(options.rename?.length ?? 0, intake),
    origin &&
      h('p', { class: 'menu-heading' }, 'In ', origin.name ? verbatim(origin.name) : 'the pasted text'),
    ...(origin ? ofText.map((key) => choice(key, origin.options, (change) => intake.reread(change))) : []),
  );
}
