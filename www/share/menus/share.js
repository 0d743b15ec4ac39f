/** The Share menu: a link, an embed, a saved file and the offline copy. */
import { h } from '../../dom/element.js';
import { writeSaved } from '../link/saved.js';
import { fragmentOf } from '../link/write.js';
import { hasAddress, pageAddress } from '../location.js';
import { openIfSaved } from '../open.js';
import { choice, copy, download, FIGURE_CHOICES, heading, note, reporter, row, stepRange } from './parts.js';

/** @import { App, State } from '../../state/app.js' */
/** @typedef {ReturnType<typeof reporter>['action']} Action */

/** In pixels. */
const EMBED_HEIGHTS = { both: 680, H: 400, G: 520 };
const LONG_LINK = 2000;

const onDisk = () => location.protocol === 'file:';

/**
 * @param {App} app
 * @param {() => void} close
 */
export async function shareMenu(app, close) {
  app.set({ playing: false });
  const { state } = app;
  const { status, action } = reporter();
  const fragment = await fragmentOf(state).catch(() => null);
  return h(
    'div',
    {},
    heading('Link to this step'),
    ...(fragment === null
      ? [note('These strings are too long for a link or an embed. Save them as a file instead.')]
      : [...linkPart(`${pageAddress()}#${fragment}`, action), ...(await embedPart(state, action))]),
    ...filePart(app, action, close),
    ...(ONE_FILE ? [] : offlinePart()),
    status,
  );
}

/** @param {string} label */
function output(label) {
  /** @type {HTMLInputElement} */
  const field = h('input', {
    type: 'text',
    readonly: true,
    'aria-label': label,
    onfocus: () => field.select(),
  });
  return field;
}

/** @param {HTMLInputElement} field */
async function copyFrom(field) {
  if (await copy(field.value)) return 'Copied.';
  field.focus();
  return 'The browser did not allow copying. The text is selected, so copy it with the keyboard.';
}

/**
 * @param {string} address
 * @param {Action} action
 */
function linkPart(address, action) {
  const field = Object.assign(output('Link'), { value: address });
  const button = Object.assign(
    action('Copy link', () => copyFrom(field)),
    { className: 'primary' },
  );
  const length = address.length.toLocaleString('en');
  return [
    row(field, button),
    onDisk() && note('It points to this computer. For others, save a file.'),
    !hasAddress() &&
      note('This copy has no address of its own. Put the address of any copy of maxduo before the #.'),
    address.length > LONG_LINK &&
      note(`It has ${length} characters; some mail and chat programs cut such links.`),
  ];
}

/**
 * @param {State} state
 * @param {Action} action
 */
async function embedPart(state, action) {
  const steps = state.run?.steps ?? 0;
  if (steps === 0) return [];
  const figures = choice('Embedded figures', FIGURE_CHOICES);
  const range = stepRange(steps);
  const field = output('Embed code');

  async function update() {
    const chosen = range.chosen();
    field.value = '';
    if (!chosen) return;
    const [first, last] = chosen;
    const fragment = await fragmentOf({
      ...state,
      mode: 'watch',
      embed: figures.value,
      range: first > 0 || last < steps - 1 ? chosen : null,
      ...(state.step > last && { step: first, handle: null }),
    });
    const page = onDisk() ? location.pathname.split('/').at(-1) : pageAddress();
    const address = `${page}#${fragment}`.replaceAll('&', '&amp;');
    const height = EMBED_HEIGHTS[/** @type {keyof typeof EMBED_HEIGHTS} */ (figures.value)];
    field.value = `<iframe src="${address}" title="maxduo: 2-Max-Duo, step by step" width="100%" height="${height}" loading="lazy" data-external="1" style="border: 0"></iframe>`;
  }

  await update();
  const controls = row(figures, ...range.fields);
  controls.addEventListener('input', update);
  const copyCode = () => (field.value ? copyFrom(field) : range.complaint);
  return [
    heading('Embed in another page'),
    controls,
    row(field, action('Copy code', copyCode)),
    (onDisk() || !hasAddress()) &&
      note(`Put ${onDisk() ? 'this file' : 'maxduo.html'} in the same folder as that page.`),
  ];
}

/**
 * @param {App} app
 * @param {Action} action
 * @param {() => void} close
 */
function filePart(app, action, close) {
  const save = () =>
    download('run.maxduo.json', new Blob([writeSaved(app.state)], { type: 'application/json' }));
  const picker = h('input', { type: 'file', accept: '.json,application/json' });
  picker.addEventListener('change', async () => {
    const file = picker.files?.[0];
    if (!file) return;
    close();
    if (!(await openIfSaved(app, file)))
      app.set({ notice: `${file.name} was not opened: it is not a file from Share › Save as a file.` });
  });
  return [
    heading('File'),
    row(
      action('Save as a file', save),
      h('button', { type: 'button', onclick: () => picker.click() }, 'Open a saved file'),
    ),
    note('Like a link, for strings of any length.'),
  ];
}

function offlinePart() {
  return [
    heading('Offline'),
    row(h('a', { href: 'maxduo.html', download: true }, 'Download maxduo.html')),
    note(
      'The whole of maxduo in one file, which needs no network. ',
      h('a', { href: 'licences.txt', target: '_blank' }, 'Licences'),
    ),
  ];
}
