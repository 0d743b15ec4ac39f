/**
 * Why? takes the pseudocode's place, and stays open from step to step. At the last step, where no
 * line is lit, the accounting stands there unasked.
 */
import { fill, h, slot, update } from '../../dom/element.js';
import { styled, UNLOADED } from '../loading.js';

/** @param {import('../../state/app.js').App} app */
export function mountWhy(app) {
  let latest = 0;
  const button = h('button', { type: 'button', 'aria-controls': 'reasons', onclick: toggle }, 'Why?');
  const content = h('div', { id: 'reasons', tabindex: 0, role: 'group', 'aria-label': 'Reasons' });
  slot('why').append(button);
  slot('pseudocode').after(content);

  function toggle() {
    app.set({ why: !app.state.why });
  }
  /** @param {boolean} reveal */
  async function refresh(reveal) {
    const { run, step, why: open } = app.state;
    update(button, 'aria-expanded', `${open}`);
    button.disabled = !run;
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
  app.watch(['why'], ({ why }) => refresh(why));
}
