// npm run build, build:quick and bundle

import { parseArgs } from 'node:util';
import { main } from './setup/shell.js';
import { buildSite } from './site/build.js';

const { values } = parseArgs({ options: { quick: { type: 'boolean' }, 'bundle-only': { type: 'boolean' } } });

await main(() => buildSite({ quick: values.quick, bundleOnly: values['bundle-only'] }));
