/** G's edges. Those that explain the step are bold. */
import { edgeKey } from '../../layout/choose.js';
import { norm } from '../../layout/geometry.js';
import { neighboursNow, squareOf } from '../../run/frame.js';
import { CHOSEN, OPEN, STRUCK, TAKEN } from '../../run/run.js';
import { clamp, merged, path, segments } from '../scene.js';
import { contains } from './plan.js';

/** @import { Role } from '../../run/frame.js' */
/** @import { Run } from '../../run/run.js' */
/** @import { Mark, Paint } from '../scene.js' */
/** @import { Stage } from './picture.js' */

/** Beyond this many, only the edges that matter to the step are drawn. */
const MOST_PLAIN = 900;
const MOST_BOLD = 300;
/** Beyond this many edges or vertices, plain edges become one mark, and so nothing glides. */
const MOST_SEPARATE = { edges: 110, vertices: 56 };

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
  if (
    between(['focus', 'straight', 'crossed', 'clash'], ['clash', 'blocker']) ||
    between(['take'], ['strike'])
  )
    return { stroke: 'bad', width: 3 };
  if (between(['enter'], ['killed'])) return { stroke: 'bad', width: 1.7 };
  if (roles.includes('strike')) return { stroke: 'bad', width: 1.4, dashed: true };
  if (between(['candidate', 'best', 'enter'], ['candidate', 'best'])) return { stroke: 'cause', width: 3 };
  if (between(['cause'], ['spare'])) return { stroke: 'cause', width: 3 };
  if (frame.focus.length === 0 || !(roles.includes('enter') || roles.includes('waiting'))) return null;
  return roles.includes('leave') || roles.includes('blocker')
    ? { stroke: 'bad', width: 3 }
    : { stroke: 'thin', width: 1.5 };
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
  const [start, end] = [project(from), project(to)];
  return control ? ['MQ', [...start, ...project(control), ...end]] : ['ML', [...start, ...end]];
}

/**
 * @param {Stage} stage
 * @returns {{ marks: Mark[], merged: boolean }}
 */
export function edgeMarks(stage) {
  const { frame } = stage;
  const none = { marks: [], merged: stage.vertices.length > MOST_SEPARATE.vertices };
  if (frame.built !== 'g' && frame.built !== 'one-edge') return none;
  const bold = boldEdges(stage);
  const plain = frame.built === 'g' ? plainLayer(stage) : none;
  const covered = new Set(bold.map(({ key }) => key));
  return { marks: [...plain.marks.filter(({ key }) => !covered.has(key)), ...bold], merged: plain.merged };
}

/**
 * Each edge at some vertices, once, with its lower end first.
 * @param {Stage} stage
 * @param {number[]} starts
 */
function* edgesAt({ frame }, starts) {
  const started = new Set(starts);
  for (const u of starts) {
    for (const v of neighboursNow(frame, u))
      if (u < v || !started.has(v)) yield [Math.min(u, v), Math.max(u, v)];
  }
}

/**
 * The vertices that the step marks, or that are pointed at.
 * @param {Stage} stage
 */
const notedIn = ({ frame, vertices, inspection }) =>
  vertices.filter(
    (v) =>
      frame.role(v) || frame.focus.includes(v) || squareOf(frame, v) >= 0 || inspection?.vertices.includes(v),
  );

/**
 * @param {Stage} stage
 * @param {number[]} edge
 * @param {Paint} paint With its width at zoom 1.
 * @returns {Mark[]} None if an end has no place.
 */
function edgeMark(stage, [u, v], paint) {
  const { frame, k, centre } = stage;
  const line = curve(stage, u, v);
  if (!line || frame.withheld?.(u, v)) return [];
  const [ops, geo] = line;
  // An end in the current series folds away into its middle, and a new edge grows from its first end.
  const ends = centre ? [u, v].map((w) => (squareOf(frame, w) >= 0 ? centre : null)) : [];
  const home = ends.some(Boolean)
    ? geo.map((value, at) => ends[at < geo.length - 2 ? 0 : 1]?.[at % 2] ?? value)
    : frame.isNew?.(u, v)
      ? geo.map((_, at) => geo[at % 2])
      : undefined;
  const width = clamp(k, 0.65, 1.6) * (paint.width ?? 1);
  return [path(`edge ${edgeKey(u, v)}`, ops, geo, { means: 'conflict', ...paint, width, home })];
}

