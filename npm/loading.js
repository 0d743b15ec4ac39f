import load from './maxduo.js';

/** Under Vite, `maxduo/wasm?url` gives the address of the module that names the wasm, and not the wasm's. */
const OUR_MODULE = /^data:text\/javascript|\/wasm-(data|url)[^/]*\.js\b/;

/** Makes `init`. Unless it is given a wasm, it asks `usual`, whose `undefined` means the one beside this file. */
export const loader = (usual) => async (options) => {
  const given = options?.constructor === Object ? options.module_or_path : options;
  const missing = given === undefined || (typeof given === 'string' && OUR_MODULE.test(given));
  return load({ module_or_path: missing ? await usual() : given });
};
