/// <reference lib="dom" />
/// <reference lib="esnext.disposable" />

export type {
  Block,
  Event,
  Family,
  GraphFormat,
  Method,
  Options,
  ProgressReport,
  ReadFailure,
  ReadingReport,
  ReadOptions,
  Solution,
  Source,
  Trace,
} from './maxduo.js';
export { default, generate, initSync, Problem } from './maxduo.js';
