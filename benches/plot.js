// Draws times against the number of tripled letters, as SVG: one panel for each kind of instance.

/** @import { Result } from './solvers.js' */

const PANEL = { width: 300, height: 200, left: 64, top: 36, gap: 28 };
/** The powers of ten, in seconds, at the bottom and at the top. */
const DECADES = [-4, 1];
const TICKS = ['0.1 ms', '1 ms', '10 ms', '0.1 s', '1 s', '10 s'];
const COLOURS = ['#0b6bcb', '#b4530a'];

/** @type {(x: number, y: number, words: string | number, attributes: string) => string} */
const text = (x, y, words, attributes) => `<text x="${x}" y="${y}" ${attributes}>${words}</text>`;

/**
 * A hollow dot is a run that was stopped.
 * @param {number[]} counts
 * @param {{title: string, times: Result[][]}[]} panels For each count, each solver's result.
 * @param {string[]} solvers
 */
export function plot(counts, panels, solvers) {
  const { width, height, left, top, gap } = PANEL;
  const most = Math.max(...counts);
  const x = (/** @type {number} */ count) => Math.round((count / most) * width);
  const y = (/** @type {number} */ power) =>
    Math.round((height * (DECADES[1] - power)) / (DECADES[1] - DECADES[0]));
  const drawn = panels.map(({ title, times }, panel) => {
    const grid = TICKS.flatMap((tick, at) => [
      `<path d="M0 ${y(DECADES[0] + at)}h${width}" stroke="#ddd"/>`,
      panel === 0 ? text(-10, y(DECADES[0] + at) + 4, tick, 'text-anchor="end"') : '',
    ]);
    const axis = [0, 1, 2, 3].map((third) => (third * most) / 3);
    const curves = solvers.flatMap((solver, at) => {
      const points = counts.map((count, row) => [x(count), y(Math.log10(times[row][at].seconds))]);
      const fill = (/** @type {number} */ row) => (times[row][at].duos === undefined ? '#fff' : COLOURS[at]);
      const [labelX, labelY] = points[points.length - 3];
      return [
        `<g stroke="${COLOURS[at]}" stroke-width="2"><polyline points="${points.join(' ')}" fill="none"/>`,
        ...points.map(([cx, cy], row) => `<circle cx="${cx}" cy="${cy}" r="3" fill="${fill(row)}"/>`),
        '</g>',
        text(labelX, labelY + (at === 0 ? 20 : -12), solver, `fill="${COLOURS[at]}"`),
      ];
    });
    return [
      `<g transform="translate(${left + panel * (width + gap)} ${top})">`,
      text(0, -16, title, 'font-weight="bold"'),
      ...grid,
      ...axis.map((count) => text(x(count), height + 18, count, 'text-anchor="middle"')),
      text(width / 2, height + 38, 'letters with three copies', 'text-anchor="middle"'),
      ...curves,
      '</g>',
    ];
  });
  const size = `width="${left + panels.length * (width + gap)}" height="${top + height + 52}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="13" fill="#333">`,
    '<title>Time to prove a knot, against the number of tripled letters</title>',
    `<rect ${size} fill="#fff"/>`,
    ...drawn.flat().filter(Boolean),
    '</svg>',
  ].join('\n');
}
