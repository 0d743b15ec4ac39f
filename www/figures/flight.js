/** Pairs of parallel edges on their way from H to G. The two edges close into the vertex, around its duo. */
import { edgesOf } from '../run/frame.js';
import { moved, path } from './scene.js';

/** @import { Point } from '../layout/geometry.js' */
/** @import { Frame } from '../run/frame.js' */
/** @import { Mark, Scene } from './scene.js' */

/** With more vertices than this, none travels. */
const MOST = 60;
/** The share of the time that each takes, if there are several. */
const EACH = 0.4;

/**
 * @param {Frame} frame
 * @param {{ scene: Scene, corner: Point }[]} panes H and G, as they will be.
 * @param {(v: number) => boolean} isThere Whether G has the vertex already.
 * @returns {Mark[]} As they land, with their origins in H.
 */
export function flightMarks(frame, panes, isThere) {
  const [inH, inG] = panes.map(
    ({ scene, corner }) => new Map(scene.marks.map((mark) => [mark.key, moved(mark, corner.x, corner.y)])),
  );
  const [{ scene: H, corner }, { scene: G }] = panes;
  const vertices = G.spots.flatMap(({ target }) =>
    target.kind === 'vertex' && !isThere(target.v) ? [target.v] : [],
  );
  if (vertices.length > MOST) return [];
  const courses = new Map(
    H.spots.flatMap(({ target, course }) =>
      target.kind === 'edge' ? [[`${target.i},${target.j}`, course]] : [],
    ),
  );

  return vertices.flatMap((v, rank) => {
    const vertex = inG.get(`vertex ${v}`);
    if (!vertex) return [];
    const [x, y, radius] = vertex.geo;
    const start = (rank * (1 - EACH)) / vertices.length;
    const enter = vertices.length > 1 ? [start, start + EACH] : [0, 1];
    const marks = edgesOf(frame, v).flatMap(([i, j], half) => {
      const [points, way] = [courses.get(`${i},${j}`)?.(), half ? 1 : -1];
      if (!points) return [];
      const origin = points.flatMap((point) => [point.x + corner.x, point.y + corner.y]);
      const arc = points.flatMap((_, at) => {
        const angle = (Math.PI * at) / (points.length - 1);
        return [x + way * radius * Math.sin(angle), y - radius * Math.cos(angle)];
      });
      const paint = { stroke: vertex.stroke, width: Math.min(2.4, vertex.width ?? 1), origin, enter };
      const edge = path(`edge ${v} ${half}`, `M${'L'.repeat(points.length - 1)}`, arc, paint);
      const [letter, duo] = [inH.get(`letter 0 ${i}`), inG.get(`duo ${v} 0`)];
      if (!letter || !duo) return [edge];
      // A duo of words has a line for each. Otherwise its letters stand side by side.
      const line = inG.has(`duo ${v} 1`) && inG.get(`duo ${v} ${half}`);
      const geo = line ? line.geo : [x + way * 0.25 * duo.geo[2], duo.geo[1], duo.geo[2]];
      const halo = { stroke: vertex.fill, width: 3 };
      const text = line ? line.text : letter.text;
      return [
        edge,
        {
          ...duo,
          key: `letter ${v} ${half}`,
          text,
          geo,
          origin: letter.geo,
          home: undefined,
          enter,
          ...halo,
        },
      ];
    });
    return marks.sort((one, other) => Number(one.shape === 'text') - Number(other.shape === 'text'));
  });
}
