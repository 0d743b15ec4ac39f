/** One row of H: its letters and positions, on the bands of its blocks. */
import { emWidth, shown, spelled } from '../../layout/text.js';
import { circle, clamp, roundStride, segments, text } from '../scene.js';
import {
  band,
  blockBands,
  blockSigns,
  cardsInPlace,
  disputedIn,
  isFilled,
  rings,
  seriesBands,
  shortBands,
} from './bands.js';
import { spanOf } from './blocks.js';
import { chromosomeMarks } from './chromosomes.js';
import { geneArrows, hasArrows, nameShift } from './genes.js';
import { CARD_SHARE, leastOnCard } from './rows.js';

/** @import { Frame } from '../../run/frame.js' */
/** @import { Inspection } from '../inspection.js' */
/** @import { Mark, Paint } from '../scene.js' */
/** @import { Block } from './blocks.js' */
/** @import { Row } from './rows.js' */

/** Letters closer than this have no dots. */
const DOTS_FROM = 15;

/**
 * @param {Frame} frame
 * @param {Row} row
 * @param {{ blocks: Block[], short: Block[] }} found
 * @param {Inspection | null} inspection
 * @returns {Mark[]}
 */
export function letterMarks(frame, row, { blocks, short }, inspection) {
  const arrows = hasArrows(frame, row);
  return [
    ...(row.font ? [] : [band(row, 'string', [row.first, row.last], { fill: 'faint' })]),
    ...(row.font ? [] : cardsInPlace(row)),
    ...shortBands(row, short),
    ...(arrows ? geneArrows(frame, row, blocks) : []),
    ...blockBands(row, arrows ? blocks.filter(({ look }) => look.inH === 'dashed') : blocks),
    ...(row.font ? cardsInPlace(row) : []),
    ...seriesBands(frame, row),
    ...rings(frame, row, inspection),
    ...chromosomeMarks(frame, row),
    ...(row.numbered ? numbers(row) : []),
    ...(row.font ? letters(frame, row, blocks) : []),
    ...(row.font && row.pitch >= DOTS_FROM && frame.built !== 'letters' ? dots(row) : []),
    ...blockSigns(row, blocks),
  ];
}

/**
 * @param {Frame} frame
 * @param {Row} row
 * @param {Block[]} blocks
 * @returns {Mark[]}
 */
function letters(frame, row, blocks) {
  const { side, first, font } = row;
  const onBand = new Uint8Array(row.positions.length);
  for (const block of blocks.filter((block) => isFilled(row, block) && !block.look.pale)) {
    const [from, to] = spanOf(block, side);
    if (to >= first) onBand.fill(1, Math.max(0, from - first), to - first + 1);
  }
  const disputed = disputedIn(frame, side);
  return row.positions.map((position, at) => {
    const [key, x] = [`letter ${side} ${position}`, row.xAt(first + at)];
    const folded = row.folding.seriesAt(position);
    if (folded) {
      const { words, size } = cardOf(frame, row, folded);
      return text(key, words, x, row.letterY, size, { fill: 'series' });
    }
    const onCard = row.aside?.seriesAt(position);
    const fill = disputed.includes(position) ? 'paper' : onCard ? 'series' : onBand[at] ? 'paper' : 'ink';
    return text(
      key,
      shown(frame.run.letter(side, position)),
      x + nameShift(frame, row, position),
      row.letterY,
      font,
      { fill },
    );
  });
}

/**
 * What a shrunk copy of a series says: all its letters, or else its first and last.
 * @param {Frame} frame
 * @param {Row} row
 * @param {{ start: number, end: number }} copy
 */
function cardOf({ run }, { side, folding, font, widthAt }, { start, end }) {
  const room = CARD_SHARE * widthAt(folding.place(end));
  /** @param {string[]} letters */
  const fitted = (letters) => {
    const words = spelled(letters, run.words);
    return { words, size: Math.min(font, room / emWidth(words)) };
  };
  const whole = end - start < 5 && fitted(run.letters(side, start, end - start + 1));
  if (whole && (whole.size >= leastOnCard(font) || end - start < 2)) return whole;
  return fitted([run.letter(side, start), '·', run.letter(side, end)]);
}

/**
 * Original positions: all if there is room, and otherwise round ones.
 * @param {Row} row
 * @returns {Mark[]}
 */
function numbers(row) {
  const [first, last] = [row.first, row.last].map((place) => row.folding.positionAt(place));
  const width = 0.56 * row.numberSize * `${last}`.length + 5;
  const { whole } = row;
  const least =
    ((row.pitch < 10 ? 2.8 : 1.6) * width * (last - first + 1)) / (row.last - row.first + 1) / row.pitch;
  const every = row.pitch >= width && (whole || row.positions.length <= 16);
  const stride = every ? 1 : roundStride(Math.max(least, whole ? 1 : 5));
  const marks = [];
  let free = -Infinity;
  const round = Array.from(
    { length: stride === 1 ? 0 : Math.floor(last / stride) - Math.ceil(first / stride) + 1 },
    (_, at) => (Math.ceil(first / stride) + at) * stride,
  );
  for (const position of stride === 1 ? row.positions : round) {
    const [x, folded] = [row.x(position), row.folding.seriesAt(position)];
    if (x < free || x + width / 2 - 3 > row.right) continue;
    free = x + width - 1;
    const range = folded && row.widthAt(row.folding.place(position)) >= 1.6 * width;
    const label = range ? `${folded.start}–${folded.end}` : `${row.folding.survivor(position)}`;
    marks.push(
      text(`number ${row.side} ${position}`, label, x, row.numberY, row.numberSize, {
        plain: true,
        fill: folded ? 'series' : 'muted',
      }),
    );
  }
  return marks;
}

/**
 * H's vertices.
 * @param {Row} row
 * @returns {Mark[]}
 */
function dots({ side, positions, whole, font, manner, x, dotY }) {
  const radius = clamp(font / 7.5, 1.8, 4.5);
  /** @type {Paint} */
  const paint = { fill: 'paper', stroke: manner.receding ? 'thin' : 'ink', width: 1.1 };
  if (whole) return positions.map((at) => circle(`dot ${side} ${at}`, x(at), dotY, radius, paint));
  // A sliding row's dots are two marks in all, which is much less for the browser to move.
  const geo = positions.flatMap((at) => [x(at), dotY, x(at), dotY]);
  return [
    ...segments(`dots ${side}`, geo, { stroke: paint.stroke, width: 2 * radius + 1.1 }),
    ...segments(`holes ${side}`, geo, { stroke: 'paper', width: 2 * radius - 1.1 }),
  ];
}
