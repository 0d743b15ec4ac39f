/** How a vertex looks in G, and its pair of edges in H. Each meaning has a shape as well as a colour. */
import { rankOfBlock } from '../run/answer.js';
import { rolesIn } from '../run/frame.js';
import { CHOSEN, STRUCK, TAKEN } from '../run/run.js';
import { colourOf } from './palette.js';
import { circle, path } from './scene.js';

/** @import { Answer } from '../run/answer.js' */
/** @import { Frame } from '../run/frame.js' */
/** @import { Run } from '../run/run.js' */
/** @import { Colour } from './palette.js' */
/** @import { Style } from './picture.js' */
/** @import { Mark } from './scene.js' */

/**
 * @typedef {object} Look
 * @property {string} name For the legend and the text forms. No two looks share one.
 * @property {string} [ofBlock] Its name in H, if that differs.
 * @property {Colour} colour
 * @property {boolean} [filled]
 * @property {boolean} [bold]
 * @property {boolean} [dashed]
 * @property {boolean} [ringed]
 * @property {boolean} [slashed]
 * @property {boolean} [halved] Whether its lower half is filled.
 * @property {keyof typeof SIGNS} [sign] On a badge at its rim.
 * @property {'solid' | 'dashed'} [inH] Its two edges, if they stand out.
 * @property {boolean} [settled] Whether it was part of the answer before this step.
 * @property {boolean} [pale] Whether it recedes behind what the step marks.
 */

/**
 * How one frame is drawn.
 * @typedef {object} Manner
 * @property {boolean} paper As the paper draws it.
 * @property {boolean} indices With positions in H, and names in G.
 * @property {boolean} receding With all that the step doesn't mark pale.
 */

/** @type {(frame: Frame, style: Style) => Manner} */
export const mannerOf = (frame, { look, details }) => ({
  paper: look === 'paper',
  indices: look === 'paper' || details || Boolean(frame.indices),
  receding: look !== 'paper' && !frame.answer && rolesIn(frame).size > 0,
});

/** What a faint edge of H means. */
export const SPENT = 'adds no duo';

/** The tint of a filled mark that recedes. */
export const PALE = 0.15;

/** @type {(look: Look) => Look} */
export const receded = (look) => ({ ...look, pale: true, colour: look.filled ? look.colour : 'thin' });

/** Segments across a badge of radius 1. */
const SIGNS = {
  plus: [-0.55, 0, 0.55, 0, 0, -0.55, 0, 0.55],
  minus: [-0.55, 0, 0.55, 0],
  cross: [-0.4, -0.4, 0.4, 0.4, -0.4, 0.4, 0.4, -0.4],
  hourglass: [
    -0.38, -0.42, 0.38, 0.42, 0.38, 0.42, -0.38, 0.42, -0.38, 0.42, 0.38, -0.42, 0.38, -0.42, -0.38, -0.42,
  ],
  parallel: [-0.25, -0.45, -0.25, 0.45, 0.25, -0.45, 0.25, 0.45],
  tick: [-0.45, 0.05, -0.12, 0.38, -0.12, 0.38, 0.45, -0.35],
  alert: [0, -0.5, 0, 0.1, 0, 0.5, 0, 0.5],
  star: [0, -0.55, 0, 0.55, -0.48, -0.28, 0.48, 0.28, -0.48, 0.28, 0.48, -0.28],
};

/** Four arcs around the lower half of a circle of radius 1. */
const LOWER_HALF = [-1, 0, -1, 0.41, -0.71, 0.71, -0.41, 1, 0, 1, 0.41, 1, 0.71, 0.71, 1, 0.41, 1, 0];

/** @satisfies {Record<string, Look>} */
export const LOOKS = {
  open: { name: 'not chosen', colour: 'ink' },
  chosen: {
    name: 'chosen',
    ofBlock: 'kept so far',
    colour: 'accent',
    filled: true,
    inH: 'solid',
    settled: true,
  },
  struck: { name: 'struck out', colour: 'thin', slashed: true },
  focus: {
    name: 'this vertex',
    ofBlock: 'its two edges',
    colour: 'ink',
    bold: true,
    ringed: true,
    inH: 'solid',
  },
  clash: { name: 'in conflict', colour: 'bad', bold: true, dashed: true, inH: 'dashed' },
  take: { name: 'taken now', colour: 'good', filled: true, ringed: true, sign: 'plus', inH: 'solid' },
  strike: { name: 'struck out now', colour: 'bad', bold: true, slashed: true, inH: 'dashed' },
  enter: { name: 'comes in', colour: 'good', filled: true, ringed: true, sign: 'plus', inH: 'solid' },
  waiting: { name: 'wants to come in', colour: 'good', bold: true, inH: 'dashed' },
  leave: { name: 'goes out', colour: 'bad', bold: true, dashed: true, sign: 'minus', inH: 'dashed' },
  candidate: { name: '2+ chosen neighbours', colour: 'cause', bold: true },
  best: { name: 'best set of those', colour: 'cause', bold: true, sign: 'star' },
  cause: {
    name: 'forces the choice',
    colour: 'cause',
    filled: true,
    ringed: true,
    sign: 'alert',
    inH: 'solid',
  },

  killed: { name: 'ruled out now', colour: 'bad', bold: true, slashed: true },
  offered: { name: 'offered', colour: 'cause', bold: true, ringed: true },
  lone: {
    name: 'chosen, and lone',
    ofBlock: 'kept so far',
    colour: 'accent',
    filled: true,
    ringed: true,
    inH: 'solid',
    settled: true,
  },
  full: { name: 'full', colour: 'cause', filled: true },
  half: { name: 'half full', colour: 'cause', bold: true, halved: true },

  straight: { name: 'straight', colour: 'series', filled: true, sign: 'parallel', inH: 'solid' },
  crossed: { name: 'crossed', colour: 'series', filled: true, sign: 'hourglass', inH: 'solid' },
  square: { name: 'in the repeat', colour: 'series', bold: true },
  spare: { name: 'other way', colour: 'series', bold: true },

  picked: { name: 'your pick', colour: 'cause', bold: true, sign: 'star', inH: 'solid' },
  right: { name: 'right', colour: 'good', bold: true, ringed: true, sign: 'tick', inH: 'solid' },
  wrong: { name: 'not right', colour: 'bad', bold: true, ringed: true, sign: 'cross', inH: 'dashed' },
  missed: { name: 'missed', colour: 'cause', bold: true, ringed: true, sign: 'plus', inH: 'dashed' },
  blocker: { name: 'chosen, and in the way', colour: 'bad', filled: true, ringed: true, inH: 'solid' },

  block: {
    name: 'in a block',
    ofBlock: 'a block',
    colour: 'block0',
    filled: true,
    inH: 'solid',
    settled: true,
  },
  alone: { name: 'a letter alone', colour: 'thin', inH: 'solid', settled: true },
  shared: { name: 'in both', colour: 'muted', filled: true, inH: 'solid', settled: true },
  gained: { name: 'gained', colour: 'good', filled: true, sign: 'plus', inH: 'solid' },
  lost: { name: 'given up', colour: 'bad', bold: true, dashed: true, sign: 'minus', inH: 'dashed' },
};

