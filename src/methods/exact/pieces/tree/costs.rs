//! Learns how much a decision at each node of the lattice lowers the bound (pseudo-costs).

/// How much of what a node has taught is kept when it teaches more.
const MEMORY: f32 = 0.95;

/// The sum of some falls of the bound, and of the chances that those decisions ruled out.
#[derive(Clone, Copy, Default)]
struct Tally {
    fall: f32,
    chance: f32,
}

pub struct Costs {
    /// For each node and for all together: on deciding for a near arc, and for a far one.
    of_nodes: Vec<[Tally; 2]>,
    overall: [Tally; 2],
}

impl Costs {
    pub fn new(nodes: usize) -> Self {
        Self {
            of_nodes: vec![Default::default(); nodes],
            overall: [Tally { fall: 0.3, chance: 1.0 }; 2],
        }
    }

    pub fn learn(&mut self, node: u32, is_far: bool, ruled_out: f32, fall: f32) {
        let own = &mut self.of_nodes[node as usize];
        for (tallies, kept) in [(own, MEMORY), (&mut self.overall, 0.999)] {
            let tally = &mut tallies[usize::from(is_far)];
            *tally =
                Tally { fall: kept * tally.fall + fall, chance: kept * tally.chance + ruled_out };
        }
    }

    /// The product of the falls to expect in the two branches, for each unit of chance that they
    /// rule out. The mean counts as one more trial.
    pub fn merits(&self, nodes: &[u32]) -> impl Iterator<Item = f32> {
        let mean = self.overall.map(|tally| tally.fall / tally.chance);
        nodes.iter().map(move |&node| {
            let [near, far] = self.of_nodes[node as usize];
            (near.fall + mean[0]) * (far.fall + mean[1])
                / ((near.chance + 1.0) * (far.chance + 1.0))
        })
    }
}
