// What Trunk runs before and after it compiles the crate.

import { installPackages } from './setup/npm.js';
import { main } from './setup/shell.js';
import { collectCore, prepareFirstCore } from './site/core.js';

const release = process.env.TRUNK_PROFILE === 'release';
const staging = process.env.TRUNK_STAGING_DIR ?? '';

await main(async () => {
  if (process.argv[2] === 'before') {
    installPackages();
    prepareFirstCore(release);
  } else {
    collectCore(staging, release);
    // Imported late, since it needs the packages.
    await (await import('./site/dist.js')).writeDist(staging);
  }
});
