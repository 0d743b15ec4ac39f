/** The strings with the six places marked on their letters, and beside them the G that they make. */
import { curve, RIBBON, ribbonBetween } from '../../../figures/h/ribbon.js';
import { circle, clamp, path, rect, text } from '../../../figures/scene.js';
import { allVertices } from '../../common/frames.js';
import { ALIKE, neighbourIn, PLACES } from './places.js';

/** @import { Colour } from '../../../figures/palette.js' */
/** @import { Mark, Size } from '../../../figures/scene.js' */
/** @import { Box } from '../../../layout/geometry.js' */
/** @import { Run } from '../../../run/run.js' */
/** @import { Built } from './places.js' */

/**
 * @typedef {object} Roles
 * @property {number} centre The vertex whose places are shown.
 * @property {(v: number) => Colour} colourOf
 * @property {(v: number) => string} nameOf Only a vertex that has a name is drawn solid.
 * @property {number[][]} squares Each with its corners in order.
 */

/** In a figure of fewer pixels than this, the letters get more of the width. */
const NARROW = 520;

/** @type {(run: Run, v: number) => string} */
const duoOf = (run, v) => run.letters(0, run.position(v, 0), 2).join('');

/** @type {(key: string, run: Run, v: number, roles: Roles, at: number[]) => Mark[]} */
function vertexMarks(key, run, v, { colourOf, nameOf }, [x, y, radius]) {
  const [colour, filled] = [colourOf(v), nameOf(v) !== ''];
  return [
    circle(key, x, y, radius, { fill: filled ? colour : 'paper', stroke: colour, width: 0.6 + radius / 14 }),
    text(`${key} duo`, duoOf(run, v), x, y, 1.15 * radius, { fill: filled ? 'paper' : colour }),
  ];
}

/**
 * Side by side, unless the figure is upright.
 * @param {Size} size
 * @returns {[letters: Box, graph: Box]}
 */
export function halvesOf({ width, height }) {
  if (width < height) {
    const split = 0.64 * height;
    return [
      { left: 4, top: 0, right: width - 4, bottom: split - 8 },
      { left: 4, top: split + 8, right: width - 4, bottom: height - 4 },
    ];
  }
  const isNarrow = width < NARROW;
  const split = (isNarrow ? 0.69 : 0.6) * width;
  const margin = Math.max(4, (height - (isNarrow ? 0.62 : 0.48) * width) / 2);
  return [
    { left: 0, top: margin, right: split, bottom: height - margin },
    { left: split + 0.02 * width, top: margin, right: width - 4, bottom: height - margin },
  ];
}

/**
 * @param {Built} built
 * @param {Roles} roles
 * @param {Box} room
 * @param {boolean} paper
 * @returns {{ marks: Mark[], boxes: Box[] }} A box for each of `PLACES`.
 */
export function letterMarks({ run, rows, joined, filling }, roles, { left, top, right, bottom }, paper) {
  const { centre, colourOf, nameOf } = roles;
  const [pitch, height] = [(right - left) / 10.4, bottom - top];
  const radius = Math.min(0.46 * pitch, 0.075 * height);
  const font = Math.min(0.8 * pitch, 0.11 * height);
  const slotYs = [top + radius + 2, bottom - radius - 2];
  const ys = [slotYs[0] + radius + 1.1 * font, slotYs[1] - radius - 1.1 * font];
  /** @type {(side: number, position: number) => number} */
  function x(side, position) {
    const cell = rows[side].findIndex((one) => one.position === position);
    const apart = joined[side] ? 0 : cell < 6 ? -0.35 : 0.35;
    return left + pitch * (1.3 + cell + (cell < 4 ? 0 : 1.1 + apart));
  }

  const [from, to] = [ys[0] + 0.65 * font, ys[1] - 0.65 * font];
  const shown = [...run.neighbours(centre), centre].sort((u, v) => nameOf(u).length - nameOf(v).length);
  const ribbons = shown.flatMap((v) => {
    const [key, colour, name] = [`ribbon ${keyOf(run, v)}`, colourOf(v), nameOf(v)];
    const [first, second] = run
      .edges(v)
      .map(([i, j]) => curve([x(0, i), from], [x(1, j), to], { straight: paper }));
    const paint = name ? { tint: 0.3, width: 1.8 } : { tint: 0.1, width: 0.8 };
    const ribbon = path(key, RIBBON, ribbonBetween(first, second), {
      fill: colour,
      stroke: colour,
      ...paint,
    });
    if (!name) return ribbon;
    const [across, down] = [(first[4] + second[4]) / 2, first[5]];
    return [
      ribbon,
      circle(`${key} tag`, across, down, 0.62 * radius + 2, { fill: 'paper', stroke: colour, width: 1 }),
      text(`${key} name`, name, across, down, 1.1 * radius + 2, { fill: colour }),
    ];
  });

  const letters = rows.flatMap((cells, side) => [
    text(`row ${side}`, 'AB'[side], left + 0.35 * pitch, ys[side], 0.75 * font, { fill: 'muted' }),
    ...(joined[side] ? [3] : [3, 5]).map((at) => {
      const across = (x(side, cells[at].position) + x(side, cells[at + 1].position)) / 2;
      return text(`gap ${side} ${at}`, '…', across, ys[side], 0.7 * font, { fill: 'muted', plain: true });
    }),
    ...cells.map(({ letter, blank, position }, at) => {
      const [key, across] = [`cell ${side} ${at}`, x(side, position)];
      const inCentre = run.edges(centre).some((edge) => edge[side] === position);
      const alike = filling.alike.map((shift) => ALIKE[shift]).find(({ cells }) => cells[side] === at);
      if (alike)
        return text(key, `${alike.was}=${letter}`, across, ys[side], 0.66 * font, { fill: 'series' });
      if (!blank)
        return text(key, letter, across, ys[side], font, { fill: inCentre ? colourOf(centre) : 'ink' });
      const size = 0.62 * font;
      return rect(`blank ${key}`, [across - size / 2, ys[side] - size / 2, size, size, 3], { fill: 'faint' });
    }),
  ]);

  const slots = PLACES.map((place) => {
    const { side, shift } = place;
    const key = `place ${side} ${shift + 1}`;
    const across = x(side, run.position(centre, side)) + (shift + 0.5) * pitch;
    const [y, inwards] = [slotYs[side], side ? -1 : 1];
    const v = neighbourIn(run, centre, place);
    const [stem, tips] = [y + inwards * radius, ys[side] - inwards * 0.6 * font];
    const fork = [across - 0.4 * pitch, tips, across, stem, across + 0.4 * pitch, tips];
    const marks = [
      path(`${key} fork`, 'MLL', fork, { stroke: v === undefined ? 'thin' : colourOf(v), width: 1.2 }),
      ...(v === undefined
        ? [
            circle(key, across, y, radius, { fill: 'paper', stroke: 'muted', width: 1.2, dashed: true }),
            text(`${key} plus`, '+', across, y, 1.2 * radius, { fill: 'muted', plain: true }),
          ]
        : vertexMarks(key, run, v, roles, [across, y, radius])),
    ];
    const reach = Math.max(radius, 16);
    return {
      marks,
      box: { left: across - pitch / 2, top: y - reach, right: across + pitch / 2, bottom: y + reach },
    };
  });
  return {
    marks: [...ribbons, ...letters, ...slots.flatMap(({ marks }) => marks)],
    boxes: slots.map(({ box }) => box),
  };
}

