/** Reading key presses alike on every keyboard. */

/**
 * The key's name, with a letter in lower case whatever Caps Lock says. On a layout of another script,
 * such as Cyrillic, it is the Latin letter that shares the key.
 * @param {KeyboardEvent} event
 */
export function keyOf({ key, code }) {
  if (/^[a-z]$/i.test(key)) return key.toLowerCase();
  const foreign = /^[\p{L}\p{M}]+$/u.test(key) && !/\p{Script=Latin}/u.test(key);
  return foreign && code.startsWith('Key') ? code.slice(3).toLowerCase() : key;
}

/**
 * The key with Shift, as in "Shift+ArrowLeft".
 * @param {KeyboardEvent} event
 */
export const chordOf = (event) => `${event.shiftKey ? 'Shift+' : ''}${keyOf(event)}`;
