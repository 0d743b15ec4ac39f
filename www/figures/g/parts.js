/** The parts of a bound: a collar round each vertex, a strap along each edge, and a tag with the part's limit. */
import { distance } from '../../layout/geometry.js';
import { inGraph, neighboursNow } from '../../run/frame.js';
import { circle, clamp, path, rect, text } from '../scene.js';
import { radiusAt } from './plan.js';

/** @import { Point } from '../../layout/geometry.js' */
/** @import { Mark } from '../scene.js' */
/** @import { Stage } from './picture.js' */

/**
 * A part on the page. A strap has its two ends, and between them a control point if its edge is bent.
 * @typedef {{ key: string, limit: number, centres: Point[], straps: Point[][] }} Part
 */

/** The zoom from which parts have tags. Among many parts, only those that allow more than one vertex do. */
const [TAGS_FROM, MOST_TAGGED] = [0.25, 24];
/** Where a tag may stand along a strap, the best first. */
const ALONG = [0.5, 0.38, 0.62, 0.26, 0.74];

/**
 * @param {Stage} stage
 * @returns {Part[]}
 */
function partsOf({ frame, plan, vertices, project }) {
  const { part } = frame;
  if (!part) return [];
  /** @param {(Point | undefined | null)[]} points */
  const onPage = (points) =>
    points.flatMap((point) => (point ? [project(point)] : [])).map(([x, y]) => ({ x, y }));
  /** @type {Map<number, number[]>} */
  const members = new Map();
  for (const v of vertices.filter((v) => inGraph(frame, v)))
    members.set(part(v).index, [...(members.get(part(v).index) ?? []), v]);
  return [...members.values()].map((inside) => ({
    key: `part ${inside[0]}`,
    limit: part(inside[0]).limit,
    centres: onPage(inside.map((v) => plan.place(v))),
    straps: inside.flatMap((u) =>
      neighboursNow(frame, u)
        .filter((v) => v > u && !plan.cell && inside.includes(v))
        .slice(0, 8)
        .map((v) => onPage([plan.place(u), plan.control(u, v), plan.place(v)])),
    ),
  }));
}

/**
 * @param {Stage} stage
 * @returns {{ under: Mark[], over: Mark[] }} What lies under G's edges, and the tags.
 */
export function partMarks(stage) {
  const { manner, k } = stage;
  const parts = partsOf(stage);
  const collar = radiusAt(k, manner) + Math.max(2.5, (manner.paper ? 3.5 : 4.5) * k);
  const width = Math.max(5, 0.55 * collar);
  const straps = parts.flatMap(({ key, centres, straps }) => {
    const lines = straps.length > 0 ? straps : [[centres[0], centres[0]]];
    const ops = lines.map(({ length }) => (length > 2 ? 'MQ' : 'ML')).join('');
    const geo = lines.flat().flatMap(({ x, y }) => [x, y]);
    // A clear margin and an outline show which strap passes over which.
    return [
      path(`${key} margin`, ops, geo, { stroke: 'paper', width: width + 6 }),
      path(`${key} rim`, ops, geo, { stroke: 'cause', width }),
      path(`${key} ground`, ops, geo, { stroke: 'paper', width: width - 2.2 }),
      path(key, ops, geo, { stroke: 'cause', width, opacity: 0.26, means: 'a part' }),
    ];
  });
  const collars = parts.flatMap(({ key, centres }) =>
    centres.map(({ x, y }, at) =>
      circle(`${key} collar ${at}`, x, y, collar, {
        fill: 'cause',
        tint: 0.26,
        opaque: true,
        stroke: 'cause',
        width: 1.1,
      }),
    ),
  );
  return { under: [...straps, ...collars], over: k >= TAGS_FROM ? tagMarks(stage, parts, collar) : [] };
}

/** @type {(strap: Point[], t: number) => Point} */
function pointAlong(strap, t) {
  const weights = strap.length > 2 ? [(1 - t) ** 2, 2 * t * (1 - t), t ** 2] : [1 - t, t];
  /** @param {'x' | 'y'} axis */
  const mean = (axis) => strap.reduce((sum, point, at) => sum + weights[at] * point[axis], 0);
  return { x: mean('x'), y: mean('y') };
}

/**
 * Each tag takes the first free place on its part's straps, or else beside one of its vertices.
 * @param {Stage} stage
 * @param {Part[]} parts
 * @param {number} collar Its radius.
 */
function tagMarks({ k, size, manner: { paper } }, parts, collar) {
  const scale = clamp(k, 0.7, 1.5);
  const radius = 12 * scale;
  const discs = parts.flatMap(({ centres }) => centres.map((centre) => ({ centre, radius: collar - 3 })));
  const tagged = parts.filter(({ limit }) => limit > 1 || parts.length <= MOST_TAGGED);
  return tagged.flatMap(({ key, limit, centres, straps }) => {
    const others = parts.flatMap((part) =>
      part.key === key || tagged.length > MOST_TAGGED ? [] : part.straps,
    );
    const crossing = others.flatMap((strap) =>
      ALONG.map((t) => ({ centre: pointAlong(strap, t), radius: 4 })),
    );
    const reach = collar + 0.8 * radius;
    const places = [
      ...ALONG.flatMap((t) => straps.map((strap) => pointAlong(strap, t))),
      ...centres.flatMap(({ x, y }) =>
        [-1, -3, 1, 3, 0, 4, -2, 2].map((eighth) => ({
          x: x + reach * Math.cos((eighth * Math.PI) / 4),
          y: y + reach * Math.sin((eighth * Math.PI) / 4),
        })),
      ),
    ];
    /** @type {(place: Point, obstacles: typeof discs) => boolean} */
    const isFree = (place, obstacles) =>
      Math.min(place.x, place.y, size.width - place.x, size.height - place.y) >= radius &&
      obstacles.every((disc) => distance(place, disc.centre) >= radius + disc.radius);
    const free = places.filter((place) => isFree(place, discs));
    const centre = free.find((place) => isFree(place, crossing)) ?? free[0] ?? places[0];
    discs.push({ centre, radius });
    // It must not be taken for a vertex.
    const box = [centre.x - radius, centre.y - 0.7 * radius, 2 * radius, 1.4 * radius, 0.25 * radius];
    return [
      rect(`${key} badge`, box, { fill: paper ? 'paper' : 'cause', stroke: 'cause', width: 1 }),
      text(`${key} limit`, `≤${limit}`, centre.x, centre.y, 12 * scale, {
        fill: paper ? 'cause' : 'paper',
        plain: true,
      }),
    ];
  });
}
