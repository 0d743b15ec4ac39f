/** H's edges: bold in blocks, thin while they may yet keep a duo, and faint once they can't. */
import { polyline } from '../../layout/geometry.js';
import { edgesOf } from '../../run/frame.js';
import { OPEN } from '../../run/run.js';
import { SPENT } from '../looks.js';
import { clamp, merged, path } from '../scene.js';
import { isLone, spanOf, verticesInView } from './blocks.js';
import { CURVE, curveBetween, ribbonOf } from './ribbon.js';

/** @import { Frame } from '../../run/frame.js' */
/** @import { Run } from '../../run/run.js' */
/** @import { Inspection } from '../inspection.js' */
/** @import { Mark, Paint, Spot } from '../scene.js' */
/** @import { Block } from './blocks.js' */
/** @import { Row } from './rows.js' */

/** @typedef {{ i: number, j: number, geo: number[], paint: Paint, slack?: number }} Line */

/** Beyond this many thin edges, each letter shows one of its own; from afar, only some letters do. */
const [MOST_THIN, MOST_THIN_AFAR] = [2000, 160];
/** Among letters closer than this, in pixels, thin edges give way once the method has begun. */
const THIN_FROM = 12;
/** Beyond this many, edges that no longer matter are left out. */
const MOST_FAINT = 90;
/** Beyond this many, or once the rows slide, edges of one paint become one mark. */
const MOST_SEPARATE = 90;

/**
 * @param {Frame} frame
 * @param {Row[]} rows
 * @param {Block[]} blocks
 * @param {Inspection | null} inspection
 * @returns {{ marks: Mark[], spots: () => Spot[], sampled?: boolean, merged?: boolean }} `sampled` if only some thin edges are drawn.
 */
export function edgeMarks(frame, rows, blocks, inspection) {
  if (frame.built === 'letters') return { marks: [], spots: () => [] };
  const [a, b] = rows;
  const weight = clamp(Math.min(a.pitch / 12, (b.dotY - a.dotY) / 32), 1.2, 4);
  const { edges, sampled } = edgesInView(frame, rows, blocks);
  const bold = layersOf(frame, rows, blocks, weight);
  const layers = [layerOf('edges', [], thinLines(frame, rows, blocks, edges)), ...bold];
  /** The topmost line of each edge. */
  const topmost = () => new Map(layers.flatMap(({ lines }) => lines.map((line) => [keyOf(line), line])));

  if (inspection) {
    const pointed = blocks.map(
      ({ a }) => inspection.block > 0 && inspection.block === frame.answer?.block[0][a],
    );
    const outlines = a.font
      ? []
      : bold.flatMap(({ ribbon }, at) => (pointed[at] ? ribbon.map(outlined) : []));
    /** @type {Paint} */
    const paint = { stroke: 'ink', width: weight + 0.6 };
    const top = topmost();
    const lit = inspection.edges.flatMap(([i, j]) => {
      const under = top.get(keyOf({ i, j }));
      return under ? [{ ...under, paint }] : lineOf(rows, i, j, paint);
    });
    layers.push(layerOf('edges lit', outlines, outlines.length > 0 ? [] : lit));
  }

  const count = Math.max(edges.length, 2 * a.positions.length);
  const together = count > MOST_SEPARATE || !rows.every((row) => row.whole);
  const top = together ? null : topmost();
  const marks = layers.flatMap((layer) => {
    if (!top) return layer.together;
    return [...layer.ribbon, ...layer.lines.filter((line) => top.get(keyOf(line)) === line).map(pathOf)];
  });
  const spots = () => {
    if (a.font) return [...topmost().values()].map(spotOf);
    return frame.answer ? bold.flatMap(({ unseen }) => unseen.map(spotOf)) : [];
  };
  return { marks, spots, sampled, merged: together };
}

/** @param {Line} line */
const pathOf = (line) => path(keyOf(line), CURVE, line.geo, line.paint);

/**
 * @param {string} name
 * @param {Mark[]} ribbon
 * @param {Line[]} lines
 * @param {Line[]} [unseen] From afar, the edges by which a block is pointed at.
 */
