// Bundles www/ with esbuild, in memory. Every name holds a hash of the file's content, and so of the
// names of all that it loads: new wasm renames the worker, which renames the page's script.

import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { build, transform } from 'esbuild';
import { Failure, root } from '../setup/shell.js';

/**
 * @typedef {object} Output
 * @property {string} path relative to dist/
 * @property {Buffer} bytes
 * @property {string} [entry] the source that it stands for, if it is an entry point
 * @property {string[]} needs the paths of the outputs that load with it; not those fetched on demand
 * @property {string[]} sources
 */

const WORKER = 'www/solver/worker.js';
const MAIN = 'www/main.js';
const GUARD = 'www/guard.js';
/** The oldest that the page works in; www/guard.js turns older ones away. */
const BROWSERS = ['chrome111', 'firefox125', 'safari16.4'];

/** @type {import('esbuild').Plugin} Tells the guard of every `import()` that fails, whoever catches it. */
const reportFailedImports = {
  name: 'report-failed-imports',
  setup({ onLoad }) {
    const report = "(error) => { dispatchEvent(new Event('maxduo:unloaded')); throw error; }";
    onLoad({ filter: /[\\/]www[\\/].*\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(/\bimport\('[^']+'\)/g, `$&.catch(${report})`),
    }));
  },
};

/**
 * esbuild makes a chunk for each set of entries that share code, which would cut the first load into twenty
 * files that compress badly. So each `import()` goes through a module that imports all of it.
 * @type {import('esbuild').Plugin}
 */
const oneFirstChunk = {
  name: 'one-first-chunk',
  setup({ onResolve, onLoad, resolve }) {
    onResolve({ filter: /./ }, async ({ kind, path, resolveDir }) => {
      if (kind !== 'dynamic-import') return;
      const found = await resolve(path, { kind: 'import-statement', resolveDir });
      return {
        errors: found.errors,
        namespace: 'later',
        path: relative(root, found.path).replaceAll('\\', '/'),
      };
    });
    onLoad({ filter: /./, namespace: 'later' }, ({ path }) => ({
      resolveDir: root,
      contents: `import './${MAIN}'; import * as all from './${path}';
        export * from './${path}'; export default Reflect.get(all, 'default');`,
    }));
  },
};

/** @type {import('esbuild').Plugin} For style sheets that a script imports as text, to add them on demand. */
const minifyTextStyles = {
  name: 'minify-text-styles',
  setup({ onLoad }) {
    onLoad({ filter: /\.css$/ }, async ({ path, with: { type } }) => {
      if (type !== 'text') return;
      const { code } = await transform(readFileSync(path), { loader: 'css', minify: true, target: BROWSERS });
      return { contents: code, loader: 'text' };
    });
  },
};

/**
 * @param {string[]} entries the files that index.html names
 * @param {{oneFile: boolean}} options
 * @returns {Promise<Output[]>}
 */
export async function bundle(entries, { oneFile }) {
  const workerFiles = await esbuild({
    entryPoints: [WORKER],
    format: 'iife',
    loader: { '.wasm': oneFile ? 'binary' : 'file' },
    define: { 'import.meta.url': 'self.location.href', ONE_FILE: String(oneFile) },
  });
  const worker = entryOutput(workerFiles, WORKER);
  const workerValue = oneFile ? String(worker.bytes) : worker.path.replace('assets/', './');
  const image = oneFile ? 'dataurl' : 'file';
  const ofType = (/** @type {string} */ extension) => (/** @type {string} */ file) =>
    file.endsWith(extension);
  const builds = await Promise.all([
    esbuild({
      entryPoints: entries.filter(ofType('.js')).filter((entry) => entry !== GUARD),
      format: 'esm',
      splitting: !oneFile,
      plugins: [reportFailedImports, ...(oneFile ? [] : [oneFirstChunk]), minifyTextStyles],
      loader: { '.woff2': 'dataurl' },
      define: { WORKER: JSON.stringify(workerValue), ONE_FILE: String(oneFile) },
    }),
    // It has no hash in its name, so that a page from before an update still finds it.
    esbuild({
      entryPoints: [GUARD],
      outdir: 'dist',
      entryNames: '[name]',
      target: 'es2015',
      define: { ONE_FILE: String(oneFile) },
    }),
    esbuild({ entryPoints: entries.filter(ofType('.css')), loader: { '.woff2': image, '.svg': image } }),
    esbuild({ entryPoints: entries.filter(ofType('.svg')), loader: { '.svg': 'copy' } }),
  ]);
  const pageFiles = builds.flat();
  if (pageFiles.some(({ path, entry }) => path.endsWith('.css') && !entry)) {
    throw new Failure('A script imports a style sheet. Use @import in one that index.html names.');
  }
  for (const file of pageFiles) {
    if (file.sources.includes('www/solver/spawn.js')) file.needs.push(worker.path);
  }
  return [...pageFiles, ...workerFiles];
}

/**
 * @param {Output[]} outputs
 * @param {string} source
 */
export function entryOutput(outputs, source) {
  const found = outputs.find(({ entry }) => entry === source);
  if (!found) throw new Failure(`Can't bundle ${source}: index.html may name .js, .css and .svg files.`);
  return found;
}

/**
 * The outputs that load with these, themselves included.
 * @param {Output[]} outputs
 * @param {Output[]} first
 */
export function closure(outputs, first) {
  const reached = new Set(first);
  for (const { needs } of reached) {
    for (const output of outputs) if (needs.includes(output.path)) reached.add(output);
  }
  return [...reached];
}

/**
 * @param {import('esbuild').BuildOptions} options
 * @returns {Promise<Output[]>}
 */
async function esbuild(options) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    outdir: 'dist/assets',
    entryNames: '[name]-[hash]',
    bundle: true,
    minify: true,
    target: BROWSERS,
    legalComments: 'none',
    logLevel: 'warning',
    ...options,
    metafile: true,
    write: false,
  }).catch((error) => {
    throw error.errors ? new Failure('The page could not be bundled.') : error;
  });
  const inDist = (/** @type {string} */ path) => path.replace(/^dist\//, '');
  return outputFiles.map(({ path, contents }) => {
    const key = relative(root, path).replaceAll('\\', '/');
    const { entryPoint, imports, inputs } = metafile.outputs[key];
    const sources = Object.keys(inputs);
    return {
      path: inDist(key),
      bytes: Buffer.from(contents),
      entry: entryPoint ?? (options.loader?.['.svg'] === 'copy' ? sources[0] : undefined),
      needs: imports.filter(({ kind }) => kind !== 'dynamic-import').map((file) => inDist(file.path)),
      sources,
    };
  });
}
