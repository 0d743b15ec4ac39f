import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, test } from 'node:test';
import { chromium } from '@playwright/test';
import { CHROMIUM_FLAGS, findChromium } from '../../scripts/setup/browsers.js';
import { npm } from '../../scripts/setup/npm.js';
import { root } from '../../scripts/setup/shell.js';
import { packCore } from '../../scripts/site/npm-package.js';
import { serve } from '../../scripts/site/serve.js';
import { outside } from './outside.js';

const { folder, run } = outside();
const write = (name, text) => writeFileSync(join(folder, name), text);

before(() => {
  write('package.json', '{ "type": "module" }');
  npm(['install', '--silent', '--offline', packCore()], { cwd: folder });
  const [, example] = readFileSync(join(folder, 'node_modules/maxduo/README.md'), 'utf8').match(
    /```js\n(.*?)```/s,
  );
  write('example.js', `${example}console.log(duos, upper_bound, blocks.length, matching[0]);`);
});

test("the README's example solves in Node", () => {
  assert.equal(run(process.execPath, ['example.js']), '8 8 2 6\n');
});

test("the README's example solves in a browser", async (t) => {
  const imports = { maxduo: './node_modules/maxduo/index.js' };
  write(
    'index.html',
    `<script type="importmap">${JSON.stringify({ imports })}</script><script type="module" src="example.js"></script>`,
  );
  const server = await serve({ folder });
  t.after(server.close);
  const browser = await chromium.launch({ executablePath: await findChromium(), args: CHROMIUM_FLAGS });
  t.after(() => browser.close());
  const page = await browser.newPage();
  const printed = page.waitForEvent('console', (message) => message.type() === 'log');
  await page.goto(server.url);
  assert.equal((await printed).text(), '8 8 2 6');
});

test('the types accept right uses and refuse wrong ones', () => {
  write(
    'use.ts',
    `import { generate, Problem, type Solution } from 'maxduo';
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
