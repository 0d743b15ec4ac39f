/** Where the places of a row lie, in letters, when a shrunk copy of a series may be wider than a letter. */
import { clamp } from '../scene.js';

/**
 * @typedef {object} Spacing
 * @property {number} length Of the whole row.
 * @property {(place: number) => number} at The middle of a place. Half a place on either side are its ends.
 */

/**
 * @param {import('../../run/folding.js').Folding} folding
 * @param {number} wanted The width of a card. None is wider than the letters that it stands for.
 * @returns {Spacing}
 */
export function spacingOf(folding, wanted) {
  if (wanted <= 1) return { length: folding.length, at: (place) => place };
  const ends = [0.5];
  for (let place = 1; place <= folding.length; place++) {
    const copy = folding.seriesAt(folding.positionAt(place));
    ends.push(ends[place - 1] + (copy ? Math.min(wanted, copy.end - copy.start + 1) : 1));
  }
  return {
    length: ends[folding.length] - 0.5,
    at(place) {
      const inside = clamp(place, 0.5, folding.length + 0.5);
      const cell = Math.min(Math.round(inside), folding.length);
      return ends[cell - 1] + (inside - cell + 0.5) * (ends[cell] - ends[cell - 1]) + place - inside;
    },
  };
}
