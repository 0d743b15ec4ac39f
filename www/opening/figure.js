import { fill, h, svg } from '../dom/element.js';
import { isGenome } from '../words/genomes.js';
import { counted } from '../words/phrase.js';
import { draw } from './drawing.js';
import { firstTry, fit, scoreOf } from './fit.js';
import { Gaps } from './gaps.js';
import { placesOf, roomIn } from './places.js';
import { excerptOf, piecesOf, wholeRows } from './rows.js';
import { challenge, key, objection, result, tally } from './verdict.js';

/** @import { Answer } from '../run/answer.js' */
/** @import { Run } from '../run/run.js' */
/** @import { Score } from './fit.js' */
/** @import { Places } from './places.js' */
/** @import { Piece, Rows } from './rows.js' */

/**
 * @typedef {object} Showing
 * @property {'first-try' | 'uncut' | 'answer'} [start] How A is cut at first.
 * @property {boolean} [editable] Whether it can be cut otherwise.
 * @property {Answer} [answer] In place of the run's.
 */

const MOST_LETTERS = 160;
const COLOURS = 8;

/** The problem as a picture: A is cut into blocks, which slide into B. It fills its container. */
export class BlocksFigure {
  /** @type {((score: Score) => void) | null} Called after each cut or join. */
  onChange = null;
  /** @type {(Required<Showing> & { run: Run }) | null} */
  #shown = null;
  /** @type {Rows} */
  #rows = [[], []];
  /** @type {Places | null} */
  #places = null;
  /** @type {(Piece & { colour: number })[]} */
  #pieces = [];
  /** How many letters of A are shown; 0 until the figure has a size. */
  #letters = 0;
  #sure = true;
  /** @type {(moving: Piece[]) => void} */
  #slide = () => {};
  #picture = svg('svg', { role: 'img' });
  #gaps = new Gaps((at) => this.#toggle(at));
  #canvas = h('div', { class: 'blocks-canvas' }, this.#picture, this.#gaps.element);
  #verdict = h('p', { class: 'blocks-verdict', role: 'status' });
  #prompt = h('span');
  #clear = h('button', { type: 'button', onclick: () => this.#cut(new Set()) }, 'Clear the cuts');
  #observer = new ResizeObserver(() => this.#arrange());

