/** The terms of the subject, and the small card that defines one on hover, focus or tap. */
import { fill, h } from '../dom/element.js';

/** @type {[name: string, pattern: string, definition: string][]} */
export const TERMS = [
  ['Duo', 'duos?', 'Two neighbouring letters. It is kept if no cut falls between them.'],
  ['Block', 'blocks?', 'A piece that is moved whole from A to B. The fewer blocks, the more duos are kept.'],
  [
    'Matching',
    'matchings?',
    'Edges of H of which no two share a letter. It says where each letter of A goes in B.',
  ],
  [
    'Parallel edges',
    'parallel edges',
    'Two edges of H that send neighbours in A to neighbours in B, in the same order. Together they keep a duo.',
  ],
  [
    'Conflict',
    'conflicts?',
    'Two ways to keep a duo conflict if they would give one letter two partners. Each conflict is an edge of G.',
  ],
  [
    'Independent set',
    'independent sets?',
    'Vertices with no edge among them. In G, these are duos that can all be kept together.',
  ],
  ['Degree', 'degrees?', 'The number of edges at a vertex: how many others it conflicts with.'],
  [
    'Square',
    'squares?',
    'A duo that occurs twice in each string can be kept in four ways. Those four vertices form a cycle in G. No other 4-cycle is a square.',
  ],
  [
    'Series',
    'series',
    'Squares in a row, from a substring that occurs twice in each string. It is maximal if neither end can be extended.',
  ],
  ['Straight', 'straight', 'The first copy in A goes to the first copy in B, and the second to the second.'],
  ['Crossed', 'crossed', 'The first copy in A goes to the second copy in B, and the second to the first.'],
  ['Leaf', 'leaf|leaves', 'A vertex with exactly one neighbour.'],
  ['Singleton', 'singletons?', 'A vertex with no neighbour.'],
  [
    'Improvement',
    'improvements?',
    'Bringing in some vertices, and dropping fewer chosen ones that are in their way. Its size is the number brought in.',
  ],
  [
    'Complement',
    'complement',
    'The step that starts afresh among the vertices with two or more chosen neighbours, and keeps the result if it is larger.',
  ],
  ['Optimum', 'optimum', 'The most duos that any matching keeps.'],
  ['Bound', 'bounds?', 'A number that the optimum provably does not exceed.'],
  [
    'Ratio',
    'ratios?',
    'The optimum divided by the duos kept. 1 is perfect; 1.4 means that at least 5 of every 7 possible duos are kept.',
  ],
];

const ANY_TERM = new RegExp(`\\b(?:${TERMS.map(([, pattern]) => `(${pattern})`).join('|')})\\b`, 'gi');

/**
 * Prose as nodes, in which the first mention of each term offers its definition.
 * @param {string} prose
 * @param {Set<string>} seen The terms already defined in this phrase.
 * @returns {(Node | string)[]}
 */
export function withTerms(prose, seen) {
  const nodes = [];
  let from = 0;
  for (const match of prose.matchAll(ANY_TERM)) {
    const [name, , definition] = TERMS[match.findLastIndex(Boolean) - 1];
    if (seen.has(name)) continue;
    seen.add(name);
    nodes.push(prose.slice(from, match.index), term(match[0], name, definition));
    from = match.index + match[0].length;
  }
  return [...nodes, prose.slice(from)];
}

/**
 * @param {string} words
 * @param {string} name
 * @param {string} definition
 */
function term(words, name, definition) {
  const open = () => {
    card ??= new Card();
    card.open(element, name, definition);
  };
  /** @type {HTMLElement} */
  const element = h(
    'span',
    {
      class: 'term',
      role: 'term',
      tabindex: 0,
      // Not on entering: new words that land under a resting pointer would cover the buttons beside them.
      onpointermove: () => element.hasAttribute('aria-describedby') || open(),
      onfocus: open,
      onclick: open,
      onblur: () => card?.close(),
      onpointerleave: (/** @type {PointerEvent} */ event) => card?.leave(event),
    },
    words,
  );
  return element;
}

/** @type {Card | undefined} */
let card;

class Card {
  #element = h('div', { id: 'definition', role: 'tooltip', hidden: true });
  /** @type {HTMLElement | null} */
  #term = null;
  /** A step can replace the sentence that the term is in. */
  #observer = new MutationObserver(() => this.#term?.isConnected || this.close());

  constructor() {
    document.querySelector('main')?.append(this.#element);
    this.#element.addEventListener('pointerleave', (event) => this.leave(event));
    addEventListener('keydown', ({ key }) => key === 'Escape' && this.close(), true);
    addEventListener('pointerdown', ({ target }) => this.#holds(target) || this.close(), true);
    addEventListener('scroll', () => this.#place(), true);
  }

  /**
   * @param {HTMLElement} term
   * @param {string} name
   * @param {string} definition
   */
  open(term, name, definition) {
    this.close();
    this.#term = term;
    term.setAttribute('aria-describedby', this.#element.id);
    fill(this.#element, h('p', {}, h('b', {}, `${name}. `), definition));
    this.#element.hidden = false;
    this.#place();
    this.#observer.observe(document.body, { childList: true, subtree: true });
  }

  /** @param {PointerEvent} event */
  leave({ pointerType, relatedTarget }) {
    if (pointerType !== 'touch' && !this.#holds(relatedTarget)) this.close();
  }

  close() {
    this.#term?.removeAttribute('aria-describedby');
    this.#term = null;
    this.#element.hidden = true;
    this.#observer.disconnect();
  }

  /** @param {EventTarget | null} target */
  #holds(target) {
    return target instanceof Node && (target === this.#term || this.#element.contains(target));
  }

  /** Above the term, over what has been read already, unless there is no room. */
  #place() {
    if (!this.#term) return;
    const { left, top, bottom } = this.#term.getBoundingClientRect();
    const { offsetWidth, offsetHeight, style } = this.#element;
    style.left = `${Math.max(8, Math.min(left - 12, document.documentElement.clientWidth - offsetWidth - 8))}px`;
    style.top = `${top > offsetHeight ? top - offsetHeight : bottom}px`;
  }
}
