/** The dot plot's axes: A along the top and B down the left, as letters or as positions. */
import { shown } from '../../layout/text.js';
import { rect, roundStride, segments, text } from '../scene.js';

/** @import { Mark, Size } from '../scene.js' */
/** @import { Stage } from './picture.js' */

/** The room that the axes take. */
export const AXIS = { x: 56, y: 24 };

/**
 * @param {Stage} stage
 * @param {Size} size
 * @returns {{ under: Mark[], over: Mark[] }}
 */
export function axisMarks({ frame: { run }, plan: { cell, extent }, k, project }, size) {
  if (!cell) return { under: [], over: [] };
  const [left, top] = project({ x: extent.left, y: extent.top });
  const [right, bottom] = project({ x: extent.right, y: extent.bottom });
  const [x0, y0] = [Math.max(left, AXIS.x), Math.max(top, AXIS.y)];
  const [x1, y1] = [Math.min(right, size.width), Math.min(bottom, size.height)];
  const lettered = k * cell.y >= 13 && run.widestLetter <= 3;
  const lines = [];
  const over = [
    rect('axis a', [0, 0, size.width, y0, 0], { fill: 'paper' }),
    rect('axis b', [0, 0, x0, size.height, 0], { fill: 'paper' }),
  ];
  for (const side of [0, 1]) {
    const [pitch, origin] = [k * (side ? cell.y : cell.x), project({ x: 0, y: 0 })[side]];
    const stride = lettered ? 1 : roundStride((side ? 40 : 80) / pitch);
    const first = Math.max(1, Math.ceil(((side ? y0 : x0) - origin) / pitch / stride)) * stride;
    for (
      let position = first;
      position <= run.lengths[side] && origin + pitch * position <= (side ? y1 : x1);
      position += stride
    ) {
      const at = origin + pitch * position;
      lines.push(...(side ? [x0, at, x1, at] : [at, y0, at, y1]));
      const label = lettered ? shown(run.letter(side, position)) : position.toLocaleString('en');
      const [x, y] = side ? [x0 - 6, at] : [at, y0 - 11];
      if (!lettered && x > size.width - 28) continue;
      over.push(
        text(`tick ${side} ${position}`, label, x, y, lettered ? 14 : 10.5, {
          fill: 'muted',
          plain: !lettered,
          anchor: side ? 'end' : 'middle',
        }),
      );
    }
  }
  return { under: segments('grid', lines, { stroke: 'faint', width: 1 }), over };
}
