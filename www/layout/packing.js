/** Packs components into a wide rectangle, largest first, each as high up as it fits. */
import { extentOf, move } from './drawing.js';

/** @import { Drawing } from './drawing.js' */

const CELL = 10;
const GAP = 22;
const ASPECT = 2.3;

/** @param {Drawing[]} drawings */
export function packDrawings(drawings) {
  const pieces = drawings.map((drawing) => {
    const box = extentOf(drawing);
    return {
      drawing,
      box,
      cells: Math.ceil((box.right - box.left + GAP) / CELL),
      height: box.bottom - box.top + GAP,
    };
  });
  pieces.sort((a, b) => b.drawing.nodes.length - a.drawing.nodes.length);
  const area = pieces.reduce((sum, { cells, height }) => sum + cells * CELL * height, 0);
  const tallest = Math.max(0, ...pieces.map(({ height }) => height));
  const width = Math.max(Math.sqrt(1.15 * area * ASPECT), tallest * ASPECT, 420);
  const skyline = new Array(Math.max(Math.ceil(width / CELL), ...pieces.map(({ cells }) => cells))).fill(0);

  for (const { drawing, box, cells, height } of pieces) {
    let best = { at: 0, top: Infinity };
    for (let at = 0; at + cells <= skyline.length; at++) {
      if (at > 0 && skyline[at] === skyline[at - 1]) continue;
      const top = Math.max(...skyline.slice(at, at + cells));
      if (top < best.top) best = { at, top };
    }
    skyline.fill(best.top + height, best.at, best.at + cells);
    const controls = drawing.links.flatMap(({ control }) => control ?? []);
    move([...drawing.nodes, ...controls], best.at * CELL - box.left, best.top - box.top);
  }
}
