/** H's edges: thin between equal letters, bold in pairs, with a tinted ribbon between each pair. */
import { keeps } from '../../run/answer.js';
import { edgesOf } from '../../run/frame.js';
import { FOLDED } from '../../run/run.js';
import { LOOKS, lookOf } from '../looks.js';
import { colourOf } from '../palette.js';
import { clamp, path, segments } from '../scene.js';

/** @import { Frame } from '../../run/frame.js' */
/** @import { Inspection } from '../inspection.js' */
/** @import { Colour } from '../palette.js' */
/** @import { Mark, Paint, Size, Spot } from '../scene.js' */
/** @import { Row } from './rows.js' */

/** @typedef {{ edges: number[][], colour: Colour, dashed?: boolean, rank: number }} Bold One edge, or a parallel pair. */

const MOST_THIN = 1500;
/** Beyond this many, or once the rows slide, edges of one paint become one mark. */
const MOST_SEPARATE = 320;
/** The ranks of bold edges; a higher one is painted over a lower. */
const [LONE, KEPT, DOUBTED, ACTIVE, LIT] = [0, 1, 2, 3, 4];

/**
 * @param {Frame} frame
 * @param {Row[]} rows
 * @returns {Bold[]}
 */
function boldOfVertices(frame, rows) {
  const vertices = new Set(frame.focus);
  for (const { side, positions } of rows) {
    for (const position of positions) for (const v of frame.run.verticesAt(side, position)) vertices.add(v);
  }
  const bold = [];
  for (const v of vertices) {
    const look = lookOf(frame, v);
    if (!look.inH || frame.state(v) === FOLDED) continue;
    const dashed = look.inH === 'dashed';
    bold.push({
      edges: edgesOf(frame, v),
      colour: look.colour,
      dashed,
      rank: look === LOOKS.chosen ? KEPT : dashed ? DOUBTED : ACTIVE,
    });
  }
  return bold;
}

/**
 * @param {Frame} frame
 * @param {Row[]} rows
 * @returns {Bold[]}
 */
function boldOfAnswers({ answer, other }, rows) {
  /** @type {Bold[]} */
  const bold = [];
  for (const which of [answer, other]) {
    if (!which) continue;
    const inA = new Set([
      ...rows[0].positions,
      ...(rows[1].sampled ? [] : rows[1].positions.map((j) => which.partner[1][j])),
    ]);
    for (const i of inA) {
      const j = which.partner[0][i];
      if (!j) continue;
      const edges = [
        [i, j],
        [i + 1, j + 1],
      ];
      const rival = which === answer ? other : answer;
      if (!keeps(which, i, j)) {
        if (which === answer && !other) bold.push({ edges: [[i, j]], colour: 'muted', rank: LONE });
      } else if (!rival) bold.push({ edges, colour: colourOf(which.block[0][i] - 1), rank: KEPT });
      else if (keeps(rival, i, j))
        bold.push(
          ...(which === answer ? [{ edges, colour: /** @type {Colour} */ ('muted'), rank: KEPT }] : []),
        );
      else
        bold.push(
          which === answer
            ? { edges, colour: 'good', rank: ACTIVE }
            : { edges, colour: 'bad', dashed: true, rank: DOUBTED },
        );
    }
  }
  return bold;
}

/**
 * The edges at the letters in view; none where they would be a grey blur.
 * @param {Frame} frame
 * @param {Row[]} rows
 */
function thinEdges({ run, answer }, rows) {
  /** @type {number[][]} */
  const edges = [];
  if (answer && !rows[0].font) return edges;
  for (const { side, positions, sampled } of rows) {
    if (side === 1 && sampled) break;
    for (const position of positions) {
      const equals = run.equals(side, position);
      // Where there are too many to draw, one edge a letter still shows how the strings relate.
      const few = sampled || equals.length * positions.length > MOST_THIN;
      const picked = few && equals.length ? [equals[(position * 7919) % equals.length]] : equals;
      for (const other of picked) edges.push(side === 0 ? [position, other] : [other, position]);
    }
  }
  return edges;
}

/**
 * @param {Frame} frame
 * @param {Row[]} rows
 * @param {Size} size
 * @param {Inspection | null} inspection
 * @returns {{ marks: Mark[], spots: Spot[] }}
 */
