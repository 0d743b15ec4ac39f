import { fill, h, update } from '../dom/element.js';
import { idleAround } from '../state/idle.js';

/**
 * @param {HTMLElement} element
 * @param {import('../state/app.js').App} app
 */
export function mountPhaseStrip(element, app) {
  const list = h('ol');
  element.append(list);
  /** @type {HTMLButtonElement[]} */
  let buttons = [];
  let shown = -1;
  app.watch(['run'], ({ run }) => {
    if (!run) return;
    shown = -1;
    buttons = run.method.phases.map(({ name }, phase) => {
      const onclick = () => app.set({ step: app.state.run?.phaseStarts[phase] ?? 0, playing: false });
      const [start, end] = run.phaseStarts.slice(phase);
      const idle = start < end && run.method.idle?.(run, start) && idleAround(run, start)[1] >= end - 1;
      const look = {
        class: name.length === 1 && 'math',
        'data-idle': idle,
        title: idle && 'Nothing to do here',
      };
      return h('button', { type: 'button', ...look, onclick }, name);
    });
    fill(list, ...buttons.map((button) => h('li', {}, button)));
  });

  app.watch(['run', 'step'], ({ run, step }) => {
    const current = run ? run.phase(step) : -1;
    for (const [phase, button] of buttons.entries()) {
      const [start, end] = run?.phaseStarts.slice(phase) ?? [0, 0];
      button.toggleAttribute('disabled', start === end);
      update(button, 'aria-current', phase === current ? 'step' : 'false');
      button.style.setProperty(
        '--done',
        `${phase < current ? 1 : phase > current ? 0 : (step - start + 1) / (end - start)}`,
      );
    }
    if (current === shown || current < 0) return;
    shown = current;
    requestAnimationFrame(() => {
      const { offsetLeft, offsetWidth } = buttons[current] ?? list;
      list.scrollLeft = offsetLeft + offsetWidth / 2 - list.clientWidth / 2;
    });
  });
}
