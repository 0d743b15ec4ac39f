/** Play: build an answer by hand, beside the method's and the optimum. */

import { bar } from '../../dom/bar.js';
import { fill, h, slot } from '../../dom/element.js';
import { keyOf } from '../../dom/keys.js';
import { Solver } from '../../solver/client.js';
import { say } from '../../words/phrase.js';
import { verticesKept } from '../common/frames.js';
import { action, actions, attempt, heading, notHere, paragraph, warmUp } from '../common/parts.js';
import { Board } from './board.js';
import { Switchboard } from './switchboard.js';
import { switchesOf } from './switches.js';

/** @import { Source } from '#core' */
/** @import { Figures } from '../../figures/figures.js' */
/** @import { Frame } from '../../run/frame.js' */
/** @import { Run } from '../../run/run.js' */
/** @import { App } from '../../state/app.js' */

const MOST_VERTICES = 50_000;
const SECONDS_FOR_OPTIMUM = 5;

/** @type {WeakMap<Source, number[][]>} A game outlasts a look at another mode. */
const histories = new WeakMap();

/** @type {import('../index.js').Start} */
export function start(app, figures) {
  let end = () => {};
  const unwatch = app.watch(['run'], ({ run }) => {
    end();
    end = () => {};
    const why = run && whyNot(run);
    fill(slot('mode-panel'), ...(why ? notHere(app, say`Nothing to play here`, why) : []));
    if (run && !why) end = game(app, figures, run);
  });
  return () => {
    unwatch();
    end();
  };
}

/** @param {Run} run */
function whyNot(run) {
  if (run.tooLarge || run.vertexCount > MOST_VERTICES)
    return say`For these strings $G$ is far too large to choose from by hand. Try shorter ones.`;
  return run.vertexCount === 0 && say`These strings have no duo in common, so there is none to keep.`;
}

/**
 * @param {App} app
 * @param {Figures} figures
 * @param {Run} run
 * @returns {() => void} Ends it.
 */
function game(app, figures, run) {
  const { source, layout } = app.state;
  const [solver, optimiser] = [new Solver(), new Solver()];
  const history = histories.get(source) ?? [];
  histories.set(source, history);
  let [best, searching] = [run.answer, !run.answer.optimal];

  const prompt = paragraph(
    say`To keep a duo, click its vertex in $G$, or its first letter in $H$. Click again to give it up. No two may conflict.`,
    'prompt',
  );
  const scores = h('dl', { class: 'scores', 'aria-label': 'Duos kept' });
  /** @type {Switchboard | null} It stands in for the board while letters are being flipped. */
  let switches = null;
  const setting = { run, source, solver, best: () => best, onChange: showScores };
  const board = new Board({ ...setting, history, prompt, show: (frame) => switches || app.set({ frame }) });
  const active = () => switches ?? board;
  const flipping = action('Flip letters', toggleFlipping, 'quiet');

  /** Each way of playing starts from the answer that the other one has reached. */
  function toggleFlipping() {
    const before = active();
    if (switches) {
      switches.close();
      const { chosen, hasFlipped } = switches;
      switches = null;
      if (hasFlipped) board.replace(chosen, say`These are the duos that your switches keep.`);
      else board.redraw();
    } else {
      const words = say`A letter that occurs twice is a switch: straight or crossed. Click one in $H$ to flip it.`;
      const show = (/** @type {Frame} */ frame) => app.set({ frame });
      switches = new Switchboard({ ...setting, prompt: paragraph(words, 'prompt'), show }, board.chosen);
    }
    before.element.replaceWith(active().element);
    flipping.textContent = switches ? 'Choose duos' : 'Flip letters';
    showScores();
  }

  function showScores() {
    const { duos, upper_bound: bound } = best;
    const mine = switches?.answer?.duos ?? board.chosen.length;
    /** @type {(name: string, count: number, look: string, words?: string) => HTMLElement} */
    const row = (name, count, look, words = count.toLocaleString('en')) =>
      h(
        'div',
        {},
        h('dt', {}, name),
        h('dd', {}, h('span', { class: 'track' }, bar(count / bound, look)), h('b', {}, words)),
      );
    const range = `${Math.max(duos, mine).toLocaleString('en')}–${bound.toLocaleString('en')}`;
    fill(
      scores,
      row('You', mine, 'found'),
      row(run.method.name, run.answer.duos, 'plain'),
      best.optimal ? row('Optimum', duos, 'plain') : row('Optimum', bound, 'room', searching ? '…' : range),
    );
  }

  async function findOptimum() {
    const found = await optimiser.solve(source, { method: 'exact' }, { seconds: SECONDS_FOR_OPTIMUM });
    const upper_bound = Math.min(found.upper_bound, best.upper_bound);
    const better = found.duos >= best.duos ? found : best;
    best = { ...better, upper_bound, optimal: better.duos === upper_bound };
    optimiser.close();
    searched();
  }
  function searched() {
    searching = false;
    showScores();
    board.recheck();
  }

  function borrow() {
    if (switches) toggleFlipping();
    board.replace(verticesKept(run, run.answer), say`This is the answer of ${run.method.name}.`);
  }
  const starts = actions(
    action(`Start from ${run.method.name}’s answer`, borrow, 'quiet'),
    switchesOf(run).length > 0 && flipping,
  );
  starts.classList.add('last');
  fill(slot('mode-panel'), heading(say`Keep as many duos as you can`), scores, board.element, starts);
  showScores();
  figures.onPick = (target) => active().pick(target);
  // Without a layout of its own, G would jump between close-ups as the moves are shown.
  if (!run.layout) app.set({ layout: 'grid' });
  warmUp(solver, source);
  if (searching) attempt(findOptimum, searched);

  /** @param {KeyboardEvent} event */
  function undoKey(event) {
    const typing = event.target instanceof Element && event.target.closest('input, textarea');
    if (typing || keyOf(event) !== 'z' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    active().undo();
  }
  document.addEventListener('keydown', undoKey);

  return () => {
    document.removeEventListener('keydown', undoKey);
    figures.onPick = null;
    board.close();
    switches?.close();
    solver.close();
    optimiser.close();
    if (!run.layout) app.set({ layout });
  };
}
