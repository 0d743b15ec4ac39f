/** Chromosomes beside a row of H: a line is a named bar, and a circle an arch from its end to its start. */
import { emWidth, shown } from '../../layout/text.js';
import { FOLDED } from '../../run/run.js';
import { lookOf } from '../looks.js';
import { clamp, path, segments, text } from '../scene.js';
import { GUTTER } from './rows.js';

/** @import { Frame } from '../../run/frame.js' */
/** @import { Chromosome } from '../../run/strand.js' */
/** @import { Mark, Paint } from '../scene.js' */
/** @import { Row } from './rows.js' */

/** A narrower chromosome, in pixels, is not marked. */
const NARROWEST = 4;
const ARCH = 'MLQLQL';
const ARCH_SIGN = { ops: ARCH, geo: [3, 16, 3, 10, 3, 5, 8, 5, 12, 5, 17, 5, 17, 10, 17, 16] };

/**
 * The chromosomes in view that are wide enough to see. No more are looked at than there are pixels.
 * @param {Frame} frame
 * @param {Row} row
 */
function chromosomesInView({ run }, { side, folding, first, last, pitch, x }) {
  const found = [];
  for (let place = first; place <= last; ) {
    const chromosome = run.strands[side].chromosomeAt(folding.positionAt(place));
    const [left, right] = [x(chromosome.start) - pitch / 2, x(chromosome.end) + pitch / 2];
    if (right - left >= NARROWEST) found.push({ chromosome, left, right });
    place = Math.max(folding.place(chromosome.end) + 1, place + Math.floor(NARROWEST / pitch));
  }
  return found;
}

/**
 * @param {Frame} frame
 * @param {Row} row
 * @returns {Mark[]}
 */
export function chromosomeMarks(frame, row) {
  if (!row.lane) return [];
  const { side, laneY, letterY, band, font } = row;
  const inset = font ? clamp(0.05 * row.pitch, 1.5, 4) : 1.5;
  const [bars, gaps] = /** @type {number[][]} */ ([[], []]);
  /** @type {Mark[][]} */
  const [arches, names] = [[], []];
  for (const { chromosome, left, right } of chromosomesInView(frame, row)) {
    const [from, to] = [left + inset, right - inset];
    if (chromosome.circular) arches.push(arch(frame, row, chromosome, from, to));
    else bars.push(Math.max(from + 1, GUTTER), laneY, Math.min(to - 1, row.right), laneY);
    if (!font && chromosome.index > 0 && left > GUTTER)
      gaps.push(left, letterY - band / 2, left, letterY + band / 2);
    names.push(...nameMark(frame, row, chromosome, Math.max(from, GUTTER), Math.min(to, row.right)));
  }
  return [
    ...segments(`gaps ${side}`, gaps, { stroke: 'paper', width: 2 }),
    ...segments(`ends ${side}`, bars, { stroke: 'thin', width: 2.4, means: 'a chromosome' }),
    ...arches,
    ...names,
  ];
}

/**
 * It has the colour of its block if the duo that closes the circle is kept.
 * @param {Frame} frame
 * @param {Row} row
 * @param {Chromosome} circle
 * @param {number} from
 * @param {number} to
 */
function arch(frame, row, circle, from, to) {
  const { side, laneY, letterY, band } = row;
  const inwards = side === 0 ? 1 : -1;
  const foot = letterY - (inwards * band) / 2;
  const radius = Math.min(9, (to - from) / 2, Math.abs(foot - laneY));
  const [left, right] = [Math.max(from, -2 * radius), Math.min(to, row.right + 2 * radius)];
  const bend = laneY + inwards * radius;
  const up = [left, foot, left, bend, left, laneY, left + radius, laneY];
  const down = [right - radius, laneY, right, laneY, right, bend, right, foot];
  return path(`circle ${side} ${circle.start}`, ARCH, [...up, ...down], {
    ...closing(frame, side, circle),
    sign: ARCH_SIGN,
  });
}

/**
 * @param {Frame} frame
 * @param {number} side
 * @param {Chromosome} circle
 * @returns {Paint}
 */
function closing(frame, side, circle) {
  for (const v of frame.run.verticesAt(side, circle.end)) {
    const look = lookOf(frame, v);
    if (look.inH === 'solid' && frame.state(v) !== FOLDED)
      return { stroke: look.colour, width: 2.4, means: 'a circle, kept where it closes' };
  }
  return { stroke: 'thin', width: 1.4, means: 'a circle closes' };
}

/**
 * Its name if that fits, or else its number.
 * @param {Frame} frame
 * @param {Row} row
 * @param {Chromosome} chromosome
 * @param {number} from
 * @param {number} to
 */
function nameMark({ run }, { side, laneY, numberSize }, { index, name, start }, from, to) {
  const numbered = run.strands[side].count > 1 ? [`chr ${index + 1}`, `${index + 1}`] : [];
  const choices = name
    ? [shown(name), ...(name.match(/(?<=^chr\D*?)(\d+|[IVX]+)$/i)?.slice(1) ?? [])]
    : numbered;
  const words =
    choices.find((choice) => emWidth(choice) * numberSize + 10 <= to - from) ?? (name ? '' : choices.at(-1));
  if (!words || emWidth(words) * numberSize > to - from) return [];
  /** @type {Paint} */
  const paint = { fill: 'ink', stroke: 'paper', width: 7 };
  return [
    text(`chromosome ${side} ${start}`, words, (from + to) / 2, laneY, numberSize, { ...paint, plain: true }),
  ];
}
