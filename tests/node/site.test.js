import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';

const dist = new URL('../../dist/', import.meta.url);
const assets = readdirSync(new URL('assets', dist));

test('every asset is named by its content', () => {
  for (const name of assets) assert.match(name, /-[A-Z0-9]{8}\.\w+$/);
});

test('both pages carry the notices of the font and of the bundled packages', () => {
  for (const file of ['licences.txt', 'maxduo.html']) {
    const text = readFileSync(new URL(file, dist), 'utf8');
    assert.ok(text.includes('SIL OPEN FONT LICENSE'), file);
    assert.ok(/== d3-selection\s+Copyright/.test(text), file);
  }
});
