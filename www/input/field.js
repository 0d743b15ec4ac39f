import { h } from '../dom/element.js';
import { iconButton } from '../dom/icons.js';

/** Longer text would make a text control slow, so only its start is shown. */
const LONGEST_LIVE = 50_000;
const PREVIEW = 300;
const MOST_ROWS = 2;

/** One string's text control. Its text may be far longer than what it shows. */
export class Field {
  #text = '';
  /** What the current edit puts in. */
  #inserted = '';
  /** Whether the current edit is a keystroke, rather than text that comes whole. */
  #keyed = false;
  #onEdit;
  #size = h('span', { class: 'field-size' });
  #long;

  /**
   * @param {string} name
   * @param {(inserted: string, keyed: boolean) => void} onEdit
   */
  constructor(name, onEdit) {
    this.#onEdit = onEdit;
    /** @type {HTMLTextAreaElement} */
    this.control = h('textarea', {
      'aria-label': `String ${name}`,
      rows: 1,
      wrap: 'off',
      spellcheck: 'false',
      translate: 'no',
      autocapitalize: 'off',
      autocomplete: 'off',
      autocorrect: 'off',
      placeholder: name === 'A' ? 'Type or paste, or drop a file' : 'The same letters in another order',
      onbeforeinput: (event) => this.#insert(event, event.data ?? ''),
      onpaste: (event) => this.#insert(event, event.clipboardData?.getData('text/plain') ?? ''),
      oninput: () => this.#edited(this.control.value),
      oncopy: (event) => this.#copy(event),
      oncut: (event) => this.#copy(event) && this.#edited(''),
    });
    const clear = () => {
      [this.#inserted, this.#keyed] = ['', false];
      this.#edited('');
      this.control.focus();
    };
    this.#long = h(
      'span',
      { class: 'field-long', hidden: true },
      this.#size,
      iconButton('close', `Clear ${name}`, clear),
    );
    this.element = h(
      'div',
      { class: 'field' },
      h(
        'span',
        { class: 'field-name math', 'aria-hidden': 'true', onclick: () => this.control.focus() },
        name,
      ),
      h('div', { class: 'field-box' }, this.control, this.#long),
    );
  }

  get text() {
    return this.#text;
  }

  set text(text) {
    this.#text = text;
    const long = text.length > LONGEST_LIVE;
    const shown = long ? `${text.slice(0, PREVIEW).replace(/\s+/g, ' ')}…` : text;
    if (this.control.value !== shown) this.control.value = shown;
    this.control.rows = shown.split('\n', MOST_ROWS).length;
    this.control.title = long ? 'Too long to edit here. Select all to copy or replace it.' : '';
    this.#long.hidden = !long;
    this.#size.textContent = long ? `${text.length.toLocaleString('en')} characters` : '';
  }

  get #allSelected() {
    return this.control.selectionEnd - this.control.selectionStart === this.control.value.length;
  }

  /** @param {string} text */
  #edited(text) {
    this.text = text;
    this.#onEdit(this.#inserted, this.#keyed);
  }

  /**
   * Keeps long text out of the control, and a stray key from changing text that isn't shown.
   * @param {Event} event
   * @param {string} inserted
   */
  #insert(event, inserted) {
    const { value, selectionStart, selectionEnd } = this.control;
    const long = this.#text.length > LONGEST_LIVE;
    const { inputType = 'Paste' } = /** @type {InputEvent} */ (event);
    this.#inserted = inserted;
    // A phone's keyboard sends the whole word so far with each key.
    this.#keyed =
      /Composition/.test(inputType) || (!/Paste|Drop/.test(inputType) && [...inserted].length <= 1);
    if (long && !this.#allSelected && inserted.length <= 1) {
      event.preventDefault();
    } else if (inserted.length > LONGEST_LIVE || (long && !this.#allSelected)) {
      event.preventDefault();
      this.#edited(long ? inserted : value.slice(0, selectionStart) + inserted + value.slice(selectionEnd));
    }
  }

  /**
   * Gives the clipboard all of a long text, and says whether it did.
   * @param {ClipboardEvent} event
   */
  #copy(event) {
    if (this.#text.length <= LONGEST_LIVE || !this.#allSelected) return false;
    event.preventDefault();
    event.clipboardData?.setData('text/plain', this.#text);
    this.#inserted = '';
    return true;
  }
}
