/** Packs components into a wide rectangle, largest first, each as high up as it fits. */
import { extentOf, move } from './drawing.js';
import { ASPECT } from './geometry.js';

/** @import { Drawing } from './drawing.js' */

/** @typedef {{ cells: number, height: number }} Piece */

const CELL = 10;
const GAP = 22;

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
  const narrowest = Math.max(Math.sqrt(area * ASPECT) / CELL, 45, ...pieces.map(({ cells }) => cells));
  const tries = [1, 1.1, 1.2, 1.35, 1.5, 1.8, 2.2].map((factor) =>
    stack(pieces, Math.ceil(factor * narrowest)),
  );
  const { corners } = tries.reduce((best, next) => (next.size < best.size ? next : best));
  for (const [at, { drawing, box }] of pieces.entries()) {
    const controls = drawing.links.flatMap(({ control }) => control ?? []);
    move([...drawing.nodes, ...controls], corners[at].x - box.left, corners[at].y - box.top);
  }
}

/**
 * @param {Piece[]} pieces
 * @param {number} width In cells.
 * @returns The top left corner of each, and the width of a screen that would hold them all.
 */
function stack(pieces, width) {
  const skyline = new Array(width).fill(0);
  let size = 0;
  const corners = pieces.map(({ cells, height }) => {
    let best = { at: 0, top: Infinity };
    for (let at = 0; at + cells <= width; at++) {
      if (at > 0 && skyline[at] === skyline[at - 1]) continue;
      const top = Math.max(...skyline.slice(at, at + cells));
      if (top < best.top) best = { at, top };
    }
    skyline.fill(best.top + height, best.at, best.at + cells);
    size = Math.max(size, (best.at + cells) * CELL, ASPECT * (best.top + height));
    return { x: best.at * CELL, y: best.top };
  });
  return { corners, size };
}
