/** Find an improvement. */
import { marked } from '../../../run/frame.js';
import { CHOSEN, OPEN } from '../../../run/run.js';
import { conflictReason } from '../../../words/explain.js';
import { allNamed, counted, letters, named, say } from '../../../words/phrase.js';

/**
 * @param {import('../../../run/frame.js').Frame} base
 * @param {Extract<import('#core').Event, { kind: 'improve' }>} event
 * @returns {import('../../../run/question.js').Question}
 */
export function improvement(base, event) {
  const { run } = base;
  const [add, remove] = [[...event.add], [...event.remove]];
  /** @param {number[]} picks */
  const inTheWay = (picks) =>
    picks.flatMap((v) => run.neighbours(v, base.folded)).filter((w) => base.state(w) === CHOSEN);
  const start = letters(run, 0, run.position(add[0], 0));
  return {
    title: say`Find an improvement`,
    prompt: say`Click hollow vertices to bring them in. The chosen ones in their way must go, so bring in more than go.
      ${add.length === 1 ? 'Here one vertex is enough.' : `Here it can be done with ${add.length}.`}`,
    several: true,
    solution: add,
    refuse: (v) =>
      base.state(v) === CHOSEN
        ? say`${named(run, v)} is chosen already. Click only what should come in; what is in its way goes by itself.`
        : base.state(v) !== OPEN &&
          say`${named(run, v)} was settled with the leaves, and is not part of $G_2$.`,
    frame: (picks) => marked(base, { picked: picks, leave: inTheWay(picks) }),
    hints: () =>
      remove.length === 0
        ? [
            { words: say`Look for a hollow vertex with no edge to a chosen one.` },
            { words: say`Look among the duos that start with ${start}.` },
          ]
        : [
            {
              words: say`Start with a hollow vertex that has only one chosen neighbour, or as few as you can find.`,
            },
            {
              words: say`Suppose that ${allNamed(run, remove, 'bad')} ${remove.length === 1 ? 'goes' : 'go'}. What fits then?`,
              marks: { leave: remove },
            },
          ],
    explain({ finding, vertices: found, others }, picks) {
      if (finding === 'clash')
        return [
          say`${allNamed(run, [found[0], others[0]], 'bad')} can’t both come in: they ${conflictReason(base, found[0], others[0])}.`,
          { ...marked(base, { wrong: [found[0], others[0]], picked: picks }), clash: [found[0], others[0]] },
        ];
      if (finding !== 'right')
        return [
          say`That brings in ${found.length}, but ${allNamed(run, others, 'bad')} would have to go: ${others.length === found.length ? 'no gain' : 'a loss'}.`,
          marked(base, { picked: picks, blocker: others }),
        ];
      return [
        say`${allNamed(run, found, 'good')} ${found.length === 1 ? 'comes' : 'come'} in, and ${others.length === 0 ? 'nothing' : say`only ${allNamed(run, others, 'bad')}`} must go. That gains ${counted(found.length - others.length, 'duo')}.`,
        marked(base, { enter: found, leave: others }),
      ];
    },
  };
}
