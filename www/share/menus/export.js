/** The Export menu. */

import { h } from '../../dom/element.js';
import { inBlackAndWhite } from '../../figures/palette.js';
import font from '../../fonts/maxduo-math.woff2';
import { Solver } from '../../solver/client.js';
import { nameOfG } from '../../words/text-form.js';
import { beamerOf } from '../export/beamer.js';
import { handoutOf } from '../export/handout.js';
import { jsonOf } from '../export/json.js';
import { MOST_PAGES } from '../export/pages.js';
import { pngOf } from '../export/png.js';
import { figureSheet, wholeScene } from '../export/sheet.js';
import { svgFile } from '../export/svg.js';
import { tikzDocument, tikzSnippet } from '../export/tikz.js';
import { animationPart } from './animation.js';
import { choice, copy, download, FIGURE_CHOICES, heading, namesOf, note, reporter, row } from './parts.js';

/** @import { BlockFormat, GraphFormat } from '#core' */
/** @import { Figures } from '../../figures/figures.js' */
/** @import { App } from '../../state/app.js' */
/** @typedef {ReturnType<typeof reporter>['action']} Action */

const TEX = 'application/x-tex';
/** The longest that the page is kept waiting while a file is written, in milliseconds. */
const TURN = 20;

/** The choices for figures outlast the menu, since people export one step after another. */
const which = choice('Exported figures', FIGURE_CHOICES);
const view = choice('Exported view', { whole: 'Whole', screen: 'On screen' });
const legend = h('input', { type: 'checkbox' });

/**
 * @param {App} app
 * @param {Figures} figures
 */
export function exportMenu(app, figures) {
  app.set({ playing: false });
  const root = h('div');
  const stop = app.watch(['run', 'step', 'frame', 'layout', 'look', 'chart'], () => {
    queueMicrotask(() => {
      if (root.childElementCount > 0 && !root.offsetParent) stop();
      else root.replaceChildren(...contents(app, figures));
    });
  });
  return root;
}

/**
 * @param {App} app
 * @param {Figures} figures
 */
function contents(app, figures) {
  const { run, reading, settings, source, chart } = app.state;
  const { style } = figures;
  const { status, action } = reporter();
  if (chart) {
    const { width, height } = chart.scene;
    const marks = style.look === 'paper' ? inBlackAndWhite(chart.scene.marks) : chart.scene.marks;
    const sheet = { title: chart.title, width, height, layers: [{ name: 'chart', marks }] };
    return [
      heading('The chart'),
      row(
        ...pictureFiles(
          () => chart.name,
          () => sheet,
          action,
        ),
      ),
      status,
    ];
  }
  if (!run || !reading) return [note('There is nothing to export until the strings are read and solved.')];
  /** @type {(label: string, name: string, type: string, pieces: () => Iterable<string>) => HTMLElement} */
  const file = (label, name, type, pieces) =>
    action(label, async () => download(name, await gather(pieces(), type)));
  /** @type {(label: string, name: string, request: (solver: Solver) => Promise<string>) => HTMLElement} */
  const written = (label, name, request) =>
    action(label, async () => {
      const solver = new Solver();
      const text = await request(solver).finally(() => solver.close());
      return download(name, await gather(slices(text), 'application/octet-stream'));
    });
  /** @type {(label: string, format: GraphFormat, extension: string) => HTMLElement} */
  const graph = (label, format, extension) =>
    written(label, `maxduo-G.${extension}`, (solver) => solver.ask(source, 'exportGraph', format));
  /** @type {(label: string, format: BlockFormat) => HTMLElement} */
  const blocks = (label, format) =>
    written(label, `maxduo-blocks.${format}`, (solver) =>
      solver.ask(source, 'exportBlocks', format, (figures.frame?.answer ?? run.answer).partner[0].slice(1)),
    );
  const facts = { run, reading, settings };
  const steps = run.steps.toLocaleString('en');
  return [
    heading('This step'),
    ...figurePart(app, figures, action),
    heading('Animation'),
    animationPart(run, style),
    heading('The whole run'),
    row(
      file('Beamer slides', 'maxduo-slides.tex', TEX, () => beamerOf(run, style)),
      file('Handout', 'maxduo-handout.html', 'text/html', () => handoutOf(run, style, font)),
    ),
    note(
      run.steps > MOST_PAGES
        ? `${MOST_PAGES} of the ${steps} steps, from every phase; the gaps are marked.`
        : `All ${steps} steps.`,
      ' Open the handout to print it.',
    ),
    heading('The blocks, for spreadsheets and dot plots'),
    row(blocks('Table (TSV)', 'tsv'), blocks('PAF', 'paf')),
    heading('All of G, for other programs'),
    row(graph('DIMACS', 'dimacs', 'dimacs'), graph('METIS', 'metis', 'graph'), graph('DOT', 'dot', 'dot')),
    heading('JSON'),
    row(
      file('Result as JSON', 'maxduo-result.json', 'application/json', () => jsonOf(facts, false)),
      file('Trace as JSON', 'maxduo-trace.json', 'application/json', () => jsonOf(facts, true)),
    ),
    status,
  ];
}

