/** Where the lesson draws: H and G, the figure of blocks, or a picture of its own. */
import { fill, h } from '../../dom/element.js';
import { Figures } from '../../figures/figures.js';
import { withBlocks } from '../../opening/figure.js';
import { keepSizeInPrint } from '../../panels/printing.js';
import { plainFrame } from '../../run/frame.js';

export class Stage {
  #graphs = h('div');
  #picture = h('div', { class: 'plate picture' });
  #unwatch;
  element = h(
    'div',
    { class: 'lesson-stage', role: 'group', 'aria-label': 'Figures of the lesson' },
    this.#graphs,
    this.#picture,
  );

  /**
   * @param {import('../../state/app.js').App} app
   * @param {import('../../figures/figure.js').Core} core
   */
  constructor(app, core) {
    this.figures = new Figures(this.#graphs, { core });
    this.#unwatch = app.watch(['look', 'details'], ({ look, details }) =>
      this.figures.restyle({ look, details }),
    );
    keepSizeInPrint(this.element);
  }

  /** @param {import('../../run/frame.js').Frame} frame */
  showFrame(frame) {
    this.#only(this.#graphs);
    this.#graphs.classList.toggle('only-h', frame.built === 'h');
    // The lesson's words name vertices and positions, so its figures do too, unless a frame says otherwise.
    // They never speak of the badges for high degrees, which would be mistaken for counts of duos.
    this.figures.show({ indices: true, ...frame, degrees: false });
  }

  /**
   * @param {import('../../run/run.js').Run} run
   * @param {'uncut' | 'answer'} start Only uncut strings are there to be cut.
   */
  showBlocks(run, start) {
    this.showFrame(withBlocks({ ...plainFrame(run), built: 'letters' }, { start }));
  }

  /** @param {HTMLElement} picture */
  showPicture(picture) {
    this.#only(this.#picture);
    fill(this.#picture, picture);
  }

  close() {
    this.figures.close();
    this.#unwatch();
  }

  /** @param {HTMLElement} shown */
  #only(shown) {
    for (const part of [this.#graphs, this.#picture]) part.hidden = part !== shown;
  }
}
