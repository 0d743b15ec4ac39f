/** The chapters in the order that Approx works in, then a method that beats it, and the appendix. */
import { APPENDIX } from './appendix.js';
import { BEYOND } from './beyond.js';
import { CONTRACTION } from './contraction.js';
import { DEGREE } from './degree.js';
import { ENDING } from './ending.js';
import { PROBLEM } from './problem.js';
import { RATIO } from './ratio.js';
import { SEARCH } from './search.js';

export const CHAPTERS = [
  ...PROBLEM,
  ...CONTRACTION,
  ...DEGREE,
  ...SEARCH,
  ...RATIO,
  ...ENDING,
  ...BEYOND,
  ...APPENDIX,
];
