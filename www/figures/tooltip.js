/** The card that explains what is pointed at. It goes wherever it hides least, and stays in the window. */
import { fill, h } from '../dom/element.js';
import { boxAround, overlap } from '../layout/geometry.js';
import { render } from '../words/render.js';

/** @import { Box } from '../layout/geometry.js' */
/** @import { Phrase } from '../words/phrase.js' */
/** @import { Inspection } from './inspection.js' */
/** @import { Scene, Target } from './scene.js' */

const GAP = 6;
/** What it costs to hide something: the `subject` is what the card speaks of, and `outside` the rest of the page. */
const COST = { subject: 100, stepping: 40, vertex: 12, own: 12, control: 3, letter: 1, outside: 0.5 };

export class Tooltip {
  /** @param {() => void} dismiss Called when a finger taps the card. */
  constructor(dismiss) {
    this.element = h('div', { class: 'explanation', role: 'status', onclick: dismiss });
  }

  hide() {
    if (this.element.firstChild) fill(this.element);
  }

  /**
   * @param {Phrase[]} lines
   * @param {Inspection} inspection
   * @param {{ element: Element, scene: Scene }[]} figures
   */
  show(lines, inspection, figures) {
    fill(this.element, ...lines.map((line) => h('p', {}, render(line, false))));
    const boxes = figures.map(({ element }) => element.getBoundingClientRect());
    /** @type {{ box: Box, cost: number }[]} */
    const things = figures.flatMap(({ scene }, at) =>
      scene.spots.flatMap(({ target, from, to = from }) => {
        if (target.kind === 'edge') return [];
        // A figure's own things may be long, as bars are.
        const [start, end] = [from, target.kind === 'own' ? to : from].map(([x, y]) =>
          boxAround({ x: boxes[at].left + x, y: boxes[at].top + y }, 18),
        );
        const box = {
          left: Math.min(start.left, end.left),
          top: Math.min(start.top, end.top),
          right: Math.max(start.right, end.right),
          bottom: Math.max(start.bottom, end.bottom),
        };
        return [{ box, cost: concerns(inspection, target) ? COST.subject : COST[target.kind] }];
      }),
    );
    for (const control of document.querySelectorAll('.primary, input[type="range"], h2'))
      things.push({
        box: control.getBoundingClientRect(),
        cost: control.matches('.primary') ? COST.stepping : COST.control,
      });
    const { offsetWidth: width, offsetHeight: height, style } = this.element;
    const { clientWidth, clientHeight } = document.documentElement;
    const scored = cornersBy(boxes, width, height).map(([x, y, extra]) => {
      const left = Math.max(GAP, Math.min(x, clientWidth - width - GAP));
      const top = Math.max(GAP, Math.min(y, clientHeight - height - GAP));
      const card = { left, top, right: left + width, bottom: top + height };
      return {
        left,
        top,
        cost: things.reduce((sum, { box, cost }) => sum + (overlap(card, box) ? cost : 0), extra),
      };
    });
    const { left, top } = scored.reduce((best, next) => (next.cost < best.cost ? next : best));
    Object.assign(style, { left: `${left}px`, top: `${top}px` });
  }
}

/**
 * @param {Inspection} inspection
 * @param {Target} target
 */
function concerns({ target: pointed, vertices, rivals, edges }, target) {
  if (target.kind === 'own') return pointed.kind === 'own' && pointed.id === target.id;
  if (target.kind === 'vertex') return vertices.includes(target.v) || rivals.includes(target.v);
  return target.kind === 'letter' && edges.some((edge) => edge[target.side] === target.position);
}

/**
 * Places for the card's top left corner, each with a cost of its own: in the last figure's corners, and
 * then beside, below and above the figures, and at the window's foot.
 * @param {Box[]} boxes
 * @param {number} width
 * @param {number} height
 */
function cornersBy(boxes, width, height) {
  const { left, top, right, bottom } = boxes[boxes.length - 1];
  const xs = [right - width - GAP, left + GAP];
  return [
    ...xs.flatMap((x) => [top, bottom - height - GAP].map((y) => [x, y, 0])),
    ...[right + GAP, left - width - GAP].map((x) => [x, top, COST.outside]),
    ...xs.flatMap((x) =>
      [bottom + GAP, top - height, boxes[0].top - height, Infinity].map((y) => [x, y, COST.outside]),
    ),
  ];
}
