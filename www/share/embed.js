/** The page inside someone else's. embed.css hides all but the figures, the controls and the step's words. */
import { h, slot } from '../dom/element.js';
import { listenForClicker } from './clicker.js';
import { fragmentOf } from './link/write.js';
import { hasAddress } from './location.js';

/** @param {import('../state/app.js').App} app */
export function mountEmbed(app) {
  const link = h('a', { class: 'embed-link', target: '_blank', rel: 'noopener' }, 'Open in maxduo');
  if (hasAddress()) slot('side').append(link);
  // In a small frame the words scroll, by keys too.
  slot('story').tabIndex = 0;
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
