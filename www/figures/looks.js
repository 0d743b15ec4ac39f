/** How a vertex looks in G, and its pair of edges in H. Each meaning has a shape as well as a colour. */
import { CHOSEN, STRUCK, TAKEN } from '../run/run.js';
import { circle, path } from './scene.js';

/** @import { Frame, Role } from '../run/frame.js' */
/** @import { Colour } from './palette.js' */
/** @import { Mark } from './scene.js' */

/**
 * @typedef {object} Look
 * @property {string} name For the legend and the text forms.
 * @property {Colour} colour
 * @property {boolean} [filled]
 * @property {boolean} [bold]
 * @property {boolean} [ringed]
 * @property {'plus' | 'minus' | 'cross' | 'dot'} [sign]
 * @property {'solid' | 'dashed'} [inH] Its two edges, if they stand out.
 */

/** @satisfies {Record<string, Look>} */
export const LOOKS = {
  open: { name: 'not chosen', colour: 'ink' },
  chosen: { name: 'chosen', colour: 'ink', filled: true, inH: 'solid' },
  struck: { name: 'struck out', colour: 'thin', sign: 'cross' },
  focus: { name: 'this vertex', colour: 'accent', bold: true, ringed: true, inH: 'solid' },
  clash: { name: 'in conflict with it', colour: 'bad', bold: true, inH: 'dashed' },
  straight: { name: 'in a square', colour: 'series', bold: true, inH: 'solid' },
  crossed: { name: 'in a square', colour: 'series', bold: true, inH: 'dashed' },
  restored: { name: 'chosen from a square', colour: 'series', filled: true, bold: true, inH: 'solid' },
  take: { name: 'taken now', colour: 'good', filled: true, ringed: true, inH: 'solid' },
  strike: { name: 'struck out now', colour: 'bad', bold: true, sign: 'cross', inH: 'dashed' },
  enter: { name: 'enters', colour: 'good', bold: true, ringed: true, sign: 'plus', inH: 'solid' },
  leave: { name: 'leaves', colour: 'bad', filled: true, sign: 'minus', inH: 'dashed' },
  candidate: { name: '2+ chosen neighbours', colour: 'accent', bold: true },
  best: { name: 'best set of those', colour: 'accent', bold: true, sign: 'dot' },
  picked: { name: 'your pick', colour: 'cause', bold: true, sign: 'dot', inH: 'solid' },
  right: { name: 'right', colour: 'good', bold: true, ringed: true, sign: 'dot', inH: 'solid' },
  wrong: { name: 'not right', colour: 'bad', bold: true, ringed: true, sign: 'cross', inH: 'dashed' },
  missed: { name: 'missed', colour: 'cause', bold: true, ringed: true, sign: 'plus', inH: 'dashed' },
  blocker: { name: 'chosen, and in the way', colour: 'bad', filled: true, ringed: true, inH: 'solid' },
  cause: { name: 'forces the choice', colour: 'cause', filled: true, ringed: true, inH: 'solid' },
};

/**
 * @param {Frame} frame
 * @param {number} v
 * @returns {Look}
 */
export function lookOf(frame, v) {
  const [role, state] = [frame.role(v), frame.state(v)];
  if (isHalf(role) && state === CHOSEN) return LOOKS.restored;
  if (role) return LOOKS[role];
  if (state === CHOSEN || state === TAKEN) return LOOKS.chosen;
  return state === STRUCK ? LOOKS.struck : LOOKS.open;
}

/** @param {Role | undefined} role */
const isHalf = (role) => role === 'straight' || role === 'crossed';

/** Segments across a vertex of radius 1. */
const SIGNS = {
  plus: [-0.55, 0, 0.55, 0, 0, -0.55, 0, 0.55],
  minus: [-0.55, 0, 0.55, 0],
  cross: [-0.45, -0.45, 0.45, 0.45, -0.45, 0.45, 0.45, -0.45],
  dot: [0, 0, 0, 0],
};

/**
 * @param {string} key
 * @param {Look} look
 * @param {number} x
 * @param {number} y
 * @param {number} radius
 * @param {[number, number]} [home] Where it folds away to.
 * @returns {Mark[]}
 */
export function vertexMarks(key, { colour, filled, bold, ringed, sign }, x, y, radius, home) {
  const width = Math.max(1, radius * (bold ? 0.27 : 0.16));
  const marks = [];
  if (ringed)
    marks.push(
      circle(`${key} ring`, x, y, radius * 1.3 + 3, { fill: colour, tint: 0.16, stroke: colour, width: 1 }),
    );
  marks.push(
    circle(key, x, y, radius, {
      fill: filled ? colour : 'paper',
      stroke: colour,
      width,
      home: [...(home ?? [x, y]), 0],
    }),
  );
  if (sign) {
    const geo = SIGNS[sign].map((unit, at) => (at % 2 ? y : x) + unit * radius);
    const paint = { stroke: filled ? 'paper' : colour, width: radius * (sign === 'dot' ? 0.9 : 0.21) };
    marks.push(path(`${key} ${sign}`, 'ML'.repeat(geo.length / 4), geo, /** @type {Mark} */ (paint)));
  }
  return marks;
}

/** @type {(frame: Frame, v: number) => string} */
export const lookName = (frame, v) => lookOf(frame, v).name;
