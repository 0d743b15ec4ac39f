import { fill, h } from '../dom/element.js';
import { DEFAULT_SETTINGS, isDefault } from '../state/app.js';
import { exampleOf } from '../state/examples.js';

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

  app.watch(['run', 'step', 'mode'], ({ run, step, mode, source, settings }) => {
    if (!run) return;
    const example = mode === 'watch' ? exampleOf(source) : undefined;
    const there = !!example && step === example.step - 1 && isDefault(settings);
    const starting = mode === 'watch' && step === 0;
    if (!starting && !there) return element.hasChildNodes() && fill(element);
    const jump = () => {
      /** @type {HTMLElement | null} */ (document.querySelector('#transport .primary'))?.focus();
      app.set({
        step: (example?.step ?? 1) - 1,
        settings: isDefault(settings) ? settings : DEFAULT_SETTINGS,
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
