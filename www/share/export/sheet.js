/** Scenes arranged for paper: one above the other, with their names and a legend. */
import { shownIn } from '../../figures/figure.js';
import { legendOf } from '../../figures/legend.js';
import { pictureOf, sceneOf } from '../../figures/picture.js';
import { clamp, moved, text } from '../../figures/scene.js';
import { grown, hull } from '../../layout/geometry.js';
import { nameOfG } from '../../words/text-form.js';
import { boundsOf, common, encloses, textWidth, trimmed } from './crop.js';

/** @import { Style } from '../../figures/picture.js' */
/** @import { Mark, Scene, Size } from '../../figures/scene.js' */
/** @import { Box } from '../../layout/geometry.js' */
/** @import { Frame } from '../../run/frame.js' */

/** @typedef {{ name: 'H' | 'G', scene: Scene }} Figure */
/** @typedef {{ name: string, marks: Mark[], clip?: Box }} Layer All in the sheet's coordinates. */
/** @typedef {Size & { title: string, layers: Layer[] }} Sheet */

/** In pixels. A figure of this width fills a paper's line with labels of the text's size. */
const LINE = 600;
const WIDEST = 2400;
const MARGIN = 4;
const GAP = 14;
const NAME_WIDTH = 32;
/** Below this zoom a whole G has no labels, and a smaller picture shows as much. */
const LEGIBLE = 0.63;

/**
 * A whole figure at a size that suits it, whatever the window's.
 * @param {'H' | 'G'} name
 * @param {Frame} step
 * @param {Partial<Style> | null} [choices] Indices are always drawn.
 * @returns {Scene}
 */
export function wholeScene(name, step, choices) {
  const [frame, style] = [
    { ...step, closeIn: false },
    { ...choices, details: true },
  ];
  const own = frame.figures?.[name];
  if (own) return sceneOf(name, frame, own.size ?? { width: LINE, height: LINE / 2 }, style);
  if (name === 'H') {
    const { lengths, widestLetter } = frame.run;
    const n = Math.max(...lengths);
    const tight = 8 + 18 * Math.max(widestLetter, 0.62);
    const width = 40 + n * clamp((LINE - 80) / n, tight, Math.max(42, tight + 14));
    const picture = pictureOf('H', frame, { width: width > WIDEST ? LINE : width, height: 168 }, style);
    return picture.scene(picture.constrain(picture.fit()), null);
  }
  let picture = pictureOf('G', frame, { width: WIDEST, height: WIDEST / 1.5 }, style);
  if (picture.fit().k < LEGIBLE) picture = pictureOf('G', frame, { width: LINE, height: LINE / 1.3 }, style);
  const fit = picture.fit();
  return picture.scene(picture.constrain({ ...fit, k: Math.min(1, fit.k) }), null);
}

/**
 * Figures cropped to what they draw.
 * @param {Frame} frame
 * @param {Figure[]} figures
 * @param {boolean} legend
 * @returns {Sheet | null} `null` if they draw nothing.
 */
export function figureSheet(frame, figures, legend) {
  const shown = shownIn(
    frame,
    figures.map(({ name }) => name),
  );
  const drawn = figures.flatMap((figure) => {
    if (!shown.includes(figure.name)) return [];
    const view = viewOf(figure.scene);
    const ink = trimmed(figure.scene.marks, view).filter(({ fill, stroke }) => stroke || fill !== 'paper');
    return ink.length > 0 ? [{ ...figure, box: common(grown(hull(ink.map(boundsOf)), MARGIN), view) }] : [];
  });
  if (drawn.length === 0) return null;
  return stack(frame, drawn, { named: drawn.length > 1, legend, gap: GAP });
}

/**
 * Figures uncropped, so that nothing shifts from one step to the next.
 * @param {Frame} frame
 * @param {Figure[]} figures
 * @returns {Sheet}
 */
export function steadySheet(frame, figures) {
  const boxed = figures.flatMap((figure) =>
    figure.scene.marks.length > 0 ? [{ ...figure, box: viewOf(figure.scene) }] : [],
  );
  return stack(frame, boxed, { named: true, legend: true, gap: 0 });
}

