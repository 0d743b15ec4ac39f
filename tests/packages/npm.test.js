import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { chromium } from '@playwright/test';
import { CHROMIUM_FLAGS, findChromium } from '../../scripts/setup/browsers.js';
import { npm } from '../../scripts/setup/npm.js';
import { root } from '../../scripts/setup/shell.js';
import { packCore } from '../../scripts/site/npm-package.js';
import { serve } from '../../scripts/site/serve.js';
import { outside } from './outside.js';

const { folder, run } = outside();
const write = (name, text) => writeFileSync(join(folder, name), text);

const BUNDLERS = ['vite7@npm:vite@7', 'vite8@npm:vite@8', 'webpack@5'];
const ANSWER = '8 8 2 6';
const [, readme] = readFileSync(join(root, 'npm/README.md'), 'utf8').match(/```js\n(.*?)```/s);
const example = `${readme}console.log(duos, upper_bound, blocks.length, matching[0]);`;

before(() => {
  write('package.json', '{ "type": "module" }');
  npm(['install', '--silent', '--ignore-scripts', packCore(), ...BUNDLERS], { cwd: folder });
  write('example.js', example);
});

test("the README's example solves in Node", () => {
  assert.equal(run(process.execPath, ['example.js']), `${ANSWER}\n`);
});

/** The first line that the page at `url` logs. */
async function logged(url) {
  const browser = await chromium.launch({ executablePath: await findChromium(), args: CHROMIUM_FLAGS });
  try {
    const page = await browser.newPage();
    const failed = page.waitForEvent('pageerror', { timeout: 0 }).then(String, String);
    const line = page.waitForEvent('console', {
      predicate: (message) => message.type() === 'log',
      timeout: 90_000,
    });
    await page.goto(url);
    return await Promise.race([failed, line.then((message) => message.text())]);
  } finally {
    await browser.close();
  }
}

async function loggedFrom(path, page = '') {
  const { url, close } = await serve({ folder: join(folder, path) });
  return logged(url + page).finally(close);
}

test("the README's example solves in a browser", async () => {
  const map = JSON.stringify({ imports: { maxduo: './node_modules/maxduo/index.js' } });
  write(
    'plain.html',
    `<script type="importmap">${map}</script><script type="module" src="example.js"></script>`,
  );
  assert.equal(await loggedFrom('.', 'plain.html'), ANSWER);
});

/** The example as it is, and with each way of naming the wasm. */
function variants(...more) {
  const ways = ["import address from 'maxduo/wasm';", ...more];
  return [
    example,
    ...ways.map((way) => `${way}\n${example.replace('init()', 'init({ module_or_path: address })')}`),
  ];
}

for (const name of ['vite7', 'vite8']) {
  test(`it solves under ${name}, served and built`, async () => {
    const vite = await import(pathToFileURL(join(folder, 'node_modules', name, 'dist/node/index.js')));
    write('index.html', '<script type="module" src="main.js"></script>');
    for (const code of variants("import address from 'maxduo/wasm?url';")) {
      write('main.js', code);
      const settings = {
        root: folder,
        logLevel: 'warn',
        optimizeDeps: { entries: 'index.html', force: true },
      };
      process.env.NODE_ENV = 'development';
      const server = await (await vite.createServer({ ...settings, server: { host: '127.0.0.1' } })).listen();
      assert.equal(await logged(server.resolvedUrls.local[0]).finally(() => server.close()), ANSWER, code);
      process.env.NODE_ENV = 'production';
      await vite.build(settings);
      assert.equal(await loggedFrom('dist'), ANSWER, code);
      assert.ok(readdirSync(join(folder, 'dist/assets')).some((file) => file.endsWith('.wasm')));
    }
  });
}

test('it solves under webpack, in both modes', async () => {
  const webpack = promisify(createRequire(join(folder, 'main.js'))('webpack'));
  for (const code of variants("const address = new URL('maxduo/wasm', import.meta.url);")) {
    write('main.js', code);
    for (const mode of ['development', 'production']) {
      const output = { path: join(folder, 'packed'), clean: true };
      const stats = await webpack({ mode, context: folder, entry: './main.js', output });
      assert.ok(!stats.hasErrors(), stats.toString());
      write('packed/index.html', '<script src="main.js"></script>');
      assert.equal(await loggedFrom('packed'), ANSWER, `${mode}: ${code}`);
    }
  }
});

test('bad input throws an Error with its fields', async () => {
  write('again.js', "export * from 'maxduo'; export const wasm = import.meta.resolve('maxduo/wasm');");
  const { Problem, generate, wasm } = await import(pathToFileURL(join(folder, 'again.js')));
  assert.match(wasm, /maxduo_bg\.wasm$/);
  assert.ok(new Problem({ a: 'ab', b: 'ba' }) instanceof Problem);
  assert.throws(
    () => new Problem({ a: 'abc', b: 'abd' }),
    (error) => {
      assert.match(error.stack, /^Error: .*permutation.*npm\.test\.js/s);
      const { message, kind, records, reading } = JSON.parse(JSON.stringify(error));
      assert.deepEqual([message, kind, records, reading.n], [error.message, 'surplus', [], 3]);
      return error instanceof Error;
    },
  );
  const problem = new Problem({ a: 'ab', b: 'ab' });
  for (const call of [
    () => generate('none', 9, 1),
    () => problem.solve({ method: 'none' }),
    () => problem.trace({ t: 'x' }),
  ])
    assert.throws(call, Error);
});

test('the types accept right uses and refuse wrong ones', () => {
  write(
    'use.ts',
    `import { generate, Problem, type Solution } from 'maxduo';
    import address from 'maxduo/wasm';
    address.trim();
    const problem = new Problem(generate('knot', 40, 1));
    const solution: Solution = problem.solve();
    const partner: number | null = solution.matching[0];
    problem.solve({ method: 'exact' }, (report) => report.duos > 10, 2.5);
    const kinds: string[] = problem.trace().events.map((event) => event.kind);
    problem.exportGraph('dot').trim();
    // @ts-expect-error
    problem.solve({ method: 'best' });
    // @ts-expect-error
    problem._tables;`,
  );
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const flags = ['--noEmit', '--strict', '--module', 'nodenext', '--lib', 'es2022'];
  run(process.execPath, [tsc, ...flags, 'use.ts'], { stdio: 'inherit' });
});
