/**
 * A figure that a method or a page of the lesson brings of its own. A frame carries it in `figures`, in place of
 * H or G. The stage then gives it a title, a legend, pointing, motion, the paper look and every export.
 *
 *     const turned = (frame, angle) => ({ ...frame, figures: { G: {
 *       title: say`Arrows`,
 *       draw: ({ width, height }) => ({
 *         marks: [path('line', 'ML', ends, { stroke: 'ink', width: 2, means: 'the line' })],
 *         handle: { drag: (point) => turned(frame, angleAt(point)), nudge: (by) => turned(frame, angle + by) },
 *       }),
 *     } } });
 *
 * A figure holds no state. Whatever the user does yields a changed frame, which both panes show at once.
 * Marks that keep their keys glide, also between a figure and H or G. `opening/` is a full example.
 */

/** @import { Box, Point } from '../layout/geometry.js' */
/** @import { Frame } from '../run/frame.js' */
/** @import { Solver } from '../solver/client.js' */
/** @import { Phrase } from '../words/phrase.js' */
/** @import { Inspection } from './inspection.js' */
/** @import { Style } from './picture.js' */
/** @import { Scene, Size } from './scene.js' */

/** @typedef {'H' | 'G'} Name Of a pane. */

/**
 * @typedef {object} Figure
 * @property {Phrase} title
 * @property {(size: Size, style: Style, pointed: Inspection | null) => Drawing} draw It must need no browser.
 *   `pointed` is what is pointed at in either pane. In the paper look, hues become black afterwards.
 * @property {(pointed: Inspection) => Phrase[]} [explain] Lines for the tooltip. They follow the usual ones for
 *   a vertex, a letter or an edge, and are the only ones for a target of the kind 'own'.
 * @property {() => Phrase[]} [describe] The figure as text, if its caption doesn't say all.
 * @property {Size} [size] For exports.
 */

/** @typedef {Pick<Scene, 'marks'> & Partial<Pick<Scene, 'spots' | 'note' | 'still'>> & Controls} Drawing */

/**
 * What the page adds to a drawing. Exports leave it out.
 * @typedef {object} Controls
 * @property {Phrase} [caption] How things stand. It goes under the figure, and is spoken when it changes.
 * @property {string} [prompt] What the user can do.
 * @property {Button[]} [buttons]
 * @property {Handle} [handle]
 */

/** @typedef {Pick<Solver, 'call' | 'ask'>} Core */

/**
 * With a `box` it lies unseen over that part of the figure, and all such share one stop of Tab. Without one it
 * stands under the figure. Presses take turns, so each one sees the frame that the last one gave.
 * @typedef {object} Button
 * @property {string} label No two of a drawing's buttons share one.
 * @property {(core: Core) => Frame | Promise<Frame>} press
 * @property {boolean} [pressed] If it is a toggle.
 * @property {Box} [box]
 * @property {number} [seam] If it stands for a gap, the x at which a dashed line shows that.
 */

/**
 * Something to drag anywhere in the figure. ← and → nudge it by 1, or with Shift by 10; ↑ and ↓ visit the spots.
 * If the frame has a `handle` too, links and the counts follow it.
 * @typedef {object} Handle
 * @property {(point: Point, start?: Point) => Frame} drag `start` is where the dragging began.
 * @property {(by: number) => Frame} nudge
 */

/**
 * Those of some panes that a frame shows. One that is asked for alone is always shown.
 * @param {Frame | null} frame
 * @param {Name[]} names
 */
export const shownIn = (frame, names) =>
  names.filter((name) => names.length === 1 || frame?.figures?.[name] !== null);
