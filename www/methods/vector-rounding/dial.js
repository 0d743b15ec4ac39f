/** The arrows around their common origin, and the line through it. Bearings run clockwise from the top. */
import { circle, clamp, path, segments, text } from '../../figures/scene.js';
import { emWidth, spelled } from '../../layout/text.js';
import { includes, pullsTogether } from './view.js';

/** @import { Mark, Paint, Spot } from '../../figures/scene.js' */
/** @import { Box } from '../../layout/geometry.js' */
/** @import { View } from './view.js' */

/** With more switches than this, or without room for their names, arrows become a cloud of thin ones. */
const MOST_NAMED = 48;
/** Of more arrows than this, an even sample is drawn. */
export const MOST_DRAWN = 1500;
/** In pixels. A smaller dial leaves the sizes of angles to the tooltip. */
const LEAST_FOR_ANGLES = 70;
const RADIANS = Math.PI / 180;
const STRAIGHT = 'straight';
const ARROW_SIGN = { ops: 'MLMLL', geo: [3, 17, 17, 3, 10, 4, 17, 3, 16, 10] };
const RING_SIGN = { ops: 'MQQQQ', geo: [7, 10, 7, 7, 10, 7, 13, 7, 13, 10, 13, 13, 10, 13, 7, 13, 7, 10] };
/** @type {Paint} */
const HALOED = { fill: 'accent', stroke: 'paper', width: 4 };

/** @type {(from: number, to: number) => number} The shorter way round, in degrees clockwise. */
const turnBetween = (from, to) => ((to - from + 900) % 360) - 180;

export class Dial {
  /**
   * @param {View} view
   * @param {Box} box
   */
  constructor(view, { left, top, right, bottom }) {
    this.view = view;
    this.x = (left + right) / 2;
    this.y = (top + bottom) / 2;
    const [across, up] = [(right - left) / 2, (bottom - top) / 2];
    this.font = clamp(Math.min(across, up) / 7.5, 13, 24);
    const names = view.places.length > MOST_NAMED ? [] : view.places.map((_, at) => this.#name(at + 1));
    const widths = names.map((name) => this.font * emWidth(name));
    const outer = Math.min(across - 10, up - this.font - 6);
    const inner = Math.min(outer, across - Math.max(0, ...widths) - 12);
    const needed = widths.reduce((sum, width) => sum + (width + this.font) / 2 + 2, 3 * this.font);
    this.named = names.length > 0 && inner > 0.55 * outer && needed < 2 * Math.PI * (inner + this.font);
    this.radius = Math.max(10, this.named ? inner : outer);
    const lengths = Uint8Array.from(this.#drawn(), (arrow) => view.arrows.lengths[arrow]).sort();
    /** The length that reaches the rim. A few long arrows are cut short there, so that the cloud fills it. */
    this.full = Math.max(1, lengths[Math.floor(0.98 * lengths.length)]);
  }

  /** @param {number} arrow */
  #name(arrow) {
    return spelled([this.view.run.letter(0, this.view.places[arrow - 1])]);
  }

  /**
   * @param {number} bearing
   * @param {number} [distance]
   * @returns {[number, number]}
   */
  at(bearing, distance = this.radius) {
    return [this.x + distance * Math.sin(bearing * RADIANS), this.y - distance * Math.cos(bearing * RADIANS)];
  }

  /** @param {{ x: number, y: number }} point */
  bearingOf({ x, y }) {
    return (Math.atan2(x - this.x, this.y - y) / RADIANS + 360) % 360;
  }

  /** Only its direction decides an arrow's side, so named arrows all reach the rim. @param {number} arrow */
  #length(arrow) {
    return (
      this.radius * (this.named || arrow === 0 ? 1 : Math.min(1, this.view.arrows.lengths[arrow] / this.full))
    );
  }

