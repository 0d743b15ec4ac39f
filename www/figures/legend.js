import { LOOKS, lookOf, vertexMarks } from './looks.js';
import { circle, path, text } from './scene.js';

/** @import { Frame } from '../run/frame.js' */
/** @import { Mark, Scene } from './scene.js' */
/** @typedef {[name: string, marks: Mark[]]} Entry */

/** @type {(stroke: import('./palette.js').Colour, width: number, dashed?: boolean) => Mark[]} */
const line = (stroke, width, dashed) => [path('line', 'ML', [2, 15, 18, 5], { stroke, width, dashed })];

/**
 * The signs that G shows at the moment.
 * @param {Frame} frame
 * @param {Scene} scene
 * @returns {Entry[]}
 */
export function legendOfG(frame, scene) {
  const used = new Set(
    scene.spots
      .slice(0, 300)
      .flatMap(({ target }) => (target.kind === 'vertex' ? [lookOf(frame, target.v).name] : [])),
  );
  const looks = Object.values(LOOKS).filter(({ name }) => used.delete(name));
  /** @type {Record<string, string>} */
  const compared = frame.other ? { chosen: 'in both', enters: 'gained', leaves: 'given up' } : {};
  /** @type {Entry[]} */
  const entries = looks.map((look) => [
    compared[look.name] ?? look.name,
    vertexMarks('sign', look, 10, 10, 5),
  ]);
  if (scene.marks.some(({ key }) => key.startsWith('degree'))) {
    entries.push([
      'degree, if above 4',
      [
        circle('sign', 10, 10, 7, { stroke: 'ink', width: 1 }),
        text('six', '6', 10, 10, 10, { fill: 'ink', plain: true }),
      ],
    ]);
  }
  if (frame.part)
    entries.push([
      'part (holds 1 unless marked)',
      [path('part', 'ML', [6, 10, 14, 10], { stroke: 'accent', width: 11, opacity: 0.3 })],
    ]);
  if (entries.length > 0 && frame.built !== 'one-vertex' && frame.built !== 'vertices')
    entries.push(['conflict', line('thin', 1.2)]);
  return entries;
}

/**
 * @param {Frame} frame
 * @returns {Entry[]}
 */
export function legendOfH(frame) {
  if (frame.built === 'letters') return [];
  /** @type {Entry[]} */
  const entries = [['equal letters', line('thin', 1)]];
  const roles = new Set(frame.focus.map(frame.role));
  if (frame.other)
    entries.push(
      ['in both', line('muted', 1.5)],
      ['gained', line('good', 2.5)],
      ['given up', line('bad', 2, true)],
    );
  else if (roles.has('straight') && roles.has('crossed'))
    entries.push(['straight', line('series', 2.5)], ['crossed', line('series', 2, true)]);
  else if (frame.built === 'g') entries.push(['matched', line('ink', 2.5)]);
  return entries;
}
