/** The chapters in order. The search comes before the reductions, since its ratio is what they are for. */
import { ENDING } from './ending.js';
import { PROBLEM } from './problem.js';
import { REDUCTION } from './reduction.js';
import { SEARCH } from './search.js';

export const CHAPTERS = [...PROBLEM, ...SEARCH, ...REDUCTION, ...ENDING];
