//! Chooses the question to branch on: does the arc that passes this node also pass that limit?
//!
//! With the limit about a block further on, one branch gets a long piece and the other a cut
//! somewhere in that stretch. That says more than a cut at one place, which could move by a letter.

use super::Decision;
use super::costs::Costs;
use super::course::Course;
use super::markets::Markets;
use crate::methods::exact::pieces::lanes::Lanes;
use crate::methods::exact::pieces::lattice::Arc;

pub struct Limits {
    /// For each node of the course: its limit, and how many nodes have their limits before it.
    limits: Vec<u32>,
    passed: Vec<u32>,
}

/// A decision, and the chance that it ruled out.
pub type Doubt = (Decision, f32);

impl Limits {
    /// A limit is `width` nodes of the lattice further on.
    pub fn new(course: &Course, width: u32) -> Self {
        let (origins, nodes) = (&course.origins, 0..course.origins.len() as u32);
        let limit = |p: u32| {
            let later = origins[p as usize..].iter().skip(2);
            p + 1
                + later.take_while(|&&origin| origin <= origins[p as usize] + width).count() as u32
        };
        let limits: Vec<u32> = nodes.clone().map(limit).collect();
        let passed = nodes.map(|p| limits.partition_point(|&limit| limit < p) as u32).collect();
        Self { limits, passed }
    }

    /// For each lane, the likelier answer to the question whose branches promise the lowest bounds.
    #[cfg_attr(target_arch = "wasm32", target_feature(enable = "simd128"))]
    pub fn doubts<const N: usize>(
        &self,
        markets: &mut Markets<N>,
        course: &Course,
        costs: &Costs,
    ) -> [Doubt; N] {
        let chances = markets.far_chances(&course.arcs, &self.passed);
        let (mut top, mut nodes) = (Lanes::ZERO, [0; N]);
        for ((&chance, merit), node) in chances.iter().zip(costs.merits(&course.origins)).zip(0..) {
            let merit = chance * (Lanes::ONE - chance) * Lanes::all(merit);
            if (merit - top).any(|lead| lead > 0.0) {
                for (lane, best) in nodes.iter_mut().enumerate() {
                    *best = if merit.0[lane] > top.0[lane] { node } else { *best };
                }
                top = merit.at_least(top);
            }
        }
        std::array::from_fn(|lane| {
            let (node, chance) = (nodes[lane], chances[nodes[lane] as usize].0[lane]);
            let decision =
                Decision { node, limit: self.limits[node as usize], is_far: chance > 0.5 };
            (decision, if decision.is_far { 1.0 - chance } else { chance })
        })
    }
}

/// A lane's best path, given its [`Markets::best_paths`], and the decision for it where another path
/// loses least. There is none if no other path reaches the goal.
pub fn closest_call<const N: usize>(
    markets: &Markets<N>,
    lane: usize,
    course: &Course,
    ahead: &[f64],
) -> (Vec<Arc>, Option<Decision>) {
    let mut path = vec![Arc::default(); course.arcs.len()];
    let (mut p, mut least, mut decision) = (0, course.slack + ahead[0], None);
    while p < path.len() {
        let end = |at: usize| p + course.arcs.items[at].step();
        let loss = |at: usize| ahead[p] - (markets.gain(lane, course, at) + ahead[end(at)]);
        let arcs = course.arcs.range(p as u32);
        let best = arcs.clone().find(|&at| loss(at) == 0.0).expect("the best path goes on");
        for other in arcs.filter(|&at| at != best) {
            if loss(other) <= least {
                let (limit, is_far) = (end(best).min(end(other)) as u32, end(best) > end(other));
                (least, decision) = (loss(other), Some(Decision { node: p as u32, limit, is_far }));
            }
        }
        path[p] = course.arcs.items[best];
        p = end(best);
    }
    (path, decision)
}