/**
 * Which of the three duos of a word a vertex keeps, and whether it lies in the second half of A and of B.
 * @param {Run} run
 * @param {number} v
 */
function cornerOf(run, v) {
  const duo = duoOf(run, v);
  const [inA, inB] = run.label(v).map((position) => position > 4);
  return { column: duo[1] === 'a' ? -1 : duo[0] === 'a' ? 0 : 1, inA, inB };
}

/** @type {(run: Run, v: number) => string} It stays the same as the strings grow. */
const keyOf = (run, v) => Object.values(cornerOf(run, v)).join(' ');

/**
 * Each duo's vertices stand at the corners of a diamond, so that the places of A are on top and those of B below.
 * In a narrow room the whole picture lies on its side.
 * @param {Run} run
 * @param {Roles} roles
 * @param {Box} room
 * @returns {Mark[]}
 */
export function graphMarks(run, roles, { left, top, right, bottom }) {
  const isTurned = bottom - top > 1.6 * (right - left);
  const [along, across] = isTurned ? [bottom - top, right - left] : [right - left, bottom - top];
  const length = Math.min(along, 3 * across);
  const radius = clamp(Math.min(length / 18, across / 7.5), 9, 34);
  const [stride, rise] = [(length - 2 * radius) / 2.5, Math.min(across / 2 - radius - 2, 0.36 * length)];
  /** @type {(x: number, y: number) => number[]} From the middle, in strides and rises. */
  function point(x, y) {
    const [dx, dy] = isTurned ? [rise * y, stride * x] : [stride * x, rise * y];
    return [(left + right) / 2 + dx, (top + bottom) / 2 + dy];
  }
  /** @param {number} v */
  function at(v) {
    const { column, inA, inB } = cornerOf(run, v);
    return inA === inB ? point(column + (inA ? 0.25 : -0.25), 0) : point(column, inA ? 1 : -1);
  }
  const vertices = allVertices(run);
  const squares = roles.squares.map((corners) =>
    path(`square ${cornerOf(run, corners[0]).column}`, 'MLLLZ', corners.flatMap(at), {
      fill: 'series',
      tint: 0.16,
      stroke: 'series',
      width: 3,
    }),
  );
  const edges = vertices.flatMap((u) =>
    run
      .neighbours(u)
      .filter((v) => u < v)
      .map((v) => {
        const counts = u === roles.centre || v === roles.centre;
        return path(`conflict ${keyOf(run, u)} ${keyOf(run, v)}`, 'ML', [...at(u), ...at(v)], {
          stroke: counts ? 'ink' : 'thin',
          width: counts ? 1.5 : 0.7,
        });
      }),
  );
  const [x, y] = point(-1.3, -1);
  const name = text('graph', 'G', x, y, 1.1 * radius, { fill: 'muted' });
  return [
    name,
    ...edges,
    ...squares,
    ...vertices.flatMap((v) => vertexMarks(`vertex ${keyOf(run, v)}`, run, v, roles, [...at(v), radius])),
  ];
}
