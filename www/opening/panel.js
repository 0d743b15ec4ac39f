import { h, slot, update } from '../dom/element.js';
import { BlocksFigure } from './figure.js';

/** @import { Run } from '../run/run.js' */

/** Narrower figures have no room for a third, so the result's goes under the narration. */
const ROOMY = 720;

/**
 * The figure of blocks: over H and G at the first step, where they have nothing to show yet, and
 * beside G at the last. Each keeps its state while the run stays, so cuts survive a look ahead.
 * @param {HTMLElement} figures
 * @param {import('../state/app.js').App} app
 */
export function mountOpening(figures, app) {
  const { embed } = document.body.dataset;
  if (embed && embed !== 'both') return;
  const heading = h(
    'h2',
    {},
    'How few cuts turn ',
    h('span', { class: 'math' }, 'A'),
    ' into ',
    h('span', { class: 'math' }, 'B'),
    '?',
  );
  const opening = h('section', { id: 'opening', 'aria-label': 'The problem', hidden: true }, heading);
  const ending = h('section', { id: 'ending', 'aria-label': 'The blocks', hidden: true });
  const [first, last] = [opening, ending].map((element) => new BlocksFigure(element));
  const covered = [...figures.children].filter(({ id }) => id !== 'status');
  figures.append(opening);

  /** @type {(Run | null)[]} */
  let [opened, ended] = [null, null];
  app.watch(['run', 'step', 'mode', 'frame'], ({ run, step, mode, frame }) => {
    // Without a run, whatever was showing stays, dimmed.
    if (!run && mode === 'watch') return;
    const watching = !!run && mode === 'watch';
    const [starts, ends] = [
      watching && !frame && step === 0,
      watching && !embed && step > 0 && step === run.steps - 1,
    ];
    const arrived = ends && (ending.hidden || run !== ended);
    opening.toggleAttribute('hidden', !starts);
    ending.toggleAttribute('hidden', !ends);
    for (const figure of covered) figure.toggleAttribute('inert', starts || !run);
    update(document.body, 'data-at', starts ? 'opening' : ends ? 'ending' : '');
    if (starts && run && run !== opened) first.show(run);
    if (arrived && run) last.show(run, { start: 'answer', editable: false });
    if (starts) opened = run;
    if (ends) ended = run;
  });

  new ResizeObserver(([{ contentRect }]) => {
    const roomy = contentRect.width >= ROOMY;
    requestAnimationFrame(() => {
      const home = roomy ? figures : slot('story');
      figures.classList.toggle('roomy', roomy);
      if (ending.parentElement !== home) home.append(ending);
    });
  }).observe(figures);
}
