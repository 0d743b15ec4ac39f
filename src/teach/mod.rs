//! Judging what a student cuts, predicts and plays. Only the page uses it.
//!
//! Answers are checked against the definitions, not against the solver's own choice, so every
//! correct one is accepted. Vertices are numbered as in [`Trace`](crate::trace::Trace).

pub(crate) mod pieces;
pub(crate) mod play;
pub(crate) mod predict;
#[cfg(feature = "wasm")]
pub(crate) mod repeat;
pub(crate) mod standoff;
pub(crate) mod switches;

use serde::Serialize;

/// What is the case with an answer, and what [`Verdict::vertices`] and [`Verdict::others`] hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Finding {
    /// The answer in full; the vertices that it displaces or rules out.
    Right,
    /// Nothing is picked, or the step asks nothing.
    Nothing,
    /// A pick that is chosen already, or is not part of the question.
    Unavailable,
    /// Picks that don't conflict with the vertex in question.
    Compatible,
    /// Vertices that belong to the answer, but are not picked.
    Missed,
    /// Picks that lie in no square.
    NoSquare,
    /// A pick; picks from another series, or from the other half.
    Mixed,
    /// A pick; its two or more neighbours.
    NoLeaf,
    /// A pick; the picked or chosen vertices that it conflicts with.
    Clash,
    /// The picks; at least as many chosen vertices that they would displace.
    NoGain,
}

/// Internal to the page. The finding says what the lists mean; both are ascending.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Verdict {
    finding: Finding,
    vertices: Vec<u32>,
    others: Vec<u32>,
}

impl Finding {
    fn about(self, vertices: Vec<u32>, others: Vec<u32>) -> Verdict {
        Verdict { finding: self, vertices, others }
    }
}

/// The numbers below `count` that pass `test`, ascending.
fn those(count: usize, test: &dyn Fn(u32) -> bool) -> Vec<u32> {
    (0..count as u32).filter(|&v| test(v)).collect()
}

#[cfg(test)]
mod tests;
