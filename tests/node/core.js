// Importing this makes the exports of `#core` usable in Node.

import { readFileSync } from 'node:fs';
import { initSync } from '#core';

initSync({ module: readFileSync(new URL(import.meta.resolve('#core/wasm'))) });
