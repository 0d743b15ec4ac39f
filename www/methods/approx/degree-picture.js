/** Why degree Δ gives the ratio (Δ + 3)/5: the worst case as a picture, with a slider for Δ. */
import { fill, h, svg } from '../../dom/element.js';
import { say } from '../../words/phrase.js';
import { render } from '../../words/render.js';
import { DEGREES, OURS, worstCase } from './worst-case.js';

/** @typedef {'pairs' | 'edges' | 'complement' | 'all'} Stress The part of the argument to bring out. */

const [WIDTH, HEIGHT, RADIUS] = [340, 176, 8];
/** Our row, the band where edges are counted, and the optimum's row. */
const [TOP, BAND, BOTTOM] = [16, [62, 84], 130];
const PAIRS = [16, 44];
const [LEFT, RIGHT] = [74, 276];

/** @type {(x: number, y: number, words: string, look?: string) => SVGElement} */
const label = (x, y, words, look = '') => svg('text', { x, y, class: look }, words);
/** @type {(x1: number, y1: number, x2: number, y2: number) => SVGElement} */
const edge = (x1, y1, x2, y2) => svg('line', { x1, y1, x2, y2 });
/** @type {(cx: number) => SVGElement} */
const ours = (cx) => svg('circle', { cx, cy: TOP, r: RADIUS, class: 'ours' });
/** @type {(cx: number) => SVGElement} */
const theirs = (cx) => svg('circle', { cx, cy: BOTTOM, r: RADIUS, class: 'theirs' });

/**
 * Deals the band's edges out from left to right.
 * @param {number[]} degrees Of the vertices that get them.
 * @returns {{ x: number, ends: number[] }[]}
 */
function fans(degrees) {
  const gap = (RIGHT - LEFT) / degrees.reduce((sum, degree) => sum + degree);
  let dealt = 0;
  return degrees.map((degree) => {
    const ends = Array.from({ length: degree }, () => LEFT + gap * (0.5 + dealt++));
    return { x: (ends[0] + ends[degree - 1]) / 2, ends };
  });
}

/** @param {number} degree */
function drawing(degree) {
  const { contested, rivals, optimum } = worstCase(degree);
  const [above, below] = [fans(Array(contested).fill(degree)), fans(rivals)];
  const [middle, side] = [(LEFT + RIGHT) / 2, (RIGHT + WIDTH) / 2 + 2];
  /** @param {typeof below} group */
  const centre = (group) => (group[0].x + group[group.length - 1].x) / 2;
  const found = rivals.length <= OURS ? `all ${rivals.length}` : `${OURS} of these ${rivals.length}`;
  return [
    svg(
      'g',
      { class: 'pairs' },
      ...PAIRS.flatMap((x) => [edge(x, TOP, x, BOTTOM), ours(x), theirs(x)]),
      label((PAIRS[0] + PAIRS[1]) / 2, BOTTOM + 23, 'paired'),
    ),
    svg(
      'g',
      { class: 'complement' },
      svg('rect', { x: LEFT - 4, y: BOTTOM - 14, width: RIGHT - LEFT + 8, height: 59, rx: 8 }),
      label(middle, BOTTOM + 39, `the complement finds ${found}`),
    ),
    svg(
      'g',
      { class: 'edges' },
      ...above.flatMap(({ x, ends }) => [...ends.map((end) => edge(x, TOP, end, BAND[0])), ours(x)]),
      ...below.flatMap(({ x, ends }) => [...ends.map((end) => edge(x, BOTTOM, end, BAND[1])), theirs(x)]),
      svg('rect', { x: LEFT, y: BAND[0], width: RIGHT - LEFT, height: BAND[1] - BAND[0], rx: 4 }),
      label(middle, BAND[1] - 7, `${contested} × ${degree} = ${contested * degree} edges to share`),
      label(centre(below.slice(0, contested)), BOTTOM + 23, '2 each'),
      label(centre(below.slice(contested)), BOTTOM + 23, degree > 3 ? '3 each' : '3'),
    ),
    label(side, TOP + 7, `${OURS}`, 'total ours'),
    label(side, TOP + 22, 'ours'),
    label(side, BOTTOM + 7, `${optimum}`, 'total theirs'),
    label(side, BOTTOM + 22, 'optimum'),
  ];
}

/**
 * @param {number} degree Where the slider starts.
 * @param {Stress} [stress]
 */
export function degreePicture(degree = DEGREES.promised, stress = 'all') {
  const picture = svg('svg', { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: 'img' });
  const [value, result, remark] = [h('span'), h('output'), h('figcaption')];
  const range = { min: DEGREES.least, max: DEGREES.most, value: degree };
  const slider = h('input', { type: 'range', 'aria-label': 'Largest degree', ...range, oninput: draw });

  function draw() {
    const degree = slider.valueAsNumber;
    const { paired, contested, rivals, optimum } = worstCase(degree);
    fill(picture, ...drawing(degree));
    picture.ariaLabel = `Of ${OURS} chosen vertices, ${paired} pair off with the optimum’s. The other ${contested} have ${contested * degree} edges, enough for ${rivals.length} of the optimum’s.`;
    fill(value, render(say`$Δ$ = ${degree}`));
    fill(result, `(${degree} + 3)/${OURS} = `, h('b', {}, `${optimum / OURS}`));
    remark.textContent =
      degree < DEGREES.promised
        ? 'Degree 3 takes further tricks. The paper asks if it can be reached.'
        : 'The worst case, for every five of ours in a large graph.';
  }
  draw();
  const control = h('div', { class: 'degree-control' }, value, slider, result);
  return h('figure', { class: 'degree-picture', 'data-stress': stress }, picture, control, remark);
}
