/** Where H's two rows lie, and which part of them a view shows. One layout unit is one letter. */
import { hasWideLetters } from '../../layout/text.js';
import { foldingsOf } from '../../run/folding.js';
import { edgesOf } from '../../run/frame.js';
import { firstWhere } from '../../run/lists.js';
import { clamp } from '../scene.js';
import { spacingOf } from './spacing.js';

/** @import { Frame } from '../../run/frame.js' */
/** @import { Manner } from '../looks.js' */
/** @import { Size, View } from '../scene.js' */
/** @typedef {ReturnType<typeof rowsOf>[number]} Row */

export const GUTTER = 24;
const MARGIN = 8;
const SMALLEST_FONT = 8.5;
/** The least room between letters, in pixels. */
const SPACE = 1.5;
/** The share of a shrunk series' card that its letters take. */
export const CARD_SHARE = 0.84;
/** @param {number} font That of the other letters. The least size of those on a card. */
export const leastOnCard = (font) => Math.max(11, 0.66 * font);
/** A lower figure leaves out the positions, so that its ribbons have room. */
const NUMBERED_FROM = 96;
/** Without positions, the room for the signs at the corners of blocks. */
const SIGN_ROOM = 9;
/** Beyond this many letters in a row, an even sample stands for them. */
const MOST_LETTERS = 1000;

/** @type {(size: Size) => number} */
const room = ({ width }) => width - GUTTER - MARGIN;
/** @type {(size: Size) => number} */
const largestFont = ({ height }) => clamp(height / 7.5, 14, 42);
/**
 * The room for one letter, in ems. Words need a space between them.
 * @type {(frame: Frame) => number}
 */
const emsOf = ({ run }) =>
  hasWideLetters(run) ? run.widestLetter + (run.signed ? 0.6 : 0.4) : clamp(run.widestLetter, 0.6, 0.78);
/** @type {(frame: Frame, font: number) => number} */
const pitchFor = (frame, font) => SPACE + font * emsOf(frame);

/**
 * @param {Frame} frame
 * @param {Size} size
 */
export function zoomRange(frame, size) {
  const widest = Math.max(2.5 * largestFont(size), pitchFor(frame, largestFont(size)) + 14);
  return [Math.min(widest, room(size) / Math.max(...frame.run.lengths)), 1.5 * widest];
}

/**
 * @param {Frame} frame
 * @param {Size} size
 * @returns {View}
 */
export function fit(frame, size) {
  return { k: zoomRange(frame, size)[0], x: 0, y: 0, shift: 0 };
}

/**
 * How many letters wide a card must be to hold its first and last letters, and a dot between them.
 * @type {(frame: Frame, size: Size) => number}
 */
const cardWidth = (frame, size) => {
  const { k } = fit(frame, size);
  const ems = 2 * Math.max(frame.run.widestLetter, 0.88) + (frame.run.words ? 0.9 : 0.3);
  return (leastOnCard(Math.min(largestFont(size), (k - SPACE) / emsOf(frame))) * ems) / (CARD_SHARE * k);
};

/**
 * Whether series that are set aside shrink, and the strings close up. In strings too long to read whole, their
 * letters stay in place.
 * @type {(frame: Frame, size: Size) => boolean}
 */
export const shrinks = (frame, size) => fit(frame, size).k >= pitchFor(frame, 9);

/** @type {(frame: Frame, size: Size) => import('./spacing.js').Spacing[]} */
const spacingsOf = (frame, size) =>
  foldingsOf(frame.run, frame.folded).map((folding) =>
    spacingOf(folding, frame.folded ? cardWidth(frame, size) : 1),
  );

/**
 * All of H if its letters can be read; otherwise each row slides to where the step happens.
 * @param {Frame} frame
 * @param {Size} size
 * @returns {View}
 */
export function follow(frame, size) {
  const whole = fit(frame, size);
  if (whole.k >= pitchFor(frame, 9) || (frame.focus.length === 0 && !frame.notes?.at)) return whole;
  const k = Math.max(24, pitchFor(frame, 15) + 4);
  const [a, b] = foldingsOf(frame.run, frame.folded).map((folding, side) => {
    const places =
      frame.notes?.at?.slice(side, side + 1) ??
      frame.focus.flatMap((v) => edgesOf(frame, v).map((edge) => folding.place(edge[side])));
    const span = room(size) / k;
    const near = places.filter((place) => Math.abs(place - places[0]) <= Math.max(0, span / 2 - 3));
    // Rows move by whole pages, so that neighbouring steps leave them still.
    const page = Math.max(1, Math.floor(span / 2));
    return page * Math.round((Math.min(...near) + Math.max(...near)) / 2 / page);
  });
  return { k, x: GUTTER + room(size) / 2 - k * a, y: 0, shift: a - b };
}