/**
 * @param {Stage} stage
 * @returns {Mark[]}
 */
function boldEdges(stage) {
  const marks = [];
  for (const edge of edgesAt(stage, stage.frame.isNew ? stage.vertices : notedIn(stage))) {
    const paint = emphasis(stage, edge[0], edge[1]);
    if (paint && marks.push(...edgeMark(stage, edge, paint)) > MOST_BOLD) break;
  }
  return marks;
}

/** @type {WeakMap<Run, { state: string, marks: Mark[] }>} */
const meshes = new WeakMap();

/**
 * All the edges, thin. Many become one mark, which is kept while the graph and the view stay as they are.
 * @param {Stage} stage
 */
function plainLayer(stage) {
  const { frame, plan, manner, vertices, k, project } = stage;
  const { run, folded } = frame;
  const states = vertices.map((v) => (frame.state(v) === CHOSEN ? OPEN : frame.state(v)));
  const state = `${plan.kind} ${k} ${project({ x: plan.extent.right, y: plan.extent.bottom })} ${folded} ${!frame.withheld} ${Object.values(manner)} ${states.join('')}`;
  const kept = meshes.get(run);
  if (kept?.state === state) return { marks: kept.marks, merged: true };
  const edges = plainEdges(stage);
  if (edges.length <= MOST_SEPARATE.edges && vertices.length <= MOST_SEPARATE.vertices)
    return { marks: edges, merged: false };
  const marks = merged('edges', edges);
  // With part of the graph out of view, the states here would not tell all that can change.
  if (stage.whole) meshes.set(run, { state, marks });
  return { marks, merged: true };
}

/**
 * @param {Stage} stage
 * @returns {Mark[]}
 */
function plainEdges(stage) {
  const { frame, plan, manner, vertices, box } = stage;
  /** @type {Paint} */
  const paint = manner.paper
    ? { stroke: 'ink', width: 0.8 }
    : { stroke: 'thin', width: 1.1, opacity: manner.receding ? 0.5 : 1 };
  const sparse = (vertices.length * frame.run.edgeCount) / frame.run.vertexCount <= MOST_PLAIN;
  if (!sparse && plan.kind !== 'close-up') return [];
  const drawn = new Set(vertices);
  /** In a dot plot most edges lead far out of view, and would only cross it. */
  const near = (/** @type {number} */ v) =>
    drawn.has(v) && contains(box, plan.place(v) ?? { x: NaN, y: NaN });
  const edges = [...edgesAt(stage, plan.star ? notedIn(stage) : vertices)]
    .filter((edge) => !plan.cell || edge.every(near))
    .flatMap((edge) => edgeMark(stage, edge, paint));
  if (plan.cell || plan.star) return edges;
  return [...struckEdges(stage), ...edges, ...(plan.kind === 'close-up' ? stubs(stage) : [])];
}

/**
 * What is left of the edges that went with a struck vertex, so that its leaves still hang from it.
 * @param {Stage} stage
 * @returns {Mark[]}
 */
function struckEdges(stage) {
  const { frame } = stage;
  const drawn = new Set(stage.vertices);
  return stage.vertices
    .filter((u) => frame.state(u) === STRUCK)
    .flatMap((u) =>
      frame.run.neighbours(u, frame.folded).flatMap((v) => {
        const loose =
          frame.state(v) === TAKEN || (frame.state(v) === OPEN && neighboursNow(frame, v).length === 0);
        const line = loose && drawn.has(v) && curve(stage, Math.min(u, v), Math.max(u, v));
        return line
          ? [
              path(`edge ${edgeKey(u, v)}`, ...line, {
                stroke: 'thin',
                width: 1,
                dashed: true,
                opacity: stage.manner.receding ? 0.5 : 1,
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
