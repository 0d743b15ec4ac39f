/**
 * Why? takes the pseudocode's place, and stays open from step to step. At the last step, where no
 * line is lit, the accounting stands there unasked. In Watch, a reason may bring a figure to the stage.
 */
import { fill, h, slot, update } from '../../dom/element.js';
import { styled, UNLOADED } from '../loading.js';

/**
 * @param {import('../../state/app.js').App} app
 * @param {import('../../figures/figure.js').Core} core
 */
export function mountWhy(app, core) {
  let latest = 0;
  /** @type {import('../../run/frame.js').Frame | null} */
  let shown = null;
  const button = h('button', { type: 'button', 'aria-controls': 'reasons', onclick: toggle }, 'Why?');
  const content = h('div', { id: 'reasons', tabindex: 0, role: 'group', 'aria-label': 'Reasons' });
  slot('why').append(button);
  slot('pseudocode').after(content);

  function toggle() {
    app.set({ why: !app.state.why });
  }
  /** @param {boolean} reveal */
  async function refresh(reveal) {
    const { run, source, step, mode, why: open } = app.state;
    if (shown && app.state.frame === shown) app.set({ frame: null });
    update(button, 'aria-expanded', `${open}`);
    button.disabled = !run;
    const mine = ++latest;
    // While someone types, the last words stay, dimmed like the figures.
    if (!run) return;
    const { parts, figure } =
      open || step + 1 === run.steps
        ? await styled(import('./panel.js'))
            .then((why) => why.reasonsAt(app, run, step, open))
            .catch(() => ({ parts: open ? [h('p', {}, UNLOADED)] : [], figure: undefined }))
        : { parts: [], figure: undefined };
    if (mine !== latest) return;
    fill(content, ...parts);
    slot('side').classList.toggle('explained', content.hasChildNodes());
    if (reveal) content.scrollIntoView({ block: 'nearest' });
    if (!figure || mode !== 'watch') return;
    // If the core is cancelled or lost meanwhile, the step's own figures stay.
    const frame = await figure(core, source).catch((error) => {
      if (error instanceof TypeError) reportError(error);
    });
    if (!frame || mine !== latest) return;
    shown = frame;
    app.set({ frame });
  }
  app.watch(['run', 'step', 'mode'], () => refresh(false));
  app.watch(['why'], ({ why }) => refresh(why));
}
