//! For each d: `target`, the first `colouring`, and then the one that succeeds or `given-up`.
//! The last step is `colours-done`.

use crate::methods::common::Span;
use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub(crate) enum ColourCodingEvent {
    /// The search for `d` duos begins, with 2d `colours`. If there are that many duos, a colouring
    /// shows them with probability at least `chance`, and `needed` colourings do with 99.9%.
    Target { d: u32, colours: u32, chance: f64, needed: f64 },
    /// B is coloured at random. The step chooses the vertices of `best`, and strikes out those
    /// whose two letters have one colour.
    Colouring {
        d: u32,
        /// Which colouring for this d it is, from 1.
        attempt: u32,
        /// For each position of B, its colour, from 0.
        colours: Vec<u32>,
        /// The common substrings with no colour twice in B that lie in no longer one.
        colourful: Vec<Span>,
        /// Blocks that are disjoint in A, use no colour twice between them, and keep most `duos`.
        best: Vec<Span>,
        duos: u32,
        /// Whether `duos` reaches `d`.
        found: bool,
    },
    /// None of `tried` colourings showed `d` duos. If there are that many, this happens with
    /// probability at most `risk`. `finished` is false if the budget ran out first.
    GivenUp { d: u32, tried: u32, risk: f64, finished: bool },
    /// The best `blocks` found are chosen. `optimal` says that their `duos` meet the upper bound.
    ColoursDone { blocks: Vec<Span>, duos: u32, optimal: bool },
}