  /** The switches' arrows that are drawn. */
  #drawn() {
    const count = this.view.places.length;
    const stride = Math.ceil(count / MOST_DRAWN);
    return Array.from({ length: Math.ceil(count / stride) }, (_, at) => 1 + at * stride);
  }

  /**
   * @param {number} from
   * @param {number} to
   * @param {number} distance
   */
  #arc(from, to, distance) {
    const points = Array.from({ length: 37 }, (_, at) => this.at(from + ((to - from) * at) / 36, distance));
    return { ops: `M${'L'.repeat(36)}`, geo: points.flat() };
  }

  /**
   * @param {string} key
   * @param {number} bearing
   * @param {number} length
   * @param {Paint} paint
   * @returns {Mark[]}
   */
  #arrow(key, bearing, length, { stroke, width = 1.6, dashed, opacity, means }) {
    const size = Math.min(length, clamp(this.radius / 12, 7, 13) + width);
    const spread = Math.atan2(0.34 * size, Math.max(1, length - size)) / RADIANS;
    const [neck, corner] = [length - size, Math.hypot(length - size, 0.34 * size)];
    const head = [
      this.at(bearing, length),
      this.at(bearing - spread, corner),
      this.at(bearing + spread, corner),
    ];
    const shaft = [this.x, this.y, ...this.at(bearing, neck)];
    return [
      path(key, 'ML', shaft, { stroke, width, dashed, opacity, means, sign: ARROW_SIGN }),
      path(`${key} head`, 'MLLZ', head.flat(), {
        stroke,
        width: 1.2,
        fill: dashed ? 'paper' : stroke,
        opacity,
      }),
    ];
  }

  /**
   * @param {number} arrow
   * @param {number | null} line
   * @returns {Paint}
   */
  #paint(arrow, line) {
    const { cast } = this.view;
    if (!cast || line === null) return { stroke: 'ink' };
    if (includes(cast.straight[arrow], line)) return { stroke: 'ink', means: 'set straight' };
    return { stroke: 'cause', dashed: true, means: 'set crossed' };
  }

  /**
   * The ground: the rim, and with a line the side of it that is straight.
   * @param {number | null} line
   * @returns {Mark[]}
   */
  ground(line) {
    const rim = circle('rim', this.x, this.y, this.radius, { stroke: 'thin', width: 1, opacity: 0.55 });
    if (line === null) return [rim];
    const { ops, geo } = this.#arc(line + 0.5, line - 179.5, this.radius);
    return [path('straight side', `${ops}Z`, geo, { fill: 'faint', tint: 0.7 }), rim];
  }

  /**
   * @param {number | null} line
   * @returns {Mark[]}
   */
  line(line) {
    if (line === null) return [];
    const ends = [line + 0.5, line + 180.5].map((bearing) => this.at(bearing));
    const knob = clamp(this.radius / 17, 5, 9);
    return [
      path('line', 'ML', ends.flat(), { stroke: 'series', width: 2.6 }),
      ...ends.map(([x, y], end) =>
        circle(`knob ${end}`, x, y, knob, { fill: 'paper', stroke: 'series', width: 2.6 }),
      ),
    ];
  }

  /**
   * @param {number | null} line
   * @param {number[]} lit The arrows that stand out. If there are any, the others fade.
   * @param {number} faded Their opacity then.
   * @returns {Mark[]}
   */
  arrows(line, lit, faded) {
    const { bearings } = this.view.arrows;
    const opacityOf = (/** @type {number} */ arrow) => (lit.length > 0 && !lit.includes(arrow) ? faded : 1);
    const single = this.named ? this.#drawn() : lit.filter((arrow) => arrow > 0);
    const width = clamp(this.radius / (45 + 3 * single.length), 1.1, 2.4);
    return [
      ...(this.named ? [] : this.#cloud(line, lit.length > 0 ? 0.3 : 1)),
      ...this.#arrow('arrow 0', 0, this.radius, { stroke: 'good', width: 2.2 * width }),
      ...single.flatMap((arrow) =>
        this.#arrow(`arrow ${arrow}`, bearings[arrow], this.#length(arrow), {
          ...this.#paint(arrow, line),
          width,
          opacity: opacityOf(arrow),
        }),
      ),
      circle('origin', this.x, this.y, 1.5 + width, { fill: 'ink' }),
      ...this.#names(single, line, opacityOf),
    ];
  }

  /**
   * @param {number | null} line
   * @param {number} opacity
   * @returns {Mark[]}
   */
  #cloud(line, opacity) {
    const arrows = this.#drawn();
    const dot = clamp(this.radius / Math.sqrt(arrows.length) / 1.8, 1.8, 5);
    const kinds = new Map(
      arrows.map((arrow) => this.#paint(arrow, line)).map((paint) => [paint.means, paint]),
    );
    return [...kinds.values()].flatMap(({ stroke, dashed, means }) => {
      const tips = arrows
        .filter((arrow) => this.#paint(arrow, line).means === means)
        .map((arrow) => this.at(this.view.arrows.bearings[arrow], this.#length(arrow)));
      const shafts = tips.flatMap((tip) => [this.x, this.y, ...tip]);
      const dots = tips.flatMap((tip) => [...tip, ...tip]);
      return [
        ...segments(`shafts ${stroke}`, shafts, { stroke, width: 0.5, opacity: 0.2 * opacity }),
        ...segments(`dots ${stroke}`, dots, {
          stroke,
          width: dashed ? 1.3 * dot : dot,
          opacity,
          means,
          sign: dashed ? RING_SIGN : undefined,
        }),
        // Crossed tips are hollow, so that colour alone does not tell them apart.
        ...(dashed ? segments('holes', dots, { stroke: 'paper', width: 0.55 * dot }) : []),
      ];
    });
  }

  /**
   * Names around the rim. Those that would overlap move apart, and keep a thread to their arrows.
   * @param {number[]} arrows
   * @param {number | null} line
   * @param {(arrow: number) => number} opacityOf
   * @returns {Mark[]}
   */
  #names(arrows, line, opacityOf) {
    const labels = [0, ...arrows].map((arrow) => {
      const [name, size] = arrow === 0 ? [STRAIGHT, 0.78 * this.font] : [this.#name(arrow), this.font];
      const bearing = this.view.arrows.bearings[arrow];
      const width = size * (arrow === 0 ? 4.3 : emWidth(name));
      return { arrow, name, size, width, height: size, home: bearing, bearing };
    });
    spread(labels, this.radius + this.font);
    return labels.flatMap(({ arrow, name, size, width, home, bearing }) => {
      const [sine, cosine] = [Math.sin(bearing * RADIANS), Math.cos(bearing * RADIANS)];
      const [x, y] = this.at(bearing, this.radius + 8);
      const [fill, opacity] = arrow === 0 ? ['good', 1] : [this.#paint(arrow, line).stroke, opacityOf(arrow)];
      const paint = /** @type {Paint} */ ({ fill, opacity });
      const thread = [...this.at(home, this.#length(arrow) + 1), ...this.at(bearing, this.radius + 6)];
      const isApart =
        Math.abs(((bearing - home + 540) % 360) - 180) * RADIANS * this.radius > 5 ||
        this.#length(arrow) < this.radius;
      return [
        ...(isApart ? [path(`thread ${arrow}`, 'ML', thread, { stroke: 'thin', width: 0.7, opacity })] : []),
        text(`name ${arrow}`, name, x + (sine * width) / 2, y - 0.42 * cosine * size, size, {
          ...paint,
          plain: arrow === 0,
        }),
      ];
    });
  }

  /**
   * A vertex's pull: a tie between its arrows that bears its name, and the way that it turns each of them.
   * @param {number} v
   * @returns {Mark[]}
   */
  pullOf(v) {
    const { run, needs, arrows } = this.view;
    const [first, second] = needs[v].map((need) => arrows.bearings[Math.abs(need)]);
    const turn = turnBetween(first, second);
    const way = (turn < 0 ? -1 : 1) * (pullsTogether(needs[v]) ? 1 : -1);
    const size = clamp(this.radius / 10, 6, 12);
    const pulls = needs[v].filter(Boolean).flatMap((_, at) => {
      // At two distances, so that they don't meet between close arrows.
      const [from, sweep, distance] = [
        [first, second][at],
        (at ? -28 : 28) * way,
        (0.78 - 0.14 * at) * this.radius,
      ];
      const { ops, geo } = this.#arc(from, from + sweep, distance);
      const head = [
        this.at(from + sweep + (Math.sign(sweep) * size) / distance / RADIANS, distance),
        ...[-0.45, 0.45].map((side) => this.at(from + sweep, distance + side * size)),
      ];
      return [
        path(`pull ${at}`, ops, geo, {
          stroke: 'accent',
          width: size / 3.4,
          means: 'one duo’s pull',
          sign: ARROW_SIGN,
        }),
        path(`pull ${at} head`, 'MLLZ', head.flat(), { fill: 'accent' }),
      ];
    });
    const { ops, geo } = this.#arc(first, first + turn, 0.42 * this.radius);
    const name = spelled(run.letters(0, run.position(v, 0), 2), run.words);
    return [
      path('tie', ops, geo, { stroke: 'accent', width: 1.4, dashed: true }),
      ...pulls,
      text('tie name', name, ...this.at(first + turn / 2, 0.42 * this.radius), 0.9 * this.font, HALOED),
    ];
  }

  /**
   * What a vertex needs: the opposite of each arrow that must be crossed, and the angles that give its chance.
   * @param {number} v
   * @returns {Mark[]}
   */
  needsOf(v) {
    const { needs, angles, arrows } = this.view;
    const [first, second] = needs[v].map((need) => arrows.bearings[Math.abs(need)] + (need < 0 ? 180 : 0));
    const opposites = needs[v].flatMap((need, at) => {
      if (need >= 0) return [];
      const bearing = [first, second][at];
      const [x, y] = this.at(bearing, this.radius + 0.9 * this.font);
      return [
        ...this.#arrow(`opposite ${at}`, bearing, this.radius, {
          stroke: 'accent',
          width: 1.6,
          dashed: true,
        }),
        text(`opposite ${at} name`, `−${this.#name(-need)}`, x, y, 0.85 * this.font, HALOED),
      ];
    });
    const sides = [
      [0, first],
      [0, second],
      [first, second],
    ];
    const arcs = sides.flatMap(([from, to], at) => {
      const angle = angles?.[v][at];
      if (!angle) return [];
      const [turn, distance] = [turnBetween(from, to), this.radius * (0.32 + 0.23 * at)];
      const { ops, geo } = this.#arc(from, from + turn, distance);
      const arc = path(`angle ${at}`, ops, geo, { stroke: 'accent', width: 2.2 });
      if (this.radius < LEAST_FOR_ANGLES) return [arc];
      // An arc across the thick arrow has its number on its longer side.
      const start = turnBetween(0, from);
      const end = start + turn;
      const middle = start * end < 0 ? (Math.abs(start) > Math.abs(end) ? start : end) / 2 : start + turn / 2;
      const [x, y] = this.at(middle, distance);
      return [arc, text(`angle ${at} size`, `${angle}°`, x, y, 0.72 * this.font, { ...HALOED, plain: true })];
    });
    return [...opposites, ...arcs].sort((one, other) => +(one.shape === 'text') - +(other.shape === 'text'));
  }

  /** @returns {Spot[]} */
  spots() {
    const { places, arrows } = this.view;
    return this.#drawn().map((arrow) => {
      const [bearing, length] = [arrows.bearings[arrow], this.#length(arrow)];
      const target = /** @type {const} */ ({ kind: 'letter', side: 0, position: places[arrow - 1] });
      return {
        target,
        from: this.at(bearing, length),
        to: this.at(bearing, (this.named ? 0.7 : 1) * length),
      };
    });
  }
}

/**
 * Moves labels along a circle until neighbours no longer overlap. The first stays where it is.
 * @param {{ bearing: number, width: number, height: number }[]} labels
 * @param {number} radius
 */
function spread([first, ...others], radius) {
  // Those that lie on the first go to either side of it in turn.
  for (const [at, label] of others.filter(({ bearing }) => bearing === 0).entries())
    label.bearing = at % 2 ? 359.9 : 0.1;
  const ring = [
    first,
    ...others.sort((one, other) => one.bearing - other.bearing),
    { ...first, bearing: 360 },
  ];
  /** Half of the degrees that a label takes up. @param {typeof first} label */
  const reach = ({ bearing, width, height }) => {
    const [sine, cosine] = [Math.sin(bearing * RADIANS), Math.cos(bearing * RADIANS)].map(Math.abs);
    return (Math.min((width + 3) / cosine, height / sine) + 1) / 2 / radius / RADIANS;
  };
  for (let round = 0; round < 20 * ring.length; round++) {
    let worst = 0;
    for (let at = 1; at < ring.length; at++) {
      const [before, after] = [ring[at - 1], ring[at]];
      const overlap = reach(before) + reach(after) - (after.bearing - before.bearing);
      if (overlap <= 0) continue;
      if (at > 1) before.bearing -= 0.6 * overlap;
      if (at < ring.length - 1) after.bearing += 0.6 * overlap;
      worst = Math.max(worst, overlap);
    }
    if (worst < 0.1) return;
  }
}
