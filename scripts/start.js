// npm start and npm run serve

import { parseArgs } from 'node:util';
import { Failure, main } from './setup/shell.js';
import { buildSite } from './site/build.js';
import { serve } from './site/serve.js';

const { values } = parseArgs({
  options: { 'no-build': { type: 'boolean' }, host: { type: 'string' }, port: { type: 'string' } },
});

await main(async () => {
  if (!values['no-build']) await buildSite();
  const { host, port = process.env.PORT } = values;
  const { url } = await serve({ host, port: Number(port || 8080) }).catch((error) => {
    if (error.code === 'EADDRINUSE' && !port) return serve({ host });
    throw new Failure(`Can't serve the page: ${error.message}`);
  });
  console.log(`\nmaxduo is at ${url} (Ctrl-C stops it)`);
});
