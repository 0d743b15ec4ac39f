/** What the user has asked to see beside the figures. It is remembered from one visit to the next. */

/** @import { App } from './app.js' */
/** @typedef {{ details: boolean, pseudocode: boolean }} Preferences */

const NAME = 'maxduo.view';

/** @returns {Preferences} */
function stored() {
  try {
    const { details, pseudocode } = JSON.parse(localStorage.getItem(NAME) ?? '{}');
    return { details: details === true, pseudocode: pseudocode === true };
  } catch {
    // Storage is blocked, or holds something else.
    return { details: false, pseudocode: false };
  }
}

/**
 * @param {App} app
 * @param {Partial<Preferences>} choice
 */
function prefer(app, choice) {
  app.set(choice);
  try {
    localStorage.setItem(NAME, JSON.stringify({ ...stored(), ...choice }));
  } catch {
    // The choice then lasts as long as the page does.
  }
}

/** @param {App} app */
export const toggleDetails = (app) => prefer(app, { details: !app.state.details });

/** @param {App} app */
export function togglePseudocode(app) {
  const { pseudocode, why } = app.state;
  app.set({ why: false });
  prefer(app, { pseudocode: why || !pseudocode });
}

/**
 * Starts from what was remembered. The paper look opens the pseudocode, for as long as it is on.
 * @param {App} app
 * @param {boolean} embedded An embed looks the same to every reader.
 */
export function restorePreferences(app, embedded) {
  if (!embedded) app.set(stored());
  app.watch(['look'], ({ look }) =>
    app.set({ pseudocode: look === 'paper' || (!embedded && stored().pseudocode) }),
  );
}
