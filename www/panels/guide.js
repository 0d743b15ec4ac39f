import { fill, h } from '../dom/element.js';
import { settingsOf } from '../methods/index.js';
import { isDefault } from '../state/app.js';
import { exampleOf } from '../state/examples.js';
import { focusStepping } from './focus.js';

/**
 * Where to go from here: the lesson, and what an example is there to show.
 * @param {HTMLElement} element
 * @param {import('../state/app.js').App} app
 */
export function mountGuide(element, app) {
  /** @param {Event} event */
  function startLesson(event) {
    event.preventDefault();
    app.set({ mode: 'lesson' });
  }
  const newcomer = h(
    'p',
    { class: 'newcomer' },
    h('b', {}, 'New here? '),
    h('a', { href: '#mode=lesson', onclick: startLesson }, 'Take the lesson'),
    ', or press › to watch the algorithm find the cuts.',
  );

  app.watch(['run', 'step', 'mode', 'example'], ({ run, step, mode, source, settings, example: asked }) => {
    if (!run) return;
    const example = mode === 'watch' ? exampleOf(source) : undefined;
    // Someone who steps past the place, or follows a link to it, has the step's own words.
    const suits = isDefault(settings, example?.method);
    const there = !!example && asked === source && step === example.step - 1 && suits;
    const starting = mode === 'watch' && step === 0;
    if (!starting && !there) return element.hasChildNodes() && fill(element);
    const jump = () => {
      focusStepping();
      app.set({
        example: source,
        step: (example?.step ?? 1) - 1,
        settings: suits ? settings : settingsOf(example?.method),
      });
    };
    fill(
      element,
      starting && newcomer,
      example &&
        h(
          'p',
          {},
          h('b', {}, 'Look for '),
          `${example.look} `,
          !there && h('button', { type: 'button', class: 'link', onclick: jump }, 'Show me'),
        ),
    );
  });
}
