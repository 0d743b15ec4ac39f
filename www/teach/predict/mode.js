/** Predict: the run stops before some steps, and asks what comes next. The method supplies the questions. */
import { fill, slot } from '../../dom/element.js';
import { loadMethod } from '../../methods/index.js';
import { Solver } from '../../solver/client.js';
import { say } from '../../words/phrase.js';
import { action, actions, heading, notHere, paragraph, scrolling, warmUp } from '../common/parts.js';
import { Quiz } from './quiz.js';

/** @import { Run } from '../../run/run.js' */
/** @import { App } from '../../state/app.js' */

const UNLOADED = 'The questions could not be loaded. Check the connection, then reload the page.';

/** @type {import('../index.js').Start} */
export function start(app, figures) {
  const solver = new Solver();
  const panel = slot('mode-panel');
  /** @type {Quiz | null} */
  let quiz = null;
  let latest = 0;

  function stop() {
    const ending = quiz;
    quiz = null;
    ending?.close();
    slot('side').classList.remove('between');
  }

  /** @param {HTMLElement[]} why The steps can still be watched, below it. */
  function askNothing(why) {
    fill(panel, ...why);
    slot('side').classList.add('between');
  }

  /** @param {Run | null} run */
  async function begin(run) {
    const mine = ++latest;
    stop();
    solver.cancel();
    fill(panel);
    if (!run) return;
    const [teaching, usual] = await Promise.all([run.method.teaching().catch(() => null), loadMethod()]);
    if (mine !== latest) return;
    if (!teaching) return app.set({ mode: 'watch', notice: UNLOADED });
    const { questionSteps, questionAt } = teaching;
    if (!questionSteps || !questionAt) return askNothing(noQuestions(app, run.method.name, usual.name));
    const steps = run.layout ? questionSteps(run) : [];
    if (steps.length === 0) return askNothing(notHere(app, say`Nothing to predict here`, whyNot(run)));
    warmUp(solver, app.state.source);
    const again = async () => {
      stop();
      app.set({ step: 0 });
      await begin(run);
      panel.querySelector('h2')?.focus({ preventScroll: true });
    };
    // A link, or a switch from Watch, may start in the middle; the questions before are left out.
    const ahead = steps.filter((step) => step >= app.state.step);
    if (ahead.length === 0 || app.state.step === 0) app.set({ step: steps[0] });
    const asked = ahead.length > 0 ? ahead : steps;
    quiz = new Quiz(
      app,
      figures,
      solver,
      run,
      new Map(asked.map((step) => [step, questionAt(run, step)])),
      again,
    );
  }

  const unwatch = app.watch(['run'], ({ run }) => begin(run));
  // Only a link that opens in place lifts the limit from an unfinished quiz, which then starts at its step.
  const unwatchLinks = app.watch(['range'], ({ run, range }) => !range && quiz?.unfinished && begin(run));
  return () => {
    unwatch();
    unwatchLinks();
    begin(null);
    solver.close();
  };
}

/**
 * @param {App} app
 * @param {string} name Of the method that has none.
 * @param {string} usual The default method, which has some.
 */
function noQuestions(app, name, usual) {
  const { t, epsilon } = app.state.settings;
  return [
    heading(say`${name} has no questions`),
    scrolling(paragraph(say`${usual} has, and can run on the same strings.`)),
    actions(action(`Predict with ${usual}`, () => app.set({ settings: { t, epsilon }, step: 0 }), 'primary')),
  ];
}

/** @param {Run} run */
function whyNot(run) {
  if (run.vertexCount === 0 && !run.tooLarge)
    return say`These strings have no duo in common, so $G$ is empty and ${run.method.name} has no choice to make.`;
  if (run.layout) return say`On these strings ${run.method.name} makes no choice that is worth a question.`;
  return say`Questions are answered by clicking in $G$, and for these strings it is too large to lay out whole. Try
    strings of up to about a hundred letters.`;
}
