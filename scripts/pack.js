// npm run pack:core

import { main } from './setup/shell.js';
import { packCore } from './site/npm-package.js';

await main(() => console.log(`Wrote ${packCore()}`));