/** @type {(size: Size) => Box} */
const viewOf = ({ width, height }) => ({ left: 0, top: 0, right: width, bottom: height });

/**
 * @param {Frame} frame
 * @param {(Figure & { box: Box })[]} figures
 * @param {{ named: boolean, legend: boolean, gap: number }} options
 * @returns {Sheet}
 */
function stack(frame, figures, { named, legend, gap }) {
  const indent = named ? NAME_WIDTH : 0;
  const entries = legend ? legendEntries(figures) : [];
  const width = Math.ceil(
    Math.max(entries.length > 0 ? 340 : 0, ...figures.map(({ box }) => indent + box.right - box.left)),
  );
  /** @type {Layer[]} */
  const layers = [];
  let top = 0;
  for (const { name, scene, box } of figures) {
    const [dx, dy] = [(indent + width - box.left - box.right) / 2, top - box.top];
    const height = box.bottom - box.top;
    const marks = trimmed(scene.marks, box);
    const spills = marks.some((mark) => !encloses(grown(box, mark.shape === 'text' ? 8 : 1), boundsOf(mark)));
    const clip = { left: box.left + dx, top, right: box.right + dx, bottom: top + height };
    layers.push({ name, marks: marks.map((mark) => moved(mark, dx, dy)), clip: spills ? clip : undefined });
    const paper = scene.paper;
    if (named && !frame.figures?.[name]) {
      const [label, sub] = name === 'H' ? [frame.folded ? 'H′' : 'H', ''] : ['G', nameOfG(frame).sub];
      const mark = text('title', label, 2, top + height / 2, 22, {
        fill: paper ? 'black' : 'ink',
        anchor: 'start',
        sub,
      });
      layers.push({ name: `name of ${name}`, marks: [mark] });
    }
    top += height + gap;
  }
  const key = legendRows(entries, width, top, figures[0]?.scene.paper ? 'black' : 'muted');
  if (entries.length > 0) layers.push({ name: 'legend', marks: key.marks });
  const names = figures.map(({ name }) => (frame.figures?.[name] ? 'A figure' : name));
  const title = `${names.join(' and ')} of a 2-Max-Duo instance`;
  return { title, width, height: Math.ceil(entries.length > 0 ? key.bottom : top - gap), layers };
}

/** @param {Figure[]} figures */
function legendEntries(figures) {
  const seen = new Set();
  return figures.flatMap(({ name, scene }) => {
    const entries = legendOf(scene).filter(([meaning, [{ shape }]]) => {
      const entry = `${meaning} ${shape}`;
      return !seen.has(entry) && seen.add(entry);
    });
    // A note says that this is not the usual picture. What follows its semicolon is advice for the screen.
    return scene.note
      ? [...entries, /** @type {[string, Mark[]]} */ ([`(${name}: ${scene.note.split(';')[0]})`, []])]
      : entries;
  });
}

/**
 * Centred rows of signs, each drawn in a square of 20, with their names.
 * @param {[string, Mark[]][]} entries
 * @param {number} width
 * @param {number} top
 * @param {Mark['fill']} fill Of the names.
 */
function legendRows(entries, width, top, fill) {
  /** @type {{ marks: Mark[], length: number }[]} */
  const rows = [];
  for (const [name, sign] of entries) {
    const label = text('legend', name, 23, 10, 12.5, { fill, plain: true, anchor: 'start' });
    const length = 31 + textWidth(label);
    if ((rows.at(-1)?.length ?? Infinity) + length > width) rows.push({ marks: [], length: 0 });
    const row = rows[rows.length - 1];
    row.marks.push(...[...sign, label].map((mark) => moved(mark, row.length, 0)));
    row.length += length;
  }
  const marks = rows.flatMap((row, at) =>
    row.marks.map((mark) => moved(mark, (width - row.length) / 2, top + 22 * at)),
  );
  return { marks, bottom: top + 22 * rows.length };
}
