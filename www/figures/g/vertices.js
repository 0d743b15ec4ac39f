/** G's vertices, each with its duo inside and its name beside it; from afar, dots. */
import { labelHalfWidth } from '../../layout/drawing.js';
import { boxAround, LABEL_SIZE, norm, overlap, RADIUS, SUBSCRIPT_SCALE } from '../../layout/geometry.js';
import { emWidth, graphemes, hasWideLetters, shown, spelled } from '../../layout/text.js';
import { neighboursNow, squareOf } from '../../run/frame.js';
import { badgeMarks, LOOKS, lookOf, vertexMarks } from '../looks.js';
import { circle, clamp, segments, text } from '../scene.js';
import { radiusAt } from './plan.js';

/** @import { Box, Point } from '../../layout/geometry.js' */
/** @import { Run } from '../../run/run.js' */
/** @import { Look } from '../looks.js' */
/** @import { Colour } from '../palette.js' */
/** @import { Mark } from '../scene.js' */
/** @import { Stage } from './picture.js' */

/**
 * A vertex on the page. The step's own are `noted`, and those that show their duo are `spelt`.
 * @typedef {{ v: number, x: number, y: number, radius: number, look: Look, noted: boolean, spelt: boolean, label: Point }} Node
 */

/** The smallest lettering, subscripts included, in pixels. */
const SMALLEST = 8;
/** The zoom from which all vertices are named. */
export const LABELS_FROM = SMALLEST / (LABEL_SIZE * SUBSCRIPT_SCALE);
/** Radii in pixels, whatever the zoom: the step's vertices and their neighbours can always be read. */
const [NOTED_RADIUS, NEAR_RADIUS] = [10.5, 8.5];
/** The least radii that hold a duo, on one line or on two. */
const [DUO_FROM, STACKED_FROM] = [7.5, 10];
/** In a larger graph seen from afar, small duos are noise, so only those around the step show. */
const CROWD = 60;
/** In a graph this small, any vertex is named if there is room beside it. */
const FEW = 20;
/** A duo of longer letters takes two lines, and a larger disc. */
const STACKED_GROWTH = 1.2;
/** @type {Look} */
const KEPT_DOT = { name: 'kept', colour: 'ink' };
const DIAGONALS = [
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
].map((signs) => signs.map((sign) => sign * Math.SQRT1_2));

/**
 * @param {Stage} stage
 * @returns {Node[]} The step's own last, so that they are on top.
 */
function nodesOf({ frame, plan, inspection, k, project, vertices }) {
  const noted = new Set([...frame.focus, ...(inspection?.vertices ?? [])]);
  const roomy = k >= 0.31 && frame.built === 'g' && !frame.series && frame.run.k <= 3;
  const near = new Set(roomy ? [...noted].flatMap((v) => neighboursNow(frame, v)) : []);
  const quiet = frame.run.vertexCount > CROWD && k < LABELS_FROM;
  const nodes = vertices.flatMap((v) => {
    const place = plan.place(v);
    if (!place) return [];
    const least = noted.has(v) && (k >= 0.2 || !frame.series) ? NOTED_RADIUS : near.has(v) ? NEAR_RADIUS : 0;
    const radius = Math.max(least, radiusAt(k)) * (hasWideLetters(frame.run) ? STACKED_GROWTH : 1);
    const [x, y] = project(place);
    return [
      {
        v,
        x,
        y,
        radius,
        look: lookOf(frame, v),
        noted: noted.has(v),
        spelt: !quiet || least > 0,
        label: place.label,
      },
    ];
  });
  return [...nodes.filter((node) => !node.noted), ...nodes.filter((node) => node.noted)];
}

/**
 * @param {Stage} stage
 * @returns {Mark[]}
 */
export function nodeMarks(stage) {
  const { frame, inspection, size, centre } = stage;
  const nodes = nodesOf(stage);
  /** @type {Mark[]} */
  const marks = [];
  for (const node of nodes) {
    const { v, x, y, radius, look } = node;
    const home = centre && squareOf(frame, v) >= 0 ? centre : undefined;
    const body = vertexMarks(`vertex ${v}`, look, x, y, radius, home);
    const visible = x > -radius && x < size.width + radius && y > -radius && y < size.height + radius;
    if (visible) body[look.ringed ? 1 : 0].means = look.name;
    if (inspection?.vertices.includes(v))
      marks.push(circle(`lit ${v}`, x, y, radius + 4, { stroke: 'ink', width: 2.5 }));
    else if (inspection?.rivals.includes(v))
      marks.push(circle(`rival ${v}`, x, y, radius + 4, { stroke: 'bad', width: 2, dashed: true }));
    marks.push(...body);
    if (node.spelt) marks.push(...duoMarks(frame.run, node), ...badges(stage, node, visible));
    else if (look.sign) marks.push(...badges(stage, node, visible));
  }
  return [...marks, ...labelMarks(stage, nodes)];
}

/**
 * A long letter, cut to what a vertex has room for.
 * @param {string} letter
 */
function brief(letter) {
  const parts = graphemes(shown(letter));
  const room = parts[0] === '-' ? 5 : 4;
  return parts.length <= room ? parts.join('') : `${parts.slice(0, room - 1).join('')}.`;
}

/**
 * @param {Run} run
 * @param {Node} node
 * @returns {Mark[]}
 */
