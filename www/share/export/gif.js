/** A range of steps as an animated GIF. */
import { applyPalette, GIFEncoder, nearestColorIndex, quantize } from 'gifenc';
import { MATH_FONT, PLAIN_FONT } from '../../figures/markup.js';
import { PALETTES, paletteForWords } from '../../figures/palette.js';
import { SUBSCRIPT_SCALE } from '../../layout/geometry.js';
import { narrate } from '../../words/narrate.js';
import { plainText } from '../../words/phrase.js';
import { stepSheet } from './pages.js';
import { imageOf, penOf } from './raster.js';

/** @import { Style } from '../../figures/picture.js' */
/** @import { Run } from '../../run/run.js' */
/** @import { Phrase } from '../../words/phrase.js' */

/**
 * @typedef {object} Animation
 * @property {Run} run
 * @property {Style} style
 * @property {('H' | 'G')[]} names The figures.
 * @property {number[]} steps
 * @property {number} seconds For each step. The last stays twice as long, so that a loop has an end.
 */

/** Sharp when it fills most of a full HD slide. */
const SCALE = 2;
const MARGIN = 14;
const CAPTION = { height: 34, size: 17 };
const LEAST_WIDTH = 620;
const WHITE = [255, 255, 255];

/**
 * @param {Animation} animation
 * @param {string} font The math font's `data:` address.
 * @param {{ signal: AbortSignal, onProgress: (done: number) => void }} watcher
 */
export async function gifOf({ run, style, names, steps, seconds }, font, { signal, onProgress }) {
  async function breathe() {
    await nextTask();
    signal.throwIfAborted();
  }
  // All frames have one size, so every sheet is made before any is drawn.
  const sheets = [];
  for (const step of steps) {
    sheets.push(stepSheet(run, step, style, names));
    await breathe();
  }
  const width = Math.max(LEAST_WIDTH, ...sheets.map((sheet) => sheet.width));
  const height = CAPTION.height + Math.max(...sheets.map((sheet) => sheet.height));
  const pen = penOf(SCALE * (width + 2 * MARGIN), SCALE * (height + 2 * MARGIN));
  pen.setTransform(SCALE, 0, 0, SCALE, SCALE * MARGIN, SCALE * MARGIN);

  const encoder = GIFEncoder();
  for (const [at, sheet] of sheets.entries()) {
    pen.fillStyle = PALETTES.light.paper;
    pen.fillRect(-MARGIN, -MARGIN, width + 2 * MARGIN, height + 2 * MARGIN);
    drawCaption(pen, run, steps[at], width, paletteForWords(style));
    if (sheet.height > 0)
      pen.drawImage(await imageOf(sheet, font), 0, CAPTION.height, sheet.width, sheet.height);
    const pixels = pen.getImageData(0, 0, pen.canvas.width, pen.canvas.height);
    await breathe();
    const palette = quantize(pixels.data, 256);
    // Averaging would tint the paper, which shows against a white slide.
    palette[nearestColorIndex(palette, WHITE)] = WHITE;
    const delay = 1000 * seconds * (at === steps.length - 1 ? 2 : 1);
    encoder.writeFrame(applyPalette(pixels.data, palette), pixels.width, pixels.height, { palette, delay });
    onProgress(at + 1);
    await breathe();
  }
  encoder.finish();
  return new Blob([encoder.bytes()], { type: 'image/gif' });
}

/** Unlike a timer, a message is not slowed down while the tab is in the background. */
function nextTask() {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resume) => {
    port1.onmessage = resume;
  });
}

/**
 * The step's title on the left, made smaller if it must be, and its number on the right.
 * @param {CanvasRenderingContext2D} pen
 * @param {Run} run
 * @param {number} step
 * @param {number} width
 * @param {import('../../figures/palette.js').Palette} palette
 */
function drawCaption(pen, run, step, width, { ink, muted }) {
  const place = `step ${(step + 1).toLocaleString('en')} of ${run.steps.toLocaleString('en')}`;
  Object.assign(pen, { font: `12px ${PLAIN_FONT}`, fillStyle: muted });
  const room = width - pen.measureText(place).width;
  pen.fillText(place, room, CAPTION.size);

  let length = 0;
  const placed = stretchesOf(narrate(run, step).title).map((stretch) => {
    pen.font = stretch.font;
    const x = length;
    length += pen.measureText(stretch.text).width;
    return { ...stretch, x };
  });
  const shrink = Math.min(1, (room - MARGIN) / length);
  pen.save();
  pen.transform(shrink, 0, 0, shrink, 0, CAPTION.size);
  pen.fillStyle = ink;
  for (const { text, font, x, drop } of placed) {
    pen.font = font;
    pen.fillText(text, x, drop * CAPTION.size);
  }
  pen.restore();
}

/**
 * A phrase as stretches of one font, each `drop` ems below the line.
 * @param {Phrase} phrase
 */
function stretchesOf(phrase) {
  const math = (/** @type {number} */ scale) => `${1.1 * scale * CAPTION.size}px ${MATH_FONT}`;
  return phrase.flatMap((piece) => {
    if (typeof piece === 'object' && 'math' in piece) {
      return [
        { text: piece.math, font: math(1), drop: 0 },
        { text: piece.sub ?? '', font: math(SUBSCRIPT_SCALE), drop: 0.22 },
        { text: piece.sup ?? '', font: math(SUBSCRIPT_SCALE), drop: -0.4 },
      ];
    }
    const letters = typeof piece === 'object' && 'letters' in piece;
    return {
      text: plainText([piece]),
      font: letters ? math(1) : `600 ${CAPTION.size}px ${PLAIN_FONT}`,
      drop: 0,
    };
  });
}
