/** The four copies of a series as in H, over a row of its switches and the duos kept between them. */
import { curve, RIBBON, ribbonBetween } from '../../../figures/h/ribbon.js';
import { circle, clamp, path, rect, text } from '../../../figures/scene.js';
import { emWidth, shown } from '../../../layout/text.js';
import { lettersIn, positionIn } from '../../../run/series.js';
import { beside, COPIES, duoBeside, isCrossed, keptAfter, lettersOf, tallyOf } from './tally.js';

/** @import { Colour } from '../../../figures/palette.js' */
/** @import { Mark, Size } from '../../../figures/scene.js' */
/** @import { Answer } from '../../../run/answer.js' */
/** @import { Subject } from './tally.js' */

/** @typedef {{ first: number, last: number }} Cell Letters of the series that are drawn, and flipped, as one. */

/** The least width of a letter in pixels, and the most letters of a series that are drawn. */
const [LEAST_PITCH, MOST_CELLS] = [25, 8];

/**
 * A cell for each letter; or, in a long series, one cell for all those in the middle.
 * @param {Subject} subject
 * @param {number} width
 * @returns {Cell[]}
 */
export function cellsOf(subject, width) {
  const letters = lettersOf(subject).map((q) => ({ first: q, last: q }));
  const room = clamp(Math.floor(width / LEAST_PITCH / 2) - 2, 3, MOST_CELLS);
  if (letters.length <= room) return letters;
  const [head, tail] = [Math.floor(room / 2), Math.ceil(room / 2) - 1];
  return [
    ...letters.slice(0, head),
    { first: head, last: letters.length - tail - 1 },
    ...letters.slice(-tail),
  ];
}

/** @type {(subject: Subject, cell: Cell) => string} */
export const nameOf = ({ run, series }, { first, last }) =>
  first === last ? shown(run.letter(0, positionIn(run, series, 0, 0, first))) : '…';

/**
 * Both strings' copies with a letter on either side, and a ribbon for each duo that is kept. A reversed copy is
 * drawn as it reads from the other strand.
 * @param {Subject} subject
 * @param {Answer} answer
 * @param {Cell[]} cells
 * @param {Size} size
 * @param {boolean} paper
 * @returns {Mark[]}
 */
export function copyMarks(subject, answer, cells, { width, height }, paper) {
  const { run, series } = subject;
  const columns = 2 * (cells.length + 2) + 1.4;
  const pitch = Math.min(width / columns, 0.36 * height);
  const font = Math.min(0.72 * pitch, 0.2 * height);
  const left = (width - columns * pitch) / 2;
  /** @type {(copy: number, cell: number) => number} The letters outside are the cells -1 and `cells.length`. */
  const x = (copy, cell) => left + pitch * (2.2 + cell + copy * (cells.length + 2.5));
  const rows = [0.95 * font, height - 0.8 * font];
  const [top, bottom] = [rows[0] + 0.75 * font, rows[1] - 0.75 * font];
  /** @type {(copy: number, cell: number, crossed: boolean) => number[]} */
  const edge = (copy, cell, crossed) =>
    curve([x(copy, cell), top], [x(crossed ? 1 - copy : copy, cell), bottom], { straight: paper });
  const ways = cells.map(({ first }) => isCrossed(subject, answer, first));
  const last = lettersIn(series) - 1;

  const ribbons = COPIES.flatMap((copy) => {
    const duos = [
      duoBeside(subject, copy, 0, -1),
      ...cells.map((cell) => duoBeside(subject, copy, cell.last, 1)),
    ];
    return duos.flatMap((start, cell) => {
      if (!answer.kept[start]) return [];
      const crossed = ways[Math.max(0, cell - 1)];
      const geo = ribbonBetween(edge(copy, cell - 1, crossed), edge(copy, cell, crossed));
      const fill = cell === 0 || cell === cells.length ? 'accent' : 'series';
      return path(`kept ${copy} ${cell}`, RIBBON, geo, { fill, tint: 0.2 });
    });
  });
  const edges = COPIES.flatMap((copy) =>
    ways.map((crossed, cell) =>
      path(`match ${copy} ${cell}`, 'MQQ', edge(copy, cell, crossed), { stroke: 'series', width: 1.6 }),
    ),
  );

  /** @type {(key: string, letter: string, at: number[], fill: Colour) => Mark} */
  const lettered = (key, letter, [across, down], fill) =>
    text(key, letter, across, down, Math.min(font, (0.92 * pitch) / emWidth(letter)), { fill });
  const letters = rows.flatMap((y, side) => [
    text(`row ${side}`, 'AB'[side], left + 0.35 * pitch, y, 0.75 * font, { fill: 'muted' }),
    ...COPIES.flatMap((copy) => {
      const key = `${side} ${copy}`;
      const band = [x(copy, -0.5), y - 0.7 * font, cells.length * pitch, 1.4 * font, 0.25 * font];
      const outside = [beside(subject, side, copy, 0, -1), beside(subject, side, copy, last, 1)];
      /** @param {number} position */
      const read = (position) =>
        shown(series.reversed?.[side][copy] ? run.opposite(side, position) : run.letter(side, position));
      return [
        rect(`copy ${key}`, band, { fill: 'card', stroke: 'series', width: 1.2 }),
        ...cells.map((cell, at) =>
          lettered(`in ${key} ${at}`, nameOf(subject, cell), [x(copy, at), y], 'ink'),
        ),
        ...outside.flatMap((position, end) =>
          position
            ? lettered(`out ${key} ${end}`, read(position), [x(copy, end ? cells.length : -1), y], 'accent')
            : [],
        ),
      ];
    }),
  ]);
  return [...ribbons, ...edges, ...letters];
}

