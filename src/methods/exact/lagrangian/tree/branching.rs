//! Selects the decision to branch on.
//!
//! Every path has exactly one arc that passes over a given node p of the lattice, starting at or
//! before p and ending after it. A decision says whether that arc is *long*, which means that it
//! also ends after a limit about one block further on. So one branch gets a long piece, and the
//! other a cut somewhere in that interval. This is stronger than branching on a cut at one
//! position, which could move by a letter at little cost.
//!
//! Let q(p) be the probability that the arc is long, in the distribution over paths that the
//! smoothed dual gives. The selected node maximizes
//!
//! ```text
//! q(p) · (1 − q(p)) · score(p)
//! ```
//!
//! where the score is the product of the two branches' pseudocosts. This is the product rule of
//! Achterberg, "Constraint Integer Programming" (thesis, 2007). If every q is nearly 0 or 1,
//! [`nearest_tie`] gives the decision instead. Both take time linear in the arcs.

use super::ArcDecision;
use super::batch_dual::BatchDual;
use super::pseudocosts::Pseudocosts;
use super::reduced::ReducedLattice;
use crate::methods::exact::lagrangian::lanes::Lanes;
use crate::methods::exact::lagrangian::lattice::Arc;

pub struct Candidates {
    /// For each node of the reduced lattice: its limit, and how many nodes have their limits before
    /// it.
    limits: Vec<u32>,
    passed: Vec<u32>,
}

/// A decision, and the total probability of the paths that it bans.
pub type Candidate = (ArcDecision, f32);

impl Candidates {
    /// A node's limit is at most `width` nodes of the full lattice further on, but at least the
    /// next node.
    pub fn new(reduced: &ReducedLattice, width: u32) -> Self {
        let (origins, nodes) = (&reduced.origins, 0..reduced.origins.len() as u32);
        let limit = |p: u32| {
            let later = origins[p as usize..].iter().skip(2);
            p + 1
                + later.take_while(|&&origin| origin <= origins[p as usize] + width).count() as u32
        };
        let limits: Vec<u32> = nodes.clone().map(limit).collect();
        let passed = nodes.map(|p| limits.partition_point(|&limit| limit < p) as u32).collect();
        Self { limits, passed }
    }

    /// For each lane, the decision with the best score, in its likelier direction.
    #[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
    pub fn select<const N: usize>(
        &self,
        dual: &mut BatchDual<N>,
        reduced: &ReducedLattice,
        pseudocosts: &Pseudocosts,
    ) -> [Candidate; N] {
        let marginals = dual.long_marginals(&reduced.arcs, &self.passed);
        let (mut best_score, mut nodes) = (Lanes::ZERO, [0; N]);
        for ((&marginal, score), node) in
            marginals.iter().zip(pseudocosts.scores(&reduced.origins)).zip(0..)
        {
            let score = marginal * (Lanes::ONE - marginal) * Lanes::all(score);
            if (score - best_score).any(|lead| lead > 0.0) {
                for (lane, best) in nodes.iter_mut().enumerate() {
                    *best = if score.0[lane] > best_score.0[lane] { node } else { *best };
                }
                best_score = score.at_least(best_score);
            }
        }
        std::array::from_fn(|lane| {
            let (node, marginal) = (nodes[lane], marginals[nodes[lane] as usize].0[lane]);
            let decision =
                ArcDecision { node, limit: self.limits[node as usize], is_long: marginal > 0.5 };
            (decision, if decision.is_long { 1.0 - marginal } else { marginal })
        })
    }
}

/// Returns a lane's longest path, and the decision that separates it from the best path that leaves
/// it. There is no decision if no other path reaches the target. `to_end` comes from
/// [`BatchDual::longest_paths`].
pub fn nearest_tie<const N: usize>(
    dual: &BatchDual<N>,
    lane: usize,
    reduced: &ReducedLattice,
    to_end: &[f64],
) -> (Vec<Arc>, Option<ArcDecision>) {
    let mut path = vec![Arc::default(); reduced.arcs.len()];
    let (mut p, mut least, mut decision) = (0, reduced.slack + to_end[0], None);
    while p < path.len() {
        let end = |at: usize| p + reduced.arcs.items[at].span();
        let loss = |at: usize| to_end[p] - (dual.value(lane, reduced, at) + to_end[end(at)]);
        let arcs = reduced.arcs.range(p as u32);
        let best = arcs.clone().find(|&at| loss(at) == 0.0).expect("the best path goes on");
        for other in arcs.filter(|&at| at != best) {
            if loss(other) <= least {
                let (limit, is_long) = (end(best).min(end(other)) as u32, end(best) > end(other));
                (least, decision) =
                    (loss(other), Some(ArcDecision { node: p as u32, limit, is_long }));
            }
        }
        path[p] = reduced.arcs.items[best];
        p = end(best);
    }
    (path, decision)
}