function layerOf(name, ribbon, lines, unseen = []) {
  return { ribbon, lines, unseen, together: [...ribbon, ...merged(name, lines.map(pathOf))] };
}

/** @type {WeakMap<Run, { view: string, layers: Map<string, ReturnType<typeof layerOf>> }>} */
const latest = new WeakMap();

/**
 * A layer for each block. A step changes few blocks, so the rest are kept while the view is the same.
 * @param {Frame} frame
 * @param {Row[]} rows
 * @param {Block[]} blocks
 * @param {number} weight
 */
function layersOf({ run, folded, answer }, rows, blocks, weight) {
  const [a, b] = rows;
  const view = `${folded} ${!answer} ${a.manner.paper} ${rows.map((row) => [row.xAt(0), row.pitch, row.dotY, row.right, row.font])}`;
  const kept = latest.get(run);
  const layers = new Map();
  latest.set(run, { view, layers });
  return blocks.map((block) => {
    const { look, length, reversed, noted, wraps } = block;
    const key = `${look.name} ${look.colour} ${look.pale} ${block.a} ${block.b} ${length} ${reversed} ${noted} ${wraps}`;
    let layer = kept?.view === view ? kept.layers.get(key) : undefined;
    if (!layer) {
      const [{ name, ribbon, edges }, paint] = [
        ribbonOf(block, rows),
        boldPaint(block, weight, a.manner.paper),
      ];
      // All of an answer's ribbon can be pointed at, and not only its edges.
      const slack = answer && a.font && length > 1 ? 0.6 * a.pitch : 0;
      const lines = edges.map(({ places, geo }) => {
        return { i: a.folding.positionAt(places[0]), j: b.folding.positionAt(places[1]), geo, paint, slack };
      });
      layer = layerOf(`edges of ${name}`, ribbon, a.font ? lines : [], lines);
    }
    layers.set(key, layer);
    return layer;
  });
}

/** @type {(ribbon: Mark) => Mark} */
const outlined = (ribbon) => ({ ...ribbon, key: `lit ${ribbon.key}`, tint: 0.9, stroke: 'ink', width: 1.6 });

/** @param {{ i: number, j: number }} edge */
const keyOf = ({ i, j }) => `edge ${i}-${j}`;

/**
 * @param {Block} block
 * @param {number} weight
 * @param {boolean} paper Whether it has no ribbon to stand for it in the legend.
 * @returns {Paint}
 */
function boldPaint(block, weight, paper) {
  const { look } = block;
  const dashed = look.inH === 'dashed';
  if (look.pale) return { stroke: look.colour, width: Math.max(1, 0.4 * weight), opacity: 0.4 };
  if (paper && !isLone(block)) {
    const width = dashed ? 1.3 : Math.max(1.8, (look.settled ? 0.7 : 1.1) * weight);
    return {
      stroke: look.colour,
      width,
      dashed,
      means: look.settled || dashed ? (look.ofBlock ?? look.name) : undefined,
    };
  }
  if (!isLone(block))
    return { stroke: look.colour, width: dashed ? Math.max(1.2, 0.6 * weight) : weight, dashed };
  return { stroke: look.colour, width: 0.5 * weight, dashed, means: look.name };
}

/**
 * @param {Row[]} rows
 * @param {number} i
 * @param {number} j
 * @param {Paint} paint
 * @returns {Line[]} None if both its ends are out of view.
 */
function lineOf(rows, i, j, paint) {
  const xs = [rows[0].x(i), rows[1].x(j)];
  const shown = rows.map(({ side, pitch, right }) => xs[side] > -pitch && xs[side] < right + pitch);
  return shown[0] || shown[1] ? [{ i, j, geo: curveBetween(rows, xs, shown), paint }] : [];
}

/**
 * The edges at the letters in view, or a sample that still shows how the strings relate. From afar,
 * ribbons show that better.
 * @param {Frame} frame
 * @param {Row[]} rows
 * @param {Block[]} blocks
 */
