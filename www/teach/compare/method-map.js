/** The methods by year and ratio, above the hardness result. */
import { svg } from '../../dom/element.js';

/** @import { Method } from '../../run/method.js' */

const [WIDTH, HEIGHT] = [760, 290];
const BOX = { left: 26, right: WIDTH - 110, top: 34, bottom: 254 };
const WORST = 4;

/** @param {number} ratio One that bounds no duos lies above the scale. */
const y = (ratio) => (ratio > WORST ? 12 : BOX.bottom - ((BOX.bottom - BOX.top) * (ratio - 1)) / (WORST - 1));

/**
 * The method's menu lists the same methods and ratios, so this is one image to a screen reader.
 * @param {Method[]} methods
 * @param {Method} current
 * @param {(method: Method) => void} pick
 */
export function methodMap(methods, current, pick) {
  const years = [...new Set(methods.map(({ facts }) => facts.year))].sort();
  /** @param {number} year Years with a method are evenly spaced. */
  const x = (year) =>
    BOX.left + 14 + ((BOX.right - BOX.left - 14) * years.indexOf(year)) / (years.length - 1);
  const grid = [1, 2, 3, 4].flatMap((ratio) => [
    svg('line', { class: 'grid', x1: BOX.left, x2: WIDTH, y1: y(ratio), y2: y(ratio) }),
    svg('text', { class: 'tick', x: BOX.left - 12, y: y(ratio) + 4 }, `${ratio}`),
  ]);
  const dots = methods.map((method) => {
    const { year, ratio, promise, pairsOnly, refuted } = method.facts;
    const [cx, cy] = [x(year), y(ratio)];
    const classes = [method === current && 'current', pairsOnly && 'pairs', refuted && 'refuted'];
    const dot = svg(
      'g',
      { class: classes.filter(Boolean).join(' ') },
      svg('circle', { cx, cy, r: 4.5 }),
      svg(
        'text',
        { x: cx + 8, y: ratio === 1 ? cy - 7 : cy + 4 },
        ratio > WORST || refuted ? `${method.name}: ${promise}` : method.name,
      ),
    );
    dot.addEventListener('click', () => pick(method));
    return dot;
  });
  return svg(
    'svg',
    {
      class: 'method-map',
      viewBox: `0 0 ${WIDTH} ${HEIGHT}`,
      role: 'img',
      'aria-label':
        'The methods by year and ratio. Since 2014 the problem is known to be APX-hard: unless P = NP, no fast method comes arbitrarily close to 1.',
    },
    ...grid,
    svg('rect', { class: 'hard', x: BOX.left, y: y(1) - 4, width: WIDTH - BOX.left, height: 4 }),
    svg(
      'text',
      { class: 'hard', x: BOX.left, y: y(1) + 14 },
      'APX-hard (2014): unless P = NP, no fast method nears 1',
    ),
    ...years.map((year) => svg('text', { class: 'tick', x: x(year), y: BOX.bottom + 30 }, `${year}`)),
    svg(
      'g',
      { class: 'pairs key' },
      svg('circle', { cx: WIDTH - 92, cy: 12, r: 4.5 }),
      svg('text', { x: WIDTH - 84, y: 16 }, 'only for k ≤ 2'),
    ),
    ...dots,
  );
}
