/** A method's notes on H: boxes, brackets, cuts and tags on the letters, and links between brackets. */
import { circle, clamp, merged, path, text } from '../scene.js';
import { band } from './bands.js';
import { CURVE, curveBetween } from './ribbon.js';

/** @import { Note, Notes } from '../../run/notes.js' */
/** @import { Mark } from '../scene.js' */
/** @import { Row } from './rows.js' */

/** Letters closer than this, in pixels, carry no notes: those would run together. */
const LEAST_PITCH = 2;
/** For the legend. */
const SIGNS = {
  cut: { ops: 'ML', geo: [10, 2, 10, 18] },
  bracket: { ops: 'MLLL', geo: [2, 6, 2, 14, 18, 14, 18, 6] },
  swap: {
    ops: 'MLMLLMLMLL',
    geo: [3, 6, 17, 6, 13, 2.5, 17, 6, 13, 9.5, 17, 14, 3, 14, 7, 10.5, 3, 14, 7, 17.5],
  },
};

/** @type {(row: Row, note: Note) => boolean} */
const inView = (row, { start, length }) => start + length > row.first && start <= row.last;

/**
 * Where a row's brackets turn, between its dots and the other row.
 * @param {Row} row
 */
const bracketY = ({ side, dotY, band }) => dotY + (side ? -1 : 1) * clamp(band / 2.6, 7, 14);

/**
 * @param {Row} row
 * @param {Note} note
 * @returns {Mark[]}
 */
function marksOf(row, { shape, start, length, colour, means, label = '' }) {
  const [left, right] = [row.x(start), row.x(start + length - 1)];
  const [key, width] = [`${means} ${row.side} ${start}`, row.font ? 1.8 : 1];
  if (shape === 'box') return [band(row, key, [start, start + length - 1], { stroke: colour, width, means })];
  if (shape === 'cut') {
    const geo = [-0.72, 0.72].flatMap((dy) => [left + row.pitch / 2, row.letterY + dy * row.band]);
    return [path(key, 'ML', geo, { stroke: colour, width: 1.4 * width, means, sign: SIGNS.cut })];
  }
  if (shape === 'bracket') {
    const [x0, x1, y] = [left + 0.1 * row.pitch, right - 0.1 * row.pitch, bracketY(row)];
    return [
      path(key, 'MLLL', [x0, row.dotY, x0, y, x1, y, x1, row.dotY], {
        stroke: colour,
        width,
        means,
        sign: SIGNS.bracket,
      }),
    ];
  }
  const radius = Math.min(0.46 * row.pitch, clamp(row.band / 3, 7, 13));
  const y = row.dotY + (row.side ? -0.5 : 0.5) * radius;
  if (shape === 'swap') {
    const geo = SIGNS.swap.geo.map((at, index) => (index % 2 ? y : left) + ((at - 10) * radius) / 13);
    return [
      circle(key, left, y, radius, { fill: 'paper', stroke: colour, width: 1 }),
      path(`${key} arrows`, SIGNS.swap.ops, geo, {
        stroke: colour,
        width: clamp(radius / 7, 0.8, 1.6),
        means,
        sign: SIGNS.swap,
      }),
    ];
  }
  return [
    circle(key, left, y, radius, { fill: colour, stroke: 'paper', width: 1 }),
    ...(radius < 5
      ? []
      : [text(`${key} label`, label, left, y, 1.3 * radius, { plain: true, fill: 'paper' })]),
  ].map((mark, at) => (at === 0 ? { ...mark, means } : mark));
}

/**
 * @param {Notes | undefined} notes
 * @param {Row[]} rows
 * @returns {Mark[]}
 */
export function noteMarks(notes, rows) {
  if (!notes || rows[0].pitch < LEAST_PITCH) return [];
  const turned = rows.map((row) => ({ ...row, dotY: bracketY(row) }));
  const links = (notes.links ?? []).flatMap(({ ends, width, means }) => {
    const shown = rows.map((row) => inView(row, ends[row.side]));
    if (!shown.includes(true)) return [];
    const xs = ends.map(({ start, length }, side) => rows[side].xAt(start + (length - 1) / 2));
    return [
      path('link', CURVE, curveBetween(turned, xs, shown), { stroke: 'cause', width, opacity: 0.75, means }),
    ];
  });
  const onRows = rows.flatMap((row) =>
    notes.rows[row.side].filter((note) => inView(row, note)).flatMap((note) => marksOf(row, note)),
  );
  return [...merged('links', links), ...onRows];
}
