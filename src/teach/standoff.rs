//! A bad case for the local search, built by a student.
//!
//! Our independent set faces an optimum with which it shares no vertex, so the edges between the
//! two form a bipartite graph. Each vertex of the optimum is given as a bit mask of its neighbours
//! among ours. The judge says which move, if any, would enlarge our set.

use serde::Serialize;

/// Every subset of ours is tried, so there can't be many.
const MOST_OURS: u32 = 8;

/// The moves that the search may make.
#[derive(Clone, Copy)]
pub(crate) struct Moves {
    /// Any trade that brings in at most this many vertices.
    pub size: u32,
    /// Trades of any size whose newcomers each have at most two edges to unpaired vertices.
    pub cheap: bool,
    /// The complement step.
    pub complement: bool,
}

/// What the search does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum StandoffMove {
    /// No move enlarges our set.
    Stuck,
    /// An improvement, and no smaller one is allowed.
    Trade,
    /// The vertices with two or more edges outnumber ours.
    Complement,
}

/// Internal to the page. Ours and the optimum's are each numbered from 0.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Standoff {
    next: StandoffMove,
    /// The optimum's vertices that come in.
    add: Vec<u32>,
    /// Ours that go.
    remove: Vec<u32>,
    /// The optimum's vertices that are paired off, in the order of their pairing.
    paired: Vec<u32>,
    /// For each of those, its partner among ours.
    partners: Vec<u32>,
}

/// `None` if there are too many of ours, or if a mask names one that doesn't exist.
pub(crate) fn judge(ours: u32, theirs: &[u32], moves: Moves) -> Option<Standoff> {
    if ours > MOST_OURS || theirs.iter().any(|edges| edges >> ours != 0) {
        return None;
    }
    let all = (1 << ours) - 1;
    let those = |test: &dyn Fn(u32) -> bool| {
        super::those(theirs.len(), &|vertex| test(theirs[vertex as usize]))
    };

    // A vertex with just one edge to an unpaired one of ours pairs off with that one.
    let (mut unpaired, mut paired, mut partners): (u32, _, _) = (all, Vec::new(), Vec::new());
    while let Some(&vertex) = those(&|edges| (edges & unpaired).count_ones() == 1).first() {
        let partner = (theirs[vertex as usize] & unpaired).trailing_zeros();
        unpaired ^= 1 << partner;
        paired.push(vertex);
        partners.push(partner);
    }

    let trade = |going: u32| {
        let size = going.count_ones() + 1;
        let is_allowed =
            |edges: u32| size <= moves.size || moves.cheap && (edges & unpaired).count_ones() <= 2;
        let freed = those(&|edges| edges & !going == 0 && is_allowed(edges));
        Some((StandoffMove::Trade, freed.get(..size as usize)?.to_vec(), going))
    };
    let complement = || {
        // The optimum is independent, so the complement step takes all of its candidates.
        let candidates = those(&|edges| edges.count_ones() >= 2);
        let wins = moves.complement && candidates.len() > ours as usize;
        wins.then_some((StandoffMove::Complement, candidates, all))
    };
    let smallest_trade = (0..=all).filter_map(trade).min_by_key(|(_, add, _)| add.len());
    let (next, add, going) =
        smallest_trade.or_else(complement).unwrap_or((StandoffMove::Stuck, Vec::new(), 0));
    let remove = super::those(ours as usize, &|vertex| going >> vertex & 1 == 1);
    Some(Standoff { next, add, remove, paired, partners })
}
