/** Small pieces of interface that the modes share. */
import { fill, h } from '../../dom/element.js';
import { Cancelled, Crashed } from '../../solver/client.js';
import { DEFAULT_SETTINGS } from '../../state/app.js';
import { exampleSource } from '../../state/examples.js';
import { render } from '../../words/render.js';

/** @import { Child } from '../../dom/element.js' */
/** @import { App } from '../../state/app.js' */
/** @import { Phrase } from '../../words/phrase.js' */

/** @type {(label: Child, onclick: () => unknown, look?: string) => HTMLButtonElement} */
export const action = (label, onclick, look) => h('button', { type: 'button', class: look, onclick }, label);

/** @type {(...buttons: Child[]) => HTMLElement} */
export const actions = (...buttons) => h('div', { class: 'actions' }, ...buttons);

/** @type {(phrase: Phrase, look?: string) => HTMLElement} */
export const paragraph = (phrase, look) => h('p', { class: look }, render(phrase));

/** @type {(phrase: Phrase) => HTMLElement} */
export const heading = (phrase) => h('h2', { tabindex: -1 }, render(phrase, false));

/**
 * The part of a card that gives way when room is short, so that its title and buttons stay in view.
 * @type {(...parts: Child[]) => HTMLElement}
 */
export const scrolling = (...parts) => h('div', { class: 'scrolling', tabindex: 0 }, ...parts);

/**
 * Replies to a move, and scrolls the card, never the page, so that the reply is seen.
 * @param {HTMLElement} feedback A live region inside `scrolling`.
 * @param {Phrase} words
 * @param {'right' | 'wrong' | 'hinted'} [tone]
 * @param {string} [lead] In bold, before the words.
 */
export function tell(feedback, words, tone, lead) {
  fill(
    feedback,
    words.length > 0 && h('p', { class: tone }, lead && h('b', {}, lead), render(words, !!tone)),
  );
  feedback.parentElement?.scrollTo(0, words.length > 0 ? feedback.offsetTop : 0);
}

/**
 * Says why a mode has nothing to offer on these strings, and offers others.
 * @param {App} app
 * @param {Phrase} title
 * @param {Phrase} why
 */
export function notHere(app, title, why) {
  const open = () => app.open(exampleSource('every-phase'), { settings: DEFAULT_SETTINGS });
  return [
    heading(title),
    scrolling(paragraph(why)),
    actions(action('Open a small example', open, 'primary')),
  ];
}

/**
 * Runs work that uses a solver. Being cancelled is no fault; a crash's message is passed to `onCrash`.
 * @param {() => unknown} work
 * @param {(message: string) => unknown} onCrash
 */
export async function attempt(work, onCrash) {
  try {
    await work();
  } catch (error) {
    if (error instanceof Crashed) onCrash(error.message);
    else if (!(error instanceof Cancelled)) throw error;
  }
}

/**
 * Has the worker fetch the judges while the student reads, so that the first answer needn't wait.
 * @param {import('../../solver/client.js').Solver} solver
 * @param {import('#core').Source} source Its G must not be too large to build.
 */
export function warmUp(solver, source) {
  attempt(
    () => solver.ask(source, '_completed', new Uint32Array()),
    () => {},
  );
}

/**
 * Changes what is inside `container`. If that takes away the focused control, the focus goes to
 * what `heir` returns, so that a keyboard user keeps their place.
 * @param {HTMLElement} container
 * @param {() => void} change
 * @param {() => HTMLElement | null | undefined} heir
 */
export function keepingFocus(container, change, heir) {
  const focused = container.contains(document.activeElement) && document.activeElement;
  change();
  if (!(focused instanceof HTMLElement)) return;
  if (focused !== document.activeElement || !focused.offsetParent || focused.matches(':disabled'))
    heir()?.focus({ preventScroll: true });
}
