// What Trunk runs after it has compiled the crate.

import { installPackages } from './setup/npm.js';
import { main } from './setup/shell.js';
import { collectCore } from './site/core.js';

const release = process.env.TRUNK_PROFILE === 'release';
const staging = process.env.TRUNK_STAGING_DIR ?? '';

await main(async () => {
  installPackages();
  collectCore(staging, release);
  // Imported late, since it needs the packages.
  await (await import('./site/dist.js')).writeDist(staging);
});
