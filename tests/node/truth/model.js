// H and G worked out from the strings by their definitions, with exhaustive search for what is hard.
// It uses nothing of the page's, and of a run only the state of each vertex after each step.
import { CHOSEN, FOLDED, OPEN, STRUCK, TAKEN } from '../../../www/run/run.js';

export const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
export const pairsOf = (items) => items.flatMap((x, at) => items.slice(at + 1).map((y) => [x, y]));
export const same = (xs, ys) => xs.length === ys.length && xs.every((x) => ys.includes(x));

/** Letters with their 1-based position, and their neighbours if they have any. */
function lettersOf(chromosomes) {
  const all = [];
  for (const { genes, circular } of chromosomes) {
    const letters = genes.map((gene, at) => ({ ...gene, position: all.length + at + 1 }));
    for (const [at, letter] of letters.entries()) {
      letter.next = letters[at + 1] ?? (circular ? letters[0] : undefined);
      if (letter.next) letter.next.previous = letter;
    }
    all.push(...letters);
  }
  return all;
}

/** Edges are pairs of letters. Two clash if they share exactly one. */
const clash = (edges, others) =>
  edges.some((one) => others.some((other) => (one[0] === other[0]) !== (one[1] === other[1])));

/** For each letter, the one that stands for it once the duos of these vertices have each become one letter. */
export function merging(vertices) {
  const leader = new Map();
  const standIn = (letter) => (leader.has(letter) ? standIn(leader.get(letter)) : letter);
  for (const { edges } of vertices) {
    for (const side of [0, 1]) {
      const [x, y] = edges.map((edge) => standIn(edge[side]));
      if (x !== y) leader.set(x, y);
    }
  }
  return standIn;
}

/** A graph on some vertices. `standIn` merges the letters of contracted copies. */
export class Graph {
  #neighbours = new Map();
  #merged = new Map();

  constructor(vertices, standIn = (letter) => letter) {
    this.vertices = vertices;
    this.standIn = standIn;
  }

  conflict(u, v) {
    return clash(this.#edgesOf(u), this.#edgesOf(v));
  }

  #edgesOf(v) {
    if (!this.#merged.has(v))
      this.#merged.set(
        v,
        v.edges.map((edge) => edge.map(this.standIn)),
      );
    return this.#merged.get(v);
  }

  neighbours(v) {
    if (!this.#neighbours.has(v))
      this.#neighbours.set(
        v,
        this.vertices.filter((w) => w !== v && this.conflict(v, w)),
      );
    return this.#neighbours.get(v);
  }

  degree(v) {
    return this.neighbours(v).length;
  }

  get maxDegree() {
    return Math.max(0, ...this.vertices.map((v) => this.degree(v)));
  }

  get edges() {
    return pairsOf(this.vertices).filter(([u, v]) => this.conflict(u, v));
  }

  on(vertices) {
    return new Graph(vertices, this.standIn);
  }

  isIndependent(vertices) {
    return this.on(vertices).edges.length === 0;
  }

  /** The size of a largest independent set. */
  largest(among = this.vertices) {
    if (among.length === 0) return 0;
    const around = (v) => this.neighbours(v).filter((w) => among.includes(w));
    // Some largest set has this vertex or one of its neighbours.
    const least = among.reduce((u, v) => (around(v).length < around(u).length ? v : u));
    const options = around(least).length < 2 ? [least] : [least, ...around(least)];
    return (
      1 +
      Math.max(
        ...options.map((v) => this.largest(among.filter((w) => w !== v && !this.neighbours(v).includes(w)))),
      )
    );
  }

  /** Each independent set of up to `most` unchosen vertices, with the chosen ones in its way, if at most as many. */
  *trades(chosen, most, add = [], rest = this.vertices.filter((v) => !chosen.includes(v))) {
    for (const [at, v] of rest.entries()) {
      const grown = [...add, v];
      const remove = chosen.filter((w) => grown.some((u) => this.neighbours(u).includes(w)));
      if (remove.length > most) continue;
      yield { add: grown, remove };
      const compatible = rest.slice(at + 1).filter((w) => !this.neighbours(v).includes(w));
      if (grown.length < most) yield* this.trades(chosen, most, grown, compatible);
    }
  }

