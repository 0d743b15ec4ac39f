//! The steps: `unbalanced` for each word that is charged, then `balanced` and `pieces`.

use crate::methods::common::Span;
use serde::Serialize;

/// Each pair of lists is for A and for B. A cut at p falls between the letters p and p + 1.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub(crate) enum HittingSetEvent {
    /// A shortest uncut word that A and B have unequally often. Its first and last duo join Φ, and
    /// the step strikes out the vertices that this cuts.
    Unbalanced {
        /// Its letters.
        word: Vec<String>,
        /// Where it starts. The lengths of these lists are its two counts.
        places: [Vec<u32>; 2],
        /// The words that join Φ: one if its first and last duo are equal.
        duos: Vec<[String; 2]>,
        /// The new cuts, at every occurrence of those.
        cuts: [Vec<u32>; 2],
    },
    /// Every uncut word of two or more letters is balanced, unless the run was stopped (`finished`
    /// is false). `charged` words put `duos` words in Φ, and these are all the `cuts`.
    Balanced { charged: usize, duos: usize, cuts: [Vec<u32>; 2], finished: bool },
    /// Equal pieces of two or more letters are paired from the left, and their vertices are chosen.
    Pieces { blocks: Vec<Span> },
}
