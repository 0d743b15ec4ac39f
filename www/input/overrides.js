/** @import { ReadOptions } from '#core' */

/** Whether the user has chosen any of the ways to read the fields. Signs and circles have a switch of their own. */
export const isOverridden = (/** @type {ReadOptions} */ options) =>
  !!(options.literal || options.compare_anyway || options.u_as_t || options.ignore?.length) ||
  !!(options.unify_names || options.rename?.length) ||
  [options.split, options.case].some((value) => value && value !== 'auto');

/**
 * The menu of all overrides, which loads on demand.
 * @param {Parameters<typeof import('./override-menu.js').overrideMenu>} args
 */
export const overrideMenu = async (...args) => (await import('./override-menu.js')).overrideMenu(...args);
