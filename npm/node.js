// Node can't fetch a file, so the wasm is read here. `init()` then has nothing left to do.

import { readFileSync } from 'node:fs';
import { initSync } from './maxduo.js';

initSync({ module: readFileSync(new URL('./maxduo_bg.wasm', import.meta.url)) });

export { default, generate, initSync, Problem } from './index.js';
