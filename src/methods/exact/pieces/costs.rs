//! Learns how much a decision on each cut lowers the bound (pseudo-costs).

use crate::methods::exact::search::Decision;

/// The sum of some falls of the bound, and of the chances that those decisions ruled out.
#[derive(Clone, Copy, Default)]
struct Tally {
    fall: f32,
    chance: f32,
}

pub struct Costs {
    /// For each node of the lattice and for all together: on skipping it, and on stopping there.
    of_cuts: Vec<[Tally; 2]>,
    overall: [Tally; 2],
}

impl Costs {
    pub fn new(nodes: usize) -> Self {
        Self {
            of_cuts: vec![Default::default(); nodes],
            overall: [Tally { fall: 0.3, chance: 1.0 }; 2],
        }
    }

    /// `chance` is that of stopping at the cut, before the decision.
    pub fn learn(&mut self, decision: Decision, chance: f32, fall: f32) {
        for tallies in [&mut self.of_cuts[decision.variable as usize], &mut self.overall] {
            let tally = &mut tallies[usize::from(decision.value)];
            tally.fall += fall;
            tally.chance += if decision.value { 1.0 - chance } else { chance };
        }
    }

    /// The product of the falls to expect in the two branches. The mean counts as one more trial.
    pub fn merit(&self, cut: u32, chance: f32) -> f32 {
        let [skip, stop] = [0, 1].map(|value| {
            let (own, overall) = (self.of_cuts[cut as usize][value], self.overall[value]);
            (own.fall + overall.fall / overall.chance) / (own.chance + 1.0)
        });
        skip * chance * stop * (1.0 - chance)
    }
}
