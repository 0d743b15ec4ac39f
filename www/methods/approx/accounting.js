/** The accounting: the duos kept, by where they came from, against the bound and the promise. */

import { bar } from '../../dom/bar.js';
import { h } from '../../dom/element.js';
import { say } from '../../words/phrase.js';
import { render } from '../../words/render.js';
import { ledgerOf } from './ledger.js';

/** @import { Phrase } from '../../words/phrase.js' */

const PROMISE = 1.4;

/** @param {import('../../run/run.js').Run} run It must keep a duo. */
export function accounting(run) {
  const { squares, leaves, found, extra, duos, room, bound } = ledgerOf(run);
  const promised = run.k <= 2 ? PROMISE * duos : 0;
  const scale = Math.max(bound, promised);

  /** @type {(name: string, parts: [string, number][], total: Phrase) => HTMLElement[]} */
  const row = (name, parts, total) => [
    h('span', {}, name),
    h(
      'span',
      { class: 'track' },
      ...parts.map(([look, count]) => {
        if (count === 0) return null;
        const segment = bar(count / scale, look);
        const label = count.toLocaleString('en');
        if (!['promise', 'gap'].includes(look) && count / scale > 0.05 * label.length)
          segment.textContent = label;
        return segment;
      }),
    ),
    h('b', {}, render(total, false)),
  ];
  /** @type {(look: string, words: Phrase) => HTMLElement} */
  const entry = (look, words) =>
    h('li', {}, h('span', { class: `swatch ${look}` }), h('span', {}, render(words)));
  /** @type {[string, number][]} */
  const exact = [
    ['squares', squares],
    ['leaves', leaves],
  ];
  const limit = (Math.round(10 * promised) / 10).toLocaleString('en');
  const inG2 =
    room === 0 ? say`, which is empty` : found === room ? say`, all it can hold` : say`, of at most ${room}`;

  return h(
    'figure',
    { class: 'accounting' },
    h(
      'figcaption',
      {},
      render(
        bound === duos ? say`The accounting: nothing is lost` : say`The accounting: only $G_2$ can lose`,
      ),
    ),
    h(
      'div',
      { class: 'bars', 'aria-hidden': 'true' },
      ...row('kept', [...exact, ['searched', found], ['extra', extra]], say`${duos}`),
      ...row(
        'its bound',
        [...exact, ['searched', found], ['extra', extra], ['gap', bound - duos]],
        say`${bound}`,
      ),
      ...(promised ? row('1.4 × kept', [['promise', promised]], [limit]) : []),
    ),
    h(
      'ul',
      {},
      entry('squares', say`${squares} from squares: exact`),
      entry('leaves', say`${leaves} from leaves: exact`),
      entry('searched', say`${found} from $G_2$${inG2}`),
      extra > 0 && entry('extra', say`${extra} from matching the letters left over`),
      bound > duos && entry('gap', say`${bound - duos} more that Approx’s bound allows`),
    ),
  );
}
