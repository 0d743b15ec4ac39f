/** Whether signs and circles count. They do in what is newly entered; a link or a saved run says for itself. */
import { h } from '../dom/element.js';

/** @import { ReadingReport, ReadOptions } from '#core' */
/** @import { App } from '../state/app.js' */

/** @typedef {Pick<ReadingReport, 'has_signs' | 'has_circles'>} Marks */

/** Each option, and the marks in the text that call for it. */
const CALLS = /** @type {const} */ ([
  ['signed', 'has_signs'],
  ['circular', 'has_circles'],
]);

const BOTH = 'Count signs and circles';
const ONLY = { signed: 'Count signs', circular: 'Count circles' };

export const ON_THE_COMMAND_LINE =
  'The page counts the signs and circles of a gene order unless you turn that off. ' +
  'The maxduo command counts them only with --signed and --circular.';

/**
 * The options for newly entered text. An option comes on with its marks, unless it has been turned
 * off, and goes when they go: `circular` alone would close every string.
 * @param {ReadOptions} options
 * @param {Marks} marks
 * @param {Marks} [before] The marks of the text that was read last.
 * @returns {ReadOptions} The same object, if nothing changes.
 */
export function optionsFor(options, marks, before) {
  let result = options;
  for (const [option, mark] of CALLS) {
    const { [option]: chosen, ...rest } = result;
    if (marks[mark] && chosen === undefined) result = { ...rest, [option]: true };
    else if (!marks[mark] && before?.[mark] && chosen) result = rest;
  }
  return result;
}

/**
 * The switch, which shows only while the text has signs or circles.
 * @param {App} app
 * @param {(change: ReadOptions) => void} override
 */
export function genomeSwitch(app, override) {
  /** @type {Marks | undefined} */
  let marks;
  const offered = () => CALLS.filter(([, mark]) => marks?.[mark]).map(([option]) => option);
  /** @type {HTMLInputElement} */
  const box = h('input', {
    type: 'checkbox',
    role: 'switch',
    onchange: () => override(Object.fromEntries(offered().map((option) => [option, box.checked]))),
  });
  const words = new Text(BOTH);
  const element = h(
    'label',
    { class: 'genome-switch', hidden: true, title: ON_THE_COMMAND_LINE },
    box,
    words,
  );

  app.watch(['reading', 'failure'], ({ source, reading, failure, entered, typing }) => {
    const [before, known] = [marks, reading ?? failure?.reading];
    if (!known) return;
    marks = known;
    const given = source.options ?? {};
    const options = entered ? optionsFor(given, known, before) : given;
    const on = offered().filter((option) => options[option]);
    element.hidden = offered().length === 0;
    box.checked = on.length > 0;
    // A switch is on or off, so its words say when only one of the two counts.
    words.data = on.length === 1 && offered().length === 2 ? ONLY[on[0]] : BOTH;
    if (options !== given) app.set({ source: { ...source, options }, typing });
  });
  return element;
}
