// npm start sets up and runs `trunk serve`; npm run serve only serves dist/.

import { spawn } from 'node:child_process';
import { lookup } from 'node:dns/promises';
import { setTimeout } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { Failure, main, root } from './setup/shell.js';
import { trunkEnvironment } from './setup/trunk.js';
import { serve } from './site/serve.js';

const flag = /** @type {const} */ ({ type: 'boolean' });
const { values } = parseArgs({
  options: { 'no-build': flag, quick: flag, host: { type: 'string' }, port: { type: 'string' } },
});

await main(async () => {
  const { host, port = process.env.PORT } = values;
  const { url, close } = await serve({ host, port: Number(port || 8080) }).catch((error) => {
    if (error.code === 'EADDRINUSE' && !port) return serve({ host });
    throw new Failure(`Can't serve the page: ${error.message}`);
  });
  const welcome = () => console.log(`\nmaxduo is at ${url} (Ctrl-C stops it)`);
  if (values['no-build']) return welcome();

  // That found a free port, which Trunk now takes over.
  close();
  const { address } = await lookup(host ?? '127.0.0.1');
  const args = ['serve', `--address=${address}`, `--port=${new URL(url).port || 80}`];
  if (!values.quick) args.push('--release');
  const trunk = spawn('trunk', args, { cwd: root, env: trunkEnvironment(), stdio: 'inherit' });
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => trunk.kill());
  trunk.on('exit', (code) => process.exit(code ?? 0));
  while (!(await fetch(url, { method: 'HEAD' }).catch(() => null))?.ok) await setTimeout(250);
  welcome();
});
