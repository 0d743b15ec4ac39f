/** What lies behind the letters of a row: its blocks, its series, and the letters in question. */
import { contested } from '../../run/frame.js';
import { lettersIn } from '../../run/series.js';
import { badgeMarks, PALE } from '../looks.js';
import { clamp, merged, rect } from '../scene.js';
import { isLone, spanOf } from './blocks.js';
import { GUTTER } from './rows.js';

/** @import { Frame } from '../../run/frame.js' */
/** @import { Inspection } from '../inspection.js' */
/** @import { Mark, Paint } from '../scene.js' */
/** @import { Block } from './blocks.js' */
/** @import { Row } from './rows.js' */

/**
 * A rounded band behind the letters from one place to another.
 * @param {Row} row
 * @param {string} key
 * @param {number[]} span
 * @param {Paint} paint
 * @param {number} [growth] In pixels, on every side.
 */
export function band(row, key, [first, last], paint, growth = 0) {
  const reach = Math.max(0.5, row.pitch / 2 - (row.font ? clamp(row.pitch * 0.08, 0.6, 5) : 0)) + growth;
  const inset = row.pitch / 2 - reach;
  const [left, right] = [row.xAt(first - 0.5) + inset, row.xAt(last + 0.5) - inset].map((x) =>
    clamp(x, GUTTER - 2, row.right + 20),
  );
  const height = row.band + 2 * growth;
  const geo = [left, row.letterY - height / 2, right - left, height, row.font ? Math.min(6, reach / 1.6) : 0];
  return rect(`${key} ${row.side}`, geo, paint);
}

/** @type {(row: Row, span: number[]) => boolean} */
const inView = (row, [first, last]) => last >= row.first && first <= row.last;

/** @type {(row: Row, block: Block) => string} */
const keyOf = ({ side, folding }, block) =>
  `block ${block.look.name} ${folding.positionAt(spanOf(block, side)[0])}`;

/**
 * Whether a block has a filled band. Letters are light on it, unless its look is pale.
 * @type {(row: Row, block: Block) => boolean}
 */
export const isFilled = ({ manner, font }, block) =>
  block.look.inH === 'solid' && (!isLone(block) || !block.look.settled) && !(manner.paper && font);

/** @type {(block: Block) => Paint} */
export const fillOf = ({ look }) => ({ fill: look.colour, tint: look.pale ? PALE : undefined });

/**
 * @param {Row} row
 * @param {Block[]} blocks
 * @returns {Mark[]}
 */
export function blockBands(row, blocks) {
  /** @type {Map<string, Mark>} Vertices that conflict can start at the same letter. */
  const bands = new Map();
  for (const block of blocks) {
    const [span, key, { colour, inH }] = [spanOf(block, row.side), keyOf(row, block), block.look];
    if (!inView(row, span)) continue;
    const unique = bands.has(key) ? `${key} ${block.a}-${block.b}` : key;
    if (inH === 'dashed')
      bands.set(unique, band(row, unique, span, { stroke: colour, width: 1.6, dashed: true }, 2));
    else if (isFilled(row, block)) bands.set(unique, band(row, unique, span, fillOf(block)));
    else if (!row.manner.paper) bands.set(unique, band(row, unique, span, { fill: 'faint' }));
    else if (!block.look.settled) bands.set(unique, band(row, unique, span, { stroke: colour, width: 1.6 }));
  }
  return [...bands.values()];
}

/**
 * From afar, the blocks that have no ribbon, as one mark.
 * @param {Row} row
 * @param {Block[]} short
 */
export function shortBands(row, short) {
  const marks = short.flatMap((block) => {
    const span = spanOf(block, row.side);
    if (!inView(row, span) || block.look.inH === 'dashed') return [];
    return [asPath(band(row, 'short', span, { fill: 'thin', tint: 0.6, means: 'shorter blocks' }))];
  });
  return merged(`short ${row.side}`, marks);
}

/**
 * A sign at the corner of each block that the step is about, so that colour is not all that tells it.
 * Straight and crossed need none: their ribbons show which they are.
 * @param {Row} row
 * @param {Block[]} blocks
 */
