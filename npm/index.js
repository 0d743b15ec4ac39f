export { default, generate, initSync, Problem } from './maxduo.js';
