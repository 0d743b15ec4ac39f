import { spawnSync } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { copy, remove } from '../../scripts/setup/files.js';
import { root } from '../../scripts/setup/shell.js';

/** A copy of the build scripts and of `more` of the checkout, for one test, and a way to run code in it. */
export function scratch(t, more = []) {
  const folder = mkdtempSync(join(tmpdir(), 'maxduo-'));
  t.after(() => remove(folder));
  for (const path of ['scripts', 'package.json', ...more]) {
    copy(join(root, path), join(folder, path));
  }
  const evaluate = (code, env = process.env) =>
    spawnSync(process.execPath, ['--input-type=module', '--eval', code], {
      cwd: folder,
      env,
      encoding: 'utf8',
    });
  return { folder, evaluate };
}
