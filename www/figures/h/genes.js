/** Genes as arrows that point the way they are read. */
import { clamp, merged, path } from '../scene.js';
import { fillOf, isFilled } from './bands.js';
import { spanOf } from './blocks.js';

/** @import { Frame } from '../../run/frame.js' */
/** @import { Mark, Paint } from '../scene.js' */
/** @import { Block } from './blocks.js' */
/** @import { Row } from './rows.js' */

const ARROW = 'MLLLLZ';
const SIGN = { ops: ARROW, geo: [2, 5, 13, 5, 18, 10, 13, 15, 2, 15] };

/**
 * A base of DNA has no arrow: its other strand is another letter.
 * @type {(frame: Frame, row: Row) => boolean}
 */
export const hasArrows = ({ run }, { font }) => run.signed && run.words && font > 0;

/**
 * An arrow behind each gene, in the colour of its block.
 * @param {Frame} frame
 * @param {Row} row
 * @param {Block[]} blocks In painting order.
 * @returns {Mark[]}
 */
export function geneArrows({ run }, row, blocks) {
  const { side, first, positions, pitch, band, letterY } = row;
  /** @type {Paint[]} */
  const fills = positions.map(() => ({ fill: 'faint' }));
  for (const block of blocks.filter((block) => isFilled(row, block))) {
    const [from, to] = spanOf(block, side);
    if (to >= first) fills.fill(fillOf(block), Math.max(0, from - first), to - first + 1);
  }
  const tip = Math.min(0.36 * band, 0.24 * pitch);
  const reach = pitch / 2 - clamp(0.05 * pitch, 0.6, 4);
  const [top, bottom] = [letterY - band / 2, letterY + band / 2];
  const arrows = positions.flatMap((position, at) => {
    if (row.folding.seriesAt(position)) return [];
    const way = run.strands[side].isReversed(position) ? -1 : 1;
    const [back, neck, point] = [-reach, reach - tip, reach].map((dx) => row.xAt(first + at) + way * dx);
    const geo = [back, top, neck, top, point, letterY, neck, bottom, back, bottom];
    const paint = { ...fills[at], means: 'a gene’s direction', sign: SIGN };
    return [path(`gene ${side} ${position}`, ARROW, geo, paint)];
  });
  return row.whole ? arrows : merged(`genes ${side}`, arrows);
}

/**
 * How far a gene's name is moved from the middle, to sit in the body of its arrow.
 * @param {Frame} frame
 * @param {Row} row
 * @param {number} position
 */
export function nameShift(frame, row, position) {
  if (!hasArrows(frame, row)) return 0;
  return (
    (frame.run.strands[row.side].isReversed(position) ? 1 : -1) * Math.min(0.1 * row.band, 0.06 * row.pitch)
  );
}
