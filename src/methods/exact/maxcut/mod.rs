//! The Max-Cut solver, for instances whose duos have few partners.
//!
//! A letter with two copies is matched in one of two ways, so it is a binary variable. [`model`]
//! writes the number of kept duos as a quadratic function of such variables, and that as a weighted
//! Max-Cut problem on a signed [`graph`]. [`reduce`] eliminates nodes and splits the rest into
//! connected components, so that
//!
//! ```text
//! duos = offset + Σ score(component)
//! ```
//!
//! where a component's score is the number of duos that its cut gains over the empty cut. On each
//! component, simulated annealing ([`anneal`]) raises the best score, and branch and cut
//! ([`search`], [`cutting_planes`]) lowers an upper bound until the two meet. That takes
//! exponential time at worst.
//!
//! Rehfeldt, Koch and Shinano describe a solver of this design in "Faster exact solution of sparse
//! MaxCut and QUBO problems", Mathematical Programming Computation 15 (2023).

mod anneal;
mod cutting_planes;
mod graph;
mod model;
mod reduce;
mod relaxation;
mod search;
mod separation;
#[cfg(test)]
mod tests;

use super::scheduler::Solver;
use super::tuning;
use crate::Instance;
use crate::graph::{DuoIndex, Vertex};
use crate::methods::run::{Flow, Run};
use anneal::Annealer;
use cutting_planes::CuttingPlanes;
use model::QuadraticModel;
use reduce::{Component, Postsolve};
use search::IterativeDeepening;

pub struct MaxCutSolver {
    model: QuadraticModel,
    postsolve: Postsolve,
    /// The value of each variable. It is optimal in the finished components.
    assignment: Vec<bool>,
    /// The model's objective when every open component has score 0.
    offset: i64,
    /// The components that are not yet solved.
    open: Vec<ComponentSolver>,
}

impl MaxCutSolver {
    pub fn new(instance: &Instance, index: DuoIndex, run: &mut Run) -> Flow<Self> {
        let model = QuadraticModel::new(instance, index, run)?;
        let mut reducible = model.reducible(run)?;
        reducible.reduce(run)?;
        let components = reducible.components(run)?;
        let postsolve = reducible.into_postsolve(run)?;
        let mut assignment = vec![false; model.reference as usize + 1];
        postsolve.assign(&mut assignment);
        let offset = model.score(&assignment);
        let mut open = Vec::new();
        for component in components {
            open.push(ComponentSolver::new(component, run)?);
        }
        Flow::Continue(Self { model, postsolve, assignment, offset, open })
    }

    /// Turns annealing off.
    #[cfg(test)]
    pub fn without_heuristic(mut self) -> Self {
        self.open.iter_mut().for_each(|solver| solver.credit = i64::MIN);
        self
    }

    fn total(&self, score: impl Fn(&ComponentSolver) -> i64) -> usize {
        (self.offset + self.open.iter().map(score).sum::<i64>()).max(0) as usize
    }
}

impl Solver for MaxCutSolver {
    fn step(&mut self, run: &mut Run) -> Flow {
        let quantum = (20 * self.model.len() / self.open.len()) as u64;
        for solver in &mut self.open {
            let end = run.work() + quantum;
            while !solver.is_finished() && run.work() <= end {
                solver.step(run)?;
            }
        }
        for solver in self.open.extract_if(.., |solver| solver.is_finished()) {
            solver.write(&mut self.assignment);
            self.offset += solver.search.bound;
        }
        Flow::Continue(())
    }

    fn duos(&self) -> usize {
        self.total(|solver| solver.planes.best.score)
    }

    fn bound(&self) -> usize {
        self.total(|solver| solver.search.bound)
    }

    fn kept(&mut self) -> Vec<Vertex> {
        self.open.iter().for_each(|solver| solver.write(&mut self.assignment));
        self.postsolve.assign(&mut self.assignment);
        self.model.kept(&self.assignment)
    }
}

/// Solves one component, by alternating between annealing and branch and cut.
struct ComponentSolver {
    /// The model's variable for each node of the component.
    nodes: Vec<u32>,
    planes: CuttingPlanes,
    search: IterativeDeepening,
    annealer: Annealer,
    /// The length of the next annealing schedule.
    sweeps: u32,
    /// The work that annealing may do before it is the search's turn.
    credit: i64,
}

impl ComponentSolver {
    fn new(Component { nodes, graph }: Component, run: &mut Run) -> Flow<Self> {
        let annealer = Annealer::new(&graph, run)?;
        let planes = CuttingPlanes::new(graph);
        let search = IterativeDeepening::new(planes.root(), planes.graph.baseline / 2);
        let sweeps = tuning::ANNEAL_FIRST_SWEEPS;
        Flow::Continue(Self { nodes, planes, search, annealer, sweeps, credit: 0 })
    }

    fn is_finished(&self) -> bool {
        self.planes.best.score == self.search.bound
    }

    fn step(&mut self, run: &mut Run) -> Flow {
        let start = run.work();
        let CuttingPlanes { graph, best, .. } = &mut self.planes;
        if self.credit >= 0 {
            self.annealer.anneal(graph, best, self.sweeps, run)?;
            self.sweeps += self.sweeps.min(1 << 20) / 2;
            self.credit -= (run.work() - start) as i64;
        } else {
            // Annealing gets twice the search's work, and an eighth once its schedules are ample
            // for a component of this size.
            let is_ample = u64::from(self.sweeps) > (graph.len() as u64).pow(2) / 512;
            self.search.step(&mut self.planes, run)?;
            self.credit += (run.work() - start) as i64 * if is_ample { 1 } else { 16 } / 8 + 1;
        }
        Flow::Continue(())
    }

    /// Copies the best cut to the variables, with its sides named so that the last node has value
    /// 0. That is the reference node, if the component has it.
    fn write(&self, assignment: &mut [bool]) {
        let sides = &self.planes.best.sides;
        for (&node, &side) in self.nodes.iter().zip(sides) {
            assignment[node as usize] = side != sides[sides.len() - 1];
        }
    }
}
