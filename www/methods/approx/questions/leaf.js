/** Which vertex does the leaf rule take? */
import { inGraph, marked, neighboursNow } from '../../../run/frame.js';
import { OPEN, STRUCK } from '../../../run/run.js';
import { counted, letters, named, say } from '../../../words/phrase.js';

/**
 * @param {import('../../../run/frame.js').Frame} base
 * @param {number} solution
 * @returns {import('../../../run/question.js').Question}
 */
export function leaf(base, solution) {
  const { run } = base;
  /** @param {number} v */
  const isSafe = (v) => inGraph(base, v) && neighboursNow(base, v).length <= 1;
  return {
    title: say`Which vertex does the leaf rule take?`,
    prompt: say`A vertex is safe to take if that rules out at most one other. Click any leaf or singleton among the hollow vertices.`,
    solution: [solution],
    frame: () => base,
    refuse: (v) =>
      base.state(v) !== OPEN &&
      say`${named(run, v)} is ${base.state(v) === STRUCK ? 'struck out' : 'taken'} already. Pick a hollow vertex.`,
    hints() {
      const safe = [...Array(run.vertexCount).keys()].filter(isSafe).length;
      return [
        {
          words: say`Count only the edges between hollow vertices. ${counted(safe, 'vertex has', 'vertices have')} at most one.`,
        },
        { words: say`Look among the duos that start with ${letters(run, 0, run.position(solution, 0))}.` },
      ];
    },
    explain({ finding, vertices: [v], others }) {
      if (finding !== 'right')
        return [
          say`Taking ${named(run, v, 'bad')} would rule out ${others.length} vertices. That might cost more than it gains.`,
          marked(base, { wrong: [v], clash: others }),
        ];
      return [
        others.length === 0
          ? say`${named(run, v, 'good')} conflicts with nothing that is left, so it costs nothing.`
          : say`${named(run, v, 'good')} rules out only ${named(run, others[0], 'bad')}. Any answer that uses that neighbour can swap it for the leaf.`,
        marked(base, { take: [v], strike: others }),
      ];
    },
  };
}
