export const UNLOADED =
  'That part of the page could not be loaded. Check the connection, then reload the page.';

/**
 * A module that is being fetched, once the teaching styles have come too.
 * @template Module
 * @param {Promise<Module>} module
 */
export async function styled(module) {
  return (await Promise.all([module, import('./styles.js')]))[0];
}
