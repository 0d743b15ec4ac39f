/** Chromosomes beside a row of H: a line is a named bar, and a circle an arch from its end to its start. */
import { emWidth, shown } from '../../layout/text.js';
import { FOLDED } from '../../run/run.js';
import { isSynteny, lookOf } from '../looks.js';
import { colourOf } from '../palette.js';
import { clamp, path, rect, segments, text } from '../scene.js';
import { GUTTER } from './rows.js';

/** @import { Frame } from '../../run/frame.js' */
/** @import { Chromosome } from '../../run/strand.js' */
/** @import { Lettering, Mark, Paint } from '../scene.js' */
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
function chromosomesInView({ run }, { side, folding, first, last, pitch, xAt }) {
  const found = [];
  for (let place = first; place <= last; ) {
    const chromosome = run.strands[side].chromosomeAt(folding.positionAt(place));
    const [left, right] = [
      xAt(folding.place(chromosome.start) - 0.5),
      xAt(folding.place(chromosome.end) + 0.5),
    ];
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
  const { side, letterY, band, font } = row;
  const inset = font ? clamp(0.05 * row.pitch, 1.5, 4) : 1;
  const inView = chromosomesInView(frame, row);
  const cuts = font ? [] : inView.filter(({ chromosome, left }) => chromosome.index > 0 && left > GUTTER);
  const gaps = cuts.flatMap(({ left }) => [left, letterY - band / 2, left, letterY + band / 2]);
  return [
    ...segments(`gaps ${side}`, gaps, { stroke: 'paper', width: 2 }),
    ...inView.flatMap(({ chromosome, left, right }) => {
      const [from, to] = [left + inset, right - inset];
      const mark = (chromosome.circular ? arch : bar)(frame, row, chromosome, from, to);
      return [mark, ...nameMark(frame, row, chromosome, Math.max(from, GUTTER), Math.min(to, row.right))];
    }),
  ];
}

/**
 * In A it has the colour of its blocks, if they take theirs from it.
 * @param {Frame} frame
 * @param {Row} row
 * @param {Chromosome} chromosome
 * @param {number} from
 * @param {number} to
 */
function bar({ run, answer, other }, { side, laneY, lane, right }, { index, start }, from, to) {
  const [left, height] = [Math.max(from, GUTTER - 2), lane - 2];
  const width = Math.max(0, Math.min(to, right + height) - left);
  const coloured = side === 0 && answer && !other && isSynteny(run);
  /** @type {Paint} */
  const paint = coloured ? { fill: colourOf(index), tint: 0.24 } : { fill: 'faint', means: 'a chromosome' };
  return rect(
    `bar ${side} ${start}`,
    [left, laneY - height / 2, width, height, Math.min(width, height) / 2],
    paint,
  );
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
      return { stroke: look.colour, width: 2.4, means: 'kept round a circle' };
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
function nameMark({ run }, { side, laneY, numberSize }, { index, name, start, circular }, from, to) {
  const numbered = run.strands[side].count > 1 ? [`chr ${index + 1}`, `${index + 1}`] : [];
  const choices = name ? [shown(name), ...(name.match(/(?<=^chr\D*?)(\d+|[IVX]+)$/i) ?? [])] : numbered;
  const words = choices.find((choice) => 1.1 * emWidth(choice) * numberSize + 2 <= to - from);
  if (!words) return [];
  /** @type {Paint & Lettering} */
  const paint = { fill: 'ink', plain: true, ...(circular && { stroke: 'paper', width: 7 }) };
  return [text(`chromosome ${side} ${start}`, words, (from + to) / 2, laneY, numberSize, paint)];
}
