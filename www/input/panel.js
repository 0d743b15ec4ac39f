import { h, svg } from '../dom/element.js';
import { menu } from '../dom/menu.js';
import { bringBack } from './bring-back.js';
import { calmLine } from './calm-line.js';
import { acceptDrops } from './drop.js';
import { Field } from './field.js';
import { genomeSwitch } from './genome-switch.js';
import { Intake } from './intake.js';
import { overrideMenu } from './overrides.js';
import { Report } from './report.js';
import { storeSource } from './storage.js';

export { restoreSource } from './storage.js';

/** @import { ReadOptions } from '#core' */

const FOLDER = 'M2.5 15.5v-11h5l1.5 2h6.5v2.5M2.5 15.5l2.5-6.5h13l-2.5 6.5z';

/**
 * The two fields, and everything that fills them or tells how they were read.
 * @param {HTMLElement} element
 * @param {import('../state/app.js').App} app
 * @param {(file: File) => Promise<boolean>} openSaved Opens a file if it is a saved run.
 */
export function mountInput(element, app, openSaved) {
  const intake = new Intake(app, () => report.show(app.state));
  const setOptions = (/** @type {ReadOptions} */ options) => app.open({ ...app.state.source, options });
  const override = (/** @type {ReadOptions} */ change) =>
    setOptions({ ...app.state.source.options, ...change });
  const report = new Report(intake, setOptions);

  const [a, b] = ['A', 'B'].map(
    (name) =>
      new Field(name, (inserted, keyed) => {
        // Leaving a surplus unmatched was agreed to for other strings.
        const { compare_anyway, ...options } = app.state.source.options ?? {};
        // However A was changed, B is likely to follow.
        app.open({ a: a.text, b: b.text, options }, { typing: keyed || name === 'A', entered: true });
        // Letters and digits alone are one string.
        if (inserted.length > 2 && /[^a-z\d]/i.test(inserted))
          intake.paste(inserted, name === 'A' ? b.text : a.text);
      }),
  );
  for (const field of [a, b]) {
    field.control.addEventListener('keydown', (event) => {
      // In Safari, only its key code marks the Enter that ends a composition.
      const composing = event.isComposing || event.keyCode === 229;
      if (event.key !== 'Enter' || event.shiftKey || composing || field.control.rows > 1) return;
      event.preventDefault();
      if (field === b) return app.set({ typing: false });
      b.control.focus();
      b.control.select();
    });
  }

  /**
   * @param {File[]} files
   * @param {EventTarget | null} [target]
   */
  async function openFiles(files, target) {
    if (files.length === 0 || (await openSaved(files[0]))) return;
    intake.openFiles(files, target === a.control ? 'a' : target === b.control ? 'b' : undefined);
  }
  const chooser = h('input', {
    type: 'file',
    multiple: true,
    hidden: true,
    onchange() {
      openFiles([...(chooser.files ?? [])]);
      chooser.value = '';
    },
  });
  const open = h(
    'button',
    {
      type: 'button',
      class: 'icon-button',
      'aria-label': 'Open a file',
      title: 'Open a file',
      onclick: () => chooser.click(),
    },
    svg('svg', { class: 'icon', viewBox: '0 0 20 20', 'aria-hidden': 'true' }, svg('path', { d: FOLDER })),
  );

  const embedded = 'embed' in document.body.dataset;
  const change = menu('Change reading', () => overrideMenu(app.state.source.options ?? {}, override, intake));
  element.append(
    h(
      'div',
      { class: 'fields', translate: 'no' },
      h('div', {}, a.element, report.strips[0]),
      h('div', {}, b.element, report.strips[1]),
      open,
      chooser,
    ),
    h(
      'div',
      { class: 'reading' },
      calmLine(element, app, {
        compareAnyway: () => override({ compare_anyway: true }),
        makeB: () => intake.makeB(),
        setOptions,
      }),
      report.description,
      change,
      genomeSwitch(app, override),
      report.remarks,
      !embedded && bringBack(app),
    ),
    report.trouble,
  );

  app.watch(['source'], ({ source }) => {
    [a.text, b.text] = [source.a, source.b];
  });
  app.watch(['source', 'reading', 'failure', 'stopped', 'typing'], (state) => {
    report.show(state);
    report.description.title = report.description.textContent ?? '';
    if (!state.reading && !state.failure) return;
    for (const field of [a, b]) field.control.ariaInvalid = state.failure && !state.typing ? 'true' : null;
  });
  if (embedded) return;
  app.watch(['source'], ({ source }) => storeSource(source));
  acceptDrops(element, openFiles);
}
