/** The figure that takes G's place: the arrows, their chart, and the line that the user turns. */
import { CHOSEN, OPEN } from '../../run/run.js';
import { say } from '../../words/phrase.js';
import { Chart } from './chart.js';
import { Dial, MOST_DRAWN } from './dial.js';
import { copiesOf, includes, LINES } from './view.js';
import { aboutVertex, allBearings, bearingWords, captionOf, verdictOn } from './words.js';

/** @import { Figure } from '../../figures/figure.js' */
/** @import { Inspection } from '../../figures/inspection.js' */
/** @import { Size } from '../../figures/scene.js' */
/** @import { Frame } from '../../run/frame.js' */
/** @import { Note } from '../../run/notes.js' */
/** @import { View } from './view.js' */

/** With more switches, H has no room to tag the crossed ones. */
const MOST_TAGGED = 100;
const CROSSED = /** @type {const} */ ({
  shape: 'swap',
  length: 1,
  colour: 'cause',
  means: 'set crossed',
});

/**
 * @param {Frame} frame
 * @param {View} view
 * @returns {Frame}
 */
export const withArrows = (frame, view) => ({ ...frame, figures: { G: figureOf(view, null) } });

/**
 * The frame as it is with the line at an angle. All of it is looked up in the core's tables.
 * @param {Frame} frame
 * @param {View} view It must have a shadow.
 * @param {number} angle In whole degrees. Half a turn brings the line back.
 * @returns {Frame}
 */
export function withLine(frame, view, angle) {
  const { cast, run, places } = /** @type {Required<View>} */ (view);
  const line = ((angle % LINES) + LINES) % LINES;
  const to = (/** @type {number} */ angle) => withLine(frame, view, angle);
  /** @type {(side: number) => Note[]} */
  const tags = (side) =>
    (places.length > MOST_TAGGED ? [] : places).flatMap((place, at) => {
      if (includes(cast.straight[at + 1], line)) return [];
      return copiesOf(run, place)[side].map((start) => ({ ...CROSSED, start }));
    });
  return {
    ...frame,
    state: (v) => (includes(cast.kept[v], line) ? CHOSEN : OPEN),
    notes: { rows: [tags(0), tags(1)] },
    handle: { at: line, duos: cast.duos[line], to },
    figures: { G: figureOf(view, line, to) },
  };
}

/**
 * The dial and the chart, side by side, or one above the other in a tall pane.
 * @param {View} view
 * @param {Size} size
 */
function partsOf(view, { width, height }) {
  if (height > 1.05 * width) {
    const middle = Math.min(width, 0.56 * height);
    return {
      dial: new Dial(view, { left: 0, top: 2, right: width, bottom: middle }),
      chart: new Chart(view, { left: 10, top: middle + 4, right: width - 6, bottom: height - 2 }),
      inChart: (/** @type {{ y: number }} */ { y }) => y > middle,
    };
  }
  const across = Math.min(0.56 * width, height + (view.run.words ? 110 : 40));
  const beside = Math.min(width - across - 4, 1.9 * height);
  const left = (width - across - beside) / 2;
  const middle = left + across;
  return {
    dial: new Dial(view, { left, top: 2, right: middle, bottom: height - 2 }),
    chart: new Chart(view, { left: middle, top: 2, right: middle + beside, bottom: height - 2 }),
    inChart: (/** @type {{ x: number }} */ { x }) => x > middle,
  };
}

/**
 * The one vertex that is pointed at. An edge of H stands for the first vertex that uses it.
 * @param {Inspection | null} pointed
 * @returns {number | undefined}
 */
const vertexOf = (pointed) => (pointed?.target.kind === 'letter' ? undefined : pointed?.vertices[0]);

/**
 * The arrow of the letter that is pointed at; 0 if it has none.
 * @param {View} view
 * @param {Inspection | null} pointed
 */
function arrowOf({ run, places }, pointed) {
  const [edge] = pointed?.target.kind === 'letter' ? pointed.edges : [];
  return edge ? places.indexOf(run.equals(1, edge[1])[0]) + 1 : 0;
}

/**
 * @param {View} view
 * @param {number | null} line
 * @param {(angle: number) => Frame} [turned]
 * @returns {Figure}
 */
function figureOf(view, line, turned) {
  return {
    title: view.cast ? say`The shadow` : say`The arrows`,
    size: { width: 640, height: 290 },
    draw(size, _, pointed) {
      const { dial, chart, inChart } = partsOf(view, size);
      const [v, arrow] = [vertexOf(pointed), arrowOf(view, pointed)];
      const pulling = pointed ? undefined : view.pulling;
      const shown = v ?? pulling;
      const lit = shown === undefined ? (arrow ? [arrow] : []) : view.needs[shown].map(Math.abs);
      const angleAt = (/** @type {{ x: number, y: number }} */ point, start = point) =>
        inChart(start) ? chart.lineAt(point) : Math.floor(dial.bearingOf(point));
      return {
        marks: [
          ...dial.ground(line),
          ...dial.line(line),
          ...dial.arrows(line, lit, pointed ? 0.2 : 0.4),
          ...(pulling === undefined ? [] : dial.pullOf(pulling)),
          ...(v === undefined ? [] : dial.needsOf(v)),
          ...chart.marks(line, shown === undefined ? (pointed?.vertices ?? []) : [shown]),
        ],
        spots: [...chart.spots(), ...dial.spots()],
        note: view.places.length > MOST_DRAWN ? 'an even sample is drawn' : undefined,
        caption: say`${captionOf(view, line)}${line !== null && say` ${verdictOn(view, line)}`}`,
        handle: turned && {
          drag: (point, start) => turned(angleAt(point, start)),
          nudge: (by) => turned((line ?? 0) + by),
        },
      };
    },
    explain(pointed) {
      const [v, arrow] = [vertexOf(pointed), arrowOf(view, pointed)];
      if (v !== undefined) return aboutVertex(view, v);
      return arrow ? [say`Its arrow is drawn ${bearingWords(view, arrow, line)}.`] : [];
    },
    describe: () => [captionOf(view, line), allBearings(view, line)],
  };
}