/**
 * Whether A is long and has several chromosomes. A block then has its chromosome's colour, as in a synteny plot.
 * @param {Run} run
 */
export const isSynteny = ({ strands, lengths }) => strands[0].count >= 3 && lengths[0] >= 80;

/**
 * The index of the colour of the block that holds a position of A.
 * @type {(run: Run, answer: Answer, position: number) => number}
 */
export const hueOf = (run, answer, position) =>
  isSynteny(run)
    ? run.strands[0].chromosomeAt(position).index
    : rankOfBlock(answer, answer.block[0][position]);

/** @type {(run: Run, answer: Answer, position: number) => Look} */
export function blockLook(run, answer, position) {
  const look = { ...LOOKS.block, colour: colourOf(hueOf(run, answer, position)) };
  return isSynteny(run) ? { ...look, ofBlock: 'a block, coloured by its chromosome in A' } : look;
}

/**
 * @param {Frame} frame
 * @param {number} v
 * @returns {Look}
 */
export function lookOf(frame, v) {
  const { run, answer, other } = frame;
  const role = frame.role(v);
  if (other && role === 'enter') return LOOKS.gained;
  if (other && role === 'leave') return LOOKS.lost;
  if (role) return LOOKS[role];
  const state = frame.state(v);
  if (state !== CHOSEN && state !== TAKEN) return state === STRUCK ? LOOKS.struck : LOOKS.open;
  if (!answer) return LOOKS.chosen;
  return other ? LOOKS.shared : blockLook(run, answer, run.position(v, 0));
}

/** @type {(frame: Frame, v: number) => string} */
export function lookName(frame, v) {
  const { name } = lookOf(frame, v);
  return name === LOOKS.block.name ? LOOKS.chosen.name : name;
}

/**
 * A vertex without its badge.
 * @param {string} key
 * @param {Look} look
 * @param {number} x
 * @param {number} y
 * @param {number} radius
 * @param {[number, number]} [home] Where it folds away to.
 * @returns {Mark[]}
 */
export function vertexMarks(
  key,
  { colour, filled, bold, dashed, ringed, slashed, halved, pale },
  x,
  y,
  radius,
  home,
) {
  const width = pale ? 1 : Math.max(bold ? 1.8 : 1, Math.min(radius, 6 + radius / 2) * (bold ? 0.2 : 0.1));
  const marks = [];
  if (ringed) marks.push(circle(`${key} ring`, x, y, radius * 1.25 + 2, { fill: colour, tint: 0.22 }));
  marks.push(
    circle(key, x, y, radius, {
      fill: filled ? colour : 'paper',
      ...(filled && pale && { tint: PALE, opaque: true }),
      stroke: colour,
      width,
      dashed,
      home: [...(home ?? [x, y]), 0],
    }),
  );
  if (halved) {
    const geo = LOWER_HALF.map((unit, at) => (at % 2 ? y : x) + unit * radius);
    marks.push(path(`${key} half`, 'MQQQQZ', geo, { fill: colour, tint: 0.38 }));
  }
  if (slashed) {
    const geo = [x - radius, y + radius, x + radius, y - radius];
    marks.push(
      path(`${key} slash`, 'ML', geo, { stroke: colour, width: pale ? 1 : Math.max(1, 0.1 * radius) }),
    );
  }
  return marks;
}

/**
 * A look's sign on a small disc, if it has one.
 * @param {string} key
 * @param {Look} look
 * @param {number} x
 * @param {number} y
 * @param {number} radius
 * @returns {Mark[]}
 */
export function badgeMarks(key, { colour, sign }, x, y, radius) {
  if (!sign) return [];
  const geo = SIGNS[sign].map((unit, at) => (at % 2 ? y : x) + unit * radius);
  return [
    circle(`${key} badge`, x, y, radius, { fill: 'paper', stroke: colour, width: 1.1 }),
    path(`${key} ${sign}`, 'ML'.repeat(geo.length / 4), geo, {
      stroke: colour,
      width: (sign === 'hourglass' ? 0.18 : 0.26) * radius,
    }),
  ];
}
