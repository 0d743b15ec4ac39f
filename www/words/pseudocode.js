import { say } from './phrase.js';

/** Approx, numbered as in the paper. Lines 3 to 5 are the loop's body. */
export const PSEUDOCODE = [
  say`build $G$ from $A$ and $B$`,
  say`while the graph has a square:`,
  say`find a maximal series of squares`,
  say`locate its four equal substrings`,
  say`shrink them, and update the graph`,
  say`end while`,
  say`$G_1$ ← the graph that is left`,
  say`$L_1$ ← its singletons and leaves`,
  say`$N$[$L_1$] ← $L_1$ and its neighbours`,
  say`$G_2$ ← $G_1$ without $N$[$L_1$]`,
  say`$I_2$ ← local improvement on $G_2$`,
  say`$I_1$ ← $I_2$ ∪ $L_1$`,
  say`return $I_1$, each series re-expanded`,
];
