/** The Export menu's part for a GIF. It outlasts the menu, so the work goes on while that is closed. */
import { h } from '../../dom/element.js';
import font from '../../fonts/maxduo-math.woff2';
import { choice, download, FIGURE_CHOICES, namesOf, row, stepRange } from './parts.js';

/** @import { Style } from '../../figures/picture.js' */
/** @import { Run } from '../../run/run.js' */

/** A longer GIF would play for a quarter of an hour, and take tens of megabytes. */
const MOST_STEPS = 500;
const USUAL_STEPS = 60;

/** @type {{ run: Run, style: Style, element: HTMLElement } | null} */
let latest = null;
/** @type {AbortController | null} Set while a GIF is being made. */
let making = null;

/**
 * @param {Run} run
 * @param {Style} style
 */
export function animationPart(run, style) {
  const stale = latest?.run !== run || latest.style !== style;
  if (!latest || (stale && !making)) latest = { run, style, element: controls(run, style) };
  return latest.element;
}

/** @type {(run: Run, style: Style) => HTMLElement} */
function controls(run, style) {
  const figures = choice('Animated figures', FIGURE_CHOICES);
  const range = stepRange(run.steps, Math.min(run.steps, USUAL_STEPS));
  const pace = choice('Time for each step', { 1: '1 s a step', 2: '2 s a step', 4: '4 s a step' });
  pace.value = '2';
  const progress = h('progress', { 'aria-label': 'Making the GIF', hidden: true });
  const status = h('p', { class: 'share-status', role: 'status' });
  const button = h('button', { type: 'button', onclick: () => (making ? making.abort() : start()) }, 'GIF');

  /** @param {AbortController | null} job */
  function setMaking(job) {
    making = job;
    button.textContent = job ? 'Cancel' : 'GIF';
    [progress.hidden, pace.hidden] = [!job, Boolean(job)];
  }

  /** @param {AbortSignal} signal */
  async function make(signal) {
    const [first, last] = range.chosen() ?? [];
    if (first === undefined || last === undefined) return range.complaint;
    if (last - first >= MOST_STEPS) return `A GIF can hold ${MOST_STEPS} steps. Choose a shorter range.`;
    const steps = Array.from({ length: last - first + 1 }, (_, at) => first + at);
    const animation = { run, style, names: namesOf(figures.value), steps, seconds: Number(pace.value) };
    Object.assign(progress, { max: steps.length, value: 0 });
    const { gifOf } = await import('../export/gif.js');
    const onProgress = (/** @type {number} */ value) => Object.assign(progress, { value });
    const gif = await gifOf(animation, font, { signal, onProgress });
    return download(`maxduo-steps-${first + 1}-${last + 1}.gif`, gif);
  }

  async function start() {
    const job = new AbortController();
    setMaking(job);
    status.textContent = '';
    status.textContent = await make(job.signal).catch((error) =>
      job.signal.aborted ? 'Cancelled.' : error.message,
    );
    setMaking(null);
  }

  return h('div', {}, row(figures, ...range.fields), row(pace, progress, button), status);
}
