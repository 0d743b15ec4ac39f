/** Beside the arrows: a bar for each vertex, and with a line the curve of duos against its angle. */
import { clamp, path, rect, segments, text } from '../../figures/scene.js';
import { emWidth, spelled } from '../../layout/text.js';
import { numeral } from '../../words/numbers.js';
import { chanceFrom, includes, LINES } from './view.js';

/** @import { Cast } from '#core' */
/** @import { Mark, Paint, Spot } from '../../figures/scene.js' */
/** @import { Box } from '../../layout/geometry.js' */
/** @import { View } from './view.js' */

/** In pixels: the least height of a vertex's row, the least for a name, and the most. */
const [LEAST_ROW, NAMED_ROW, MOST_ROW] = [2.5, 10, 36];
/** The most rows whose names may stand in two columns. */
const MOST_STAGGERED = 20;
/** The share of the height that the curve takes, if the rows fit under it. */
const CURVE = 0.28;
/** The outline of many bars has so many points, and is taken from an even sample of at most so many vertices. */
const [PROFILE_POINTS, PROFILE_SAMPLE] = [120, 3000];

export class Chart {
  /**
   * @param {View} view
   * @param {Box} box
   */
  constructor(view, { left, top, right, bottom }) {
    const { run, cast } = view;
    this.view = view;
    this.font = clamp((bottom - top) / 22, 10.5, 19);
    this.top = top + 1.7 * this.font;
    this.bottom = bottom - 1.7 * this.font;
    const height = this.bottom - this.top;
    this.row = Math.min(MOST_ROW, (cast ? (1 - CURVE) * height - 8 : height) / run.vertexCount);
    this.hasRows = this.row >= LEAST_ROW;
    this.rowsTop = this.bottom - (this.hasRows ? this.row * run.vertexCount : 0);
    if (this.hasRows && !cast) {
      // A few rows stand in the middle.
      const spare = (this.rowsTop - this.top) / 2;
      [this.top, this.rowsTop, this.bottom] = [this.top + spare, this.top + spare, this.bottom - spare];
    }
    /** The names of a few low rows take turns in two columns. Many such names would only be a blur. */
    this.columns = this.row < NAMED_ROW && run.vertexCount <= MOST_STAGGERED ? 2 : 1;
    this.nameSize = Math.min(1.1 * this.columns * this.row, (this.columns > 1 ? 1.1 : 1.3) * this.font);
    const isNamed = this.columns * this.row >= 0.8 * NAMED_ROW;
    const names = Array.from({ length: isNamed ? run.vertexCount : 0 }, (_, v) =>
      spelled(run.letters(0, run.position(v, 0), 2), run.words),
    );
    this.column = this.nameSize * Math.max(0, ...names.map(emWidth)) + 3;
    const widest = this.columns * this.column - 3;
    this.names = widest < 0.4 * (right - left) ? names : [];
    const forNumbers = 0.62 * this.font * numeral(run.answer.upper_bound).length;
    this.left = left + Math.max(this.names.length > 0 ? widest : 0, forNumbers) + 8;
    this.right = right - 1.4 * this.font;
  }

