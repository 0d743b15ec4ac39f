//! What a run says about itself, and why a method may decline to run.

use crate::Solution;
use serde::Serialize;

/// An answer, and what the method may claim for it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct Outcome {
    /// The answer, with a true upper bound.
    pub solution: Solution,
    /// The method's ratios that hold for this run. Without any, only the upper bound speaks.
    pub claims: Vec<Claim>,
    /// What kept the method from running to its end.
    pub shortfall: Option<Shortfall>,
}

/// The answer is within `ratio` of the optimum.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Claim {
    /// At least 1.
    pub ratio: f64,
    /// What is counted.
    pub measure: Measure,
    /// Why to believe it.
    pub basis: Basis,
}

/// What a ratio counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Measure {
    /// The optimum keeps at most `ratio` times as many duos.
    Duos,
    /// The answer has at most `ratio` times as many blocks as the optimum.
    Blocks,
}

/// What a claim rests on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Basis {
    /// An argument that is complete for the steps as they are implemented.
    Proved,
    /// This run's upper bound.
    Earned,
    /// The original paper alone, of which the steps are a reconstruction.
    Cited,
    /// A random search that misses a better answer at most once in 100 runs.
    Likely,
}

/// Why a run did less than its method describes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Shortfall {
    /// The watcher ended it.
    Stopped,
    /// Its budget of work ran out.
    Budget,
    /// The graph that it needs does not fit in memory, so greedy did that part.
    TooLarge,
}

/// Why a method can't take an instance.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, thiserror::Error)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Refusal {
    /// A letter occurs `k` times, and the method needs k ≤ 2.
    #[error("it needs k ≤ 2, and a letter occurs {k} times")]
    Repeats { k: usize },
    /// The method needs G, which does not fit in memory.
    #[error("it needs G, whose {vertices} vertices and up to {edges_at_most} edges are too many")]
    GraphTooLarge { vertices: u64, edges_at_most: u64 },
    /// The method's cost is exponential in the answer, which is known to be above `limit`.
    #[error("it finds at most {limit} duos, and at least {at_least} can be kept here")]
    AnswerTooLarge { at_least: usize, limit: usize },
    /// The method knows no reversed blocks.
    #[error("it reads both strings forwards only, and these are signed")]
    Signed,
    /// The method needs every chromosome to have two ends.
    #[error("it works along each chromosome from one end, and a circle has none")]
    Circular,
}
