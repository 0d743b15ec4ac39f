/** The figure that brings in the switches: one letter, matched both ways. */
import { circle, clamp, path, rect, text } from '../../figures/scene.js';
import { emWidth, spelled } from '../../layout/text.js';
import { duo, letters, say } from '../../words/phrase.js';
import { copiesOf } from './view.js';

/** @import { Figure } from '../../figures/figure.js' */
/** @import { Mark, Size } from '../../figures/scene.js' */
/** @import { Run } from '../../run/run.js' */

const COPIES = ['first', 'second'];

/**
 * One setting, on a card in its half of the pane.
 * @param {string[][]} names The letter's copies in A and in B.
 * @param {boolean} crossed
 * @param {Size} size
 * @returns {Mark[]}
 */
function card(names, crossed, { width, height }) {
  const setting = crossed ? 'crossed' : 'straight';
  const [across, tall] = [Math.min(width / 2 - 14, 1.4 * height), Math.min(height - 12, 0.6 * width)];
  const [middle, top] = [width / 2 + (crossed ? 1 : -1) * (across / 2 + 6), (height - tall) / 2];
  const small = clamp(tall / 17, 10.5, 18);
  const font = Math.min(tall / 7, (0.34 * across) / Math.max(...names.flat().map(emWidth)));
  const x = (/** @type {number} */ copy) => middle + (copy - 0.5) * 0.4 * across;
  const [letterY, dotY] = [
    [0.33, 0.88],
    [0.45, 0.76],
  ].map((shares) => shares.map((share) => top + share * tall));
  const colour = crossed ? 'cause' : 'ink';
  /** @type {Partial<Mark>} */
  const muted = { plain: true, fill: 'muted' };
  const edges = names[0].flatMap((_, from) => {
    const to = crossed ? 1 - from : from;
    const geo = [x(from), dotY[0], x(to), dotY[1]];
    return names[1][to] ? [path(`${setting} edge ${from}`, 'ML', geo, { stroke: colour, width: 2.6 })] : [];
  });
  const rows = names.flatMap((copies, side) => [
    text(`${setting} row ${side}`, 'AB'[side], middle - 0.43 * across, letterY[side], 1.2 * small, {
      fill: 'muted',
    }),
    ...copies.flatMap((name, copy) => [
      text(`${setting} letter ${side} ${copy}`, name, x(copy), letterY[side], font, { fill: 'ink' }),
      circle(`${setting} dot ${side} ${copy}`, x(copy), dotY[side], 4, {
        fill: 'paper',
        stroke: colour,
        width: 1.6,
      }),
    ]),
  ]);
  return [
    rect(`${setting} card`, [middle - across / 2, top, across, tall, 10], { fill: 'faint', tint: 0.4 }),
    text(`${setting} name`, setting, middle, top + 0.09 * tall, 1.25 * small, { plain: true, fill: colour }),
    ...COPIES.map((copy, at) => text(`${setting} ${copy}`, copy, x(at), top + 0.21 * tall, small, muted)),
    ...edges,
    ...rows,
  ];
}

/**
 * The first switch that a vertex needs.
 * @param {Run} run
 * @param {{ places: number[], needs: number[][] }} switches
 * @param {number} v
 * @returns {Figure}
 */
export function switchFigure(run, { places, needs }, v) {
  const [need] = needs[v];
  const place = places[Math.abs(need) - 1];
  const names = copiesOf(run, place).map((copies, side) =>
    copies.map((position) => spelled([run.letter(side, position)])),
  );
  return {
    title: say`A switch, set both ways`,
    size: { width: 640, height: 240 },
    draw: (size) => ({
      marks: [false, true].flatMap((crossed) => card(names, crossed, size)),
      caption: say`${duo(run, v)} can be kept only if ${letters(run, 0, place)} is ${need > 0 ? 'straight' : 'crossed'}.`,
    }),
  };
}
