/** G's vertices and their labels; from afar, dots. */
import { LABEL_SIZE, norm, RADIUS } from '../../layout/geometry.js';
import { neighboursNow, squareOf } from '../../run/frame.js';
import { LOOKS, lookOf, vertexMarks } from '../looks.js';
import { colourOf } from '../palette.js';
import { circle, clamp, segments, text } from '../scene.js';
import { seriesCentre } from './groups.js';

/** @import { Frame } from '../../run/frame.js' */
/** @import { Look } from '../looks.js' */
/** @import { Colour } from '../palette.js' */
/** @import { Mark } from '../scene.js' */
/** @import { Stage } from './picture.js' */

/** The zoom below which labels are too small to read. */
export const LABELS_FROM = 0.42;

/** @param {number} k */
export const radiusAt = (k) => Math.max(2.6, RADIUS * k);

/**
 * In a finished answer, a chosen vertex has its block's colour.
 * @param {Frame} frame
 * @param {number} v
 * @returns {Look}
 */
function lookInG(frame, v) {
  const look = lookOf(frame, v);
  if (look !== LOOKS.chosen || !frame.answer) return look;
  return {
    ...look,
    colour: frame.other ? 'muted' : colourOf(frame.answer.block[0][frame.run.position(v, 0)] - 1),
  };
}

/**
 * @param {Stage} stage
 * @returns {Mark[]}
 */
export function nodeMarks(stage) {
  const { frame, plan, inspection, k, project } = stage;
  const centre = frame.series && seriesCentre(stage, frame.series);
  const long = frame.run.lengths[0] > 40;
  // Among many labels, the smallest are only noise.
  const labelsFrom = long ? 0.55 : LABELS_FROM;
  /** @type {Mark[][]} */
  const [labels, nodes] = [[], []];
  for (const v of stage.vertices) {
    const place = plan.place(v);
    if (!place) continue;
    const [x, y] = project(place);
    const look = lookInG(frame, v);
    const lit = inspection?.vertices.includes(v);
    // Where the others go unnamed, there is room to name the step's vertices.
    const noted = lit || frame.focus.includes(v);
    const scale = noted && k < labelsFrom && (plan.cell || (long && squareOf(frame, v) < 0)) ? 0.7 : k;
    const radius = radiusAt(scale);
    if (lit)
      nodes.push(
        circle(`lit ${v}`, x, y, radius + 6, { fill: 'accent', tint: 0.2, stroke: 'accent', width: 2.5 }),
      );
    else if (inspection?.rivals.includes(v))
      nodes.push(circle(`rival ${v}`, x, y, radius + 5, { stroke: 'bad', width: 2, dashed: true }));
    nodes.push(
      ...vertexMarks(
        `vertex ${v}`,
        look,
        x,
        y,
        radius,
        centre && squareOf(frame, v) >= 0 ? centre : undefined,
      ),
    );
    if (scale < (noted ? LABELS_FROM : labelsFrom)) continue;

    const degree = frame.degrees && !look.sign && !look.filled ? neighboursNow(frame, v).length : 0;
    if (degree > 4)
      nodes.push(text(`degree ${v}`, `${degree}`, x, y, 1.3 * radius, { plain: true, fill: 'ink' }));
    const fill = look === LOOKS.struck ? 'muted' : look.colour;
    const paint = {
      fill,
      stroke: /** @type {Colour} */ ('paper'),
      width: 3.5 * scale,
      sub: frame.run.label(v).join(','),
    };
    const away = look.ringed ? 1 + 5 / norm(place.label.x, place.label.y) : 1;
    labels.push(
      text(
        `label ${v}`,
        'v',
        x + scale * away * place.label.x,
        y + scale * (away * place.label.y - 2),
        LABEL_SIZE * scale,
        paint,
      ),
    );
  }
  return [...labels, ...nodes];
}

/**
 * @param {Stage} stage
 * @param {number[]} vertices
 * @returns {Mark[]}
 */
export function dotMarks({ frame, plan, k, project }, vertices) {
  /** @type {Map<Colour, number[]>} */
  const groups = new Map([['thin', []]]);
  for (const v of vertices) {
    const [look, place] = [lookInG(frame, v), plan.place(v)];
    if (!place || look === LOOKS.struck) continue;
    const colour = look === LOOKS.open ? 'thin' : look.colour;
    const [x, y] = project(place);
    if (!groups.get(colour)?.push(x, y, x, y)) groups.set(colour, [x, y, x, y]);
  }
  const width = clamp(2 * RADIUS * k, 2, 9);
  return [...groups].flatMap(([stroke, geo]) =>
    segments(`dots ${stroke}`, geo, { stroke, width: stroke === 'thin' ? width : width + 1.5 }),
  );
}
