/** A place in the lesson, and its name in a link: `squares.2`. */
import { CHAPTERS } from './chapters/index.js';

/** @typedef {{ chapter: number, page: number }} Place Both from 0. */

/**
 * @param {string | null} name
 * @returns {Place | null} `null` if the lesson has no such chapter.
 */
export function placeOf(name) {
  const [id, page = 1] = (name ?? CHAPTERS[0].id).split('.');
  const chapter = CHAPTERS.findIndex((one) => one.id === id);
  return chapter < 0 ? null : { chapter, page: Number(page) - 1 };
}

/** @param {Place} place */
export const nameOf = ({ chapter, page }) =>
  chapter + page > 0 ? `${CHAPTERS[chapter].id}.${page + 1}` : null;
