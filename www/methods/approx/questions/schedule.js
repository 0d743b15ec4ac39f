/** @import { Step } from '#core' */
/** @import { Run } from '../../../run/run.js' */

/**
 * The steps to stop before: a few of each kind, so that a long run is no chore.
 * @param {Run} run
 * @returns {number[]} Ascending.
 */
export function questionSteps(run) {
  const events = Array.from({ length: run.steps }, (_, step) => run.event(step));
  /** @param {(event: Step, step: number) => boolean} test */
  const where = (test) => [...events.keys()].filter((step) => test(events[step], step));
  const isFree = (/** @type {Step} */ event) => event.kind === 'improve' && event.remove.length === 0;

  const firstLeaf = where((event) => event.kind === 'leaf' && event.round === 1);
  return [
    ...where(({ kind }) => kind === 'conflict'),
    ...where(({ kind }) => kind === 'contract').slice(0, 2),
    ...[...firstLeaf, ...where(({ kind }) => kind === 'singletons')].slice(0, 1),
    ...where((event) => event.kind === 'leaf' && event.round > 1).slice(0, 1),
    // The last of the free vertices is the hardest to spot.
    ...where((event, step) => isFree(event) && !isFree(events[step + 1])).slice(0, 1),
    ...where((event) => event.kind === 'improve' && !isFree(event)).slice(0, 3),
    ...where(({ kind }) => kind === 'expand').slice(0, 3),
  ].sort((x, y) => x - y);
}
