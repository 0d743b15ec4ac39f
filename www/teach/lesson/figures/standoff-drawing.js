/** Our vertices in a row, over a row of the optimum's. */
import { badgeMarks, LOOKS } from '../../../figures/looks.js';
import { circle, clamp, path, text } from '../../../figures/scene.js';
import { boxAround } from '../../../layout/geometry.js';

/** @import { Colour } from '../../../figures/palette.js' */
/** @import { Mark, Paint, Size } from '../../../figures/scene.js' */
/** @import { Game, Position } from './standoff.js' */

export const DEGREE = 4;

/** @type {(theirs: number[], ours: number) => number} */
export const edgesAt = (theirs, ours) => theirs.filter((edges) => edges & (1 << ours)).length;

/** @type {(mask: number) => number[]} The neighbours among ours of a vertex of the optimum. */
export const endsOf = (mask) =>
  [...mask.toString(2)].reverse().flatMap((bit, end) => (bit === '1' ? end : []));

/**
 * @param {Game} game
 * @param {Position} position
 * @param {Size} size
 * @param {{ fixed?: boolean, pairing?: boolean }} [showing] Whether no vertex can be added, and whether pairs are
 *   still being made, so that nothing is a rival yet.
 */
export function standoffMarks(game, { theirs, verdict, draft }, { width, height }, { fixed, pairing } = {}) {
  const ours = [...Array(game.ours).keys()];
  const isStuck = verdict.next === 'stuck';
  const slots = fixed ? theirs.length + 1 : Math.max(game.worst?.length ?? game.ours + 2, theirs.length) + 1;
  const pitch = Math.min((width - 12) / slots, 0.3 * height);
  const radius = Math.min(0.36 * pitch, 0.065 * height + 4);
  const small = clamp(0.036 * height, 11, 26);
  const span = Math.min(height - 2 * (2 * radius + 1.6 * small), 0.42 * width);
  const [top, bottom] = [(height - span) / 2 + 0.3 * radius, (height + span) / 2 + 0.3 * radius];
  const stride = Math.min(fixed ? pitch : 2 * pitch, ((slots - 1) * pitch) / Math.max(1, game.ours - 0.4));
  const upper = ours.map((at) => width / 2 + stride * (at - (game.ours - 1) / 2));
  const middle = (theirs.length - (fixed ? 1 : 0)) / 2;
  const lower = [...theirs, draft].map((_, at) => width / 2 + pitch * (at - middle));
  const draftX = lower[theirs.length];

  // Pairs matter only once the search makes cheap trades.
  /** @type {{ paired: number[], partners: number[] }} */
  const { paired, partners } = game.moves.cheap ? verdict : { paired: [], partners: [] };

  const edges = theirs.flatMap((mask, at) =>
    ours
      .filter((end) => mask & (1 << end))
      .map((end) => {
        /** @type {Paint} */
        let paint = { stroke: 'ink', width: 1.5 };
        if (partners.includes(end) || !isStuck) paint = { stroke: 'thin', width: 1 };
        if (verdict.add.includes(at)) paint = { stroke: 'good', width: 2 };
        if (paired.includes(at) && partners[paired.indexOf(at)] === end) paint.width = 0.3 * radius;
        return path(`join ${at} ${end}`, 'ML', [upper[end], top, lower[at], bottom], paint);
      }),
  );
  const drafted = ours
    .filter((end) => draft & (1 << end))
    .map((end) =>
      path(`join ${theirs.length} ${end}`, 'ML', [upper[end], top, draftX, bottom], {
        stroke: 'accent',
        width: 2,
        dashed: true,
      }),
    );

  /** @type {(key: string, look: 'enter' | 'leave', x: number, y: number) => Mark[]} */
  const badge = (key, look, x, y) =>
    badgeMarks(key, LOOKS[look], x + 0.8 * radius, y - 0.8 * radius, Math.max(5.5, 0.34 * radius));
  const above = ours.flatMap((at) => {
    const goes = verdict.remove.includes(at);
    /** @type {Colour} */
    const colour = goes ? 'bad' : 'accent';
    const used = edgesAt([...theirs, draft], at);
    const dot = Math.max(2, 0.13 * radius);
    return [
      circle(`ours ${at}`, upper[at], top, radius, { fill: colour, stroke: colour, width: 2 }),
      ...(goes ? badge(`ours ${at}`, 'leave', upper[at], top) : []),
      ...Array.from({ length: fixed ? 0 : DEGREE - used }, (_, spare) =>
        circle(`spare ${at} ${spare}`, upper[at] + 3.2 * dot * (spare - (DEGREE - used - 1) / 2), top, dot, {
          fill: 'paper',
        }),
      ),
    ];
  });
  const below = theirs.flatMap((mask, at) => {
    const comes = verdict.add.includes(at);
    /** @type {Colour} */
    let colour = game.moves.cheap && !pairing ? 'cause' : 'ink';
    if (paired.includes(at)) colour = 'muted';
    if (comes) colour = 'good';
    const count = ours.filter((end) => mask & (1 << end) && !partners.includes(end)).length;
    return [
      circle(`theirs ${at}`, lower[at], bottom, radius, {
        fill: 'paper',
        stroke: colour,
        width: comes ? 3 : 2,
      }),
      ...(paired.includes(at)
        ? []
        : [text(`edges ${at}`, `${count}`, lower[at], bottom, 1.05 * radius, { fill: colour, plain: true })]),
      ...(comes ? badge(`theirs ${at}`, 'enter', lower[at], bottom) : []),
    ];
  });
  const next = [
    circle(`theirs ${theirs.length}`, draftX, bottom, radius, {
      fill: 'paper',
      stroke: 'accent',
      width: 1.5,
      dashed: true,
    }),
    text('plus', '+', draftX, bottom, 1.2 * radius, { fill: 'accent', plain: true }),
  ];
  const ourRow = fixed ? 'ours' : 'ours, with a dot for each edge to spare';
  const labels = [
    text('our row', ourRow, width / 2, top - radius - 1.2 * small, small, {
      fill: 'accent',
      plain: true,
    }),
    text('their row', 'the optimum’s', width / 2, bottom + radius + 1.2 * small, small, {
      fill: 'muted',
      plain: true,
    }),
  ];

  /** @type {(y: number) => (x: number) => import('../../../layout/geometry.js').Box} */
  const boxAt = (y) => (x) => boxAround({ x, y }, Math.min(pitch / 2, radius + 8));
  return {
    marks: [...edges, ...drafted, ...above, ...below, ...(isStuck && !fixed ? next : []), ...labels],
    boxes: {
      ours: upper.map(boxAt(top)),
      theirs: lower.slice(0, -1).map(boxAt(bottom)),
      draft: boxAt(bottom)(draftX),
    },
  };
}
