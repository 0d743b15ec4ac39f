//! What the solver reports as it works: indices and kinds, never sentences.

use crate::graph::Series;
use serde::Serialize;

/// The paper's Sᵖ(i, i′; j, j′). Positions are 1-based.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct SeriesLabel {
    /// i and i′: where the two copies start in A.
    pub a: [u32; 2],
    /// j and j′: where they start in B.
    pub b: [u32; 2],
    /// The number of squares, one less than the length of a copy.
    pub p: u32,
    /// For A and for B, whether each copy is reversed. It still starts at its leftmost letter, and
    /// may run on round a circle. Absent if none is reversed.
    #[serde(skip_serializing_if = "none_reversed")]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub reversed: [[bool; 2]; 2],
    /// Whether it closes a circle: its last square leads back to the first of its p letters.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub closed: bool,
}

fn none_reversed(copies: &[[bool; 2]; 2]) -> bool {
    !copies.as_flattened().contains(&true)
}

impl From<&Series> for SeriesLabel {
    fn from(series: &Series) -> Self {
        let Series { a, b, p, reversed, closed } = *series;
        Self { a: a.map(|i| i + 1), b: b.map(|j| j + 1), p, reversed, closed }
    }
}

/// One step of Approx. A vertex is an index into [`Trace::vertices`](crate::trace::Trace), and
/// lists of vertices are ascending.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Event {
    /// The two strings.
    Strings,
    /// H joins equal letters.
    Bipartite { edges: u64 },
    /// G is too large to follow, so the result comes next. Unless `built`, it is greedy's.
    TooLarge { vertices: u64, edges_at_most: u64, built: bool },
    /// A first pair of parallel edges becomes a vertex.
    Pair { vertex: u32 },
    /// So do all the others.
    Vertices { count: usize },
    /// A first conflict becomes an edge.
    Conflict { vertex: u32, other: u32 },
    /// So do all the others, which completes G.
    Conflicts { count: usize },
    /// A series is set aside. Its neighbours on either side now share a letter: `new_edges`.
    Contract {
        series: SeriesLabel,
        straight: Vec<u32>,
        crossed: Vec<u32>,
        new_edges: Vec<[u32; 2]>,
    },
    /// Round a circle, these vertices lead from the end of the series just contracted to its start.
    /// They need it straight at one end and crossed at the other, so they are struck out.
    RuledOut { series: SeriesLabel, vertices: Vec<u32> },
    /// G1 is reached, with `duos` set aside in `count` series.
    Contracted { count: usize, duos: usize },
    /// Vertices without neighbours are taken. The paper has only round 1.
    Singletons { round: u32, vertices: Vec<u32> },
    /// A leaf is taken. Its neighbour is struck out, unless an earlier leaf did that (`shared`).
    /// With `twin`, the neighbour is a leaf as well, and the paper would take both.
    Leaf { round: u32, leaf: u32, neighbour: u32, shared: bool, twin: bool },
    /// G2 is reached, with `taken` vertices chosen in `rounds` rounds.
    Stripped { taken: usize, rounds: u32 },
    /// `add` replaces `remove`, which is one smaller.
    Improve { add: Vec<u32>, remove: Vec<u32> },
    /// No improvement of size ≤ `t` is left, or else the budget ran out (`finished` is false).
    Settled { t: u32, size: usize, finished: bool },
    /// `best` is a largest independent set among the `candidates`, which have two or more chosen
    /// neighbours. If it `wins`, it replaces the `size` chosen vertices.
    Complement { candidates: Vec<u32>, best: Vec<u32>, size: usize, wins: bool },
    /// `vertices[x]` lies in part `parts[x]`, which holds at most `limits[parts[x]]` independent
    /// vertices; the limits sum to `total`. `proven` says that this gives the ratio 1.4 + ε.
    Bound {
        vertices: Vec<u32>,
        parts: Vec<u32>,
        limits: Vec<u32>,
        total: usize,
        upper_bound: usize,
        proven: bool,
    },
    /// The ratio is not yet proven, so improvements of size `t` are tried.
    Deepen { t: u32 },
    /// The stripped vertices and those chosen in G2 together make I1.
    Union { stripped: usize, improved: usize },
    /// A series returns, and its half `vertices` is chosen. `in_paper` says whether Corollary 2.9
    /// names the neighbour that forced that half.
    Expand {
        series: SeriesLabel,
        crossed: bool,
        vertices: Vec<u32>,
        forced_by: Option<u32>,
        in_paper: bool,
    },
    /// The letters that no chosen duo covers are matched.
    Complete { letters: usize },
    /// The answer.
    Result,
}
