// node tests/consumers/latex.js [FOLDER [CASE…]] compiles the page's TikZ and Beamer exports, and reads the
// PDFs back. They stay in FOLDER (build/latex by default) to be looked at.

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { generate, initSync, Problem } from '#core';
import { Failure, main, output, root, which } from '../../scripts/setup/shell.js';
import { pictureOf } from '../../www/figures/picture.js';
import approx from '../../www/methods/approx/index.js';
import { frameAt } from '../../www/run/frame.js';
import { Run } from '../../www/run/run.js';
import { beamerOf } from '../../www/share/export/beamer.js';
import { MOST_PAGES } from '../../www/share/export/pages.js';
import { figureSheet, wholeScene } from '../../www/share/export/sheet.js';
import { tikzDocument, tikzSnippet } from '../../www/share/export/tikz.js';
import { pack } from '../../www/solver/pack.js';
import { exampleSource } from '../../www/state/examples.js';

/** @import { Source } from '#core' */
/** @import { Sheet } from '../../www/share/export/sheet.js' */

/**
 * @typedef {object} Case
 * @property {string} name
 * @property {string} tex
 * @property {string[]} texts What the PDF must say, apart from spaces.
 * @property {number} [pages]
 * @property {string} [engine]
 */

const SIGNS = ['<b>', '\\', '%_', '=1+1', '\\input{x}', '$&#', '^^41~', ']|"', '--', 'é', 'ß'];
const FOREIGN = ['中', '😀', 'ж', 'naïve', 'α', '👩‍🔬'];

/** @param {Source} source */
function runOf(source) {
  return new Run(pack(new Problem(source)._tables({})), approx);
}

/**
 * Each letter twice, with a square among them, so that the narration quotes them too.
 * @param {string[]} letters
 */
function runWith(letters) {
  const [pair, rest] = [letters.slice(0, 2), letters.slice(2)];
  const [a, b] = [
    [...pair, ...rest, ...pair],
    [...pair, ...pair, ...rest.slice(1), rest[0]],
  ].map((string) => string.join(' '));
  return runOf({ a, b, options: { split: 'tokens', literal: true } });
}

/** @type {(run: Run, step: number, layout?: 'grid') => Sheet} */
function sheetAt(run, step, layout) {
  const frame = frameAt(run, step);
  const figures = /** @type {const} */ (['H', 'G']).map((name) => ({
    name,
    scene: wholeScene(name, frame, { layout: layout ?? null }),
  }));
  return /** @type {Sheet} */ (figureSheet(frame, figures, true));
}

/**
 * A close view of a long dot plot, whose edges end far beyond TeX's largest length.
 * @param {Run} run
 */
function zoomed(run) {
  const frame = frameAt(run, run.phaseStarts[3]);
  const picture = pictureOf('G', frame, { width: 600, height: 400 }, { layout: 'grid' });
  const [{ from }] = picture.scene(picture.fit(), null).spots.filter(({ target }) => {
    return target.kind === 'vertex' && target.v === frame.focus[0];
  });
  const { k, x, y } = picture.fit();
  const view = { k: 1, x: 300 - (from[0] - x) / k, y: 200 - (from[1] - y) / k, shift: 0 };
  const scene = picture.scene(picture.constrain(view), null);
  return /** @type {Sheet} */ (figureSheet(frame, [{ name: 'G', scene }], false));
}

