// After a deliberate change, run `UPDATE_SNAPSHOTS=1 npm test -- node` and look at the files.

import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { frameAt } from '../../www/run/frame.js';
import { figureSheet, wholeScene } from '../../www/share/export/sheet.js';
import { svgElement } from '../../www/share/export/svg.js';
import { exampleSource } from '../../www/state/examples.js';
import { eventsOf, runOf } from './runs.js';

const SNAPSHOTS = {
  'figure-2.1': ['contract', 'result'],
  'figure-2.4': ['conflict', 'contract', 'contracted', 'leaf', 'expand', 'result'],
};

for (const [example, kinds] of Object.entries(SNAPSHOTS)) {
  const run = runOf(exampleSource(example));
  for (const kind of kinds) {
    test(`${example} at its first "${kind}" step`, () => {
      const frame = frameAt(
        run,
        eventsOf(run).findIndex((event) => event.kind === kind),
      );
      const figures = ['H', 'G'].map((name) => ({ name, scene: wholeScene(name, frame, null) }));
      const drawn = `${svgElement(figureSheet(frame, figures, false))}\n`;
      const file = new URL(`../data/snapshots/${example}-${kind}.svg`, import.meta.url);
      if (process.env.UPDATE_SNAPSHOTS) writeFileSync(file, drawn);
      assert.equal(drawn, readFileSync(file, 'utf8'));
    });
  }
}
