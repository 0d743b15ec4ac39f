/** G's edges. Those that explain the step are bold. */
import { edgeKey } from '../../layout/choose.js';
import { norm } from '../../layout/geometry.js';
import { neighboursNow, squareOf } from '../../run/frame.js';
import { OPEN, STRUCK, TAKEN } from '../../run/run.js';
import { clamp, merged, path, segments } from '../scene.js';
import { seriesCentre } from './groups.js';
import { contains } from './plan.js';

/** @import { Role } from '../../run/frame.js' */
/** @import { Mark, Paint } from '../scene.js' */
/** @import { Stage } from './picture.js' */

/** Beyond this many, only the edges that matter to the step are drawn. */
const MOST_PLAIN = 900;
const MOST_BOLD = 300;
/** Beyond this many, plain edges become one mark. */
const MOST_SEPARATE = 110;

/**
 * @param {Stage} stage
 * @param {number} u
 * @param {number} v
 * @returns {Paint | null} With its width at zoom 1.
 */
function emphasis({ frame, inspection }, u, v) {
  if (inspection?.vertices.includes(u) || inspection?.vertices.includes(v))
    return { stroke: 'bad', width: 2.2 };
  if (frame.isNew?.(u, v)) return { stroke: 'bad', width: 3, means: 'new conflict' };
  const roles = [frame.role(u), frame.role(v)];
  if (!roles[0] && !roles[1] && !frame.series) return null;
  const square = squareOf(frame, u);
  if (square >= 0 && square === squareOf(frame, v)) return { stroke: 'series', width: 3 };
  /** @type {(ones: Role[], others: Role[]) => boolean} */
  const between = (ones, others) =>
    [0, 1].some(
      (at) => ones.some((one) => one === roles[at]) && others.some((other) => other === roles[1 - at]),
    );
  if (between(['focus', 'straight', 'crossed'], ['clash', 'blocker']) || between(['take'], ['strike']))
    return { stroke: 'bad', width: 3 };
  if (roles.includes('strike')) return { stroke: 'bad', width: 1.4, dashed: true };
  if (between(['candidate', 'best', 'enter'], ['candidate', 'best'])) return { stroke: 'cause', width: 3 };
  if (between(['cause'], ['spare'])) return { stroke: 'cause', width: 3 };
  if (frame.focus.length === 0 || !roles.includes('enter')) return null;
  return roles.includes('leave') ? { stroke: 'bad', width: 3 } : { stroke: 'muted', width: 1.7 };
}

/**
 * The edge between two vertices, as a path's ops and points.
 * @param {Stage} stage
 * @param {number} u
 * @param {number} v
 * @returns {[string, number[]] | null}
 */
function curve({ plan, project }, u, v) {
  const [from, control, to] = [plan.place(u), plan.control(u, v), plan.place(v)];
  if (!from || !to) return null;
  return control ? ['MQ', [from, control, to].flatMap(project)] : ['ML', [from, to].flatMap(project)];
}

/**
 * @param {Stage} stage
 * @returns {{ marks: Mark[], merged: boolean }}
 */
export function edgeMarks(stage) {
  const { frame, plan, vertices, k, box, inspection } = stage;
  if (frame.built !== 'g' && frame.built !== 'one-edge') return { marks: [], merged: false };
  const drawn = new Set(vertices);
  const centre = frame.series && seriesCentre(stage, frame.series);
  const scale = clamp(k, 0.65, 1.6);
  const sparse =
    frame.built === 'g' && (vertices.length * frame.run.edgeCount) / frame.run.vertexCount <= MOST_PLAIN;
  /** @param {number} v */
  const noted = (v) => frame.role(v) || frame.focus.includes(v) || inspection?.vertices.includes(v);
  const starts = sparse && !plan.star ? vertices : vertices.filter(noted);
  const started = new Set(starts);
  /** @type {Mark[][]} */
  const [plain, bold] = [[], []];
  for (const u of starts) {
    if (bold.length > MOST_BOLD) break;
    for (const v of neighboursNow(frame, u)) {
      if (v < u && started.has(v)) continue;
      const [low, high] = [Math.min(u, v), Math.max(u, v)];
      const [paint, line] = [emphasis(stage, low, high), curve(stage, low, high)];
      if (!line || (!paint && !(sparse || (plan.kind === 'close-up' && frame.built === 'g')))) continue;
      // In a dot plot most edges lead far out of view, and would only cross it.
      if (!paint && plan.cell && !(drawn.has(v) && contains(box, plan.place(v) ?? { x: NaN, y: NaN })))
        continue;
      const [ops, geo] = line;
      const ends = [low, high].map((w) => (centre && squareOf(frame, w) >= 0 ? centre : null));
      const home = ends.some(Boolean)
        ? geo.map((value, at) => ends[at < geo.length - 2 ? 0 : 1]?.[at % 2] ?? value)
        : undefined;
      const width = scale * (paint?.width ?? 1.1);
      (paint ? bold : plain).push(
        path(`edge ${edgeKey(u, v)}`, ops, geo, { stroke: 'thin', means: 'conflict', ...paint, width, home }),
      );
    }
  }
  if (plan.kind === 'close-up' && !plan.star && frame.built === 'g') plain.push(...stubs(stage));
  const behind = [...(sparse && !plan.cell ? struckEdges(stage) : []), ...plain];
  const many = behind.length > MOST_SEPARATE;
  return { marks: [...(many ? merged('edges', behind) : behind), ...bold], merged: many };
}

/**
 * What is left of the edges that went with a struck vertex, so that its leaves still hang from it.
 * @param {Stage} stage
 * @returns {Mark[]}
 */
function struckEdges(stage) {
  const { frame } = stage;
  return stage.vertices
    .filter((u) => frame.state(u) === STRUCK)
    .flatMap((u) =>
      frame.run.neighbours(u, frame.folded).flatMap((v) => {
        const loose =
          frame.state(v) === TAKEN || (frame.state(v) === OPEN && neighboursNow(frame, v).length === 0);
        const line = loose && curve(stage, Math.min(u, v), Math.max(u, v));
        return line
          ? [
              path(`edge ${edgeKey(u, v)}`, ...line, {
                stroke: 'thin',
                width: 1,
                dashed: true,
                means: 'removed',
              }),
            ]
          : [];
      }),
    );
}

/** The cosine and sine of each stub's angle from its vertex's label. */
const STUB_TURNS = [
  [0.34, 0.94],
  [0.34, -0.94],
  [-0.17, 0.98],
  [-0.17, -0.98],
];

/**
 * In a close-up, a short line for each edge that leads out of it, so that no vertex passes for a leaf.
 * @param {Stage} stage
 * @returns {Mark[]}
 */
function stubs({ frame, plan, vertices, project }) {
  const geo = vertices.flatMap((v) => {
    const place = plan.place(v);
    if (!place) return [];
    const hidden = neighboursNow(frame, v).filter((w) => !plan.place(w));
    const { x, y } = place.label;
    const reach = 26 / norm(x, y);
    return STUB_TURNS.slice(0, hidden.length).flatMap(([cos, sin]) => [
      ...project(place),
      ...project({ x: place.x + reach * (x * cos - y * sin), y: place.y + reach * (x * sin + y * cos) }),
    ]);
  });
  return segments('stubs', geo, { stroke: 'thin', width: 1, means: 'conflict' });
}
