/** A small patch of a huge graph, in which the reader grows a trade: among cheap rivals, or among the others. */
import { badgeMarks, LOOKS } from '../../../figures/looks.js';
import { circle, path, text } from '../../../figures/scene.js';
import { boxAround } from '../../../layout/geometry.js';
import { plainFrame } from '../../../run/frame.js';
import { say, tinted } from '../../../words/phrase.js';

/** @import { Drawing } from '../../../figures/figure.js' */
/** @import { Mark, Size } from '../../../figures/scene.js' */
/** @import { Frame } from '../../../run/frame.js' */
/** @import { Run } from '../../../run/run.js' */
/** @import { Phrase } from '../../../words/phrase.js' */

/**
 * Points are [x, y], from the middle of the figure.
 * @typedef {object} Patch
 * @property {number[][]} ours
 * @property {{ at: number[], ends: number[] }[]} rivals Each with its neighbours among ours.
 * @property {number[][]} onward Edges that leave the patch: one of ours, and the point to which it is drawn.
 */

/** Half the width and half the height that a patch may fill. */
const REACH = [4.1, 2.9];

/** @returns {Patch} A grid of ours, with a cheap rival between each two that are adjacent. */
function grid() {
  const ours = [-2, 0, 2].flatMap((y) => [-3, -1, 1, 3].map((x) => [x, y]));
  /** @type {Patch} */
  const patch = { ours, rivals: [], onward: [] };
  for (const [from, [x, y]] of ours.entries()) {
    for (const [dx, dy] of [
      [1, 0],
      [0, 1],
      [-1, 0],
      [0, -1],
    ]) {
      const to = ours.findIndex((other) => other[0] === x + 2 * dx && other[1] === y + 2 * dy);
      if (to < 0) patch.onward.push([from, x + 0.8 * dx, y + 0.8 * dy]);
      if (to > from) patch.rivals.push({ at: [x + dx, y + dy], ends: [from, to] });
    }
  }
  return patch;
}

/** @returns {Patch} One of ours with four rivals, each of which leads on to two more of ours. */
function tree() {
  /** @type {Patch} */
  const patch = { ours: [[0, 0]], rivals: [], onward: [] };
  for (const [across, down] of [
    [-1, -1],
    [1, -1],
    [-1, 1],
    [1, 1],
  ]) {
    const ends = [0];
    for (const y of [0.72 * down, 2.16 * down]) {
      const end = patch.ours.push([3 * across, y]) - 1;
      ends.push(end);
      for (const spread of [-0.45, 0, 0.45]) patch.onward.push([end, 4 * across, y + spread]);
    }
    patch.rivals.push({ at: [1.5 * across, 1.44 * down], ends });
  }
  return patch;
}

export const PATCHES = { cheap: grid(), costly: tree() };

/**
 * @param {Run} run Any run: a frame needs one, and this figure shows nothing of it.
 * @param {Patch} patch
 * @param {number[]} add The rivals that come in.
 * @returns {Frame}
 */
export function patchFrame(run, patch, add) {
  const H = {
    title: say`A patch of a huge graph`,
    draw: (/** @type {Size} */ size) => draw(run, patch, add, size),
  };
  return { ...plainFrame(run), figures: { H, G: null } };
}

/** @type {(run: Run, patch: Patch, add: number[], size: Size) => Drawing} */
function draw(run, patch, add, { width, height }) {
  const { ours, rivals, onward } = patch;
  const remove = new Set(add.flatMap((at) => rivals[at].ends));
  const rise = Math.min(height / 2 / REACH[1], width / 2 / REACH[0]);
  const stride = Math.min(width / 2 / REACH[0], 1.3 * rise);
  const radius = 0.32 * rise;
  /** @param {number[]} point */
  const place = ([x, y]) => [width / 2 + stride * x, height / 2 + rise * y];
  /** @type {(key: string, look: 'enter' | 'leave', x: number, y: number) => Mark[]} */
  const badge = (key, look, x, y) =>
    badgeMarks(key, LOOKS[look], x + 0.85 * radius, y - 0.85 * radius, Math.max(5.5, 0.36 * radius));

  const leaving = onward.map(([from, ...to], at) =>
    path(`onward ${at}`, 'ML', [...place(ours[from]), ...place(to)], {
      stroke: 'thin',
      width: 1.2,
      dashed: true,
    }),
  );
  const edges = rivals.flatMap(({ at: point, ends }, at) =>
    ends.map((end) =>
      path(`patch edge ${at} ${end}`, 'ML', [...place(point), ...place(ours[end])], {
        stroke: add.includes(at) ? 'good' : 'thin',
        width: add.includes(at) ? 3 : 1.5,
      }),
    ),
  );
  const ourMarks = ours.flatMap((point, at) => {
    const [key, [x, y]] = [`patch ours ${at}`, place(point)];
    const colour = remove.has(at) ? 'bad' : 'accent';
    return [
      circle(key, x, y, radius, { fill: colour, stroke: colour, width: 2 }),
      ...(remove.has(at) ? badge(key, 'leave', x, y) : []),
    ];
  });
  const rivalMarks = rivals.flatMap(({ at: point, ends }, at) => {
    const [key, [x, y], comes] = [`patch rival ${at}`, place(point), add.includes(at)];
    const colour = comes ? 'good' : 'cause';
    return [
      circle(key, x, y, radius, { fill: 'paper', stroke: colour, width: comes ? 3 : 2 }),
      text(`${key} edges`, `${ends.length}`, x, y, 1.1 * radius, { fill: colour, plain: true }),
      ...(comes ? badge(key, 'enter', x, y) : []),
    ];
  });
  const toggles = rivals.map(({ at: point, ends }, at) => {
    const [x, y] = place(point);
    return {
      label: `Bring in the rival joined to ours number ${ends.map((end) => end + 1).join(', ')}`,
      pressed: add.includes(at),
      box: boxAround({ x, y }, rise / 2),
      press: () => patchFrame(run, patch, add.includes(at) ? add.filter((one) => one !== at) : [...add, at]),
    };
  });
  return {
    marks: [...leaving, ...edges, ...ourMarks, ...rivalMarks],
    caption: captionOf(add.length, remove.size),
    prompt: 'Press a rival to bring it in.',
    buttons: [...toggles, { label: 'Start again', press: () => patchFrame(run, patch, []) }],
  };
}

/** @type {(coming: number, going: number) => Phrase} */
function captionOf(coming, going) {
  if (coming === 0)
    return say`Each ${tinted('cause', 'rival')} stands among its neighbours, which are ${tinted('accent', 'ours')}.`;
  const tally = say`We bring in ${tinted('good', say`${coming}`)} and give up ${tinted('bad', say`${going}`)}`;
  if (coming > going) return say`${tally}. That is a trade.`;
  return coming === going
    ? say`${tally}, which is a tie.`
    : say`${tally}, so we are ${going - coming} behind.`;
}
