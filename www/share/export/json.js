/** The run that is on the page as JSON, under the command's keys. */
import { blockOf } from '../../run/answer.js';

/** @import { ReadingReport } from '#core' */
/** @import { Run } from '../../run/run.js' */
/** @import { Settings } from '../../state/app.js' */

/**
 * @param {{ run: Run, reading: ReadingReport, settings: Settings }} facts
 * @param {boolean} traced Whether to add G's vertices and the steps.
 * @returns {Iterable<string>} The file, piece by piece.
 */
export function* jsonOf({ run, reading, settings }, traced) {
  const { partner, block, blocks, reversedBlocks, kept, layout, ...solution } = run.answer;
  const head = {
    ...solution,
    ratio: solution.upper_bound === 0 ? 1 : solution.upper_bound / solution.duos,
    stopped: null,
    method: 'approx',
    ...settings,
    reading: reading.description,
    notices: reading.notices,
    chromosomes: chromosomesOf(run),
  };
  yield JSON.stringify(head).slice(0, -1);

  yield* list('blocks', blocks, (at) => {
    const { reversed, closed, ...place } = blockOf(run.answer, at + 1);
    return { ...place, reversed: run.signed ? reversed : undefined, closed: closed || undefined };
  });
  yield* list('matching', run.lengths[0], (at) => partner[0][at + 1] || null);
  for (const side of [0, 1]) yield* list('ab'[side], run.lengths[side], (at) => run.letter(side, at + 1));
  if (traced) {
    yield* list('vertices', run.vertexCount, (v) => run.label(v));
    yield* list('events', run.steps, (step) => eventAt(run, step));
  }
  yield '}\n';
}

/** @param {Run} run Nothing if each string is one line. */
function chromosomesOf({ strands, hasChromosomes }) {
  if (!hasChromosomes) return undefined;
  return strands.map((strand) =>
    Array.from({ length: strand.count }, (_, index) => {
      const { name, start, end, circular } = strand.chromosome(index);
      return { name: name || null, start, length: end - start + 1, circular };
    }),
  );
}

const BATCH = 1000;

/**
 * @param {string} key
 * @param {number} length
 * @param {(at: number) => unknown} item
 */
function* list(key, length, item) {
  yield `,\n"${key}":[`;
  for (let start = 0; start < length; start += BATCH) {
    const items = Array.from({ length: Math.min(BATCH, length - start) }, (_, at) => item(start + at));
    yield (start > 0 ? ',' : '') + JSON.stringify(items).slice(1, -1);
  }
  yield ']';
}

/**
 * As in the command's trace, Approx's events have no lists of changes.
 * @param {Run} run
 * @param {number} step
 */
function eventAt(run, step) {
  const { chosen, struck, opened, ...event } = run.event(step);
  return run.method.id === 'approx' ? event : { ...event, chosen, struck, opened };
}
