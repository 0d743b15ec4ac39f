import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { _fieldsFromFile, Problem } from '#core';
import './core.js';

const INPUT = new URL('../../src/input/', import.meta.url);
/** As in docs/architecture.md. A module uses only those in its own row and above. */
const LAYERS = [
  'bytes words limits encoding options marks reading error',
  'text names',
  'decode records',
  'annotation',
  'formats',
  'letters',
  'guess',
  'find write',
  'read',
  'fields',
];
const layerOf = (module) => LAYERS.findIndex((row) => row.split(' ').includes(module.split('::')[0]));

/** The paths that a `use` names, with its braces multiplied out. */
function expanded(path) {
  const [, before, list, after] = /^(.*)\{([^{}]*)\}(.*)$/s.exec(path) ?? [];
  if (list === undefined) return [path];
  return list.split(',').flatMap((item) => expanded(before + item + after));
}

/** Each module of the reader, and the others whose items it names. `''` is the root. */
function readerImports() {
  const files = readdirSync(INPUT, { recursive: true }).map((file) => file.replaceAll('\\', '/'));
  const moduleOf = (file) => file.replace(/(^|\/)mod\.rs$|\.rs$/, '').replaceAll('/', '::');
  const sources = new Map(files.filter((file) => file.endsWith('.rs')).map((file) => [moduleOf(file), file]));
  const imports = new Map();
  for (const [module, file] of sources) {
    const code = readFileSync(new URL(file, INPUT), 'utf8').replace(/^\s*\/\/.*/gm, '');
    const parent = module.split('::').slice(0, -1);
    const uses = [...code.matchAll(/\buse ([^;]+);/g)].flatMap(([, path]) =>
      expanded(path.replace(/\s/g, '')),
    );
    const named = code.replace(/\buse [^;]+;/g, '').match(/\b\w+(::\w+)+/g) ?? [];
    // Where each name that a path may start with leads.
    const starts = new Map([['super', parent]]);
    for (const child of sources.keys()) {
      const steps = child.split('::');
      if (child && steps.slice(0, -1).join('::') === module) starts.set(steps.at(-1), steps);
    }
    const targets = new Set();
    for (const path of [...uses, ...named]) {
      const [first, ...rest] = path.split('::');
      const start = path.startsWith('crate::input') ? [] : starts.get(first);
      if (!start) continue;
      const steps = [...start, ...rest.slice(first === 'crate' ? 1 : 0)];
      if (sources.has(steps.join('::'))) starts.set(steps.at(-1), [...steps]);
      while (!sources.has(steps.join('::'))) steps.pop();
      if (!path.endsWith('::')) targets.add(steps.join('::'));
    }
    targets.delete(module);
    imports.set(module, targets);
  }
  return imports;
}

test('the reader’s modules import one way, and in no cycle', () => {
  const imports = readerImports();
  assert.ok(imports.get('find').has('guess::table') && imports.get('letters::scan').has('text::items'));
  const done = new Set();
  function visit(module, path) {
    assert.ok(!path.includes(module), `a cycle: ${[...path, module].join(' → ')}`);
    if (done.has(module)) return;
    for (const target of imports.get(module)) {
      const allowed = module === '' || (layerOf(target) >= 0 && layerOf(target) <= layerOf(module));
      assert.ok(allowed, `${module} imports ${target || 'the root'}`);
      visit(target, [...path, module]);
    }
    done.add(module);
  }
  for (const module of imports.keys()) visit(module, []);
});

/** The reading and the blocks, with their genes and chromosomes; or the error. */
function outcome(a, b, options) {
  try {
    const problem = new Problem({ a, b, options });
    const { description, has_signs, has_circles } = problem.reading();
    return [description, has_signs, has_circles, problem.exportBlocks('tsv', problem.solve({}).matching)];
  } catch (error) {
    return error.message;
  }
}

test('the fields that annotations fill read as the files do', () => {
  const folder = new URL('../data/annotations/', import.meta.url);
  const text = (name, base = folder) => readFileSync(new URL(name, base), 'utf8');
  const firsts = readdirSync(folder).filter((name) => name.includes('-a.') && !name.startsWith('no-names'));
  const pairs = firsts.map((name) => [text(name), text(name.replace('-a.', '-b.'))]);
  const leucines = (x, y) =>
    `c\t.\ttRNA\t1\t9\t.\t+\t.\tproduct=tRNA-Leu;Note=${x}\nc\t.\ttRNA\t21\t29\t.\t+\t.\tproduct=tRNA-Leu;Note=${y}`;
  const awkward = 'gene,strand\n"a) >b",+\n"# c // d",-\n-e-,+\n"f;""g",-\n$,+\ns,+\n';
  pairs.push([leucines('UUR', 'CUN'), leucines('tag', 'taa')], [awkward, awkward]);
  const organelles = new URL('../../../shared/public/organelles/', import.meta.url);
  if (existsSync(organelles))
    pairs.push(['human-NC_012920.gb', 'zebrafish-NC_002333.gb'].map((name) => text(name, organelles)));
  assert.ok(pairs.length > 20);
  const counted = { signed: true, circular: true };
  for (const [a, b] of pairs) {
    const [first, second] = [a, b].map((file) => new TextEncoder().encode(file));
    const fields = _fieldsFromFile(first, { split: 'genes' }, second);
    assert.doesNotMatch(fields.a, /^>\s/);
    for (const chosen of [{}, counted, { ...counted, unify_names: true }]) {
      const options = { ...chosen, split: 'genes', compare_anyway: true };
      const expected = outcome(a, b, options);
      assert.ok(Array.isArray(expected), expected);
      assert.deepEqual(outcome(fields.a, fields.b, options), expected, fields.a);
    }
  }
});
