// npm run build, build:quick, bundle and pack:core

import { installPackages } from './setup/npm.js';
import { main } from './setup/shell.js';
import { trunkBuild } from './setup/trunk.js';
import { packCore } from './site/npm-package.js';

await main(async () => {
  if (process.argv.includes('--bundle-only')) {
    installPackages();
    return (await import('./site/dist.js')).writeDist();
  }
  trunkBuild({ release: !process.argv.includes('--quick') });
  if (process.argv.includes('--pack')) console.log(`Wrote ${packCore()}`);
});
