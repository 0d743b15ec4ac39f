//! Pseudocosts: estimates of how much a branching decision lowers the bound, learnt from earlier
//! ones.
//!
//! A decision at a node p of the lattice demands a short arc or a long one there. It excludes some
//! probability of the parent's distribution over paths, which plays the part of a variable's
//! fractionality. For each p and each of the two directions, let D be the sum of the observed
//! decreases of the bound, and X the sum of the excluded probabilities. Older observations decay.
//! Then
//!
//! ```text
//! ψ(p) = (D + ψ̄) / (X + 1),    score(p) = ψ_short(p) · ψ_long(p)
//! ```
//!
//! where ψ̄ is the ratio D / X over all nodes, which so counts as one more observation. Recording
//! and scoring take constant time for each node. See Achterberg, Koch and Martin, "Branching rules
//! revisited", Operations Research Letters 33 (2005).

use crate::methods::exact::tuning;

/// The sums D and X.
#[derive(Clone, Copy, Default)]
struct Observations {
    decrease: f32,
    excluded: f32,
}

pub struct Pseudocosts {
    /// For each node and for all together: the observations for a short arc, and for a long one.
    of_nodes: Vec<[Observations; 2]>,
    overall: [Observations; 2],
}

impl Pseudocosts {
    pub fn new(nodes: usize) -> Self {
        Self {
            of_nodes: vec![Default::default(); nodes],
            overall: [Observations { decrease: 0.3, excluded: 1.0 }; 2],
        }
    }

    /// Records that a decision which excluded this much probability lowered the bound by
    /// `decrease`.
    pub fn record(&mut self, node: u32, is_long: bool, excluded: f32, decrease: f32) {
        let own = &mut self.of_nodes[node as usize];
        for (both, decay) in [(own, tuning::PSEUDOCOST_DECAY), (&mut self.overall, 0.999)] {
            let sums = &mut both[usize::from(is_long)];
            *sums = Observations {
                decrease: decay * sums.decrease + decrease,
                excluded: decay * sums.excluded + excluded,
            };
        }
    }

    /// The score of each of `nodes`.
    pub fn scores(&self, nodes: &[u32]) -> impl Iterator<Item = f32> {
        let mean = self.overall.map(|sums| sums.decrease / sums.excluded);
        nodes.iter().map(move |&node| {
            let [short, long] = self.of_nodes[node as usize];
            (short.decrease + mean[0]) * (long.decrease + mean[1])
                / ((short.excluded + 1.0) * (long.excluded + 1.0))
        })
    }
}
