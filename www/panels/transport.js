import { fill, h, retext, update } from '../dom/element.js';
import { icon, iconButton } from '../dom/icons.js';
import { go, togglePlaying } from '../state/stepping.js';
import { numeral } from '../words/numbers.js';
import { shortcut, tradeMarks } from './routine.js';

/** @import { Move } from '../state/stepping.js' */

/** @type {[Exclude<Move, 'pastRoutine'>, string][]} */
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
 * @param {() => void} onReplay
 */
export function mountTransport(element, app, onReplay) {
  const buttons = BUTTONS.map(([move, label]) => iconButton(move, label, () => go(app, move)));
  buttons[3].classList.add('primary');
  // The phases do what these two do, so they come with the tools.
  for (const button of buttons.slice(0, 2)) button.classList.add('tool');
  const replay = iconButton('replay', 'Replay this step', onReplay);
  replay.classList.add('replay');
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
  element.append(
    h('div', { class: 'buttons' }, replay, ...buttons, play),
    shortcut(app, buttons[3]),
    h('div', { class: 'scrubber' }, tradeMarks(app), scrubber),
    counter,
    speed,
  );

  app.watch(['run', 'step', 'range', 'mode'], ({ run, step, mode }) => {
    const [first, last] = app.span();
    for (const [at, button] of buttons.entries()) {
      // At either end they are spent but not `disabled`, so the focus stays on them.
      const spent = step === (at < 3 ? first : last);
      button.classList.toggle('spent', spent);
      // First and Last still do what they say.
      if (at > 0 && at < buttons.length - 1) update(button, 'aria-disabled', `${!run || spent}`);
    }
    for (const control of [...buttons, replay, play, scrubber]) control.toggleAttribute('disabled', !run);
    // A mode's range is how far the student has come, so there the scrubber still spans the run.
    const [min, max] = run && mode !== 'watch' ? [0, run.steps - 1] : [first, last];
    update(scrubber, 'min', `${min + 1}`);
    update(scrubber, 'max', `${max + 1}`);
    scrubber.valueAsNumber = run ? step + 1 : 1;
    scrubber.style.setProperty('--done', `${run && max > min ? (100 * (step - min)) / (max - min) : 0}%`);
    retext(counter, run ? `step ${numeral(step + 1)} of ${numeral(run.steps)}` : '');
    scrubber.setAttribute(
      'aria-valuetext',
      run ? `${counter.textContent}, ${run.phaseName(step)}` : 'no steps',
    );
  });
  speed.addEventListener('blur', () => speed.toggleAttribute('hidden', !app.state.playing));
  app.watch(['playing'], ({ playing }) => {
    fill(play, icon(playing ? 'pause' : 'play'));
    speed.hidden = !playing && document.activeElement !== speed;
    play.ariaLabel = play.title = playing ? 'Pause' : 'Play steps';
  });
}
