//! The exact method for k ≤ 2, where each doubled letter is one choice: straight or crossed.

mod anneal;
mod cut;
mod cycles;
mod model;
mod packing;
mod reduce;
mod signed;
#[cfg(test)]
mod tests;

use super::run::{Flow, Run};
use super::search::Search;
use crate::Instance;
use crate::graph::DuoIndex;
use anneal::Annealer;
use cut::Cut;
use model::Model;
use reduce::Part;

pub fn solve(instance: &Instance, index: DuoIndex, run: &mut Run) -> Flow {
    let model = Model::new(instance, index, run)?;
    let mut network = model.network(run)?;
    network.reduce(run)?;
    let parts = network.parts(run)?;
    let followers = network.into_followers(run)?;

    let mut crossed = vec![false; model.ground as usize + 1];
    let publish = |crossed: &mut [bool], run: &mut Run| {
        followers.follow(crossed);
        run.offer(model.kept(crossed))?;
        run.spend(10 * model.len())
    };
    publish(&mut crossed, run)?;
    // The duos with every part at score 0, plus the scores of the parts that are finished.
    let mut settled = run.duos() as i64;
    let mut open: Vec<Task> = Vec::new();
    for part in parts {
        open.push(Task::new(part, run)?);
    }
    let bound = |open: &[Task]| open.iter().map(|task| task.search.bound).sum::<i64>();
    run.bound(settled + bound(&open))?;
    run.report()?;
    loop {
        // A turn is long enough to pay for publishing its result.
        let turn = (20 * model.len() / open.len()) as u64;
        for task in &mut open {
            let end = run.work() + turn;
            while !task.is_finished() && run.work() <= end {
                task.step(run)?;
            }
        }
        if settled + open.iter().map(|task| task.cut.best.score).sum::<i64>() > run.duos() as i64 {
            open.iter().for_each(|task| task.write(&mut crossed));
            publish(&mut crossed, run)?;
        }
        run.bound(settled + bound(&open))?;
        settled += open.extract_if(.., |t| t.is_finished()).map(|t| t.search.bound).sum::<i64>();
    }
}

/// The work on one part, shared between annealing and the search.
struct Task {
    nodes: Vec<u32>,
    cut: Cut,
    search: Search<Cut>,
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
