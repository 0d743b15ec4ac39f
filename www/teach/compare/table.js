/** The five methods on the current strings. The one that is selected shows in the figures. */

import { bar } from '../../dom/bar.js';
import { fill, h, slot } from '../../dom/element.js';
import { answerFrame, plainFrame } from '../../run/frame.js';
import { Solver } from '../../solver/client.js';
import { quotient } from '../../words/numbers.js';
import { counted, say } from '../../words/phrase.js';
import { withoutDegreeSix } from '../common/frames.js';
import { action, attempt, CRASHED, keepingFocus, paragraph } from '../common/parts.js';
import { METHODS } from './methods.js';

/** @import { Method } from '#core' */
/** @import { Answer } from '../../run/answer.js' */
/** @import { Run } from '../../run/run.js' */
/** @import { App } from '../../state/app.js' */

const SECONDS_FOR_EXACT = 5;

/** @type {Method} It stays selected when the strings change. */
let selected = 'approx';

/**
 * @param {App} app
 * @param {Run} run
 * @returns {() => void} Ends it.
 */
export function showTable(app, run) {
  const { source, settings } = app.state;
  const solver = new Solver();
  /** @type {Map<Method, Answer>} */
  const answers = new Map([['approx', run.answer]]);
  let running = true;

  const rows = METHODS.map(({ method, name, guarantee }) => {
    const onchange = () => {
      selected = method;
      update();
    };
    const [duos, track] = [h('b'), h('span', { class: 'track' })];
    const element = h(
      'label',
      { class: 'method', 'data-method': method },
      h('input', { type: 'radio', name: 'method', checked: method === selected, onchange }),
      h('span', { class: 'name' }, name),
      duos,
      h('small', {}, guarantee(run.k)),
      track,
    );
    return { method, element, duos, track };
  });
  const against = h('input', { type: 'checkbox', onchange: update });
  const details = h('div', { class: 'details' });
  const status = h('p', { role: 'status' });
  const stop = action('Cancel', () => finish('Cancelled.'), 'quiet');
  const panel = slot('mode-panel');
  fill(
    panel,
    h(
      'fieldset',
      { class: 'methods' },
      h('legend', {}, h('span', {}, 'Method and guarantee'), h('span', {}, 'duos')),
      ...rows.map(({ element }) => element),
    ),
    h('div', { class: 'waiting' }, status, stop),
    details,
    h('label', { class: 'check last' }, against, h('span', {}, 'Show where the best differs')),
  );

  function update() {
    const all = [...answers.values()];
    const bound = Math.min(...all.map(({ upper_bound }) => upper_bound));
    const best = all.reduce((most, answer) => (answer.duos >= most.duos ? answer : most));
    for (const { method, element, duos, track } of rows) {
      element.classList.toggle('selected', method === selected);
      const answer = answers.get(method);
      duos.textContent = answer ? answer.duos.toLocaleString('en') : running ? '…' : '–';
      fill(track, answer && bar(answer.duos / bound, answer.duos === best.duos ? 'found' : 'plain'));
    }

    const answer = answers.get(selected);
    const { about } = METHODS.find(({ method }) => method === selected) ?? METHODS[0];
    fill(
      details,
      paragraph([about]),
      answer && paragraph(outcome(run, selected, answer, best, bound)),
      h('p', {}, h('code', {}, `maxduo solve --method ${selected}`)),
    );
    against.disabled = !answer || answer.duos === best.duos;
    if (!answer) app.set({ frame: plainFrame(run) });
    else if (against.checked && !against.disabled) app.set({ frame: answerFrame(run, best, answer) });
    else app.set({ frame: (selected === 'drop-degree-six' ? withoutDegreeSix : answerFrame)(run, answer) });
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
    for (const { method, name } of METHODS.filter(({ method }) => !answers.has(method))) {
      status.textContent = `Running: ${name}`;
      const seconds = method === 'exact' ? SECONDS_FOR_EXACT : undefined;
      answers.set(method, await solver.solve(source, { ...settings, method }, { seconds }));
      update();
    }
    finish('');
  }
  update();
  attempt(solveAll, () => finish(CRASHED));
  return () => solver.close();
}

/**
 * @param {Run} run
 * @param {Method} method
 * @param {Answer} answer
 * @param {Answer} best
 * @param {number} bound The lowest of all the methods' bounds.
 */
function outcome(run, method, { duos, chosen, blocks, optimal }, best, bound) {
  const building = run.event(2);
  const unbuilt =
    building.kind === 'too-large' && !building.built && method !== 'greedy' && method !== 'exact';
  const kept =
    chosen < duos && method !== 'greedy' && method !== 'exact' && !unbuilt
      ? say`Here it chooses ${counted(chosen, 'vertex', 'vertices')}; matching the letters left over happens to raise that to ${counted(duos, 'duo')}`
      : say`Here it keeps ${counted(duos, 'duo')} in ${counted(blocks, 'block')}`;
  const standing =
    duos === bound
      ? say`, the optimum.`
      : best.duos === bound
        ? say`. The optimum is ${bound}${duos > 0 && say`, so its ratio is ${quotient(bound, duos)}`}.`
        : say`. The optimum lies between ${best.duos} and ${bound}.`;
  return say`${unbuilt && say`$G$ is too large to build, so this is greedy’s answer. `}${method === 'exact' && !optimal && `It was stopped after ${SECONDS_FOR_EXACT} seconds. `}${kept}${standing}`;
}
