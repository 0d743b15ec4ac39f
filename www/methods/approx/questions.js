/** The five questions: how each is put and shown, and the core's verdicts in words and marks. */
import { edgesOf, frameBefore, marked, plainFrame } from '../../run/frame.js';
import { CHOSEN, OPEN, STRUCK } from '../../run/run.js';
import { conflictReason } from '../../words/explain.js';
import { counted, duo, letters, place, say, vertex, vertices } from '../../words/phrase.js';

/** @import { Event as TraceEvent, Verdict } from '#core' */
/** @import { Frame } from '../../run/frame.js' */
/** @import { Run } from '../../run/run.js' */
/** @import { Phrase } from '../../words/phrase.js' */

/**
 * @typedef {object} Question
 * @property {Phrase} title
 * @property {Phrase} prompt
 * @property {(picks: number[]) => Frame} frame
 * @property {(verdict: Verdict, picks: number[]) => [Phrase, Frame]} explain
 * @property {number[]} solution The solver's own answer, which is one of the right ones.
 * @property {boolean} [several] Whether picks are collected and then checked, not judged at once.
 * @property {(v: number) => Phrase | false} [refuse] Why a vertex can't be picked, at no cost in score.
 * @property {[name: string, pick: number][]} [choices] Answers that also have a button.
 * @property {boolean} [anyAtLetter] Whether all the vertices at a letter of H mean the same answer.
 * @property {boolean} [concealed] Whether pointing at a vertex would give the answer away.
 */

/** As in src/teach/predict.rs. */
const ENOUGH_CONFLICTS = 6;

/**
 * @param {Run} run
 * @param {number} step One of `questionSteps`, or another of the same kind.
 * @returns {Question}
 */
export function questionAt(run, step) {
  const event = run.event(step);
  const before = frameBefore(run, step);
  switch (event.kind) {
    case 'conflict':
      return conflicts(run, event.vertex);
    case 'contract':
      return series({ ...before, plainSquares: true }, event);
    case 'singletons':
      return leaf(before, event.vertices[0]);
    case 'leaf':
      return leaf(before, event.leaf);
    case 'improve':
      return improvement(before, event);
    case 'expand':
      return half(before, event);
    default:
      throw new Error(`No question is asked before a step of kind ${event.kind}.`);
  }
}

/**
 * @param {Run} run
 * @param {number} asked
 * @returns {Question}
 */
function conflicts(run, asked) {
  const rivals = run.neighbours(asked);
  const name = vertex(run, asked);
  const whole = { ...marked(plainFrame(run), { focus: [asked] }), focus: [asked, ...rivals.slice(0, 20)] };
  /** @type {Frame} */
  const base = { ...whole, built: 'vertices' };
  return {
    title: say`Which vertices conflict with ${name}?`,
    prompt: say`It keeps ${duo(run, asked)} with the two bold edges in $H$. Click ${rivals.length > ENOUGH_CONFLICTS ? 'any six vertices' : 'every vertex'}
      that would match one of its four letters differently. Each vertex shows its own edges when you point at it.`,
    several: true,
    concealed: true,
    solution: rivals.slice(0, ENOUGH_CONFLICTS),
    refuse: (v) => v === asked && say`That is ${name} itself. Click the vertices that conflict with it.`,
    frame: (picks) => marked(base, { picked: picks }),
    explain({ finding, vertices: found }, picks) {
      const [v] = found;
      if (finding === 'right')
        return [
          say`${name} conflicts with ${vertices(run, found)}, so $G$ joins it to ${found.length === 1 ? 'that vertex' : 'them'}.`,
          marked(whole, { right: found }),
        ];
      if (finding === 'missed')
        return [
          say`${found.length === 1 ? 'One is missing:' : 'Some are missing, such as'} ${vertex(run, v)}. It and ${name} ${conflictReason(base, v, asked)}.`,
          { ...marked(base, { missed: [v], picked: picks }), clash: [asked, v] },
        ];
      const shared = edgesOf(base, v).find(([i, j]) =>
        edgesOf(base, asked).some(([x, y]) => x === i && y === j),
      );
      return [
        say`${vertex(run, v)} can be kept along with ${name}:
          ${shared ? say`both send ${place(0, shared[0])} to ${place(1, shared[1])}, so they agree` : 'their edges share no letter'}. Click it again to take it back.`,
        marked(base, { wrong: found, picked: picks }),
      ];
    },
  };
}