  /** @param {HTMLElement} container */
  constructor(container) {
    const again = h(
      'button',
      { type: 'button', class: 'blocks-again', onclick: () => this.#slide(this.#pieces) },
      'Slide again',
    );
    this.element = h(
      'div',
      { class: 'blocks-figure' },
      h('p', { class: 'blocks-key' }, ...key()),
      this.#canvas,
      this.#verdict,
      h('p', { class: 'blocks-actions' }, this.#prompt, this.#clear, again),
    );
    container.append(this.element);
    this.#observer.observe(this.#canvas);
  }

  /**
   * @param {Run} run
   * @param {Showing} [showing]
   */
  show(run, { start = 'first-try', editable = true, answer = run.answer } = {}) {
    // A piece that is cut by hand can't run round a circle, so circles show the answer.
    if (answer.circles) [start, editable] = ['answer', false];
    this.#shown = { run, start, editable, answer };
    [this.#letters, this.#pieces] = [0, []];
    this.element.classList.toggle('editable', editable);
    this.#clear.hidden = this.#gaps.element.hidden = !editable;
    this.#arrange();
  }

  close() {
    this.#observer.disconnect();
    this.element.remove();
  }

  get #whole() {
    return this.#letters === this.#shown?.run.lengths[0];
  }

  /** Fits the strings to the room, or else an excerpt. The cuts stay unless other letters are shown. */
  #arrange() {
    const size = { width: this.#canvas.clientWidth, height: this.#canvas.clientHeight };
    if (!this.#shown || size.width < 100 || size.height < 40) return;
    const { run, start, editable, answer } = this.#shown;
    const least = editable && matchMedia('(pointer: coarse)').matches ? 17 : editable ? 15 : 13;
    const whole = Math.max(...run.lengths) <= MOST_LETTERS ? wholeRows(run) : null;
    const places = whole && placesOf(whole, size, least);
    const excerpt = places
      ? null
      : excerptOf(run, answer, roomIn(size.width, Math.max(least, size.width / 44)));
    const rows = excerpt?.rows ?? /** @type {Rows} */ (whole);
    const letters = rows[0].reduce((sum, { span }) => sum + span, 0);
    const fresh = letters !== this.#letters || rows[0].length !== this.#rows[0].length;
    [this.#rows, this.#letters, this.#places] = [rows, letters, places ?? placesOf(rows, size, 0)];
    if (!fresh) return this.#paint();
    [this.#pieces, this.#sure] = [[], true];
    if (start === 'uncut') this.#place(fit(rows, new Set()).pieces);
    else this.#place(excerpt?.pieces ?? (start === 'answer' ? [...piecesOf(run, answer)] : firstTry(rows)));
  }

  /** The cells of A that a cut follows. */
  get #cuts() {
    return new Set(this.#pieces.map(({ a, length }) => a + length - 1));
  }

  /** @param {number} at */
  #toggle(at) {
    const cuts = this.#cuts;
    if (!cuts.delete(at)) cuts.add(at);
    this.#cut(cuts);
  }

  /** @param {Set<number>} cuts */
  #cut(cuts) {
    const { pieces, sure } = fit(this.#rows, cuts, this.#pieces);
    this.#sure = sure;
    this.#place(pieces);
    this.onChange?.(scoreOf(this.#rows, pieces));
  }

  /**
   * A piece that starts where one did keeps its colour, and only those that have changed slide.
   * @param {Piece[]} pieces
   */
  #place(pieces) {
    const before = new Map(this.#pieces.map((piece) => [piece.a, piece]));
    const kept = pieces.map(({ a }) => before.get(a)?.colour);
    const uses = Array.from({ length: COLOURS }, (_, colour) => kept.filter((old) => old === colour).length);
    this.#pieces = pieces.map((piece, at) => {
      if (kept[at] !== undefined) return { ...piece, colour: kept[at] };
      const colour = piece.colour ?? uses.indexOf(Math.min(...uses));
      if (piece.b >= 0) uses[colour]++;
      return { ...piece, colour };
    });
    this.#paint();
    this.#slide(
      this.#pieces.filter(({ a, b, length }) => before.get(a)?.b !== b || before.get(a)?.length !== length),
    );
  }

  #paint() {
    if (!this.#shown || !this.#places) return;
    const { run, answer, editable } = this.#shown;
    const [rows, pieces, whole] = [this.#rows, this.#pieces, this.#whole];
    const { nodes, slide } = draw(rows, this.#places, pieces, !whole);
    this.#slide = slide;
    this.#picture.style.fontSize = `${this.#places.em}px`;
    fill(this.#picture, ...nodes);
    const spelt = pieces.map(({ a, length }) =>
      rows[0]
        .slice(a, a + length)
        .map(({ text }) => text)
        .join(' '),
    );
    this.#picture.setAttribute('aria-label', `A, cut into blocks: ${spelt.join(', ')}`);
    if (editable) this.#gaps.show(rows[0], this.#places, this.#cuts);

    const score = scoreOf(rows, pieces);
    const noun = run.words ? (isGenome(run) ? 'gene' : 'token') : 'letter';
    const part = `${this.#letters.toLocaleString('en')} of ${counted(run.lengths[0], noun)}`;
    this.element.dataset.makesB = `${score.makesB}`;
    if (!score.makesB) fill(this.#verdict, ...objection(rows, score.misfits, this.#sure));
    else if (!editable) fill(this.#verdict, ...result(answer));
    else if (whole) fill(this.#verdict, ...tally(score), ' ', challenge(score.duos, answer));
    else fill(this.#verdict, ...tally(score, `The first ${part}`));
    const press = matchMedia('(pointer: coarse)').matches ? 'Tap' : 'Click';
    this.#prompt.textContent = editable
      ? `${press} between two letters of A to cut or join.`
      : whole
        ? answer.circles
          ? 'Circles are drawn open; a block may go on round the end. Play lets you choose the duos.'
          : ''
        : `The first ${part} are shown.`;
  }
}