  canImprove(chosen, most) {
    for (const { add, remove } of this.trades(chosen, most)) if (add.length > remove.length) return true;
    return false;
  }
}

/** The size of a maximum matching, given each left node's right neighbours. */
export function matchingSize(lists) {
  const partners = new Map();
  const augment = (left, seen) =>
    lists[left].some((right) => {
      if (seen.has(right)) return false;
      seen.add(right);
      return (!partners.has(right) || augment(partners.get(right), seen)) && partners.set(right, left);
    });
  return lists.filter((_, left) => augment(left, new Set())).length;
}

export class Model {
  #optimum;

  constructor(strings) {
    this.sides = strings.map(lettersOf);
    [this.a, this.b] = this.sides;
    this.edges = this.a.flatMap((a) => this.b.filter((b) => b.name === a.name).map((b) => [a, b]));
    this.vertices = this.edges.flatMap(([a, b]) => {
      const reversed = a.reversed !== b.reversed;
      const [c, d] = [a.next, reversed ? b.previous : b.next];
      if (!c || !d || c.name !== d.name || (c.reversed !== d.reversed) !== reversed) return [];
      const starts = [a, reversed ? d : b];
      return [
        {
          i: a.position,
          j: b.position,
          reversed,
          starts,
          edges: [
            [a, b],
            [c, d],
          ],
        },
      ];
    });
    this.g = new Graph(this.vertices);
    const names = [...new Set(this.sides.flat().map(({ name }) => name))];
    const counts = names.map((name) =>
      this.sides.map((side) => side.filter((letter) => letter.name === name).length),
    );
    this.k = Math.max(...counts.flat());
    /** How many letters of each string a complete matching matches. */
    this.matchable = sum(counts.map((pair) => Math.min(...pair)));
  }

  get optimum() {
    this.#optimum ??= this.g.largest();
    return this.#optimum;
  }

  vertex(i, j) {
    return this.vertices.find((v) => v.i === i && v.j === j);
  }

  /** `length` letters from one on, as the page writes them but for its spaces; fewer if the chromosome ends. */
  spell(letter, length) {
    return letter && length > 0
      ? `${letter.reversed ? '-' : ''}${letter.name}${this.spell(letter.next, length - 1)}`
      : '';
  }

  /** The first letters of a word's occurrences in one string, read forwards. */
  occurrences(side, word) {
    const spells = (letter, rest) => {
      const text = letter && this.spell(letter, 1);
      return rest === '' || (!!text && rest.startsWith(text) && spells(letter.next, rest.slice(text.length)));
    };
    return this.sides[side].filter((letter) => spells(letter, word));
  }

  /** Four vertices that keep two duos of A as two duos of B, in every way. */
  squares(among = this.vertices) {
    const has = (a, b) => among.find(({ starts }) => starts[0] === a && starts[1] === b);
    return pairsOf(among)
      .filter(([u, v]) => u.i < v.i && u.starts[1].position < v.starts[1].position)
      .map(([u, v]) => [u, v, has(u.starts[0], v.starts[1]), has(v.starts[0], u.starts[1])])
      .filter((square) => square.every(Boolean));
  }

  /** The longest chains of vertices in which each goes on where the last one ends. A closed circle is left out. */
  streaks(among) {
    const follower = (v) => among.find(({ edges: [[a, b]] }) => a === v.edges[1][0] && b === v.edges[1][1]);
    const chain = (v) => (v ? [v, ...chain(follower(v))] : []);
    return among.filter((v) => !among.some((u) => follower(u) === v)).map(chain);
  }

  /** What has become of each vertex after a step, and the graph that is left. */
  after(run, step) {
    const now = this.vertices.map((v) => run.stateAfter(run.vertexAt(v.i, v.j), step));
    const those = (...states) => this.vertices.filter((_, at) => states.includes(now[at]));
    const folded = those(FOLDED);
    const [open, chosen, taken, struck] = [OPEN, CHOSEN, TAKEN, STRUCK].map((state) => those(state));
    const duos = chosen.length + taken.length + folded.length / 2;
    return {
      open,
      chosen,
      taken,
      struck,
      folded,
      duos,
      graph: new Graph(those(OPEN, CHOSEN), merging(folded)),
    };
  }
}
