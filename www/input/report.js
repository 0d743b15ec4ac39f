import { fill, h } from '../dom/element.js';
import { isOverridden } from './overrides.js';
import { recordPicker } from './picker.js';
import { quoting, verbatim } from './quoting.js';
import { SPELLINGS, UNIFY, unifying } from './spellings.js';
import { strip } from './strip.js';

/** @import { Alternative, ReadFailure, ReadingReport, ReadOptions } from '#core' */
/** @import { State } from '../state/app.js' */
/** @import { Intake } from './intake.js' */

/** @param {string} message */
const sentence = (message) => `${message[0].toUpperCase()}${message.slice(1)}.`;

/**
 * @param {string} label
 * @param {() => unknown} onclick
 */
const link = (label, onclick) => h('button', { type: 'button', class: 'link', onclick }, label);

/** @param {Alternative} other Of a file that has both a sequence and genes. */
const isByGenes = (other) => other.options.split === 'genes';

/** All that is said about the fields: the reading, marked letters, errors and their remedies. */
export class Report {
  /** For under the fields A and B. */
  strips = [h('div', { class: 'under-field' }), h('div', { class: 'under-field' })];
  description = h('span', { class: 'reading-description', role: 'status' });
  remarks = h('span', { class: 'reading-remarks' });
  #error = h('div', { role: 'alert' });
  #remedies = h('div', { class: 'remedies' });
  #picker = h('div');
  trouble = h('div', { class: 'trouble' }, this.#error, this.#remedies, this.#picker);
  /** What the picker shows. It is rebuilt only when that changes, so that it keeps the focus. */
  #offered = '';
  #intake;
  #setOptions;

  /**
   * @param {Intake} intake
   * @param {(options: ReadOptions) => void} setOptions
   */
  constructor(intake, setOptions) {
    this.#intake = intake;
    this.#setOptions = setOptions;
  }

  /** @param {State} state */
  show({ source, reading, failure, stopped }) {
    const { opening, refusal } = this.#intake;
    // While short strings are read, what was said last stays, so that typing doesn't flicker.
    const waiting = !reading && !failure && !stopped;
    if (waiting && !opening && !refusal && source.a.length + source.b.length < 100_000) return;
    const known = opening ? null : (reading ?? failure?.reading ?? null);
    this.description.textContent =
      known?.description ?? (opening ? `Reading ${opening}…` : waiting ? 'Reading…' : 'Not read');
    this.#showRemarks(known, source.options ?? {}, !!failure);
    this.#showMarks(known);
    this.#showTrouble(opening ? null : failure, source.options ?? {});
    this.#showPicker(failure);
  }

  /**
   * @param {ReadingReport | null} reading
   * @param {ReadOptions} options
   * @param {boolean} failed
   */
  #showRemarks(reading, options, failed) {
    const { origin } = this.#intake;
    const notices = reading ? [...new Set([...(origin?.notices ?? []), ...reading.notices])] : [];
    const unified = failed ? undefined : unifying(reading, options);
    // The readings that would mend a failure are among its remedies.
    const others = [
      ...((!failed && reading?.alternatives) || [])
        .filter((other) => other !== unified)
        .map((other) => link(other.description, () => this.#setOptions(other.options))),
      ...(origin?.alternatives ?? [])
        .filter((other) => !failed || !isByGenes(other))
        .map((other) => link(other.description, () => this.#intake.reread(other.options))),
    ].flatMap((other, at) => [at ? ' or ' : 'Also reads as ', other]);
    const { signed, circular } = options;
    const repeated = !failed && reading?.repeated;
    fill(
      this.remarks,
      isOverridden(options) &&
        h(
          'span',
          {},
          'As you chose. ',
          link('Undo', () => this.#setOptions({ ...(signed && { signed }), ...(circular && { circular }) })),
        ),
      repeated &&
        h(
          'span',
          { class: 'repeated' },
          `k = ${reading.k.toLocaleString('en')}: `,
          verbatim(repeated.summary),
          '.',
        ),
      ...notices.map((notice) =>
        // These name genes without quotes.
        h('span', {}, ...(notice.startsWith('Joined ') ? [verbatim(notice)] : quoting(notice))),
      ),
      unified &&
        h(
          'span',
          {},
          `${SPELLINGS} `,
          link(UNIFY, () => this.#setOptions(unified.options)),
        ),
      others.length > 0 && h('span', {}, ...others),
    );
  }

  /** @param {ReadingReport | null} reading */
  #showMarks(reading) {
    const marks = reading?.surplus ?? reading?.repeated;
    const kind = reading?.surplus ? 'surplus' : 'repeated';
    for (const [side, element] of this.strips.entries()) {
      fill(element, marks && strip(side ? marks.b : marks.a, marks.lengths[side], kind));
    }
  }

  /**
   * @param {ReadFailure | null} failure
   * @param {ReadOptions} options
   */
  #showTrouble(failure, options) {
    const intake = this.#intake;
    const surplus = failure?.reading?.surplus;
    const cause = failure?.reading?.cause;
    const unified = unifying(failure?.reading, options);
    const message =
      surplus && unified
        ? [SPELLINGS]
        : surplus
          ? [
              'The strings are not permutations of each other: ',
              verbatim(surplus.summary),
              '.',
              cause && ` ${cause}`,
            ]
          : failure?.kind === 'which-records'
            ? [failure.message.replace(/^f(.*?\?).*/s, 'F$1')]
            : failure && quoting(sentence(failure.message));
    const awaitsFile = failure?.kind === 'one-string' && intake.origin?.name;
    const more = surplus
      ? verbatim(unified ? `As written, ${surplus.summary}.` : `${surplus.places}.`)
      : awaitsFile && 'Open the file with the other one, or type it.';
    const error = h(
      'div',
      {},
      intake.refusal && h('p', {}, ...quoting(`Could not read ${intake.refusal}.`)),
      message && h('p', {}, ...message, more && h('small', {}, more)),
    );
    // Left alone while it says the same, so that a screen reader doesn't repeat it on each key.
    if (error.textContent !== this.#error.textContent) fill(this.#error, ...error.children);
    const anyway = () => this.#setOptions({ ...options, compare_anyway: true });
    const { origin } = intake;
    const encoding = /encoding$/.test(intake.refusal) && h('div');
    fill(
      this.#remedies,
      ...((failure && origin?.alternatives.filter(isByGenes)) || []).map(({ description, options }) =>
        h('button', { type: 'button', onclick: () => intake.reread(options) }, `Read as ${description}`),
      ),
      unified && h('button', { type: 'button', onclick: () => this.#setOptions(unified.options) }, UNIFY),
      ...(failure?.reading?.alternatives ?? [])
        .filter((other) => other !== unified)
        .map(({ description, options }) =>
          h('button', { type: 'button', onclick: () => this.#setOptions(options) }, `Read as ${description}`),
        ),
      surplus && h('button', { type: 'button', onclick: anyway }, 'Compare anyway'),
      (surplus || failure?.kind === 'one-string') &&
        h('button', { type: 'button', onclick: () => intake.makeB() }, 'Make B from A'),
      encoding,
    );
    if (origin && encoding) {
      import('./override-menu.js').then(({ choice }) =>
        encoding.append(choice('encoding', origin.options, (change) => intake.reread(change))),
      );
    }
    this.trouble.classList.toggle('shown', !!(message || intake.refusal));
  }

  /** @param {ReadFailure | null} failure */
  #showPicker(failure) {
    const { origin } = this.#intake;
    const asking = failure?.kind === 'which-records';
    const { records = [], genomes = [] } = (asking ? failure : origin) ?? {};
    const offered = JSON.stringify([asking, records]);
    if (offered === this.#offered) return;
    this.#offered = offered;
    const chosen = asking ? undefined : (origin?.options.records ?? undefined);
    const pick = (/** @type {[string, string]} */ records) => this.#intake.reread({ records });
    const focused = this.#picker.contains(document.activeElement);
    fill(this.#picker, records.length > 2 && recordPicker({ records, genomes }, chosen, pick));
    if (focused) this.#picker.querySelector('select')?.focus();
  }
}