/** @returns {Case[]} */
function cases() {
  const paper = runOf(exampleSource('figure-2.4'));
  const phases = runOf(exampleSource('every-phase'));
  const long = runOf(generate('mixed', 400, 1));
  const [signs, foreign] = [runWith(SIGNS), runWith(FOREIGN)];
  const [square, end] = [sheetAt(paper, paper.phaseStarts[3]), sheetAt(paper, paper.steps - 1)];
  const pasted = [
    square,
    end,
    sheetAt(signs, 1),
    sheetAt(foreign, 1),
    sheetAt(foreign, foreign.steps - 1),
  ].map((sheet) => `\\begin{figure}[p]\\centering\n${tikzSnippet(sheet)}\\caption{Pasted.}\\end{figure}\n`);
  const article = `\\documentclass{article}\n\\usepackage{tikz}\n\\begin{document}\n${pasted.join('')}\\end{document}\n`;
  /** @type {(run: Run) => Pick<Case, 'tex' | 'pages'>} */
  const slides = (run) => ({
    tex: [...beamerOf(run, null)].join(''),
    pages: 2 + Math.min(run.steps, MOST_PAGES),
  });
  const literal = ['<b>', '\\', '%', '=1+1', '\\input{x}', '$&#', '41'];
  return [
    { name: 'figure', tex: tikzDocument(square), texts: ['v11,5', 'intherepeat'], pages: 1 },
    {
      name: 'dot-plot',
      tex: tikzDocument(sheetAt(paper, paper.steps - 1, 'grid')),
      texts: ['v11,5'],
      pages: 1,
    },
    { name: 'overview', tex: tikzDocument(sheetAt(long, long.steps - 1)), texts: ['300'], pages: 1 },
    { name: 'zoomed', tex: tikzDocument(zoomed(runOf(generate('mixed', 1400, 1)))), texts: ['v'], pages: 1 },
    { name: 'pasted', tex: article, texts: ['v11,5', '<b>', '4E'] },
    {
      name: 'slides',
      ...slides(phases),
      texts: ['Setasidearepeat', `Step${phases.steps}of${phases.steps}`],
    },
    { name: 'slides-signs', ...slides(signs), texts: literal },
    { name: 'slides-foreign', ...slides(foreign), texts: ['4E', '1F6', 'α'] },
    { name: 'slides-long', ...slides(long), texts: ['notshown', `Step${long.steps}of${long.steps}`] },
    {
      name: 'lua-foreign',
      tex: tikzDocument(sheetAt(foreign, 1)),
      pages: 1,
      texts: ['ж', 'α'],
      engine: 'lualatex',
    },
    { name: 'signs', tex: tikzDocument(sheetAt(signs, 1)), texts: [...literal, ']|"'], pages: 1 },
    { name: 'lua-signs', tex: tikzDocument(sheetAt(signs, 1)), texts: literal, pages: 1, engine: 'lualatex' },
  ];
}

/**
 * @param {Case} one
 * @param {string} cwd
 * @returns {string[]} What is wrong.
 */
function faultsOf({ name, tex, texts, pages, engine = 'pdflatex' }, cwd) {
  writeFileSync(join(cwd, `${name}.tex`), tex);
  const flags = ['-interaction=batchmode', '-halt-on-error', '-no-shell-escape'];
  const compiled = output(engine, [...flags, `${name}.tex`], { cwd }) !== undefined;
  const log = readFileSync(join(cwd, `${name}.log`), 'utf8');
  const faults = [...(log.match(/^(!|Missing character|Overfull).*/gm) ?? [])];
  if (!compiled) return [`${engine} failed`, ...faults];
  const printed = (output('pdftotext', ['-raw', `${name}.pdf`, '-'], { cwd }) ?? '').replace(/\s/g, '');
  faults.push(...texts.filter((text) => !printed.includes(text)).map((text) => `it doesn't say ${text}`));
  const count = Number(/Pages:\s*(\d+)/.exec(output('pdfinfo', [`${name}.pdf`], { cwd }) ?? '')?.[1]);
  if (pages && count !== pages) faults.push(`it has ${count} pages, not ${pages}`);
  return faults;
}

await main(() => {
  if (!['pdflatex', 'lualatex', 'pdftotext', 'pdfinfo'].every((program) => which(program)))
    throw new Failure(
      'This check needs texlive-latex-recommended, texlive-pictures, texlive-luatex, lmodern, fonts-dejavu-core and poppler-utils.',
    );
  initSync({ module: readFileSync(new URL(import.meta.resolve('#core/wasm'))) });
  const folder = resolve(process.argv[2] ?? join(root, 'build/latex'));
  mkdirSync(folder, { recursive: true });
  const only = process.argv.slice(3);
  const failed = cases().filter((one) => {
    if (only.length > 0 && !only.includes(one.name)) return false;
    const faults = faultsOf(one, folder);
    console.log([`${faults.length > 0 ? 'FAILED' : 'ok'} ${one.name}`, ...faults.slice(0, 8)].join('\n  '));
    return faults.length > 0;
  });
  if (failed.length > 0)
    throw new Failure(`Failed: ${failed.map(({ name }) => name).join(', ')}. See ${folder}.`);
  console.log(`The PDFs are in ${folder}.`);
});
