/** Every method on the current strings. The one that is selected shows in the figures. */
import { bar } from '../../dom/bar.js';
import { fill, h, slot } from '../../dom/element.js';
import { answerFrame, plainFrame } from '../../run/frame.js';
import { Solver } from '../../solver/client.js';
import { counted, ratio, say } from '../../words/phrase.js';
import { action, attempt, keepingFocus, paragraph, scrolling } from '../common/parts.js';
import { answerOrRefusal } from './methods.js';

/** @import { Method } from '#core' */
/** @import { Answer } from '../../run/answer.js' */
/** @import { Run } from '../../run/run.js' */
/** @import { App } from '../../state/app.js' */
/** @import { Contender } from './methods.js' */

/** For each method. */
const SECONDS = 5;

/** @type {{ method: Method, under: unknown }} It stays selected when the strings change, until the page's settings do. */
let selection = { method: 'approx', under: null };

/**
 * @param {App} app
 * @param {Run} run
 * @param {Contender[]} contenders
 * @returns {() => void} Ends it.
 */
export function showTable(app, run, contenders) {
  const { source, settings } = app.state;
  if (selection.under !== settings) selection = { method: run.method.id, under: settings };
  const solver = new Solver();
  /** @type {Map<Method, Answer & { seconds?: number }>} */
  const answers = new Map([[run.method.id, run.answer]]);
  /** @type {Map<Method, string>} */
  const refusals = new Map();
  let running = true;

  const rows = contenders.map(({ method, name }) => {
    const onchange = () => {
      selection.method = method;
      update();
    };
    const [duos, track] = [h('b'), h('span', { class: 'track' })];
    const element = h(
      'label',
      { class: 'method', 'data-method': method },
      h('input', { type: 'radio', name: 'method', checked: method === selection.method, onchange }),
      h('span', { class: 'name' }, name),
      track,
      duos,
    );
    return { method, element, duos, track };
  });
  const selected = () => contenders.find(({ method }) => method === selection.method) ?? contenders[0];
  const against = h('input', { type: 'checkbox', onchange: update });
  const watch = action('Step through', () =>
    app.set({ mode: 'watch', settings: selected().settings, step: 0 }),
  );
  const details = h('div', { class: 'details', tabindex: 0 });
  const status = h('p', { role: 'status' });
  const stop = action('Cancel', () => finish('Cancelled.'), 'quiet');
  const panel = slot('mode-panel');
  fill(
    panel,
    scrolling(
      h(
        'fieldset',
        { class: 'methods' },
        h('legend', {}, 'Duos kept by each method'),
        ...rows.map(({ element }) => element),
      ),
    ),
    h('div', { class: 'waiting' }, status, stop),
    details,
    h(
      'div',
      { class: 'actions' },
      watch,
      h('label', { class: 'check' }, against, h('span', {}, 'Show where the best differs')),
    ),
  );

  function update() {
    const all = [...answers.values()];
    const bound = Math.min(...all.map(({ upper_bound }) => upper_bound));
    const best = all.reduce((most, answer) => (answer.duos >= most.duos ? answer : most));
    for (const { method, element, duos, track } of rows) {
      element.classList.toggle('selected', method === selection.method);
      const answer = answers.get(method);
      duos.textContent = answer
        ? answer.duos.toLocaleString('en')
        : running && !refusals.has(method)
          ? '…'
          : '–';
      fill(track, answer && bar(answer.duos / bound, answer.duos === best.duos ? 'found' : 'plain'));
    }

    const { method, about, promise, pairsOnly } = selected();
    const [answer, refusal] = [answers.get(method), refusals.get(method)];
    fill(
      details,
      refusal ? paragraph([refusal]) : answer && paragraph(outcome(answer, best, bound)),
      h('p', { class: 'about' }, `Ratio at worst: ${pairsOnly && run.k > 2 ? 'none, as k ≥ 3' : promise}.`),
      paragraph([about], 'about'),
      h('p', {}, h('code', {}, `maxduo solve --method ${method}`)),
    );
    watch.disabled = method === 'exact' || !!refusal;
    against.disabled = !answer || answer.duos === best.duos;
    if (!answer) app.set({ frame: plainFrame(run) });
    else
      app.set({
        frame:
          against.checked && !against.disabled ? answerFrame(run, best, answer) : answerFrame(run, answer),
      });
  }

  /** @param {string} words */
  function finish(words) {
    running = false;
    solver.close();
    status.textContent = words;
    const hide = () => {
      stop.hidden = true;
    };
    keepingFocus(panel, hide, () => panel.querySelector('input:checked'));
    update();
  }

  async function solveAll() {
    for (const contender of contenders.filter(({ method }) => !answers.has(method))) {
      status.textContent = `Running: ${contender.name}`;
      const answer = await answerOrRefusal(solver, source, contender, SECONDS);
      if (answer instanceof Error) refusals.set(contender.method, answer.message);
      else answers.set(contender.method, answer);
      update();
    }
    finish('');
  }
  update();
  attempt(solveAll, finish);
  return () => solver.close();
}

/**
 * @param {Answer & { seconds?: number }} answer
 * @param {Answer} best
 * @param {number} bound The lowest of all the methods' bounds.
 */
function outcome({ duos, chosen, blocks, seconds = 0 }, best, bound) {
  const kept =
    chosen < duos
      ? say`Here it chooses ${counted(chosen, 'vertex', 'vertices')}; matching the letters left over happens to raise that to ${counted(duos, 'duo')}`
      : say`Here it keeps ${counted(duos, 'duo')} in ${counted(blocks, 'block')}`;
  const standing =
    duos === bound
      ? say`, the optimum.`
      : best.duos === bound
        ? say`. The optimum is ${bound}${duos > 0 && say`, so its ratio is at most ${ratio(bound, duos)}`}.`
        : say`. The optimum lies between ${best.duos} and ${bound}.`;
  return say`${seconds >= SECONDS && `It was stopped after ${SECONDS} seconds. `}${kept}${standing}`;
}