function edgesInView({ run, answer, built }, rows, blocks) {
  /** @type {number[][]} */
  const edges = [];
  const { font } = rows[0];
  let sampled = false;
  const begun = answer || rows[0].aside || (built === 'g' && blocks.length > 0);
  if (begun && (!font || rows[0].pitch < THIN_FROM)) return { edges, sampled };
  for (const { side, positions } of font && !rows[0].whole ? rows : [rows[0]]) {
    const every = font ? 1 : Math.ceil(positions.length / MOST_THIN_AFAR);
    for (let at = 0; at < positions.length; at += every) {
      const [position, equals] = [positions[at], run.equals(side, positions[at])];
      const few = equals.length > 0 && (every > 1 || equals.length * positions.length > MOST_THIN);
      sampled ||= few;
      for (const other of few ? [equals[(position * 7919) % equals.length]] : equals)
        edges.push(side === 0 ? [position, other] : [other, position]);
    }
  }
  return { edges, sampled };
}

/**
 * The more thin edges there are, the paler each is, so that together they stay behind the blocks.
 * @param {Frame} frame
 * @param {Row[]} rows
 * @param {Block[]} blocks
 * @param {number[][]} edges
 */
function thinLines(frame, rows, blocks, edges) {
  if (frame.notes?.alone) return [];
  if (edges.length === 0) return [];
  const matters = mattering(frame, rows, blocks);
  const live = edges.filter(matters);
  const spent = edges.length > MOST_FAINT ? [] : edges.filter((edge) => !matters(edge));
  const { paper, receding } = rows[0].manner;
  // In print every edge is there, for as long as they can be told apart.
  const printed = paper && edges.length <= MOST_FAINT;
  const crowded = blocks.length > 0;
  const boldest = receding ? (blocks.some(({ look }) => look.pale) ? 0.2 : 0.4) : crowded ? 0.7 : 1;
  const presence = clamp(Math.sqrt((crowded ? 5 : 50) / live.length), 0.1, boldest);
  /** @type {(list: number[][], opacity: number, means?: string) => Line[]} */
  const drawn = (list, opacity, means = 'equal letters') => {
    /** @type {Paint} */
    const paint = { stroke: paper ? 'ink' : 'thin', width: paper ? 0.6 : 1, opacity, means };
    return list.flatMap(([i, j]) => lineOf(rows, i, j, paint));
  };
  if (printed) return drawn(edges, crowded ? 0.55 : 1);
  // In tenths, so that most steps leave the paint as it was.
  return [...drawn(live, Math.round(10 * presence) / 10), ...drawn(spent, crowded ? 0.16 : 0.3, SPENT)];
}

/**
 * Whether an edge may yet keep a duo: both its letters are free, and a vertex that is still open uses it.
 * @param {Frame} frame
 * @param {Row[]} rows
 * @param {Block[]} blocks
 * @returns {(edge: number[]) => boolean}
 */
function mattering(frame, rows, blocks) {
  if (frame.answer) return () => false;
  const matched = rows.map(({ side, first, last, folding, font }) => {
    const positions = new Set();
    for (const block of font ? blocks.filter(({ look }) => look.settled) : []) {
      const [from, to] = spanOf(block, side);
      for (let place = Math.max(from, first); place <= Math.min(to, last); place++)
        positions.add(folding.positionAt(place));
    }
    return positions;
  });
  /** @param {number[]} edge */
  const free = ([i, j]) => !matched[0].has(i) && !matched[1].has(j);
  if (frame.built === 'h' || frame.built === 'one-vertex' || !rows[0].font) return free;
  /** @param {number[]} edge */
  const code = ([i, j]) => i * (frame.run.lengths[1] + 1) + j;
  const used = new Set();
  for (const v of verticesInView(frame, rows)) {
    if (frame.state(v) === OPEN) for (const edge of edgesOf(frame, v)) used.add(code(edge));
  }
  return (edge) => free(edge) && used.has(code(edge));
}

/**
 * @param {Line} line
 * @returns {Spot}
 */
function spotOf({ i, j, geo, slack }) {
  /** @param {number} at */
  const point = (at) => ({ x: geo[2 * at], y: geo[2 * at + 1] });
  return {
    target: { kind: 'edge', i, j },
    from: [geo[0], geo[1]],
    to: [geo[8], geo[9]],
    slack,
    course: () => [0, 2].flatMap((at) => polyline(point(at), point(at + 1), point(at + 2))),
  };
}
