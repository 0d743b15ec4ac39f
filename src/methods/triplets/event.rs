//! Each round is `triplet-round`, `thick-links`, `groups`, `group-matching`, `clashes` and
//! `halve`. Then comes `better-round`.

use crate::methods::common::{Group, Link};
use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub(crate) enum TripletsEvent {
    /// Round 1 or 2 brackets the strings like this. Every vertex is open again.
    TripletRound { round: u32, a: Vec<Group>, b: Vec<Group> },
    /// Equal triplets are paired from the left. Each link has two vertices.
    ThickLinks { round: u32, links: Vec<Link> },
    /// Each round matched `weights` vertices and kept `scores` of them. Those of `round`, which are
    /// `vertices`, are chosen again.
    BetterRound { round: u32, weights: [usize; 2], scores: [usize; 2], vertices: Vec<u32> },
}
