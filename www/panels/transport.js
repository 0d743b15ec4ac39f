import { fill, h, slot } from '../dom/element.js';
import { icon, iconButton } from '../dom/icons.js';
import { go, togglePlaying } from '../state/stepping.js';
import { narrate } from '../words/narrate.js';
import { plainText } from '../words/phrase.js';

/** @import { Move } from '../state/stepping.js' */

/** @type {[Move, string][]} */
const BUTTONS = [
  ['first', 'First step'],
  ['previousPhase', 'Previous phase'],
  ['previous', 'Previous step'],
  ['next', 'Next step'],
  ['nextPhase', 'Next phase'],
  ['last', 'Last step'],
];

/**
 * @param {HTMLElement} element
 * @param {import('../state/app.js').App} app
 */
export function mountTransport(element, app) {
  const buttons = BUTTONS.map(([move, label]) => iconButton(move, label, () => go(app, move)));
  buttons[3].classList.add('primary');
  const play = iconButton('play', 'Play steps', () => togglePlaying(app));
  /** @type {HTMLInputElement} */
  const scrubber = h('input', {
    type: 'range',
    'aria-label': 'Step',
    oninput: () => {
      app.set({ step: scrubber.valueAsNumber - 1, playing: false });
      scrubber.valueAsNumber = app.state.step + 1;
    },
  });
  const counter = h('span', { class: 'counter' });
  /** @type {HTMLSelectElement} */
  const speed = h(
    'select',
    { 'aria-label': 'Speed', onchange: () => app.set({ speed: Number(speed.value) }) },
    ...[0.5, 1, 2, 4].map((value) => h('option', { value, selected: value === 1 }, `${value}×`)),
  );
  element.append(h('div', { class: 'buttons' }, ...buttons, play), scrubber, counter, speed);

  // On a phone the controls float over the page, and G starts out behind them.
  element.addEventListener('click', () => {
    requestAnimationFrame(() => {
      const hidden = slot('figures').getBoundingClientRect().bottom - element.getBoundingClientRect().top;
      if (hidden > 0 && !document.body.dataset.embed) scrollBy(0, hidden);
    });
  });

  app.watch(['run', 'step', 'range', 'mode'], ({ run, step, mode }) => {
    const [first, last] = app.span();
    for (const [at, button] of buttons.entries()) {
      // At either end they stay enabled and only look spent, so the focus stays on them.
      button.disabled = !run;
      button.classList.toggle('spent', step === (at < 3 ? first : last));
    }
    play.disabled = scrubber.disabled = !run;
    // A mode's range is how far the student has come, so there the scrubber still spans the run.
    const [min, max] = run && mode !== 'watch' ? [0, run.steps - 1] : [first, last];
    Object.assign(scrubber, { min: min + 1, max: max + 1, value: run ? step + 1 : 1 });
    scrubber.style.setProperty('--done', `${run && max > min ? (100 * (step - min)) / (max - min) : 0}%`);
    element.dataset.headline = run ? plainText(narrate(run, step).title) : '';
    counter.textContent = run
      ? `step ${(step + 1).toLocaleString('en')} of ${run.steps.toLocaleString('en')}`
      : '';
    scrubber.setAttribute(
      'aria-valuetext',
      run ? `${counter.textContent}, ${run.phaseName(step)}` : 'no steps',
    );
  });
  app.watch(['playing'], ({ playing }) => {
    fill(play, icon(playing ? 'pause' : 'play'));
    play.ariaLabel = play.title = playing ? 'Pause' : 'Play steps';
  });
}
