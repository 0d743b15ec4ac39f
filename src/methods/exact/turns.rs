//! Shares the work among the solvers of independent parts, and adds up their results.

use super::parts::Origins;
use super::run::{Flow, Run};
use crate::graph::Vertex;

/// An anytime solver of one part.
pub trait Solver {
    /// Does a little work. The bound must still exceed the answer.
    fn step(&mut self, run: &mut Run) -> Flow;

    /// The best answer so far keeps at least this many duos.
    fn duos(&self) -> usize;

    /// No answer keeps more duos.
    fn bound(&self) -> usize;

    /// The best answer so far.
    fn kept(&mut self) -> Vec<Vertex>;
}

pub struct Job {
    solver: Box<dyn Solver>,
    origins: Origins,
    /// The work that it has had.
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

/// Works until every job is finished. `settled` is kept whatever the jobs find.
pub fn take_turns(mut settled: Vec<Vertex>, mut jobs: Vec<Job>, run: &mut Run) -> Flow {
    // Collecting the answers takes about this much work, so a round of turns takes longer.
    let collecting = 6 * run.letters();
    let mut is_first = true;
    loop {
        for mut job in jobs.extract_if(.., |job| job.is_finished()) {
            job.add_answer_to(&mut settled);
        }
        if settled.len() + jobs.iter().map(|job| job.solver.duos()).sum::<usize>() > run.duos() {
            let mut kept = settled.clone();
            jobs.iter_mut().for_each(|job| job.add_answer_to(&mut kept));
            run.offer(kept)?;
            run.spend(collecting)?;
        }
        run.bound(settled.len() + jobs.iter().map(|job| job.solver.bound()).sum::<usize>())?;
        if std::mem::take(&mut is_first) {
            run.report()?;
        }
        let least = jobs.iter().map(|job| job.spent).min().expect("the last job ends the run");
        let allowed = least + (2 * collecting / jobs.len()) as u64;
        for job in &mut jobs {
            while !job.is_finished() && job.spent <= allowed {
                let start = run.work();
                job.solver.step(run)?;
                job.spent += run.work() - start + 1;
            }
        }
    }
}
