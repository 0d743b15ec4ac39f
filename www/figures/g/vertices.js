/** G's vertices, each with its duo inside and its name beside it; from afar, dots. */
import { labelHalfWidth } from '../../layout/drawing.js';
import {
  boxAround,
  distance,
  LABEL_SIZE,
  norm,
  overlap,
  RADIUS,
  SUBSCRIPT_SCALE,
} from '../../layout/geometry.js';
import { emWidth, graphemes, hasWideLetters, shown, spelled } from '../../layout/text.js';
import { neighboursNow, squareOf } from '../../run/frame.js';
import { badgeMarks, LOOKS, lookOf, receded, vertexMarks } from '../looks.js';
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
/** Without names, a step's few vertices are this much larger than the rest, and at least this many pixels. */
const LARGE = { growth: 1.4, least: 15, most: 12 };
/** The least radii that hold a duo, on one line or on two. */
const [DUO_FROM, STACKED_FROM] = [7.5, 10];
/** Among more vertices seen from afar, small duos are noise, so only those around the step show. */
const CROWD = 60;
/** In a graph this small, any vertex is named if there is room beside it. */
const FEW = 20;
/** A duo of longer letters takes two lines, and a larger disc. */
const STACKED_GROWTH = 1.2;
/** A badge keeps out of the way while its vertex moves. */
const BADGE_TIMES = { enter: [0.7, 1], exit: [0, 0.2] };
/** @type {Look} */
const KEPT_DOT = { name: 'kept', colour: 'ink' };
const DIAGONALS = [
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
].map((signs) => signs.map((sign) => sign * Math.SQRT1_2));
const SIDES = [
  [0, -1],
  [1, 0],
  [-1, 0],
  [0, 1],
];

/**
 * @param {Stage} stage
 * @returns {Node[]} The step's own last, so that they are on top.
 */
