/** What the page suggests beside a step: a method that suits the strings, or strings that suit the method. */
import { fill, h } from '../dom/element.js';
import { Solver } from '../solver/client.js';
import { idleAround } from '../state/idle.js';
import { pickMethod } from '../state/picking.js';
import { numeral } from '../words/numbers.js';
import { focusStepping } from './focus.js';

/** @import { Source } from '#core' */
/** @import { Run } from '../run/run.js' */
/** @import { App, State } from '../state/app.js' */

/** @typedef {{ words: string, label: string, accept: () => unknown }} Offer */

/** The step after a G with conflicts is complete. A G with a square has conflicts. */
const FIRST_SERIES = 6;

/**
 * Before the run and after it, where the method has no guarantee and has not proven its answer optimal.
 * @param {App} app
 * @param {Run} run
 * @returns {Offer | null}
 */
function otherMethod(app, run) {
  const { step, search } = app.state;
  const optimal = run.answer.duos === (search?.bound ?? run.answer.upper_bound);
  const timely = step === 0 || step === run.steps - 1;
  if (!run.method.facts.pairsOnly || run.k <= 2 || optimal || !timely) return null;
  const promise = run.plain ? ' Streaks comes within 8/3 of the best.' : '';
  return {
    words: `A letter occurs ${numeral(run.k)} times, so ${run.method.name} has no guarantee.${promise}`,
    label: 'Switch to Streaks',
    accept: () => pickMethod(app, 'streaks', { keepResult: true }),
  };
}

/**
 * Whether the page is saying that there is no square, and a repeat would change that.
 * @param {Run} run
 * @param {number} step
 */
function missesSquares(run, step) {
  const [first, last] = idleAround(run, step);
  const found = run.first('contracted');
  return run.k <= 2 && run.seriesCount === 0 && first <= found && found <= last;
}

/**
 * @param {HTMLElement} element
 * @param {App} app
 */
export function mountOffers(element, app) {
  /** @type {{ longer: Source, before: State } | null} */
  let added = null;

  async function addRepeat() {
    const [before, solver] = [app.state, new Solver()];
    const longer = await solver.call('_withRepeat', before.source).catch(() => null);
    solver.close();
    if (app.state.source !== before.source) return;
    if (!longer)
      return app.set({ notice: 'No repeat could be added to these strings. The first example has one.' });
    added = { longer, before };
    app.open(longer, { step: FIRST_SERIES });
  }

  /** @type {(run: Run, state: State) => Offer | null} */
  function repeat(run, { source, step }) {
    if (added?.longer === source && step === FIRST_SERIES) {
      const { before } = added;
      const accept = () => app.open(before.source, { step: before.step, random: before.random });
      return { words: 'These are your strings with a repeat added.', label: 'Take it out again', accept };
    }
    if (!missesSquares(run, step)) return null;
    const words = 'A square comes from a repeat, and these strings have none in common.';
    return { words, label: 'Add a repeat to them', accept: addRepeat };
  }

  app.watch(['run', 'mode', 'step', 'search'], (state) => {
    const { run, mode } = state;
    if (!run) return;
    const offer = mode === 'watch' && (otherMethod(app, run) ?? repeat(run, state));
    if (!offer) return element.hasChildNodes() && fill(element);
    if (element.textContent === `${offer.words} ${offer.label}`) return;
    const onclick = () => {
      focusStepping();
      offer.accept();
    };
    fill(
      element,
      h('p', {}, `${offer.words} `, h('button', { type: 'button', class: 'link', onclick }, offer.label)),
    );
  });
}