export function edgeMarks(frame, rows, size, inspection) {
  if (frame.built === 'letters') return { marks: [], spots: [] };
  const [a, b] = rows;
  const inView = (/** @type {number} */ x) => x > -a.pitch && x < size.width + a.pitch;
  const bold = frame.answer ? boldOfAnswers(frame, rows) : boldOfVertices(frame, rows);
  if (inspection) {
    const groups =
      inspection.target.kind === 'vertex' ? [inspection.edges] : inspection.edges.map((edge) => [edge]);
    bold.push(...groups.map((edges) => ({ edges, colour: /** @type {Colour} */ ('accent'), rank: LIT })));
  }
  bold.sort((x, y) => x.rank - y.rank);

  /** @type {Map<string, { edge: number[], paint: Paint }>} */
  const lines = new Map();
  const busy = bold.some(({ rank }) => rank > KEPT);
  const thickness = clamp(a.pitch / 16, 0.5, size.height / 80);
  // With many copies of each letter, the thin edges recede so that the bold ones can be seen.
  const presence = (frame.answer ? 0.55 : 1) * (frame.run.k > 4 && bold.length > 0 ? 0.25 : 1);
  /** @type {Paint} */
  const thin = { stroke: 'thin', width: Math.min(1, thickness * 0.6), opacity: presence };
  for (const edge of thinEdges(frame, rows)) lines.set(edge.join('-'), { edge, paint: thin });
  /** @type {Mark[]} */
  const ribbons = [];
  for (const { edges, colour, dashed, rank } of bold) {
    const width =
      rank > KEPT
        ? Math.max(thickness, a.sampled ? 0 : 1.2) * (dashed ? 0.85 : 1.1)
        : thickness * (rank === LONE || busy ? 0.62 : 0.9);
    const paint = { stroke: colour, width, dashed, opacity: busy && rank <= KEPT ? 0.6 : 1 };
    for (const edge of edges) {
      lines.delete(edge.join('-'));
      lines.set(edge.join('-'), { edge, paint });
    }
    if (edges.length < 2 || !a.font) continue;
    const [[i, j], [i2, j2]] = edges;
    if (![a.x(i), a.x(i2), b.x(j), b.x(j2)].every(inView)) continue;
    const geo = [a.x(i), a.dotY, a.x(i2), a.dotY, b.x(j2), b.dotY, b.x(j), b.dotY];
    const tint = rank === KEPT && (busy || !frame.answer) ? 0.07 : dashed ? 0.09 : 0.17;
    ribbons.push(path(`pair ${i}-${j}${rank === LIT ? ' lit' : ''}`, 'MLLLZ', geo, { fill: colour, tint }));
  }

  /** @type {Mark[]} */
  const marks = [];
  /** @type {Spot[]} */
  const spots = [];
  for (const [key, { edge, paint }] of lines) {
    const [from, to] = [a.x(edge[0]), b.x(edge[1])];
    if (!inView(from) && !inView(to)) continue;
    // An edge whose other end is out of view is a stub that leans towards it.
    const [lean, drop] = [Math.sign(to - from) * Math.min(12, a.pitch * 0.4), (b.dotY - a.dotY) / 5];
    const start = inView(from) ? [from, a.dotY] : [to - lean, b.dotY - drop];
    const end = inView(to) ? [to, b.dotY] : [from + lean, a.dotY + drop];
    marks.push(path(`edge ${key}`, 'ML', [...start, ...end], { ...paint, home: [...start, ...start] }));
    if (a.font)
      spots.push({
        target: { kind: 'edge', i: edge[0], j: edge[1] },
        from: [start[0], start[1]],
        to: [end[0], end[1]],
      });
  }
  return {
    marks: [
      ...ribbons,
      ...(marks.length > MOST_SEPARATE || a.first > 1 || a.last < a.folding.length ? merged(marks) : marks),
    ],
    spots,
  };
}

/** @param {Mark[]} marks */
function merged(marks) {
  /** @type {Map<string, { paint: Paint, geo: number[] }>} */
  const groups = new Map();
  for (const { stroke, width, dashed, opacity, geo } of marks) {
    const key = `edges ${stroke} ${width} ${dashed}`;
    const group = groups.get(key) ?? { paint: { stroke, width, dashed, opacity }, geo: [] };
    group.geo.push(...geo);
    groups.set(key, group);
  }
  return [...groups].flatMap(([key, { geo, paint }]) => segments(key, geo, paint));
}
