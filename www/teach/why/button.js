/**
 * Why? takes the pseudocode's place, and stays open from step to step. At the last step, where no
 * line is lit, the accounting stands there unasked.
 */
import { fill, h, slot, update } from '../../dom/element.js';
import { styled, UNLOADED } from '../loading.js';

/** @param {import('../../state/app.js').App} app */
export function mountWhy(app) {
  let open = false;
  let latest = 0;
  const button = h('button', { type: 'button', 'aria-controls': 'reasons', onclick: toggle }, 'Why?');
  const content = h('div', { id: 'reasons' });
  slot('why').append(button);
  slot('pseudocode').after(content);

  function toggle() {
    open = !open;
    refresh(open);
  }
  /** @param {boolean} reveal */
  async function refresh(reveal) {
    update(button, 'aria-expanded', `${open}`);
    button.disabled = !app.state.run;
    const { run, step } = app.state;
    const mine = ++latest;
    // While someone types, the last words stay, dimmed like the figures.
    if (!run) return;
    const parts =
      open || step + 1 === run.steps
        ? await styled(import('./panel.js'))
            .then((why) => why.partsAt(run, step, open))
            .catch(() => (open ? [h('p', {}, UNLOADED)] : []))
        : [];
    if (mine !== latest) return;
    fill(content, ...parts);
    slot('side').classList.toggle('explained', content.hasChildNodes());
    if (reveal) content.scrollIntoView({ block: 'nearest' });
  }
  app.watch(['run', 'step'], () => refresh(false));
}
