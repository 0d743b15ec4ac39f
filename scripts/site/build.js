import { installPackages } from '../setup/npm.js';
import { buildCore } from './core.js';

/**
 * Sets up whatever is missing, and writes dist/.
 * @param {{quick?: boolean, bundleOnly?: boolean}} [options]
 */
export async function buildSite({ quick = false, bundleOnly = false } = {}) {
  installPackages();
  if (!bundleOnly) buildCore({ quick });
  // Imported late, since it needs the packages.
  const { writeDist } = await import('./dist.js');
  await writeDist();
}
