/** What the figure says of its arrows and vertices. */
import { counted, duo, letters, listed, named, say, tinted } from '../../words/phrase.js';
import { chanceFrom, decimal, includes, pullsTogether } from './view.js';

/** @import { Phrase } from '../../words/phrase.js' */
/** @import { View } from './view.js' */

/** @type {(view: View, arrow: number, line: number | null) => Phrase} */
export function bearingWords({ arrows, cast }, arrow, line) {
  const side = cast && line !== null && (includes(cast.straight[arrow], line) ? 'straight' : 'crossed');
  return say`at ${arrows.bearings[arrow]}°${side && ` (${side})`}`;
}

/** @type {(view: View, line: number | null) => Phrase} */
export function allBearings(view, line) {
  const { run, places } = view;
  const one = (/** @type {number} */ at) =>
    say`${letters(run, 0, places[at])} ${bearingWords(view, at + 1, line)}`;
  return say`Clockwise from the arrow for straight: ${listed([...places.keys()], one, 24)}.`;
}

/** @type {(view: View, line: number | null) => Phrase} */
export function captionOf(view, line) {
  const { cast, worth, expected, pulling } = view;
  if (pulling !== undefined) return pullWords(view, pulling);
  if (cast && line !== null)
    return say`At ${line}°, ${tinted('series', 'the line')} keeps ${tinted('accent', counted(cast.duos[line], 'duo'))}.`;
  if (expected)
    return say`The chances add up to ${tinted('accent', decimal(expected))}, of a worth of ${decimal(worth)}.`;
  return say`The vertices are worth ${tinted('accent', decimal(worth))} in all.`;
}

/** @type {(view: View, v: number) => Phrase} */
function pullWords({ run, places, needs }, v) {
  const [one, other] = needs[v].map((need) => need !== 0 && letters(run, 0, places[Math.abs(need) - 1]));
  const isPull = pullsTogether(needs[v]);
  const how = other
    ? say`and ${other} ${isPull ? 'together' : 'apart'}`
    : `${isPull ? 'towards' : 'away from'} straight`;
  return say`For example, ${duo(run, v)} ${tinted('accent', isPull ? 'pulls' : 'pushes')} ${one} ${how}.`;
}

/**
 * Says that a line is as good as any, or else invites a turn.
 * @param {View} view
 * @param {number} line
 */
export function verdictOn({ cast, bound }, line) {
  if (!cast || cast.duos[line] < Math.max(...cast.duos)) return 'Drag to turn it.';
  return tinted('good', cast.duos[line] === bound ? 'That is optimal!' : 'No angle is better.');
}

/**
 * "a straight and b crossed"
 * @param {Pick<View, 'run' | 'places' | 'needs'>} view
 * @param {number} v
 */
export const needsWords = ({ run, places, needs }, v) =>
  listed(
    needs[v].filter(Boolean),
    (need) => say`${letters(run, 0, places[Math.abs(need) - 1])} ${need > 0 ? 'straight' : 'crossed'}`,
  );

/**
 * "1 − (90° + 90° + 60°) ÷ 360° = 0.33"
 * @param {number[]} angles
 */
export const chanceWords = (angles) =>
  `1 − (${angles.map((angle) => `${angle}°`).join(' + ')}) ÷ 360° = ${decimal(chanceFrom(angles))}`;

/**
 * @param {View} view
 * @param {number} v
 * @returns {Phrase[]}
 */
export function aboutVertex(view, v) {
  const { run, needs, worths, angles } = view;
  if (needs[v][0] === 0) return [say`${named(run, v)} needs no switch, so it is always kept.`];
  const worth = say`${named(run, v)} needs ${needsWords(view, v)}, and is worth ${decimal(worths[v] / 100)}.`;
  if (!angles) return [worth];
  return [
    worth,
    say`Its chance is ${tinted('accent', chanceWords(angles[v]))}.`,
    say`The angles are those in full space, which a flat picture may distort.`,
  ];
}
