/** One row of H: its letters and positions, and the substrings and blocks marked on it. */
import { shown } from '../../layout/text.js';
import { contested } from '../../run/frame.js';
import { colourOf } from '../palette.js';
import { circle, clamp, rect, roundStride, segments, text } from '../scene.js';

/** @import { Frame } from '../../run/frame.js' */
/** @import { Inspection } from '../inspection.js' */
/** @import { Mark, Paint } from '../scene.js' */
/** @import { Row } from './rows.js' */

/**
 * A rounded band behind the letters from `start` to `end`.
 * @param {Row} row
 * @param {string} key
 * @param {number} start
 * @param {number} end
 * @param {Paint} paint
 */
function band(row, key, start, end, paint) {
  const reach = row.pitch / 2 - Math.min(row.pitch * 0.09, 5);
  const [left, right] = [Math.max(row.x(start) - reach, -20), Math.min(row.x(end) + reach, 20_000)];
  const geo = [left, row.letterY - row.band / 2, right - left, row.band, Math.min(7, reach)];
  return rect(`${key} ${row.side}`, geo, paint);
}

/**
 * @param {Frame} frame
 * @param {Row} row
 * @returns {Mark[]}
 */
function blockBands({ answer, other }, row) {
  if (!answer || other || row.sampled) return [];
  const blocks = answer.block[row.side];
  const marks = [];
  let start = row.positions[0];
  for (const position of row.positions) {
    if (blocks[position] !== blocks[start]) start = position;
    if (!blocks[position] || (blocks[position + 1] === blocks[position] && position < row.last)) continue;
    const alone = blocks[position - 1] !== blocks[position] && blocks[position + 1] !== blocks[position];
    const colour = alone ? 'thin' : colourOf(blocks[position] - 1);
    const paint = row.font ? { tint: 0.13, stroke: colour, width: 1.3 } : { tint: alone ? 0.4 : 0.9 };
    marks.push(band(row, `block ${blocks[position]}`, start, position, { fill: colour, ...paint }));
  }
  return marks;
}

/**
 * The copies of the current series, and a small stack of cards where one has been set aside.
 * @param {Frame} frame
 * @param {Row} row
 * @returns {Mark[]}
 */
function seriesBands({ series }, row) {
  /** @type {Paint} */
  const paint = { fill: 'series', tint: 0.13, stroke: 'series', width: 1.2 };
  const marks = [];
  for (const position of row.sampled ? [] : row.positions) {
    const folded = row.folding.seriesAt(position);
    if (!folded) continue;
    const card = band(row, `copy ${folded.start}`, position, position, paint);
    const behind = card.geo.map((value, at) => value - ([2.5, row.side ? -2.5 : 2.5][at] ?? 0));
    marks.push(
      rect(`${card.key} back`, behind, { stroke: 'series', width: 1 }),
      rect(`${card.key} mask`, card.geo, { fill: 'paper' }),
      card,
    );
  }
  for (const start of series?.[row.side ? 'b' : 'a'] ?? []) {
    const end = start + (series?.p ?? 0);
    if (row.x(end) > 0 && row.folding.place(start) <= row.last)
      marks.push(band(row, `copy ${start}`, start, end, { ...paint, width: 2.2 }));
  }
  return marks;
}

/**
 * @param {Frame} frame
 * @param {Row} row
 * @param {Inspection | null} inspection
 * @returns {Mark[]}
 */
function highlights(frame, row, inspection) {
  const lit = new Set(inspection?.edges.map((edge) => edge[row.side]));
  if (inspection?.target.kind === 'letter' && inspection.target.side === row.side)
    lit.add(inspection.target.position);
  const disputed = frame.clash
    ? contested(frame, ...frame.clash).filter(({ side }) => side === row.side)
    : [];
  return [
    ...[...lit].map((at) =>
      band(row, `lit ${at}`, at, at, { fill: 'accent', tint: 0.18, stroke: 'accent', width: 2 }),
    ),
    ...disputed.map(({ position: at }) =>
      band(row, `disputed ${at}`, at, at, { fill: 'bad', tint: 0.14, stroke: 'bad', width: 2.4 }),
    ),
  ];
}

/**
 * Original positions: all if there is room, and otherwise round ones.
 * @param {Row} row
 * @returns {Mark[]}
 */
function numbers(row) {
  const [first, last] = [row.first, row.last].map((place) => row.folding.positionAt(place));
  const width = 0.56 * row.numberSize * `${last}`.length + 5;
  const whole = row.first === 1 && row.last === row.folding.length;
  const least = (1.6 * width * (last - first + 1)) / (row.last - row.first + 1) / row.pitch;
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
    const range = folded && row.pitch >= 1.6 * width;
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
 * @param {Frame} frame
 * @param {Row} row
 * @param {Inspection | null} inspection
 * @returns {Mark[]}
 */
export function letterMarks(frame, row, inspection) {
  const { run } = frame;
  const { side } = row;
  const marks = [];
  if (!row.font) {
    const [first, last] = [row.first, row.last].map((place) => row.folding.positionAt(place));
    marks.push(band(row, 'string', first, last, { fill: 'faint' }));
  }
  marks.push(
    ...blockBands(frame, row),
    ...seriesBands(frame, row),
    ...highlights(frame, row, inspection),
    ...numbers(row),
  );

  const ends = row.sampled
    ? []
    : row.positions.filter((at) => !run.joined(side, at) && at < run.lengths[side]);
  const bars = ends.flatMap((at) =>
    [-0.6, 0.6].flatMap((dy) => [row.x(at) + row.pitch / 2, row.letterY + dy * row.band]),
  );
  marks.push(...segments(`ends ${side}`, bars, { stroke: 'ink', width: row.font ? 2 : 1 }));

  for (const position of row.font ? row.positions : []) {
    const x = row.x(position);
    marks.push(
      text(`letter ${side} ${position}`, shown(run.letter(side, position)), x, row.letterY, row.font, {
        fill: 'ink',
      }),
    );
  }
  if (!row.font || frame.built === 'letters') return marks;
  const radius = clamp(row.font / 6.5, 2, 5);
  if (row.positions.length === row.folding.length) {
    const paint = /** @type {Paint} */ ({ fill: 'paper', stroke: 'ink', width: 1.2 });
    return [
      ...marks,
      ...row.positions.map((at) => circle(`dot ${side} ${at}`, row.x(at), row.dotY, radius, paint)),
    ];
  }
  // A sliding row's dots are two marks in all, which is much less for the browser to move.
  const dots = row.positions.flatMap((at) => [row.x(at), row.dotY, row.x(at), row.dotY]);
  return [
    ...marks,
    ...segments(`dots ${side}`, dots, { stroke: 'ink', width: 2 * radius + 1.2 }),
    ...segments(`holes ${side}`, dots, { stroke: 'paper', width: 2 * radius - 1.2 }),
  ];
}
