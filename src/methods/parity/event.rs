//! The steps: `dominoes`, four times `parity-class`, and `parity-best`.

use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub(crate) enum ParityEvent {
    /// Where the duos of each string start: those at odd positions, and those at even ones.
    Dominoes { a: [Vec<u32>; 2], b: [Vec<u32>; 2] },
    /// Equal duos of these parities are paired from the left. The step chooses `vertices` in place
    /// of the previous class. `scores` has the size of each class so far, this one last.
    ParityClass { odd_a: bool, odd_b: bool, vertices: Vec<u32>, scores: Vec<usize> },
    /// The first largest class is chosen again: the one with `scores[winner]`.
    ParityBest { odd_a: bool, odd_b: bool, vertices: Vec<u32>, scores: Vec<usize>, winner: usize },
}