function nodesOf({ frame, plan, manner, inspection, k, project, vertices }) {
  const noted = new Set([...frame.focus, ...(inspection?.vertices ?? [])]);
  const roomy = k >= 0.31 && frame.built === 'g' && !frame.series && frame.run.k <= 3;
  const near = new Set(roomy ? [...noted].flatMap((v) => neighboursNow(frame, v)) : []);
  const quiet = vertices.length > CROWD && k < LABELS_FROM;
  const stacked = hasWideLetters(frame.run) && !manner.paper;
  const growth = stacked ? STACKED_GROWTH : 1;
  // Larger discs have taken the names' room already.
  const usual = Math.min(radiusAt(k, manner), stacked ? Math.max(9.5, (RADIUS + 1.5) * k) : Infinity);
  /** @type {(v: number, place: Point) => number} As large as its nearest neighbour on the page allows. */
  function enlarged(v, place) {
    if (frame.built === 'one-vertex' && !manner.paper) return LARGE.growth ** 2 * usual;
    if (manner.indices || frame.focus.length > LARGE.most || !noted.has(v) || !frame.role(v)) return 0;
    const gaps = vertices
      .flatMap((w) => (w !== v && plan.place(w)) || [])
      .map((other) => distance(place, other));
    return Math.min(Math.max(LARGE.least, LARGE.growth * usual), (0.38 * k * Math.min(...gaps)) / growth);
  }
  const nodes = vertices.flatMap((v) => {
    const place = plan.place(v);
    if (!place) return [];
    const least = noted.has(v) && (k >= 0.2 || !frame.series) ? NOTED_RADIUS : near.has(v) ? NEAR_RADIUS : 0;
    const radius = Math.max(manner.paper ? 0.6 * least : least, usual, enlarged(v, place)) * growth;
    const [look, aside] = [lookOf(frame, v), manner.receding && !frame.role(v) && !frame.focus.includes(v)];
    const [x, y] = project(place);
    return [
      {
        v,
        x,
        y,
        radius,
        look: aside ? receded(look) : look,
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
  const { frame, manner, inspection, size, centre } = stage;
  const nodes = nodesOf(stage);
  /** @type {Mark[]} */
  const marks = [];
  for (const node of nodes) {
    const { v, x, y, radius, look } = node;
    const home = centre && squareOf(frame, v) >= 0 ? centre : undefined;
    const body = vertexMarks(`vertex ${v}`, look, x, y, radius, home);
    const visible = x > -radius && x < size.width + radius && y > -radius && y < size.height + radius;
    Object.assign(body[look.ringed ? 1 : 0], {
      name: frame.run.subscript(v),
      means: visible ? look.name : undefined,
    });
    if (inspection?.vertices.includes(v))
      marks.push(circle(`lit ${v}`, x, y, radius + 4, { stroke: 'ink', width: 2.5 }));
    else if (inspection?.rivals.includes(v))
      marks.push(circle(`rival ${v}`, x, y, radius + 4, { stroke: 'bad', width: 2, dashed: true }));
    marks.push(...body);
    if (node.spelt && !manner.paper) marks.push(...duoMarks(frame.run, node, home ?? [x, y]));
    if (node.spelt || look.sign)
      marks.push(...badges(stage, node, nodes, visible).map((mark) => ({ ...mark, ...BADGE_TIMES })));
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
 * @param {number[]} home Where it folds away to.
 * @returns {Mark[]}
 */
function duoMarks(run, { v, x, y, radius, look }, home) {
  const stacked = hasWideLetters(run);
  // The disc decides, so that vertices of one size all show their duos or none does.
  if (radius < (stacked ? STACKED_FROM : DUO_FROM)) return [];
  const letters = run.letters(0, run.position(v, 0), 2);
  const lines = stacked ? letters.map(brief) : [spelled(letters)];
  const size = radius * Math.min(stacked ? 0.82 : 1.2, 2.05 / Math.max(...lines.map(emWidth)));
  /** @type {Colour} */
  const fill = look.filled && !look.pale ? 'paper' : look.colour === 'thin' ? 'muted' : look.colour;
  return lines.map((line, at) => {
    const drop = lines.length > 1 ? (at - 0.45) * 0.92 * size : 0.04 * size;
    return text(`duo ${v} ${at}`, line, x, y + drop, size, { fill, home: [...home, 0] });
  });
}

/**
 * The look's sign, or a high degree, on a side that is clear of the name and of other vertices.
 * @param {Stage} stage
 * @param {Node} node
 * @param {Node[]} nodes
 * @param {boolean} visible
 * @returns {Mark[]}
 */
function badges({ frame, manner }, { v, x, y, radius, look, label }, nodes, visible) {
  if (radius < (manner.paper ? 4 : 7) || !(look.sign || (frame.degrees && !look.pale))) return [];
  const away = (/** @type {number[]} */ [dx, dy]) =>
    dx * label.x + dy * label.y < 0.2 * norm(label.x, label.y);
  const size = Math.max(5.5, Math.min(0.48 * radius, 3 + 0.26 * radius));
  const degree = look.sign ? 0 : neighboursNow(frame, v).length;
  if (!look.sign && degree <= 4) return [];
  const reach = radius + 0.55 * size;
  const spots = [...DIAGONALS.filter(away), ...(manner.indices ? [] : [...DIAGONALS, ...SIDES])].map(
    ([dx, dy]) => ({ x: x + dx * reach, y: y + dy * reach }),
  );
  /** @param {Point} spot */
  const room = (spot) =>
    Math.min(
      2 * size,
      ...nodes.map((other) => (other.v === v ? Infinity : distance(spot, other) - other.radius - size)),
    );
  const { x: left, y: top } = spots.reduce((best, spot) => (room(spot) > room(best) ? spot : best));
  if (look.sign) return badgeMarks(`vertex ${v}`, look, left, top, size);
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
 * for, so each takes the first side that is free, and the step's vertices choose first. Without indices,
 * only what is pointed at is named.
 * @param {Stage} stage
 * @param {Node[]} nodes
 * @returns {Mark[]}
 */
function labelMarks({ frame, manner, inspection, k, size }, nodes) {
  if (!manner.indices && !inspection) return [];
  const { run } = frame;
  const all = manner.indices && k >= LABELS_FROM;
  const scale = all ? k : clamp(k, 0.66, 1);
  const few = run.vertexCount <= FEW;
  /** @type {Box[]} */
  const taken = all
    ? []
    : nodes.filter(({ radius }) => few || radius > 7).map((node) => boxAround(node, 0.85 * node.radius));
  return (all ? nodes : nodes.toReversed()).flatMap(({ v, x, y, radius, look, noted, label }) => {
    // The words name a series by its letters, so its vertices can do without.
    const wanted = manner.indices
      ? (few || (noted && (manner.paper || radius >= NOTED_RADIUS))) &&
        (manner.paper || squareOf(frame, v) < 0)
      : inspection?.vertices.includes(v) || inspection?.rivals.includes(v);
    if (!all && !wanted) return [];
    const gap = radius + ((look.ringed && !all) || manner.paper ? 3 : 0) - scale * RADIUS;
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
        fill: look.settled || look === LOOKS.open || look.colour === 'thin' ? 'muted' : look.colour,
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
