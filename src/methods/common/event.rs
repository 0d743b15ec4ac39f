//! The steps that several methods have.

use crate::graph::Vertex;
use serde::Serialize;

/// One or two neighbouring duos of a string, which cover the letters `start` to `start + duos`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Group {
    pub start: u32,
    pub duos: u32,
}

/// A substring that starts at `a` in A and at `b` in B.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Span {
    pub a: u32,
    pub b: u32,
    pub length: u32,
}

impl Span {
    pub fn vertices(self) -> impl Iterator<Item = Vertex> {
        (0..self.length - 1).map(move |q| Vertex { i: self.a - 1 + q, j: self.b - 1 + q })
    }
}

/// A group of A joined to a group of B.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Link {
    pub a: Group,
    pub b: Group,
    /// What the pair gives: its least vertex, or both vertices of two equal triplets.
    pub vertices: Vec<u32>,
}

/// So many steps of the kind `of`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct StepCount {
    pub of: &'static str,
    pub count: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub(crate) enum CommonEvent {
    /// `count` further steps of the kind `of`, and any `others` among them, shown as one step with
    /// their net changes.
    More {
        of: &'static str,
        count: usize,
        #[serde(skip_serializing_if = "Vec::is_empty")]
        #[cfg_attr(feature = "wasm", tsify(optional))]
        others: Vec<StepCount>,
    },
    /// The groups that are to be matched, and every pair of them with a duo in common.
    Groups { a: Vec<Group>, b: Vec<Group>, links: Vec<Link> },
    /// A maximum matching of the groups. Its vertices may still clash, so none is chosen yet.
    GroupMatching { links: Vec<Link> },
    /// The conflicts among the matched `vertices`, which form paths and even cycles.
    Clashes { vertices: Vec<u32>, edges: Vec<[u32; 2]> },
    /// Each path and cycle is coloured alternately. The larger colour is chosen (`kept`), and the
    /// other struck out (`dropped`).
    Halve { kept: Vec<u32>, dropped: Vec<u32> },
    /// The best `duos` found are chosen at once: by the exact method, or in a run cut short.
    Best { duos: usize },
}
