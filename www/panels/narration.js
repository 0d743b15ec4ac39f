import { fill, h, update } from '../dom/element.js';
import { wordsAt } from '../state/stepping.js';
import { render } from '../words/render.js';
import { narrateSearch } from '../words/searched.js';

/** @import { Phrase, Piece } from '../words/phrase.js' */

/** @type {(piece: Piece | undefined) => boolean} */
const isDetail = (piece) => typeof piece === 'object' && !!piece.detail;

/**
 * Whether two vertices go by the same duo, so that only their names tell them apart.
 * @param {Phrase} phrase
 */
function hasNamesakes(phrase) {
  const duos = new Map();
  for (const [at, name] of phrase.entries()) {
    const duo = phrase[at - 2];
    if (!isDetail(name) || typeof duo !== 'object' || !('letters' in duo)) continue;
    const { sub } = /** @type {{ sub?: string }} */ (name);
    if (duos.has(duo.letters) && duos.get(duo.letters) !== sub) return true;
    duos.set(duo.letters, sub);
  }
  return false;
}

/**
 * The step in words. This is the one live region that a step speaks through.
 * @param {HTMLElement} words
 * @param {import('../state/app.js').App} app
 */
export function mountNarration(words, app) {
  /** @type {unknown[]} What the words are about. */
  let told = [];
  /** A tip is about the step's own figure, so it goes while another is shown in its place. */
  const tipElement = h('span');
  app.watch(['frame'], ({ frame }) => tipElement.toggleAttribute('hidden', Boolean(frame)));
  app.watch(['run', 'step', 'search'], ({ run, step, search }) => {
    if (!run) {
      // The last words stay, dimmed, but they no longer give the answer.
      for (const name of ['data-duos', 'data-upper-bound']) words.firstElementChild?.removeAttribute(name);
      told = [];
      return;
    }
    const last = step === run.steps - 1;
    const found = last && search && search.showing !== 'own' ? search : null;
    const about = [run, step, found?.showing, found?.best, found && found.best.duos === found.bound];
    if (about.every((part, at) => part === told[at])) return;
    // A search reports its own end, and its progress is too quick to be read out.
    update(words, 'aria-live', found && (found.running || found.showing === told[2]) ? 'off' : 'polite');
    told = about;

    const { title, text, aside, tip } = found ? narrateSearch(run, found) : wordsAt(run, step);
    const { duos, upper_bound } = run.answer;
    fill(tipElement, tip && render([' ', ...tip]));
    words.classList.toggle('namesakes', hasNamesakes([...title, ...text]));
    fill(
      words,
      h('h2', last ? { 'data-duos': duos, 'data-upper-bound': upper_bound } : {}, render(title, false)),
      h('p', {}, render(text), tipElement),
      aside && h('p', { class: 'aside', 'data-detail': aside.every(isDetail) }, render(aside)),
    );
  });

  // Each step's title starts in view, however far the last step was scrolled.
  for (const box of [words.parentElement, words.closest('section')]) {
    let scrolled = false;
    box?.addEventListener('scroll', () => {
      scrolled = box.scrollTop > 0;
    });
    app.watch(['run', 'step'], () => scrolled && box?.scrollTo(0, 0));
  }
}