/**
 * @param {App} app
 * @param {Figures} figures
 * @param {Action} action
 */
function figurePart(app, figures, action) {
  const { frame, style } = figures;
  if (!frame) return [];
  const name = () => `maxduo-${which.value === 'both' ? 'HG' : which.value}-step-${app.state.step + 1}`;
  const sheet = () => {
    const scenes = namesOf(which.value).map((name) => ({
      name,
      scene: (view.value === 'screen' && figures.scene(name)) || wholeScene(name, frame, style),
    }));
    const made = figureSheet(frame, scenes, legend.checked);
    if (!made) throw new Error(`There is nothing to draw. ${nameOfG(frame).absent}`);
    return made;
  };

  const preview = h('img', { class: 'share-preview' });
  function update() {
    try {
      preview.src = `data:image/svg+xml,${encodeURIComponent(svgFile(sheet(), font))}`;
      preview.alt = 'Preview of the figure';
    } catch (error) {
      preview.removeAttribute('src');
      preview.alt = /** @type {Error} */ (error).message;
    }
  }
  update();
  const controls = row(which, view, h('label', {}, legend, 'Legend'));
  controls.addEventListener('change', update);

  async function copyTikz() {
    const code = tikzSnippet(sheet());
    if (await copy(code)) return 'Copied. The document needs \\usepackage{tikz}.';
    return `The browser did not allow copying. ${download(`${name()}.tikz`, new Blob([code], { type: TEX }))}`;
  }
  return [controls, row(preview), row(...pictureFiles(name, sheet, action), action('Copy TikZ', copyTikz))];
}

/**
 * @param {() => string} name
 * @param {() => import('../export/sheet.js').Sheet} sheet
 * @param {Action} action
 */
function pictureFiles(name, sheet, action) {
  return [
    action('SVG', () =>
      download(`${name()}.svg`, new Blob([svgFile(sheet(), font)], { type: 'image/svg+xml' })),
    ),
    action('PNG', async () => download(`${name()}.png`, await pngOf(sheet(), font))),
    action('TikZ', () => download(`${name()}.tex`, new Blob([tikzDocument(sheet())], { type: TEX }))),
  ];
}

/**
 * Writes a file piece by piece, letting the page respond in between.
 * @param {Iterable<string>} pieces
 * @param {string} type
 */
async function gather(pieces, type) {
  const blobs = [];
  let [texts, since] = [/** @type {string[]} */ ([]), performance.now()];
  for (const piece of pieces) {
    texts.push(piece);
    if (performance.now() - since < TURN && piece.length < 2 ** 19) continue;
    blobs.push(new Blob(texts));
    await new Promise((resume) => setTimeout(resume));
    [texts, since] = [[], performance.now()];
  }
  return new Blob([...blobs, ...texts], { type });
}

/**
 * Whole lines, about a million characters at a time.
 * @param {string} text
 */
function* slices(text) {
  for (let start = 0; start < text.length; ) {
    const end = text.indexOf('\n', start + 2 ** 20) + 1 || text.length;
    yield text.slice(start, end);
    start = end;
  }
}