/**
 * The switches in a row, with two dots wherever two duos could be kept.
 * @param {Subject} subject
 * @param {Answer} answer
 * @param {Cell[]} cells
 * @param {{ width: number, top: number, height: number }} room
 */
export function switchRow(subject, answer, cells, { width, top, height }) {
  const pitch = Math.min((width - 16) / (cells.length + 1.1), 1.15 * height);
  const [wide, tall] = [Math.min(0.62 * pitch, 0.62 * height), 0.72 * height];
  const small = clamp(0.13 * height, 11, 22);
  /** @param {number} cell */
  const x = (cell) => width / 2 + pitch * (cell - (cells.length - 1) / 2);
  const boxes = cells.map((_, at) => ({
    left: x(at) - wide / 2,
    top,
    right: x(at) + wide / 2,
    bottom: top + tall,
  }));

  const wordSize = Math.min(0.21 * wide, 0.17 * tall);
  const worded = wordSize >= 9;
  const switches = cells.flatMap((cell, at) => {
    const [name, crossed] = [nameOf(subject, cell), isCrossed(subject, answer, cell.first)];
    const [reach, from, to] = [
      0.2 * wide,
      ...(worded ? [0.44, 0.68] : [0.55, 0.84]).map((share) => top + share * tall),
    ];
    const font = Math.min((worded ? 0.32 : 0.38) * tall, (0.9 * wide) / emWidth(name));
    const ink = crossed ? 'paper' : 'series';
    return [
      rect(`switch ${at}`, [boxes[at].left, top, wide, tall, 0.16 * wide], {
        fill: crossed ? 'series' : 'card',
        stroke: 'series',
        width: 1.5,
      }),
      text(`switched ${at}`, name, x(at), top + (worded ? 0.2 : 0.26) * tall, font, {
        fill: crossed ? 'paper' : 'ink',
      }),
      // A small H: the letter's two copies in each string, and how they are matched.
      ...[-reach, reach].flatMap((dx, wire) => [
        path(`wire ${at} ${wire}`, 'ML', [x(at) + dx, from, x(at) + (crossed ? -dx : dx), to], {
          stroke: ink,
          width: Math.max(1.3, 0.018 * wide),
        }),
        ...[from, to].map((y, side) =>
          circle(`wire ${at} ${wire} end ${side}`, x(at) + dx, y, Math.max(2, 0.04 * wide), { fill: ink }),
        ),
      ]),
      ...(worded
        ? [
            text(`way ${at}`, crossed ? 'crossed' : 'straight', x(at), top + 0.86 * tall, wordSize, {
              fill: ink,
              plain: true,
            }),
          ]
        : []),
    ];
  });

  const { left, right } = tallyOf(subject, answer);
  const counts = [left, ...cells.slice(0, -1).map((cell) => keptAfter(subject, answer, cell.last)), right];
  const radius = Math.min(0.1 * tall, 0.3 * (pitch - wide));
  const dots = counts.flatMap((count, at) => {
    const isEnd = at === 0 || at === cells.length;
    /** @type {Colour} */
    const colour = isEnd ? 'accent' : count === 0 ? 'bad' : 'series';
    return COPIES.map((copy) =>
      circle(`count ${at} ${copy}`, x(at - 0.5), top + tall / 2 + (copy - 0.5) * 2.9 * radius, radius, {
        fill: copy < count ? colour : 'paper',
        stroke: colour,
        width: 1.4,
      }),
    );
  });
  /** @type {(words: string, cell: number, fill: Colour) => Mark} */
  const label = (words, cell, fill) =>
    text(`label ${words}`, words, x(cell), top + tall + small, small, { fill, plain: true });
  const labels = [
    label('duos at left', -0.5, 'accent'),
    label('duos inside', (cells.length - 1) / 2, 'series'),
    label('duos at right', cells.length - 0.5, 'accent'),
  ];
  return { marks: [...switches, ...dots, ...labels], boxes };
}