/**
 * @param {Frame} base
 * @param {Extract<TraceEvent, { kind: 'contract' }>} event
 * @returns {Question}
 */
function series(base, event) {
  const { run } = base;
  const times = (/** @type {number} */ count) => (count === 1 ? 'once' : 'twice');
  return {
    title: say`Where is ${base.folded > 0 ? 'another' : 'a'} series of squares?`,
    prompt: say`Find a substring that occurs twice in each string, and follow it as far as it goes. Click a vertex
      of its first square and one of its last. If it has only one square, one click is enough.`,
    several: true,
    anyAtLetter: true,
    solution: [...new Set([0, event.series.p - 1])].map((q) => run.square(event.series, q)[0]),
    frame: (picks) => marked(base, { picked: picks }),
    explain({ finding, vertices: found, others }, picks) {
      const [v] = found;
      if (finding === 'right') {
        const labels = Array.from({ length: run.seriesCount }, (_, index) => run.series(index));
        const label = labels.find(({ a }) => a[0] === run.position(v, 0)) ?? event.series;
        return [
          say`${letters(run, 0, label.a[0], label.p + 1)} occurs twice in each string, and no longer substring around it does. That makes ${counted(label.p, 'square')}.`,
          { ...base, role: halves(run, label), series: label },
        ];
      }
      if (finding === 'missed')
        return [
          say`That is part of a series, but it goes further: ${duo(run, v)} makes a square at its end. Pick a vertex there too.`,
          marked(base, { missed: found, picked: picks }),
        ];
      if (finding === 'mixed')
        return [
          say`${vertex(run, v)} and ${vertex(run, others[0])} lie in different series: no repeated substring has both ${duo(run, v)} and ${duo(run, others[0])}. Either series will do, but only one.`,
          marked(base, { wrong: others, picked: picks }),
        ];
      const [inA, inB] = [1, 0].map((side) => run.verticesAt(side, run.position(v, side)).length);
      return [
        say`${vertex(run, v)} is in no square: ${duo(run, v)} occurs ${times(inA)} in $A$ and ${times(inB)} in $B$, and a square needs it twice in both. Click it again to take it back.`,
        marked(base, { wrong: found, picked: picks }),
      ];
    },
  };
}

/**
 * The roles that draw a series: straight or crossed for its vertices.
 * @param {Run} run
 * @param {import('#core').SeriesLabel} label
 * @returns {Frame['role']}
 */
export function halves(run, { a, b, p }) {
  return (v) => {
    const copy = a.findIndex((i) => run.position(v, 0) >= i && run.position(v, 0) < i + p);
    if (copy < 0) return undefined;
    return run.position(v, 0) - a[copy] === run.position(v, 1) - b[copy] ? 'straight' : 'crossed';
  };
}

/**
 * @param {Frame} base
 * @param {number} solution
 * @returns {Question}
 */
function leaf(base, solution) {
  const { run } = base;
  return {
    title: say`Which vertex does the leaf rule take?`,
    prompt: say`A vertex is safe to take if that rules out at most one other. Click any leaf or singleton among the hollow vertices.`,
    solution: [solution],
    frame: () => base,
    refuse: (v) =>
      base.state(v) !== OPEN &&
      say`${vertex(run, v)} is ${base.state(v) === STRUCK ? 'struck out' : 'taken'} already. Pick a hollow vertex.`,
    explain({ finding, vertices: [v], others }) {
      if (finding !== 'right')
        return [
          say`Taking ${vertex(run, v)} would rule out ${others.length} vertices: ${vertices(run, others)}. That might cost more than it gains.`,
          marked(base, { wrong: [v], clash: others }),
        ];
      return [
        others.length === 0
          ? say`${vertex(run, v)} conflicts with nothing that is left, so it costs nothing.`
          : say`${vertex(run, v)} rules out only ${vertex(run, others[0])}. Any answer that uses that neighbour can swap it for the leaf.`,
        marked(base, { take: [v], strike: others }),
      ];
    },
  };
}

/**
 * @param {Frame} base
 * @param {Extract<TraceEvent, { kind: 'improve' }>} event
 * @returns {Question}
 */