/**
 * Keeps each row on the page: centred if it fits, and otherwise with no gap at either end.
 * @param {View} view
 * @param {Frame} frame
 * @param {Size} size
 * @returns {View}
 */
export function constrain({ k, x, shift }, frame, size) {
  const [a, b] = spacingsOf(frame, size).map(({ length }, side) => {
    const [flush, spare] = [GUTTER - k / 2, room(size) - k * length];
    return spare >= 0 ? flush + spare / 2 : clamp(x + side * shift * k, flush + spare, flush);
  });
  return { k, x: a, y: 0, shift: (b - a) / k };
}

/**
 * @param {Frame} frame
 * @param {View} view
 * @param {Size} size
 * @param {number} inPlace How many series are set aside without shrinking.
 * @param {Manner} manner
 */
export function rowsOf(frame, view, size, inPlace, manner) {
  const { k } = view;
  const fitting = Math.min(largestFont(size), (k - SPACE) / emsOf(frame));
  const font = fitting >= SMALLEST_FONT ? fitting : 0;
  const numberSize = clamp(size.height / 18, 9, 15);
  const band = font ? Math.max(1.3 * font, 15) : clamp(size.height / 12, 10, 22);
  const { strands, hasChromosomes } = frame.run;
  const lane = hasChromosomes ? numberSize + 5 : 0;
  // From afar, the names of the chromosomes say more than positions along the whole genome.
  const numbered =
    size.height >= NUMBERED_FROM &&
    (manner.indices || font === 0) &&
    (font > 0 ||
      k * Math.max(...frame.run.lengths) > 4 * size.width ||
      strands.every(({ count }) => count <= 1));
  const above = lane + (numbered ? numberSize + 3 : lane || size.height < NUMBERED_FROM ? 0 : SIGN_ROOM);
  const sliding = k > 1.001 * zoomRange(frame, size)[0];
  const spacings = spacingsOf(frame, size);
  return foldingsOf(frame.run, frame.folded).map((folding, side) => {
    const origin = view.x + side * view.shift * k;
    /** @param {number} place In the string as drawn, where series may have shrunk. */
    const xAt = (place) => origin + k * spacings[side].at(place);
    const first = firstWhere(1, folding.length + 1, (place) => xAt(place - 0.3) >= GUTTER);
    const last = firstWhere(1, folding.length + 1, (place) => xAt(place + 0.3) > size.width) - 1;
    const stride = Math.ceil((last - first + 1) / MOST_LETTERS);
    const positions = [];
    for (let place = Math.ceil(first / stride) * stride; place <= last; place += stride)
      positions.push(folding.positionAt(place));
    /** @param {number} depth From this row's side of the figure. */
    const y = (depth) => (side === 0 ? 2 + depth : size.height - (sliding ? 9 : 2) - depth);
    return {
      side,
      folding,
      /** Knows the series that are set aside in place, if any are. */
      aside: inPlace > 0 ? foldingsOf(frame.run, inPlace)[side] : null,
      first,
      last,
      /** Those in view, or an even sample of them. */
      positions,
      stride,
      sampled: stride > 1,
      whole: first === 1 && last === folding.length,
      pitch: k,
      manner,
      right: size.width,
      /** 0 where the letters are too close to write. */
      font,
      numberSize,
      band,
      numbered,
      /** The room for the chromosomes' bars; 0 if each string is one line. */
      lane,
      laneY: y(lane / 2 - 1),
      numberY: y(lane + numberSize / 2),
      letterY: y(above + band / 2),
      dotY: y(above + band + (font && k >= 15 ? clamp(font / 4.5, 3, 8) : 0)),
      xAt,
      /** @param {number} place A card may be wider than a letter. */
      widthAt: (place) => xAt(place + 0.5) - xAt(place - 0.5),
      /** @param {number} position */
      x: (position) => xAt(folding.place(position)),
    };
  });
}
