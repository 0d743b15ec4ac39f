/** What spans several vertices: squares, and the trace of a folded series. */
import { CHIP } from '../../layout/chips.js';
import { centreOf } from '../../layout/drawing.js';
import { grown } from '../../layout/geometry.js';
import { emWidth, spelled } from '../../layout/text.js';
import { squareOf } from '../../run/frame.js';
import { path, rect, text } from '../scene.js';
import { contains } from './plan.js';

/** @import { Frame } from '../../run/frame.js' */
/** @import { Mark, Paint } from '../scene.js' */
/** @import { Stage } from './picture.js' */
/** @import { Plan } from './plan.js' */

/**
 * The point that the current series folds into.
 * @param {Frame} frame
 * @param {Plan} plan
 */
export function seriesCentre({ run, series }, plan) {
  const corners = series ? [0, series.p - 1].flatMap((q) => run.square(series, q)) : [];
  const places = corners.flatMap((v) => plan.place(v) ?? []);
  return places.length > 0 && !plan.cell ? centreOf(places) : null;
}

/**
 * The shading of squares, and a note for each series that is set aside. They lie under the edges.
 * @param {Stage} stage
 * @returns {Mark[]}
 */
export function seriesMarks(stage) {
  const { frame, plan, project } = stage;
  const { run } = frame;
  /** @type {Mark[]} */
  const marks = [];
  for (const v of plan.cell || frame.built !== 'g' || frame.answer || run.k > 2 ? [] : stage.vertices) {
    const corners = run.squareFrom(v).flatMap((corner) => plan.place(corner) ?? []);
    if (corners.length < 4 || ((plan.kind === 'close-up' || frame.plainSquares) && squareOf(frame, v) < 0))
      continue;
    /** @type {Paint} */
    const paint = {
      fill: 'series',
      tint: (squareOf(frame, v) >= 0 ? 0.16 : 0.1) * (stage.manner.paper ? 0.5 : 1),
      means: 'square',
    };
    const centre = squareOf(frame, v) >= 0 && stage.centre;
    marks.push(
      path(`square ${v}`, 'MLLLZ', corners.flatMap(project), {
        ...paint,
        home: centre ? corners.flatMap(() => centre) : undefined,
      }),
    );
  }
  for (let index = 0; plan.kind === 'structure' && index < frame.folded; index++)
    marks.push(...chipMarks(stage, index));
  return marks;
}

/**
 * A series that is set aside: its letters, if there is room, and the duos that it holds.
 * @param {Stage} stage
 * @param {number} index
 * @returns {Mark[]}
 */
function chipMarks({ frame: { run }, plan, manner, box, k, project }, index) {
  const middle = plan.chip?.(index);
  if (!middle || !contains(plan.scope ? grown(box, -CHIP.x) : box, middle)) return [];
  const [{ a, p, closed }, [x, y]] = [run.series(index), project(middle)];
  const geo = [x - k * CHIP.x, y - k * CHIP.y, 2 * k * CHIP.x, 2 * k * CHIP.y, 6 * k];
  const chip = rect(`folded ${index}`, geo, {
    fill: 'card',
    stroke: 'series',
    width: manner.receding ? 0.6 : 1.2,
    means: 'set aside',
  });
  const full = `${spelled(run.letters(0, a[0], Math.min(closed ? p : p + 1, 12)), run.words)} +${2 * p}`;
  for (const words of [full, `${2 * p} duos`, `+${2 * p}`]) {
    const size = k * Math.min(words === full ? 15 : 20, (2 * CHIP.x - 4) / (0.9 * emWidth(words)));
    if (size >= 9) return [chip, text(`folded ${index} words`, words, x, y, size, { fill: 'series' })];
  }
  return [chip];
}
