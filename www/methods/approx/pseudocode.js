import { say } from '../../words/phrase.js';

/** Approx, numbered as in the paper. */
export const PSEUDOCODE = [
  { depth: 0, words: say`build $G$ from $A$ and $B$` },
  { depth: 0, words: say`while the graph has a square:` },
  { depth: 1, words: say`find a maximal series of squares` },
  { depth: 1, words: say`locate its four equal substrings` },
  { depth: 1, words: say`shrink them, and update the graph` },
  { depth: 0, words: say`end while` },
  { depth: 0, words: say`$G_1$ ← the graph that is left` },
  { depth: 0, words: say`$L_1$ ← its singletons and leaves` },
  { depth: 0, words: say`$N$[$L_1$] ← $L_1$ and its neighbours` },
  { depth: 0, words: say`$G_2$ ← $G_1$ without $N$[$L_1$]` },
  {
    depth: 0,
    words: say`$I_2$ ← local improvement on $G_2$`,
    inner: [
      say`add a vertex that nothing blocks`,
      say`or trade some for one more, up to $t$`,
      say`if stuck, try starting afresh`,
      say`split $G_2$ into parts, for a bound`,
      say`repeat until the ratio is proven`,
    ],
  },
  { depth: 0, words: say`$I_1$ ← $I_2$ ∪ $L_1$` },
  { depth: 0, words: say`return $I_1$, each series re-expanded` },
];
