import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../../scripts/setup/shell.js';

/** A copy of the build scripts and of `more` of the checkout, for one test, and a way to run code in it. */
export function scratch(t, more = []) {
  const folder = mkdtempSync(join(tmpdir(), 'maxduo-'));
  t.after(() => rmSync(folder, { recursive: true, force: true }));
  for (const path of ['scripts', 'package.json', ...more]) {
    cpSync(join(root, path), join(folder, path), { recursive: true });
  }
  const evaluate = (code, env = process.env) =>
    spawnSync(process.execPath, ['--input-type=module', '--eval', code], {
      cwd: folder,
      env,
      encoding: 'utf8',
    });
  return { folder, evaluate };
}
