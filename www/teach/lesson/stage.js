/** Where the lesson draws: H and G, the figure of blocks, or a picture of its own. */
import { fill, h } from '../../dom/element.js';
import { Figures } from '../../figures/figures.js';
import { BlocksFigure } from '../../opening/figure.js';
import { keepSizeInPrint } from '../../panels/printing.js';

export class Stage {
  #graphs = h('div');
  #cutting = h('div', { class: 'plate' });
  #picture = h('div', { class: 'plate picture' });
  #blocks = new BlocksFigure(this.#cutting);
  figures = new Figures(this.#graphs);
  element = h(
    'div',
    { class: 'lesson-stage', role: 'group', 'aria-label': 'Figures of the lesson' },
    this.#graphs,
    this.#cutting,
    this.#picture,
  );

  constructor() {
    keepSizeInPrint(this.element);
  }

  /** @param {import('../../run/frame.js').Frame} frame */
  showFrame(frame) {
    this.#only(this.#graphs);
    this.#graphs.classList.toggle('only-h', frame.built === 'h');
    this.figures.show(frame);
  }

  /**
   * @param {import('../../run/run.js').Run} run
   * @param {'uncut' | 'answer'} start Only uncut strings are there to be cut.
   */
  showBlocks(run, start) {
    this.#only(this.#cutting);
    this.#blocks.show(run, { start, editable: start === 'uncut' });
  }

  /** @param {HTMLElement} picture */
  showPicture(picture) {
    this.#only(this.#picture);
    fill(this.#picture, picture);
  }

  close() {
    this.figures.close();
    this.#blocks.close();
  }

  /** @param {HTMLElement} shown */
  #only(shown) {
    for (const part of [this.#graphs, this.#cutting, this.#picture]) part.hidden = part !== shown;
  }
}
