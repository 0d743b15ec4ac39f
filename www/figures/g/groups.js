/** What spans several vertices: squares, the trace of a folded series, and the parts of a bound. */
import { centreOf } from '../../layout/drawing.js';
import { RADIUS } from '../../layout/geometry.js';
import { emWidth, spelled } from '../../layout/text.js';
import { inGraph, neighboursNow, squareOf } from '../../run/frame.js';
import { colourOf } from '../palette.js';
import { circle, path, rect, text } from '../scene.js';
import { contains } from './plan.js';

/** @import { SeriesLabel } from '#core' */
/** @import { Mark, Paint } from '../scene.js' */
/** @import { Stage } from './picture.js' */

/**
 * @param {Stage} stage
 * @param {SeriesLabel} series
 */
function middleOf({ frame, plan }, series) {
  const corners = [0, series.p - 1].flatMap((q) => frame.run.square(series, q));
  const places = corners.flatMap((v) => plan.place(v) ?? []);
  return places.length > 0 && !plan.cell ? centreOf(places) : null;
}

/**
 * The pixel that a series folds into.
 * @param {Stage} stage
 * @param {SeriesLabel} series
 */
export function seriesCentre(stage, series) {
  const middle = middleOf(stage, series);
  return middle && stage.project(middle);
}

/**
 * @param {Stage} stage
 * @returns {{ under: Mark[], over: Mark[] }}
 */
export function seriesMarks(stage) {
  const { frame, plan, k, project } = stage;
  const { run, series } = frame;
  /** @type {Mark[][]} */
  const [under, over] = [[], []];
  for (const v of plan.cell || frame.built !== 'g' || run.k > 2 ? [] : stage.vertices) {
    const corners = run.squareFrom(v).flatMap((corner) => plan.place(corner) ?? []);
    if (corners.length < 4 || ((plan.kind === 'close-up' || frame.plainSquares) && squareOf(frame, v) < 0))
      continue;
    /** @type {Paint} */
    const paint =
      squareOf(frame, v) >= 0
        ? { fill: 'series', tint: 0.1 }
        : { fill: 'muted', tint: 0.07, stroke: 'muted', width: 2 * k };
    const centre = series && squareOf(frame, v) >= 0 && seriesCentre(stage, series);
    under.push(
      path(`square ${v}`, 'MLLLZ', corners.flatMap(project), {
        ...paint,
        home: centre ? corners.flatMap(() => centre) : undefined,
      }),
    );
  }

  for (let index = 0; plan.kind === 'structure' && index < frame.folded; index++) {
    const folded = run.series(index);
    const middle = middleOf(stage, folded);
    if (!middle || !contains(stage.box, middle)) continue;
    const [x, y] = project(middle);
    let letters = spelled(run.letters(0, folded.a[0], Math.min(folded.p + 1, 12)), run.words);
    if (folded.p >= 12 || emWidth(letters) > 4 * folded.p) letters = `${folded.p + 1} letters`;
    const [width, height] = [k * Math.max(62, 17 * emWidth(letters) + 16), k * 44];
    const geo = [x - width / 2, y - height / 2, width, height, 9 * k];
    over.push(
      rect(`folded ${index}`, geo, { fill: 'paper', tint: 0.92, stroke: 'series', width: 1.2, dashed: true }),
    );
    if (k < 0.4) continue;
    over.push(
      text(`folded ${index} letters`, letters, x, y - 8 * k, 17 * k, {
        fill: 'series',
        plain: letters.endsWith(' letters'),
      }),
      text(`folded ${index} duos`, `+${2 * folded.p} duos`, x, y + 11 * k, 12 * k, {
        fill: 'series',
        plain: true,
      }),
    );
  }
  return { under, over };
}

/**
 * Each part is a soft shape around its vertices and edges. One that allows more than one vertex says how many.
 * @param {Stage} stage
 * @returns {Mark[]}
 */
export function partMarks({ frame, plan, vertices, k, project }) {
  const { part } = frame;
  if (!part) return [];
  /** @type {Map<number, number[]>} */
  const members = new Map();
  for (const v of vertices.filter((v) => inGraph(frame, v)))
    members.set(part(v).index, [...(members.get(part(v).index) ?? []), v]);
  return [...members].flatMap(([index, inside]) => {
    let ops = '';
    const geo = [];
    for (const u of inside) {
      for (const v of [
        u,
        ...neighboursNow(frame, u)
          .filter((w) => w > u && !plan.cell && inside.includes(w))
          .slice(0, 8),
      ]) {
        const points = [plan.place(u), u === v ? undefined : plan.control(u, v), plan.place(v)].flatMap(
          (point) => (point ? project(point) : []),
        );
        ops += points.length > 4 ? 'MQ' : 'ML';
        geo.push(...points);
      }
    }
    const [colour, { limit }] = [colourOf(index), part(inside[0])];
    const marks = [
      path(`part ${inside[0]}`, ops, geo, { stroke: colour, width: 3.4 * RADIUS * k, opacity: 0.24 }),
    ];
    if (limit > 1 && k >= 0.4) {
      const [x, y] = project(centreOf(inside.flatMap((v) => plan.place(v) ?? [])));
      marks.push(
        circle(`part ${inside[0]} badge`, x, y, 14 * k, { fill: 'paper', stroke: colour, width: 1.5 }),
        text(`part ${inside[0]} limit`, `≤${limit}`, x, y, 13 * k, { fill: colour, plain: true }),
      );
    }
    return marks;
  });
}
