/** The offer to unify the names of genes, in plain words. */

/** @import { ReadingReport, ReadOptions } from '#core' */

export const SPELLINGS = 'These look like different spellings of the same genes.';
export const UNIFY = 'Unify their names';

/**
 * The other reading that unifies names, if the core offers one.
 * @param {ReadingReport | null | undefined} reading
 * @param {ReadOptions} [options] Those of that reading.
 */
export const unifying = (reading, options) =>
  options?.unify_names ? undefined : reading?.alternatives.find((other) => other.options.unify_names);
