//! Greedy's steps, which are also phase 1 of the streaks method.

use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub(crate) enum GreedyEvent {
    /// A longest streak of live vertices is taken. The step chooses its vertices, and strikes out
    /// the live ones that use its letters.
    Streak {
        /// Where its letters start in A.
        a: u32,
        /// Where they start in B, reading B from the left.
        b: u32,
        /// Whether B has them backwards.
        reversed: bool,
        /// Its number of vertices, one less than its number of letters.
        s: u32,
        /// The optimum loses at most this many vertices: 2s + 2, or 3 for s = 1 on plain strings.
        cost: u32,
        /// The sum of `s` so far.
        total: usize,
        /// The sum of `cost` so far.
        total_cost: usize,
    },
    /// No streak of `q` live vertices is left, after `count` streaks.
    StreaksTaken { q: u32, count: usize, total: usize, total_cost: usize },
}