function duoMarks(run, { v, x, y, radius, look }) {
  const stacked = hasWideLetters(run);
  // The disc decides, so that vertices of one size all show their duos or none does.
  if (radius < (stacked ? STACKED_FROM : DUO_FROM)) return [];
  const letters = run.letters(0, run.position(v, 0), 2);
  const lines = stacked ? letters.map(brief) : [spelled(letters)];
  const size = radius * Math.min(stacked ? 0.82 : 1.2, 2.05 / Math.max(...lines.map(emWidth)));
  /** @type {Colour} */
  const fill = look.filled ? 'paper' : look === LOOKS.struck ? 'muted' : look.colour;
  return lines.map((line, at) => {
    const drop = lines.length > 1 ? (at - 0.45) * 0.92 * size : 0.04 * size;
    return text(`duo ${v} ${at}`, line, x, y + drop, size, { fill });
  });
}

/**
 * The look's sign, or a high degree, on the side away from the name.
 * @param {Stage} stage
 * @param {Node} node
 * @param {boolean} visible
 * @returns {Mark[]}
 */
function badges({ frame }, { v, x, y, radius, look, label }, visible) {
  if (radius < 7 || !(look.sign || frame.degrees)) return [];
  const away = (/** @type {number[]} */ [dx, dy]) =>
    dx * label.x + dy * label.y < 0.2 * norm(label.x, label.y);
  const [dx, dy] = DIAGONALS.find(away) ?? DIAGONALS[0];
  const size = Math.max(5.5, 0.48 * radius);
  const [left, top] = [x + dx * (radius + 0.55 * size), y + dy * (radius + 0.55 * size)];
  if (look.sign) return badgeMarks(`vertex ${v}`, look, left, top, size);
  const degree = neighboursNow(frame, v).length;
  if (degree <= 4) return [];
  return [
    circle(`degree ${v} badge`, left, top, size, { fill: 'paper', stroke: 'muted', width: 0.8 }),
    text(`degree ${v}`, `${degree}`, left, top, 1.55 * size, {
      plain: true,
      fill: 'ink',
      means: visible ? 'degree, if > 4' : undefined,
    }),
  ];
}

/**
 * Every vertex's name where all can be read. Otherwise names have a size that the layout has no room
 * for, so each takes the first side that is free, and the step's vertices choose first.
 * @param {Stage} stage
 * @param {Node[]} nodes
 * @returns {Mark[]}
 */
function labelMarks({ frame, k, size }, nodes) {
  const { run } = frame;
  const all = k >= LABELS_FROM;
  const scale = all ? k : 0.66;
  const few = run.vertexCount <= FEW;
  /** @type {Box[]} */
  const taken = all
    ? []
    : nodes.filter(({ radius }) => few || radius > 7).map((node) => boxAround(node, 0.85 * node.radius));
  return (all ? nodes : nodes.toReversed()).flatMap(({ v, x, y, radius, look, noted, label }) => {
    // The words name a series by its letters, so its vertices can do without.
    if (!all && !((few || (noted && radius >= NOTED_RADIUS)) && squareOf(frame, v) < 0)) return [];
    const gap = radius + (look.ringed && !all ? 3 : 0) - scale * RADIUS;
    const [halfWidth, halfHeight] = [scale * labelHalfWidth(run, v), 0.42 * scale * LABEL_SIZE];
    const [across, up] = [labelHalfWidth(run, v) + RADIUS + 3, LABEL_SIZE / 2 + RADIUS + 3];
    const sides = all
      ? []
      : [
          { x: 0, y: -up },
          { x: 0, y: up },
          { x: across, y: 0 },
          { x: -across, y: 0 },
        ];
    const spot = [label, ...sides]
      .map((side) => {
        const reach = scale + gap / norm(side.x, side.y);
        return { x: x + reach * side.x, y: y + reach * side.y };
      })
      .find((spot) => {
        const box = boxAround(spot, halfWidth, halfHeight);
        const inside = box.left >= 0 && box.top >= 0 && box.right <= size.width && box.bottom <= size.height;
        return all || (inside && !taken.some((other) => overlap(box, other)));
      });
    if (!spot) return [];
    if (!all) taken.push(boxAround(spot, halfWidth, halfHeight));
    return [
      text(`label ${v}`, 'v', spot.x, spot.y - 2 * scale, LABEL_SIZE * scale, {
        fill: look.settled || look === LOOKS.open || look === LOOKS.struck ? 'muted' : look.colour,
        stroke: 'paper',
        width: 3.5 * scale,
        sub: run.subscript(v),
      }),
    ];
  });
}

/**
 * @param {Stage} stage
 * @param {number[]} vertices
 * @returns {Mark[]}
 */
export function dotMarks({ frame, plan, k, project }, vertices) {
  /** @type {Map<string, { look: Look, geo: number[] }>} */
  const groups = new Map([[LOOKS.open.name, { look: LOOKS.open, geo: [] }]]);
  for (const v of vertices) {
    const [own, place] = [lookOf(frame, v), plan.place(v)];
    if (!place || own === LOOKS.struck) continue;
    // Blocks' colours on so many dots would be confetti.
    const look = own.name === LOOKS.block.name ? KEPT_DOT : own;
    const key = look.name;
    const group = groups.get(key) ?? { look, geo: [] };
    const [x, y] = project(place);
    group.geo.push(x, y, x, y);
    groups.set(key, group);
  }
  const width = clamp(1.5 * RADIUS * k, 2, 9);
  return [...groups].flatMap(([key, { look, geo }]) =>
    segments(`dots ${key}`, geo, {
      stroke: look === LOOKS.open ? 'thin' : look.colour,
      width: look === LOOKS.open ? width : width + 1.5,
      means: look.name,
    }),
  );
}
