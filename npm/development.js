// A bundler's development server may move this package's scripts and leave the wasm behind, as Vite's does.
// So there the wasm comes inside a script.

import { loader } from './loading.js';

export { generate, initSync, Problem } from './index.js';

export default loader(async () => (await import('./wasm-data.js')).default);
