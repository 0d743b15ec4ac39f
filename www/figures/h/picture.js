/** The picture of H. */
import { edgesOf } from '../../run/frame.js';
import { mannerOf } from '../looks.js';
import { clamp, rect, text } from '../scene.js';
import { blocksOf } from './blocks.js';
import { edgeMarks } from './edges.js';
import { letterMarks } from './letters.js';
import { noteMarks } from './notes.js';
import { constrain, fit, follow, GUTTER, rowsOf, shrinks, zoomRange } from './rows.js';

/** @import { Frame } from '../../run/frame.js' */
/** @import { Picture, Style } from '../picture.js' */
/** @import { Mark, Size, Spot } from '../scene.js' */
/** @import { Row } from './rows.js' */

/**
 * @param {Frame} step
 * @param {Size} size
 * @param {Style} style
 * @returns {Picture}
 */
export function pictureOfH(step, size, style) {
  const inPlace = shrinks(step, size) ? 0 : step.folded;
  const frame = inPlace ? { ...step, folded: 0 } : step;
  return {
    zoomRange: zoomRange(frame, size),
    fit: () => fit(frame, size),
    follow: () => follow(frame, size),
    constrain: (view) => constrain(view, frame, size),
    scene(view, pointed) {
      const inspection =
        pointed?.target.kind === 'vertex' ? { ...pointed, edges: edgesOf(frame, pointed.target.v) } : pointed;
      const rows = rowsOf(frame, view, size, inPlace, mannerOf(step, style));
      const found = blocksOf(frame, rows);
      const edges = edgeMarks(frame, rows, found.blocks, inspection);
      const letters = rows.flatMap((row) => letterMarks(frame, row, found, inspection));
      const names = rows.map(({ side, letterY, first, xAt }) => {
        const left = first > 1 ? 12 : Math.max(12, xAt(0.5) - 18);
        return text(
          `name ${side}`,
          'AB'[side] + (step.folded ? '′' : ''),
          left,
          letterY,
          clamp(size.height / 11, 14, 26),
          {
            fill: 'muted',
            stroke: 'paper',
            width: 6,
          },
        );
      });
      const overlay = overview(rows, size);
      /** @type {Spot[] | undefined} Most scenes are never pointed at. */
      let spots;
      return {
        ...size,
        marks: [...edges.marks, ...letters, ...noteMarks(frame.notes, rows), ...names],
        overlay,
        still: overlay.length > 0 || edges.merged,
        get spots() {
          spots ??= [...rows.flatMap(letterSpots), ...edges.spots()];
          return spots;
        },
        note: noteOn(
          found.short.length > 0,
          rows[0].sampled && (!frame.answer || !!frame.other),
          edges.sampled,
        ),
      };
    },
  };
}

/**
 * @param {boolean} shortBlocks
 * @param {boolean} sampledBlocks
 * @param {boolean} [sampledEdges]
 */
function noteOn(shortBlocks, sampledBlocks, sampledEdges) {
  if (shortBlocks) return `${sampledBlocks ? 'some' : 'the longest'} blocks; zoom in for all`;
  return sampledEdges ? 'a sample of its edges' : undefined;
}

/**
 * @param {Row} row
 * @returns {Spot[]}
 */
function letterSpots({ side, positions, sampled, x, letterY, dotY }) {
  if (sampled) return [];
  return positions.map((position) => ({
    target: { kind: 'letter', side, position },
    from: [x(position), letterY],
    to: [x(position), (letterY + dotY) / 2],
  }));
}

/**
 * Two tracks, A's over B's, that show which stretch of each is in view.
 * @param {Row[]} rows
 * @param {Size} size
 * @returns {Mark[]}
 */
function overview(rows, { width, height }) {
  if (rows.every(({ whole }) => whole)) return [];
  const span = width - GUTTER - 10;
  return rows.flatMap(({ side, first, last, folding }) => {
    const y = height - 7 + 4 * side;
    const length = Math.max(6, (span * (last - first + 1)) / folding.length);
    const left = GUTTER + Math.min(span - length, (span * (first - 1)) / folding.length);
    return [
      rect(`track ${side}`, [GUTTER, y, span, 3, 1.5], { fill: 'faint' }),
      rect(`thumb ${side}`, [left, y, length, 3, 1.5], { fill: 'muted' }),
    ];
  });
}
