/** Where a small note stands in for a row of squares that has been set aside: off the edges that remain. */
import { centreOf, labelBox } from './drawing.js';
import { boxAround, distance, hull, overlap, polyline, RADIUS, segmentMeets } from './geometry.js';

/** @import { Drawing, Node } from './drawing.js' */
/** @import { Point } from './geometry.js' */

/** Half its width and height. */
export const CHIP = { x: 31, y: 12 };
const STRIDE = 12;
/** How far from the row's middle it may go. */
const REACH = { x: 120, y: 72 };

/**
 * @param {Drawing} drawing
 * @returns {[series: number, centre: Point][]}
 */
export function chipsOf(drawing) {
  const rows = new Set(drawing.nodes.flatMap(({ row }) => (row ? [row] : [])));
  return [...rows].map((row) => [row[0].series, clearest(drawing, row)]);
}

/**
 * @param {Drawing} drawing
 * @param {Node[]} row
 */
function clearest({ nodes, links }, row) {
  const [{ series }, middle] = [row[0], centreOf(row)];
  const zone = boxAround(middle, REACH.x + CHIP.x, REACH.y + CHIP.y);
  const lines = links
    .filter(({ a, b }) => a.series > series && b.series > series)
    .flatMap(({ a, b, control }) =>
      polyline(a, control, b).flatMap((to, at, all) => (at ? [[all[at - 1], to]] : [])),
    )
    .filter(([from, to]) => segmentMeets(zone, from, to));
  const boxes = nodes
    .filter((node) => node.row !== row)
    .flatMap((node) => [boxAround(node, RADIUS + 3), labelBox(node)])
    .filter((box) => overlap(box, zone));
  const bounds = hull(nodes.map((node) => boxAround(node, RADIUS)));

  let best = { ...middle, cost: Infinity };
  for (let x = middle.x - REACH.x; x <= middle.x + REACH.x; x += STRIDE) {
    for (let y = middle.y - REACH.y; y <= middle.y + REACH.y; y += STRIDE) {
      const away = distance({ x, y }, middle);
      const inside =
        x - CHIP.x >= bounds.left && x + CHIP.x <= bounds.right && y > bounds.top && y < bounds.bottom;
      if (away >= best.cost || !inside) continue;
      const box = boxAround({ x, y }, CHIP.x + 2, CHIP.y + 2);
      const cost =
        away +
        1000 * boxes.filter((other) => overlap(box, other)).length +
        200 * lines.filter(([from, to]) => segmentMeets(box, from, to)).length;
      if (cost < best.cost) best = { x, y, cost };
    }
  }
  return { x: best.x, y: best.y };
}