function improvement(base, event) {
  const { run } = base;
  /** @param {number[]} picks */
  const inTheWay = (picks) =>
    picks.flatMap((v) => run.neighbours(v, base.folded)).filter((w) => base.state(w) === CHOSEN);
  const size = event.add.length;
  return {
    title: say`Find an improvement`,
    prompt: say`Click hollow vertices to bring them in. The chosen ones in their way must go, so bring in more than go.
      ${size === 1 ? 'Here one vertex is enough.' : `Here it can be done with ${size}.`}`,
    several: true,
    solution: [...event.add],
    refuse: (v) =>
      base.state(v) === CHOSEN
        ? say`${vertex(run, v)} is chosen already. Click only what should come in; what is in its way goes by itself.`
        : base.state(v) !== OPEN &&
          say`${vertex(run, v)} was settled with the leaves, and is not part of $G_2$.`,
    frame: (picks) => marked(base, { picked: picks, leave: inTheWay(picks) }),
    explain({ finding, vertices: found, others }, picks) {
      if (finding === 'clash')
        return [
          say`${vertex(run, found[0])} and ${vertex(run, others[0])} can’t both come in: they ${conflictReason(base, found[0], others[0])}.`,
          { ...marked(base, { wrong: [found[0], others[0]], picked: picks }), clash: [found[0], others[0]] },
        ];
      if (finding !== 'right')
        return [
          say`That brings in ${found.length}, but ${vertices(run, others)} would have to go: ${others.length === found.length ? 'no gain' : 'a loss'}. Look for vertices that have the same chosen ones in their way.`,
          marked(base, { picked: picks, blocker: others }),
        ];
      return [
        say`${vertices(run, found)} ${found.length === 1 ? 'comes' : 'come'} in, and ${others.length === 0 ? 'nothing' : say`only ${vertices(run, others)}`} must go. That gains ${counted(found.length - others.length, 'duo')}.`,
        marked(base, { enter: found, leave: others }),
      ];
    },
  };
}

/**
 * @param {Frame} before
 * @param {Extract<TraceEvent, { kind: 'expand' }>} event
 * @returns {Question}
 */
function half(before, { series: label, vertices: taken }) {
  const { run } = before;
  const role = halves(run, label);
  const [straight, crossed] = run.square(label, 0);
  const ends = [0, label.p - 1].flatMap((q) => run.square(label, q));
  const around = ends.flatMap((v) => run.neighbours(v)).filter((w) => before.state(w) === CHOSEN);
  /** @type {Frame} */
  const open = {
    ...before,
    stage: '',
    folded: before.folded - 1,
    series: label,
    state: (v) => (role(v) ? OPEN : before.state(v)),
    focus: [...new Set([...ends, ...around])],
  };
  const copies = letters(run, 0, label.a[0], label.p + 1);
  return {
    title: say`Straight or crossed?`,
    prompt: say`The two copies of ${copies} are back, and must be matched without disturbing a chosen vertex. Click a
      vertex or an edge of the half that fits: straight is solid in $H$, crossed is dashed.`,
    solution: [taken[0]],
    choices: [
      ['Straight', straight],
      ['Crossed', crossed],
    ],
    refuse: (v) => !role(v) && say`${vertex(run, v)} is not in this series. Pick a corner of a bold square.`,
    frame: () => ({ ...open, role }),
    explain({ finding, vertices: found, others }) {
      const way = role(found[0]) ?? 'straight';
      if (finding !== 'right')
        return [
          say`Matching ${way} needs ${vertex(run, found[0])}, but ${vertex(run, others[0])} is chosen, and they ${conflictReason(open, found[0], others[0])}.`,
          { ...marked(open, { wrong: found, blocker: others }), clash: [found[0], others[0]] },
        ];
      const chosen = new Set(found);
      return [
        others.length === 0
          ? say`No chosen vertex touches the copies, so ${way} fits, and so would the other way.`
          : say`${vertices(run, others)} ${others.length === 1 ? 'rules' : 'rule'} out the other way. Matched ${way}, the copies add ${found.length} duos.`,
        {
          ...marked(open, { [way]: found, cause: others }),
          state: (v) => (chosen.has(v) ? CHOSEN : open.state(v)),
        },
      ];
    },
  };
}
