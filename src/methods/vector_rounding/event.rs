//! The steps: `switches`, `arrows`, `pull` after some of the first sweeps, `arrows-settled`,
//! `dual-bound`, `chances`, `random-line`, `best-line`, and `best-shadow` if several were cast.
//! Without a switch, `switches` is the only step, and chooses every vertex.
//!
//! An *arrow* is the picture of a vector. Arrow 0 is v₀, and arrow s is the s-th switch. Lists for
//! vertices are in the order of G's vertices.

use serde::Serialize;

/// The vectors, projected onto a plane.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Arrows {
    /// For each arrow, the whole degrees from arrow 0 to it, from 0 to 359.
    pub bearings: Vec<u16>,
    /// For each arrow, its length in hundredths of the longest.
    pub lengths: Vec<u8>,
}

/// The vectors after so many `sweeps`, seen in the plane through v₀ in which they spread the most.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Settling {
    pub sweeps: u32,
    pub arrows: Arrows,
    /// For each vertex, its term of the objective, in hundredths.
    pub worths: Vec<i8>,
    /// The objective.
    pub worth: f64,
}

/// A shadow, and the 180 lines through it. Line p passes between the bearings p and p + 1, and the
/// switches on the side of arrow 0 are straight.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Cast {
    pub arrows: Arrows,
    /// For each arrow, the lines that set its switch straight: from the first up to, but not
    /// including, the second.
    pub straight: Vec<[u16; 2]>,
    /// For each vertex, the lines that keep it, likewise.
    pub kept: Vec<[u16; 2]>,
    /// For each line, the duos that it keeps.
    pub duos: Vec<u32>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub(crate) enum VectorRoundingEvent {
    /// `places` has the first position in A of each switch that some vertex needs. `needs` has the
    /// two settings of each vertex: s for switch s straight, −s for it crossed, and 0 for none.
    Switches { places: Vec<u32>, needs: Vec<[i32; 2]> },
    /// Each switch gets a random unit vector of so many `dimensions`.
    Arrows { dimensions: usize, state: Settling },
    /// Each vector has turned towards its pull.
    Pull { state: Settling },
    /// The vectors have come to rest, unless the run was cut short and they are not `at_rest`.
    ArrowsSettled { state: Settling, at_rest: bool },
    /// No vectors are worth more than `value`. That comes from a whole factorization if `factored`.
    /// The run's `bound` is `value` rounded down, or the count of common duos if that is less.
    DualBound { value: f64, factored: bool, bound: usize },
    /// For each vertex, the `angles` in whole degrees between v₀ and its first setting, v₀ and its
    /// second, and the two. A random hyperplane keeps `expected` duos on average.
    Chances { angles: Vec<[u8; 3]>, expected: f64 },
    /// The first shadow, and the vertices that a random `line` keeps.
    RandomLine { cast: Cast, line: u16 },
    /// The best `line` through that shadow.
    BestLine { line: u16 },
    /// Of so many `shadows`, the one with this `number` is the first to have the best `line`.
    BestShadow { shadows: u32, number: u32, cast: Cast, line: u16 },
}
