/** What a method may write on H besides its blocks: data only. figures/h/notes.js draws it. */

/**
 * A mark on `length` letters from position `start`. A cut falls after its letter. A swap is a tag with two opposed arrows.
 * @typedef {object} Note
 * @property {'box' | 'bracket' | 'cut' | 'tag' | 'swap'} shape
 * @property {number} start
 * @property {number} length
 * @property {import('../figures/palette.js').Colour} colour
 * @property {string} means For the legend.
 * @property {string} [label] Of a tag.
 */

/** @typedef {{ ends: Note[], width: number, means: string }} NoteLink A line from a bracket of A to one of B. */

/**
 * @typedef {object} Notes
 * @property {Note[][]} rows For A and for B.
 * @property {NoteLink[]} [links]
 * @property {boolean} [alone] Whether H's thin edges make way for them.
 * @property {number[]} [at] The position in each string that the view follows.
 */

export {};
