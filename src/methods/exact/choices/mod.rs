//! The view for duos with few partners, where a doubled letter is one choice: straight or crossed.

mod anneal;
mod cut;
mod cycles;
mod model;
mod packing;
mod reduce;
mod search;
mod signed;
#[cfg(test)]
mod tests;

use super::run::{Flow, Run};
use super::turns::Solver;
use crate::Instance;
use crate::graph::{DuoIndex, Vertex};
use anneal::Annealer;
use cut::Cut;
use model::Model;
use reduce::{Followers, Part};
use search::Search;

pub struct Choices {
    model: Model,
    followers: Followers,
    /// The state of each node, which is the best one in the finished parts.
    crossed: Vec<bool>,
    /// The model's score with the open parts at score 0.
    settled: i64,
    open: Vec<Task>,
}

impl Choices {
    pub fn new(instance: &Instance, index: DuoIndex, run: &mut Run) -> Flow<Self> {
        let model = Model::new(instance, index, run)?;
        let mut network = model.network(run)?;
        network.reduce(run)?;
        let parts = network.parts(run)?;
        let followers = network.into_followers(run)?;
        let mut crossed = vec![false; model.ground as usize + 1];
        followers.follow(&mut crossed);
        let settled = model.score(&crossed);
        let mut open = Vec::new();
        for part in parts {
            open.push(Task::new(part, run)?);
        }
        Flow::Continue(Self { model, followers, crossed, settled, open })
    }

    /// Leaves all the work to the search.
    #[cfg(test)]
    pub fn unaided(mut self) -> Self {
        self.open.iter_mut().for_each(|task| task.credit = i64::MIN);
        self
    }

    fn total(&self, score: impl Fn(&Task) -> i64) -> usize {
        (self.settled + self.open.iter().map(score).sum::<i64>()).max(0) as usize
    }
}

impl Solver for Choices {
    fn step(&mut self, run: &mut Run) -> Flow {
        let turn = (20 * self.model.len() / self.open.len()) as u64;
        for task in &mut self.open {
            let end = run.work() + turn;
            while !task.is_finished() && run.work() <= end {
                task.step(run)?;
            }
        }
        for task in self.open.extract_if(.., |task| task.is_finished()) {
            task.write(&mut self.crossed);
            self.settled += task.search.bound;
        }
        Flow::Continue(())
    }

    fn duos(&self) -> usize {
        self.total(|task| task.cut.best.score)
    }

    fn bound(&self) -> usize {
        self.total(|task| task.search.bound)
    }

    fn kept(&mut self) -> Vec<Vertex> {
        self.open.iter().for_each(|task| task.write(&mut self.crossed));
        self.followers.follow(&mut self.crossed);
        self.model.kept(&self.crossed)
    }
}

/// The work on one part, shared between annealing and the search.
struct Task {
    nodes: Vec<u32>,
    cut: Cut,
    search: Search,
    annealer: Annealer,
    sweeps: u32,
    /// The work that annealing may do before the search goes on.
    credit: i64,
}

impl Task {
    fn new(Part { nodes, graph }: Part, run: &mut Run) -> Flow<Self> {
        let annealer = Annealer::new(&graph, run)?;
        let cut = Cut::new(graph);
        let search = Search::new(cut.root(), cut.graph.baseline / 2);
        Flow::Continue(Self { nodes, cut, search, annealer, sweeps: 16, credit: 0 })
    }

    fn is_finished(&self) -> bool {
        self.cut.best.score == self.search.bound
    }

    fn step(&mut self, run: &mut Run) -> Flow {
        let start = run.work();
        let Cut { graph, best, .. } = &mut self.cut;
        if self.credit >= 0 {
            self.annealer.anneal(graph, best, self.sweeps, run)?;
            self.sweeps += self.sweeps.min(1 << 20) / 2;
            self.credit -= (run.work() - start) as i64;
        } else {
            // Annealing gets less once it has had ample time for a part of this size.
            let is_ample = u64::from(self.sweeps) > (graph.len() as u64).pow(2) / 512;
            self.search.step(&mut self.cut, run)?;
            self.credit += (run.work() - start) as i64 * if is_ample { 1 } else { 16 } / 8 + 1;
        }
        Flow::Continue(())
    }

    /// Copies the best state to the letters, turned so that the ground is straight.
    fn write(&self, crossed: &mut [bool]) {
        let sides = &self.cut.best.sides;
        for (&node, &side) in self.nodes.iter().zip(sides) {
            crossed[node as usize] = side != sides[sides.len() - 1];
        }
    }
}