export function blockSigns(row, blocks) {
  const radius = clamp(row.band / 4.2, 4.5, 9);
  const signed = blocks.filter(
    (block) =>
      block.look.sign &&
      !block.look.settled &&
      block.look.colour !== 'series' &&
      inView(row, spanOf(block, row.side)),
  );
  return (row.font && signed.length <= 12 ? signed : []).flatMap((block) => {
    const [x, y, width, height] = band(row, '', spanOf(block, row.side), {}).geo;
    const key = `sign ${block.look.name} ${block.a}-${block.b} ${row.side}`;
    return badgeMarks(
      key,
      block.look,
      block.look.inH === 'dashed' ? x : x + width,
      row.side ? y + height : y,
      radius,
    );
  });
}

/**
 * A card for each copy of a series that is set aside in place.
 * @param {Row} row
 * @returns {Mark[]}
 */
export function cardsInPlace(row) {
  const marks = [];
  let reached = 0;
  for (const position of row.aside ? row.positions : []) {
    const copy = position > reached && row.aside?.seriesAt(position);
    if (!copy) continue;
    reached = copy.end;
    /** @type {Paint} */
    const paint = row.font
      ? { fill: 'card', stroke: 'series', width: row.manner.receding ? 0.6 : 1.2 }
      : { fill: 'series', tint: 0.4 };
    marks.push(
      band(
        row,
        `copy ${copy.start}`,
        [copy.start, copy.end],
        { ...paint, means: 'set aside' },
        row.font ? -1 : 0,
      ),
    );
  }
  return row.font ? marks : merged(`copies ${row.side}`, marks.map(asPath));
}

/**
 * A band with square corners as a path, so that many can be merged.
 * @param {Mark} mark
 * @returns {Mark}
 */
function asPath(mark) {
  const [x, y, width, height] = mark.geo;
  const geo = [x, y, x + width, y, x + width, y + height, x, y + height];
  return { ...mark, shape: 'path', ops: 'MLLLZ', geo };
}

/**
 * The copies of the current series, and a card where one has been set aside.
 * @param {Frame} frame
 * @param {Row} row
 * @returns {Mark[]}
 */
export function seriesBands({ run, series }, row) {
  const marks = [];
  for (const position of row.font ? row.positions : []) {
    const folded = row.folding.seriesAt(position);
    if (!folded) continue;
    const place = row.folding.place(position);
    /** @type {Paint} */
    const paint = {
      fill: 'card',
      stroke: 'series',
      width: row.manner.receding ? 0.6 : 1.4,
      means: 'set aside',
    };
    marks.push(band(row, `copy ${folded.start}`, [place, place], paint, row.widthAt(place) > 30 ? -1.5 : 0));
  }
  const copies = series?.[row.side ? 'b' : 'a'].flatMap((start) =>
    run.strands[row.side].spans(start, lettersIn(series)),
  );
  for (const [start, end] of copies ?? []) {
    const span = [start, end].map((position) => row.folding.place(position));
    if (inView(row, span))
      marks.push(
        band(row, `copy ${start}`, span, {
          fill: 'series',
          tint: row.manner.paper ? 0.07 : 0.14,
          stroke: 'series',
          width: 2.2,
          means: 'a copy',
        }),
      );
  }
  return marks;
}

/**
 * The positions that the frame's two clashing vertices would match differently.
 * @param {Frame} frame
 * @param {number} side
 */
export function disputedIn(frame, side) {
  const all = frame.clash ? contested(frame, ...frame.clash) : [];
  return [...new Set(all.filter((letter) => letter.side === side).map(({ position }) => position))];
}

/**
 * Rings around the letters pointed at, and those that two vertices both need.
 * @param {Frame} frame
 * @param {Row} row
 * @param {Inspection | null} inspection
 * @returns {Mark[]}
 */
export function rings(frame, row, inspection) {
  const lit = new Set(inspection?.edges.map((edge) => edge[row.side]));
  if (inspection?.target.kind === 'letter' && inspection.target.side === row.side)
    lit.add(inspection.target.position);
  /** @type {(key: string, position: number, paint: Paint) => Mark} */
  const ring = (key, position, paint) => {
    const place = row.folding.place(position);
    return band(row, `${key} ${position}`, [place, place], paint, 2);
  };
  return [
    ...disputedIn(frame, row.side).map((position) =>
      ring('disputed', position, { fill: 'bad', stroke: 'paper', width: 1.5, means: 'needed by both' }),
    ),
    ...[...lit].map((position) => ring('lit', position, { stroke: 'ink', width: 2 })),
  ];
}
