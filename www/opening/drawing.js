/** The figure of blocks as SVG: A in pieces, their copies lying on B, and a ribbon for each. */
import { svg } from '../dom/element.js';
import { colourOf, PALETTES } from '../figures/palette.js';

/** @import { Box, Places } from './places.js' */
/** @import { Cell, Piece, Rows } from './rows.js' */

const SCISSORS = 'M-3.2 9L2.4-2.6M3.2 9L-2.4-2.6M-2.2-3.6a2.5 2.5 0 10-.1.2M2.2-3.6a2.5 2.5 0 11.1.2';
/** @type {Record<string, 'muted' | 'thin'>} A letter alone is grey, and darker than any block on dark paper. */
const SINGLE = { light: 'muted', dark: 'thin' };
const SLIDE = { duration: 800, easing: 'cubic-bezier(.5,0,.2,1)', fill: /** @type {const} */ ('backwards') };

/** The signs of a kept duo and of a cut, each on a 20 × 20 grid around the origin. */
export const SIGNS = { duo: 'M-8 6Q0-7 8 6', cut: SCISSORS };

/**
 * @param {Places} places
 * @param {Box} box
 * @param {Cell} cell
 * @param {boolean} first Whether its piece starts here.
 * @param {boolean} last
 */
function tile({ em, tall }, { x, y, width }, { text }, first, last) {
  const [inset, radius] = [Math.max(1.5, 0.09 * em), 0.22 * em];
  // Inside a piece, tiles overlap a little, so that no seam shows.
  const [left, right] = [x + (first ? inset : -0.4), x + width - (last ? inset : -0.4)];
  const [l, r] = [first ? radius : 0, last ? radius : 0];
  const d = `M${left + l} ${y}H${right - r}q${r} 0 ${r} ${r}V${y + tall - r}q0 ${r} ${-r} ${r}H${left + l}q${-l} 0 ${-l} ${-l}V${y + l}q0 ${-l} ${l} ${-l}`;
  return svg(
    'g',
    { class: 'tile' },
    svg('path', { d }),
    svg('text', { x: x + width / 2, y: y + 0.68 * tall }, text),
  );
}

/**
 * @param {Places} places
 * @param {Piece} piece
 */
function ribbon({ boxes, em, tall }, { a, b, length, reversed }) {
  /** @type {(row: Box[], at: number) => number[]} */
  const ends = (row, at) => [
    row[at].x + 0.2 * em,
    row[at + length - 1].x + row[at + length - 1].width - 0.2 * em,
  ];
  const [[p, q], lower] = [ends(boxes[0], a), ends(boxes[1], b)];
  const [r, s] = reversed ? lower.reverse() : lower;
  const [top, bottom] = [boxes[0][a].y + tall, boxes[1][b].y];
  const half = (top + bottom) / 2;
  const d = `M${p} ${top}C${p} ${half} ${r} ${half} ${r} ${bottom}H${s}C${s} ${half} ${q} ${half} ${q} ${top}`;
  return svg('path', { class: 'ribbon', d });
}

/**
 * An arc over a duo, or scissors over a cut.
 * @param {Places} places
 * @param {Box} box The cell before the gap.
 * @param {keyof typeof SIGNS} kind
 */
function sign({ em }, { x, y, width }, kind) {
  const transform = `translate(${x + width} ${y - 0.46 * em}) scale(${em / (kind === 'cut' ? 22 : 19)})`;
  return svg('path', { class: `sign ${kind}`, d: SIGNS[kind], transform });
}

/**
 * @param {Rows} rows
 * @param {Places} places
 * @param {(Piece & { colour: number })[]} pieces
 * @param {boolean} numbered Whether blocks show where they start in B.
 * @returns {{ nodes: SVGElement[], slide: (moving: Piece[]) => void }}
 */
export function draw(rows, places, pieces, numbered) {
  const { boxes, em, tall, wrapped } = places;
  const names = ['A', 'B'].map((name, side) =>
    svg(
      'text',
      {
        class: 'name',
        x: boxes[side][0].x - Math.min(0.6 * em, boxes[side][0].x / 2 + 2),
        y: boxes[side][0].y + 0.68 * tall,
      },
      name,
    ),
  );
  const slots = rows.flatMap((row, side) =>
    row.flatMap((cell, at) => {
      if (cell.span && !side) return [];
      const slot = tile(places, boxes[side][at], cell, true, true);
      slot.setAttribute('class', cell.span ? 'slot' : 'slot skipped');
      return [slot];
    }),
  );

  const drawn = pieces.map((piece) => {
    const { a, b, length, reversed, colour, goesOn, wraps } = piece;
    const offsets = [...Array(length).keys()];
    /** @type {(side: number, start: number) => SVGElement[]} */
    const tiles = (side, start) =>
      offsets.map((q) =>
        tile(places, boxes[side][start + q], rows[side][start + q], q === 0, q === length - 1),
      );
    /** @type {(...children: SVGElement[]) => SVGElement} */
    const group = (...children) => {
      const element = svg('g', { class: b < 0 ? 'piece misfit' : 'piece' }, ...children);
      for (const [scheme, palette] of Object.entries(PALETTES))
        element.style.setProperty(
          `--${scheme}`,
          palette[length > 1 || wraps ? colourOf(colour) : SINGLE[scheme]],
        );
      return element;
    };
    const signs = offsets
      .filter((q) => rows[0][a + q].joined)
      .map((q) => sign(places, boxes[0][a + q], q < length - 1 || goesOn ? 'duo' : 'cut'));
    const copies = b < 0 ? [] : tiles(1, b);
    const extras = b < 0 || wrapped ? [] : [ribbon(places, piece)];
    if (numbered && b >= 0 && !rows[1][b - 1]?.span) {
      const { x, y } = boxes[1][b];
      extras.push(
        /** @type {any} */ (
          svg(
            'text',
            { class: 'position', x: x + 2, y: y + tall + 13 },
            rows[1][b].position.toLocaleString('en'),
          )
        ),
      );
    }
    /** @param {number} delay */
    const slide = (delay) => {
      for (const [q, copy] of copies.entries()) {
        const [from, to] = [boxes[0][a + (reversed ? length - 1 - q : q)], boxes[1][b + q]];
        copy.animate({ translate: [`${from.x - to.x}px ${from.y - to.y}px`, '0 0'] }, { ...SLIDE, delay });
      }
      for (const extra of extras) extra.animate({ opacity: [0, 1] }, { ...SLIDE, delay });
    };
    return { piece, slide, layers: [group(...extras), group(...tiles(0, a), ...signs), group(...copies)] };
  });

  return {
    nodes: [...names, ...slots, ...[0, 2, 1].flatMap((layer) => drawn.map(({ layers }) => layers[layer]))],
    slide(moving) {
      if (matchMedia('(prefers-reduced-motion: reduce)').matches) return;
      const sliding = drawn.filter(({ piece }) => moving.includes(piece));
      const pause = sliding.length === drawn.length ? Math.min(350, 2000 / sliding.length) : 60;
      for (const [at, { slide }] of sliding.entries()) slide((at + 1) * pause);
    },
  };
}