  /** @param {number} share Of the axis. */
  #x(share) {
    return this.left + share * (this.right - this.left);
  }

  /** @param {{ x: number }} point */
  lineAt({ x }) {
    return clamp(Math.floor((LINES * (x - this.left)) / (this.right - this.left)), 0, LINES - 1);
  }

  /** @type {(key: string, words: string, x: number, y: number, more?: Partial<Mark>) => Mark} */
  #small(key, words, x, y, more) {
    return text(key, words, x, y, this.font, { plain: true, fill: 'muted', ...more });
  }

  /**
   * @param {number | null} line
   * @param {number[]} lit The vertices that stand out. If there are any, the others fade.
   * @returns {Mark[]}
   */
  marks(line, lit) {
    const { cast, expected } = this.view;
    const heading = cast ? 'duos, by angle' : `each vertex’s ${expected ? 'chance' : 'worth'}`;
    const ticks = cast ? ['0°', '90°', '180°'] : ['0', '½', '1'];
    const grid = [0, 0.5, 1].flatMap((share) => [this.#x(share), this.top, this.#x(share), this.bottom]);
    const isLit = (/** @type {number} */ v) => lit.length === 0 || lit.includes(v);
    return [
      this.#small('heading', heading, this.left, this.top - (cast ? 1 : 0.8) * this.font, {
        anchor: 'start',
      }),
      ...segments('grid', grid, { stroke: 'faint', width: 1 }),
      ...ticks.map((tick, at) => this.#small(`tick ${at}`, tick, this.#x(at / 2), this.bottom + this.font)),
      ...(this.hasRows ? this.#rows(line, isLit) : cast ? [] : this.#profiles()),
      ...(cast && line !== null ? this.#curve(cast, line) : []),
    ];
  }

  /** @param {number} v */
  #y(v) {
    return this.rowsTop + (v + 0.5) * this.row;
  }

  /**
   * The bars of a vertex, each as the shares of the axis that it spans, its share of the row, and its paint.
   * @param {number} v
   * @param {number | null} line
   * @returns {{ key: string, span: number[], share: number, paint: Paint }[]}
   */
  #barsOf(v, line) {
    const { cast, worths, angles, expected } = this.view;
    if (cast && line !== null) {
      /** @type {Paint} */
      const paint = includes(cast.kept[v], line)
        ? { fill: 'accent', means: 'kept' }
        : { fill: 'thin', tint: 0.45, means: 'kept at other angles' };
      return [{ key: 'bar', span: cast.kept[v].map((end) => end / LINES), share: 0.62, paint }];
    }
    /** @type {Paint} */
    const pale = { fill: 'accent', tint: 0.3, means: 'worth' };
    const worth = { key: 'bar', span: [0, worths[v] / 100], share: 0.72, paint: pale };
    if (!expected || !angles) return [worth];
    const span = [0, chanceFrom(angles[v])];
    return [worth, { key: 'chance', span, share: 0.34, paint: { fill: 'accent', means: 'chance' } }];
  }

  /**
   * @param {number | null} line
   * @param {(v: number) => boolean} isLit
   * @returns {Mark[]}
   */
  #rows(line, isLit) {
    return this.view.needs.flatMap((_, v) => {
      const [y, opacity] = [this.#y(v), isLit(v) ? 1 : 0.3];
      const bars = this.#barsOf(v, line).map(({ key, span, share, paint }) => {
        // A worth may be a little below 0, and then has no bar.
        const [start, end] = span.map((end) => this.#x(Math.max(0, end)));
        const height = Math.max(1.2, share * this.row);
        const geo = [start, y - height / 2, end - start, height, Math.min(height, end - start, 6) / 2];
        return rect(`${key} ${v}`, geo, { ...paint, opacity });
      });
      return [...bars, ...this.#labels(v, opacity)];
    });
  }

  /**
   * A row's name, and a word in place of a bar that no line gives it.
   * @param {number} v
   * @param {number} opacity
   * @returns {Mark[]}
   */
  #labels(v, opacity) {
    if (!this.names[v]) return [];
    const [x, y] = [this.left - 7 - (v % this.columns) * this.column, this.#y(v)];
    const marks = [
      text(`duo ${v}`, this.names[v], x, y, this.nameSize, { fill: 'ink', anchor: 'end', opacity }),
    ];
    if (v % this.columns > 0)
      marks.push(
        path(`leader ${v}`, 'ML', [x + 2, y, this.left, y], { stroke: 'thin', width: 0.5, opacity }),
      );
    const kept = this.view.cast?.kept[v];
    if (kept && kept[0] >= kept[1]) {
      const size = clamp(0.9 * this.row, 7.5, this.font);
      marks.push(
        text(`never ${v}`, 'never kept', this.left + 4, y, size, {
          plain: true,
          fill: 'muted',
          anchor: 'start',
          opacity,
        }),
      );
    }
    return marks;
  }

  /** In place of too many bars, their outline, from the longest to the shortest. */
  #profiles() {
    const { vertexCount } = this.view.run;
    const length = Math.min(vertexCount, PROFILE_SAMPLE);
    const bars = Array.from({ length }, (_, at) =>
      this.#barsOf(Math.floor((at * vertexCount) / length), null),
    );
    return bars[0].map(({ key, paint }, layer) => {
      const ends = Float32Array.from(bars, (own) => Math.max(0, own[layer].span[1])).sort();
      const outline = Array.from({ length: PROFILE_POINTS + 1 }, (_, at) => {
        const share = at / PROFILE_POINTS;
        return [
          this.#x(ends[Math.round((1 - share) * (ends.length - 1))]),
          this.top + share * (this.bottom - this.top),
        ];
      });
      const geo = [this.left, this.top, ...outline.flat(), this.left, this.bottom];
      const look = layer > 0 ? { stroke: paint.fill, width: 2, means: paint.means } : paint;
      if (layer > 0) return path(`${key}s`, `M${'L'.repeat(PROFILE_POINTS)}`, outline.flat(), look);
      return path(`${key}s`, `M${'L'.repeat(PROFILE_POINTS + 2)}Z`, geo, look);
    });
  }

  /**
   * @param {Cast} cast
   * @param {number} line
   * @returns {Mark[]}
   */
  #curve({ duos }, line) {
    const { bound = 0 } = this.view;
    const [least, most] = [Math.min(...duos), Math.max(...duos)];
    const [low, floor] = [least - Math.max(1, (bound - least) / 5), this.rowsTop - (this.hasRows ? 8 : 0)];
    const y = (/** @type {number} */ count) => floor - ((floor - this.top) * (count - low)) / (bound - low);
    const steps = duos.flatMap((count, at) => [
      this.#x(at / LINES),
      y(count),
      this.#x((at + 1) / LINES),
      y(count),
    ]);
    const ops = `M${'L'.repeat(2 * LINES - 1)}`;
    const [x, now] = [this.#x((line + 0.5) / LINES), y(duos[line])];
    /** @type {number[]} */
    const levels = [];
    for (const count of [bound, most, least])
      if (levels.every((other) => Math.abs(y(other) - y(count)) >= this.font)) levels.push(count);
    const dot = clamp(0.36 * this.font, 4, 6);
    return [
      path('under the curve', `${ops}LLZ`, [...steps, this.right, floor, this.left, floor], {
        fill: 'accent',
        tint: 0.1,
      }),
      path('bound', 'ML', [this.left, this.top, this.right, this.top], {
        stroke: 'muted',
        width: 1,
        dashed: true,
      }),
      this.#small('bound name', 'bound', this.right, this.top - this.font, { anchor: 'end' }),
      path('curve', ops, steps, { stroke: 'accent', width: 2 }),
      ...levels.map((count, at) =>
        this.#small(`level ${at}`, numeral(count), this.left - 7, y(count), { anchor: 'end' }),
      ),
      path('cursor', 'ML', [x, this.top, x, this.bottom], { stroke: 'series', width: 1.6 }),
      rect('cursor dot', [x - dot, now - dot, 2 * dot, 2 * dot, dot], {
        fill: 'paper',
        stroke: 'series',
        width: 2.4,
      }),
    ];
  }

  /** @returns {Spot[]} */
  spots() {
    return (this.hasRows ? this.view.needs : []).map((_, v) => ({
      target: { kind: 'own', id: `vertex ${v}`, vertices: [v] },
      from: [this.left - 16, this.#y(v)],
      to: [this.right, this.#y(v)],
    }));
  }
}
