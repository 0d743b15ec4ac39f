/** Sentences are written for a mouse. On a touch screen, they say what a finger does, and leave out the keys. */

/** @type {Record<string, string>} */
const BY_TOUCH = {
  Click: 'Tap',
  click: 'tap',
  clicking: 'tapping',
  'Point at': 'Tap',
  'point at': 'tap',
  'pointing at': 'tapping',
};
const FOR_A_MOUSE = new RegExp(`\\b(?:${Object.keys(BY_TOUCH).join('|')})\\b`, 'g');
const FOR_KEYS = /, or tab to [^.]*/g;
const touch = globalThis.matchMedia?.('(pointer: coarse)');

/** @param {string} prose Our own, never the user's text. */
export const forPointer = (prose) =>
  touch?.matches ? prose.replace(FOR_KEYS, '').replace(FOR_A_MOUSE, (words) => BY_TOUCH[words]) : prose;
