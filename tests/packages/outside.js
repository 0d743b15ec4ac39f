import { execFileSync } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';
import { remove } from '../../scripts/setup/files.js';

/** An empty folder outside the checkout, removed after the tests, and a way to run programs in it. */
export function outside() {
  const folder = mkdtempSync(join(tmpdir(), 'maxduo-'));
  after(() => remove(folder));
  const run = (program, args, options) =>
    execFileSync(program, args, { cwd: folder, encoding: 'utf8', stdio: 'pipe', ...options });
  return { folder, run };
}
