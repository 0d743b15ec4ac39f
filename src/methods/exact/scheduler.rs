//! Shares the work equally among the solvers of independent subinstances, and adds up their
//! results.
//!
//! The answer for the whole is the union of their answers, and its upper bound is the sum of their
//! bounds. In each round, every unfinished solver runs until it is a quantum of work ahead of
//! the one that had done least. Collecting the answers costs O(n) for n letters, so the quantum is
//! twice that cost divided by the number of unfinished solvers.

use super::presolve::Origins;
use crate::graph::Vertex;
use crate::methods::run::{Flow, Run};

/// An anytime solver of one subinstance.
pub trait Solver {
    /// Does a little work. It may be called only while the bound exceeds the answer.
    fn step(&mut self, run: &mut Run) -> Flow;

    /// The best answer so far keeps at least this many duos.
    fn duos(&self) -> usize;

    /// No answer keeps more duos.
    fn bound(&self) -> usize;

    /// The best answer so far.
    fn kept(&mut self) -> Vec<Vertex>;
}

/// A solver, and the map from its subinstance's positions to those of the whole.
pub struct Job {
    solver: Box<dyn Solver>,
    origins: Origins,
    /// The work that the solver has done.
    spent: u64,
}

impl Job {
    pub fn new(solver: impl Solver + 'static, origins: Origins) -> Self {
        Self { solver: Box::new(solver), origins, spent: 0 }
    }

    fn is_finished(&self) -> bool {
        self.solver.duos() >= self.solver.bound()
    }

    fn add_answer_to(&mut self, kept: &mut Vec<Vertex>) {
        let mut answer = self.solver.kept();
        self.origins.restore(&mut answer);
        if kept.is_empty() { *kept = answer } else { kept.append(&mut answer) }
    }
}

/// Works until every job is finished. `settled` holds the vertices that are in the answer whatever
/// the jobs find.
pub fn solve_jobs(mut settled: Vec<Vertex>, mut jobs: Vec<Job>, run: &mut Run) -> Flow {
    let collection_work = 6 * run.instance.n();
    let mut is_first = true;
    loop {
        for mut job in jobs.extract_if(.., |job| job.is_finished()) {
            job.add_answer_to(&mut settled);
        }
        if settled.len() + jobs.iter().map(|job| job.solver.duos()).sum::<usize>() > run.kept.len()
        {
            let mut kept = settled.clone();
            jobs.iter_mut().for_each(|job| job.add_answer_to(&mut kept));
            run.offer(kept)?;
            run.spend(collection_work)?;
        }
        run.bound(settled.len() + jobs.iter().map(|job| job.solver.bound()).sum::<usize>());
        run.unless_proven()?;
        if std::mem::take(&mut is_first) {
            run.report()?;
        }
        let least = jobs.iter().map(|job| job.spent).min().expect("the last job ends the run");
        let allowed = least + (2 * collection_work / jobs.len()) as u64;
        for job in &mut jobs {
            while !job.is_finished() && job.spent <= allowed {
                let start = run.work();
                job.solver.step(run)?;
                job.spent += run.work() - start + 1;
            }
        }
    }
}
