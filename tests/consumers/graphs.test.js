// The command's graph files, read by the programs that they are for.

import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { Problem } from '#core';
import { root } from '../../scripts/setup/shell.js';
import '../node/core.js';

const folder = join(root, 'build/exports');
mkdirSync(folder, { recursive: true });

const known = readFileSync(join(root, 'tests/data/known.jsonl'), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

const pipe = (program, args, input) =>
  execFileSync(program, args, { input, encoding: 'utf8', stdio: 'pipe', maxBuffer: 2 ** 28 });

function exported(format, { a, b }) {
  const command = join(process.env.CARGO_TARGET_DIR ?? join(root, 'target'), 'debug/maxduo');
  return pipe(command, ['export', format], `${a}\n${b}\n`);
}

function graphchk(text) {
  const file = join(folder, 'g.graph');
  writeFileSync(file, text);
  return spawnSync('graphchk', [file], { encoding: 'utf8' }).stdout;
}

test('METIS accepts every known graph that has an edge', () => {
  for (const instance of known.filter(({ edges }) => edges > 0)) {
    const verdict = graphchk(exported('metis', instance));
    assert.match(verdict, /format of the graph is correct/, instance.name);
    assert.ok(verdict.includes(`#Vertices: ${instance.vertices}, #Edges: ${instance.edges}\n`), verdict);
  }
});

test('METIS would notice a one-way edge', () => {
  assert.doesNotMatch(graphchk('3 1\n2\n3\n\n'), /format of the graph is correct/);
});

test('Graphviz finds the known numbers of vertices and edges', () => {
  for (const instance of known) {
    const counts = pipe('gc', ['-n', '-e'], exported('dot', instance)).trim().split(/\s+/);
    assert.deepEqual(counts.slice(0, 2).map(Number), [instance.vertices, instance.edges], instance.name);
  }
});

test('Graphviz draws each letter as the text that it is', () => {
  const letters = ['<b>', '\\', '%_', '=1+1', '"];', '\\N', '\\n', '&lt;', '&', '{a|b}', 'é中😀', 'x\\'];
  const dot = exported('dot', { a: JSON.stringify(letters), b: JSON.stringify(letters) });
  const { objects } = JSON.parse(pipe('dot', ['-Tjson'], dot));
  const drawn = objects.map((node) => node._ldraw_.filter(({ op }) => op === 'T').map(({ text }) => text));
  const expected = letters.slice(1).map((next, i) => [`v(${i + 1},${i + 1})`, `${letters[i]} ${next}`]);
  assert.deepEqual(drawn, expected);
});

test('the page exports the same files as the command', () => {
  const source = { a: 'abcdefgbcdehyx', b: 'gbcdehabcdxyef' };
  for (const format of ['dimacs', 'metis', 'dot']) {
    assert.equal(new Problem(source).exportGraph(format), exported(format, source));
  }
  pipe('neato', ['-Tpng', '-o', join(folder, 'figure-2.4.png')], exported('dot', source));
});
