/** The page inside someone else's. share.css hides all but the figures, the controls and the step's title. */
import { h, slot } from '../dom/element.js';
import { listenForClicker } from './clicker.js';
import { fragmentOf } from './link/write.js';

/** @param {import('../state/app.js').App} app */
export function mountEmbed(app) {
  const link = h('a', { class: 'embed-link', target: '_blank', rel: 'noopener' }, 'Open in maxduo');
  slot('side').append(link);
  app.watch(['source', 'settings', 'layout', 'look', 'step'], async (state) => {
    const fragment = await fragmentOf(state);
    if (state.source === app.state.source) link.href = `#${fragment ?? ''}`;
  });
  listenForClicker(app);
  // The fields, which would explain a failure, are hidden.
  app.watch(['failure'], ({ failure }) => failure && app.set({ notice: failure.message }));
  // One finger always scrolls the host, even over a figure that is zoomed in.
  slot('figures').addEventListener(
    'touchstart',
    (event) => event.touches.length < 2 && event.stopPropagation(),
    {
      capture: true,
      passive: true,
    },
  );
}
